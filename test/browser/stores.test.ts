// The jobs and the models in Chromium's own IndexedDB.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Recording } from '../../device/browser/recording';
import { TEST_DATA, testWith } from '../support/needs';
import { browse, hostScript } from './support';

const SCRIPT = `
  import * as browser from './device/browser/index';
  import * as models from './device/browser/models';
  const bytes = (text) => new TextEncoder().encode(text);
  const text = (bytes) => new TextDecoder().decode(bytes);
  const refusal = (promise) => promise.then(() => 'done', ({ code, message }) => code + ': ' + message);
  Object.assign(window, browser, models, { bytes, text, refusal });
`;
const HEADER = '{"format":"gridfix-job","version":1,"crs":"tm35fin"}\n';
const POINT = '{"type":"point","id":"Ä1"}\n';

async function openStores() {
  const site = await hostScript(SCRIPT);
  const browser = await browse(site.url);
  await browser.page.evaluate((lines) => Object.assign(window, lines), { HEADER, POINT });
  return { ...browser, site, run: (code) => browser.page.evaluate(`(async () => { ${code} })()`) };
}

const inChromium = testWith('chromium', 'GRIDFIX_TEST_LONG');

inChromium('a job keeps its bytes, knows what was never exported, and has one writer', async () => {
  const { run, context, site } = await openStores();
  const unexported = () => run('return (await listJobs()).map((job) => [job.name, job.unexported])');
  await run(`window.job = browserJob('day.job'); await job.open(); await job.append(bytes(HEADER + POINT))`);
  await run(`await addJob('day.job 2', bytes(HEADER + POINT + '{"ty'))`);
  expect((await unexported()).sort()).toEqual([
    ['day.job 2', 0],
    ['day.job', 1],
  ]);

  await run(`await exportingJob('day.job', async () => false)`);
  expect(await unexported()).toContainEqual(['day.job', 1]);
  await run(`await exportingJob('day.job', async () => (await job.append(bytes(POINT)), true))`);
  expect(await unexported()).toContainEqual(['day.job', 1]);

  const second = await context.newPage();
  await second.goto(site.url);
  expect(
    await second.evaluate(`Promise.all([browserJob('day.job').open(), deleteJob('day.job')].map(refusal))`),
  ).toEqual(Array(2).fill('job-in-use: the job day.job is open in another tab or window; close it there'));
  await run('await job.close()');
  expect(await second.evaluate(`browserJob('day.job').open().then(text)`)).toBe(HEADER + POINT + POINT);

  const mend = `const torn = browserJob('day.job 2'); await torn.truncate((await torn.open()).length - 4);
    await torn.append(bytes(POINT)); await torn.close(); return text(await jobBytes('day.job 2'))`;
  expect(await run(mend)).toBe(HEADER + POINT + POINT);
  expect(await run(`return refusal(addJob('DAY.job'))`)).toMatch('already a job named day.job');
  expect(await run(`return refusal(addJob('a/b.job'))`)).toMatch('none of /');
  expect(await run(`await deleteJob('day.job 2'); return (await jobBytes('day.job 2')).length`)).toBe(0);
  expect(await unexported()).toEqual([['day.job', 1]]);
});

inChromium('a full disk and cleared site data refuse the record with the cause', async () => {
  const { run, tools, site } = await openStores();
  const { origin } = new URL(site.url);
  await tools.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 200_000 });
  await run(`window.job = browserJob('day.job'); await job.open(); await job.append(bytes(HEADER))`);
  const noise = 'Array.from({ length: 20_000 }, () => crypto.randomUUID()).join()';
  expect(await run(`return refusal(job.append(bytes(${noise})))`)).toMatch(
    /^write-failed: .* device is full/,
  );
  await tools.send('Storage.overrideQuotaForOrigin', { origin });
  expect(await run(`await job.append(bytes(POINT)); return text(await jobBytes('day.job'))`)).toBe(
    HEADER + POINT,
  );

  await tools.send('Storage.clearDataForOrigin', { origin, storageTypes: 'indexeddb' });
  await run('await refusal(job.append(bytes(POINT)))');
  expect(await run('return refusal(job.append(bytes(POINT)))')).toMatch("removed from the browser's storage");
  expect(await run('return listJobs()')).toEqual([]);
});

// Users' browsers hold this layout. Add a test for a new one, and leave this as it is.
inChromium('what version 1 of the database holds is read, and a later version is left alone', async () => {
  const { run } = await openStores();
  await run(`
    const request = indexedDB.open('gridfix', 1);
    request.onupgradeneeded = ({ target: { result: database } }) => {
      const length = bytes(HEADER + POINT).length;
      database.createObjectStore('jobs', { keyPath: 'name' })
        .put({ name: 'old.job', changedAt: 1.8e12, length, work: 1, exportedWork: 0 });
      const parts = database.createObjectStore('jobParts');
      parts.put(bytes(HEADER), ['old.job', 0]);
      parts.put(bytes(POINT), ['old.job', HEADER.length]);
      database.createObjectStore('models').put(bytes('geoid'), 'own.gtx');
      database.createObjectStore('settings').put('old.job', 'job');
    };
    await new Promise((resolve) => (request.onsuccess = resolve));
    request.result.close();`);
  expect(await run('return listJobs()')).toEqual([
    { name: 'old.job', changed: new Date(1.8e12), bytes: 81, unexported: 1 },
  ]);
  const work = `const job = browserJob('old.job'); await job.open(); await job.append(bytes(POINT));
    return [await jobBytes('old.job'), await browserModels().read('own.gtx', 'user')].map(text)`;
  expect(await run(work)).toEqual([HEADER + POINT + POINT, 'geoid']);

  await run(`await new Promise((resolve) => (indexedDB.open('gridfix', 999).onsuccess = resolve))`);
  expect(await run('return refusal(listJobs())')).toMatch('a newer version of the app');
});

testWith('chromium', 'GRIDFIX_TEST_DATA')('models are checked against their hashes, and kept', async () => {
  const { run, site } = await openStores();
  const FILE = 'fi_nls_fin2000.tif';
  const sound = readFileSync(join(TEST_DATA, 'proj-data', FILE));
  const damaged = Buffer.from(sound).fill(7, 200_000, 200_001);
  Object.assign(site.extra, { sound, damaged, [`models/${FILE}`]: damaged, text: 'id,easting\n1,2\n' });
  const read = () => run(`return (await browserModels('models/').read('${FILE}', 'published'))?.length`);
  const pick = (path, name) =>
    run(`return refusal(addModel(new File([await (await fetch('${path}')).blob()], '${name}')))`);

  expect(await read()).toBeUndefined();
  expect(await pick('damaged', FILE)).toMatch('is not the published model');
  expect(await pick('text', 'points.csv')).toMatch('cannot use points.csv as the geoid');
  expect(await run('return listModels()')).toEqual([]);

  site.extra[`models/${FILE}`] = sound;
  expect(await read()).toBe(sound.length);
  delete site.extra[`models/${FILE}`];
  expect(await read()).toBe(sound.length);
  await run(`await deleteModel('${FILE}')`);
  expect(await pick('sound', 'renamed (1).tif')).toBe('done');

  const flatGeoid = (height) => {
    const gtx = Buffer.alloc(40 + 16);
    [9, -85, 2, 2].forEach((value, index) => gtx.writeDoubleBE(value, 8 * index));
    [32, 36].forEach((at) => gtx.writeInt32BE(2, at));
    [40, 44, 48, 52].forEach((at) => gtx.writeFloatBE(height, at));
    return gtx;
  };
  Object.assign(site.extra, { ten: flatGeoid(10), eleven: flatGeoid(11) });
  expect([await pick('ten', 'own.gtx'), await pick('ten', 'own.gtx')]).toEqual(['done', 'done']);
  expect(await pick('eleven', 'own.gtx')).toMatch('another geoid named own.gtx is kept');
  expect(await run('return listModels()')).toEqual([FILE, 'own.gtx']);
});

test('a recording keeps every byte up to its limit, and then says so once', () => {
  const notices = [];
  const recording = new Recording(({ message }) => notices.push(message));
  const chunk = Buffer.alloc(1_000_003, 'any bytes');
  for (let count = 0; count < 40; count++) recording.write(chunk);
  expect(Buffer.concat(Array(40).fill(chunk), 32 * 2 ** 20).equals(recording.bytes())).toBe(true);
  expect(notices).toEqual(['the recording has stopped at its limit of 32 MiB']);
});
