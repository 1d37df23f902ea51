// What a build's command writes, publishes and serves, one fact a line: names, places and kinds, but no numbers.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Aedes } from 'aedes';
import { onTestFinished } from 'vitest';
import { ROOT, jsonLines, scratchFolder, start } from '../support/command';
import { epoch } from '../support/nmea';
import { serve, until } from '../support/peers';

const GRID = '--crs tm35fin --receiver-frame euref-fin';
const DESIGN = '--points fixtures/survey/design.csv';
const JOB = 'fixtures/survey/version-1.job';
const CONTROL = '--measured fixtures/survey/control-measured.csv --known fixtures/survey/control-known.csv';
const EXPORT_FORMATS = ['report', 'csv', 'geojson', 'landxml', 'dxf', 'gt'];
/** Programs branch on the values of these. */
const NAMING_FIELD = /\.(type|format|state|kind|reason|code|stored)$/;

const startBuild = (root, words, nodeFlags = []) =>
  start(process.execPath, [
    ...nodeFlags,
    join(root, 'dist/cli/gridfix.cjs'),
    ...words.split(' ').filter(Boolean),
  ]);

async function outputOf(root, words, { input = '', nodeFlags = [] } = {}) {
  const run = startBuild(root, words, nodeFlags);
  run.child.stdin.end(input);
  if ((await run.exited) !== 0) throw new Error(`gridfix ${words}: ${run.stderr}`);
  return run.stdout;
}

function jsonFacts(path, value) {
  if (Array.isArray(value))
    return [`${path}: list`, ...value.flatMap((item) => jsonFacts(`${path}[]`, item))];
  if (value === null) return [`${path}: null`];
  if (typeof value !== 'object') {
    const isName = NAMING_FIELD.test(path) && /^[\w-]+$/.test(value);
    return [`${path}: ${isName ? JSON.stringify(value) : typeof value}`];
  }
  const own = typeof value.type === 'string' ? `${path}{${value.type}}` : path;
  return Object.entries(value).flatMap(([name, member]) => jsonFacts(`${own}.${name}`, member));
}

const csvFacts = (path, text) =>
  text
    .replace(/^\uFEFF/, '')
    .split(/\r?\n/)[0]
    .split(',')
    .map((name, index) => `${path} column ${index + 1}: ${name}`);

export async function commandFacts(root) {
  const nodeFlags = ['--require', join(ROOT, 'test/release/list-commands.cjs')];
  return (await outputOf(root, '', { nodeFlags })).trimEnd().split('\n');
}

const REPLAY = `replay examples/walk.nmea ${GRID}`;
const LINE = 'line --crs tm35fin --from 327000,6822000,100 --to 327100,6822100,101';
const CONVERT = 'convert fixtures/survey/design.csv --from tm35fin';

/** Each by a short name, with the format as its last word. */
const RUNS = {
  'replay jsonl': REPLAY,
  'replay stakeout jsonl': `${REPLAY} ${DESIGN} --line P1,P2 --site fixtures/survey/version-1.site`,
  'replay csv': REPLAY,
  'replay stakeout csv': `${REPLAY} ${DESIGN}`,
  'replay site csv': `${REPLAY} ${DESIGN} --site fixtures/survey/version-1.site`,
  'replay geojson': `${REPLAY} ${DESIGN}`,
  'live jsonl': `live - ${GRID}`,
  'live csv': `live - ${GRID}`,
  'live stakeout csv': `live - ${GRID} ${DESIGN}`,
  'convert csv': `${CONVERT} --to gk24`,
  'convert to a frame csv': `${CONVERT} --to euref-fin`,
  'convert jsonl': `${CONVERT} --to gk24`,
  'convert geojson': `${CONVERT} --to gk24`,
  'export report': `export ${JOB}`,
  'export csv': `export ${JOB}`,
  'export design csv': `export ${JOB} --design`,
  'export geojson': `export ${JOB}`,
  'export job': `export ${JOB}`,
  'line jsonl': LINE,
  'line csv': LINE,
  'calibrate jsonl': `calibrate ${CONTROL} --crs tm35fin`,
  'inspect jsonl': 'inspect examples/walk.nmea',
  'crs jsonl': 'crs tm35fin',
  'crs route jsonl': 'crs --from itrf2020 --to ykj',
  'crs sheet jsonl': 'crs sheet 327000,6822000',
  'data jsonl': 'data list fin2000',
};

export async function recordFacts(root) {
  const input = readFileSync(join(ROOT, 'examples/walk.nmea'));
  const facts = [];
  for (const [name, words] of Object.entries(RUNS)) {
    const format = name.split(' ').at(-1);
    const text = await outputOf(root, `${words} --format ${format}`, { input });
    if (format === 'csv' || format === 'report') facts.push(...csvFacts(name, text));
    else
      facts.push(
        ...(format === 'geojson' ? [JSON.parse(text)] : jsonLines(text)).flatMap((record) =>
          jsonFacts(`${name} `, record),
        ),
      );
  }
  return facts;
}

async function startBroker(facts) {
  const aedes = await Aedes.createBroker();
  onTestFinished(() => aedes.close());
  aedes.on('publish', ({ topic, payload, qos, retain }, client) => {
    if (!client) return;
    const path = `MQTT ${topic}`;
    facts.push(`${path}: QoS ${qos}, ${retain ? '' : 'not '}retained`);
    if (!`${payload}`.startsWith('{')) return void facts.push(`${path}: ${payload}`);
    const record = JSON.parse(`${payload}`);
    // Whether a fix comes between two changes of target is chance.
    if (record.type !== 'fix' || record.stake?.target === 'A') facts.push(...jsonFacts(`${path} `, record));
  });
  return `mqtt://127.0.0.1:${(await serve(aedes.handle)).port}`;
}

/** A short day through the routes, with a broker listening. The receiver stands on the point A. */
export async function liveFacts(root) {
  const facts = [];
  const job = join(scratchFolder(), 'day.job');
  const run = startBuild(
    root,
    `live - ${GRID} --antenna-height 2 --average 2 --web 0 --job ${job} --mqtt ${await startBroker(facts)}`,
  );
  let tenths = 360_000;
  const receiver = setInterval(() => run.child.stdin.write(epoch(tenths++ / 10)), 100);
  onTestFinished(() => clearInterval(receiver));
  const address = () => /the page is at (\S+)/.exec(run.stderr)?.[1];
  await until(() => address() || run.child.exitCode !== null);

  /** Asks until the reply is as wanted, since on a busy machine the fix may be stale for a moment. */
  async function ask(route, remark, { body = undefined, wanted = () => true } = {}) {
    const [method, path] = route.split(' ');
    const isFile = typeof body === 'string';
    const headers = { 'content-type': isFile ? 'application/octet-stream' : 'application/json' };
    const name = remark ? `${route} (${remark})` : route;
    await until(async () => {
      const reply = await fetch(new URL(path, address()), {
        method,
        headers,
        body: isFile ? body : JSON.stringify(body),
      });
      const [text, type] = [await reply.text(), reply.headers.get('content-type')];
      const json = type === 'application/json' ? JSON.parse(text) : undefined;
      if (!wanted(json)) return false;
      facts.push(`${name}: ${reply.status} ${type}`);
      for (const header of ['content-disposition', 'gridfix-warnings']) {
        if (reply.headers.has(header)) facts.push(`${name}: has ${header}`);
      }
      if (json) facts.push(...jsonFacts(`${name} `, json));
      if (type.startsWith('text/csv')) facts.push(...csvFacts(name, text));
      return true;
    });
  }

  const control = (action, more = {}) => ask('POST /api/control', action, { body: { action, ...more } });
  const points =
    'id,easting,northing,height,code\nA,327041.28,6822794.31,110.3,peg\nB,327060,6822800,110.5,peg\n';
  await ask('POST /api/points?name=design.csv', '', { body: points });
  await ask('GET /api/points');
  await control('target', { target: { kind: 'line', from: 'A', to: 'B', interval: 5, station: 5 } });
  for (const action of ['next', 'previous', 'nearest', 'cancel']) await control(action);
  await control('antenna-height', { metres: 2 });
  await control('tolerance', { metres: 0.05 });
  for (const target of [null, { kind: 'nearest' }, { kind: 'point', id: 'A' }])
    await control('target', { target });
  const isGuiding = ({ fix, outdated, links }) =>
    fix?.stake && !outdated && Object.values(links).includes('connected');
  await ask('GET /api/state', '', { wanted: isGuiding });
  await ask('GET /api/state?after=0', '', { wanted: isGuiding });
  await until(() => facts.some((fact) => fact.startsWith('MQTT gridfix/fix {fix}.stake')));
  await ask('POST /api/stored', '', { body: {}, wanted: ({ stored }) => stored });
  await ask('POST /api/stored', 'named', {
    // The release staked under any name. That wrong result is corrected, so the purpose is given.
    body: { id: 'M9', code: 'tree', override: true, purpose: 'stake' },
    wanted: ({ stored }) => stored,
  });
  await ask('GET /api/stored');
  for (const format of EXPORT_FORMATS) await ask(`GET /api/export?format=${format}`);
  await ask('GET /api/export?format=unknown');
  await ask('GET /api/unknown');
  await ask('POST /api/control', 'unknown action', { body: { action: 'unknown' } });
  await ask('POST /api/control', 'unknown point', {
    body: { action: 'target', target: { kind: 'point', id: 'Z' } },
  });
  clearInterval(receiver);
  await ask('GET /api/state', 'stale', { wanted: ({ status }) => status.state === 'stale' });
  await ask('POST /api/stored', 'stale', { body: {}, wanted: ({ refusal }) => refusal?.reason === 'no-fix' });
  await until(() =>
    ['point {point}', 'status {status}.state: "stale"'].every((part) =>
      facts.some((fact) => fact.includes(`gridfix/${part}`)),
    ),
  );
  run.child.stdin.end();
  await run.exited;
  await until(() => facts.includes('MQTT gridfix/availability: offline'));
  return facts;
}
