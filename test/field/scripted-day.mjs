// One made-up day, with nothing but the two portable entries. It runs in Node and in a browser.

import { readJob, readPoints, writeJob, writePoints } from 'gridfix/formats';
import { jobStateOf, memoryJob, openFieldSession } from 'gridfix/field';

const DESIGN = `Nimi;X;Y;Z;Koodi
K1;6822794,314;327041,280;110,345;kiintopiste
Mänty 2;6822805,450;327041,836;110,300;paalu
P3;6822793,783;327051,917;;paalu
`;
/** Windows-1252, as a Finnish spreadsheet saves it. */
const legacyBytes = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));

function sentence(body) {
  const sum = [...body].reduce((xor, character) => xor ^ character.charCodeAt(0), 0);
  return `$${body}*${sum.toString(16).toUpperCase().padStart(2, '0')}`;
}

/** Resolves to the day's files, by name. */
export async function scriptedDay() {
  let second = 0;
  const clock = {
    now: () => second * 1000,
    date: () => Date.UTC(2026, 6, 2, 10, 0, second),
    after: () => () => {},
  };
  const job = memoryJob('day.job');
  const guidance = [];
  let session;

  async function open(setup) {
    session = await openFieldSession({ setup, job, clock });
    session.addSink({ fix: ({ stake }) => guidance.push(`${stake?.target} ${stake?.distance.toFixed(4)}`) });
  }

  function standAt(place) {
    const time = `10${[second / 60, second++ % 60].map((part) => String(Math.floor(part)).padStart(2, '0')).join('')}.00`;
    session.input.pushLine(sentence(`GNRMC,${time},A,${place},0.01,,020726,,,R,V`));
    session.input.pushLine(sentence(`GNGGA,${time},${place},4,18,0.6,112.345,M,18.760,M,0.8,0001`));
    session.input.flush();
  }

  async function store(place, request) {
    standAt(place);
    const storing = session.store(request);
    for (let epoch = 0; epoch < 2; epoch++) standAt(place);
    const { point, message } = await storing;
    if (!point) throw new Error(message);
    return point;
  }

  const [AT_K1, AT_2, AT_3] = [
    '6130.000000,N,02345.000000,E',
    '6130.006000,N,02345.000000,E',
    '6130.000000,N,02345.012000,E',
  ];
  await open({
    crs: 'tm35fin',
    receiverFrame: 'itrf2020',
    antennaHeight: 2,
    verticalTolerance: 0.03,
    epochs: 2,
  });
  await session.importPoints(legacyBytes(DESIGN), 'suunnitelma.csv');
  await store(AT_K1, { purpose: 'check', id: 'K1' });
  await session.applyCause({ cause: 0 });
  await store(AT_K1, { purpose: 'check', id: 'K1' });
  await store(AT_2, {});
  await session.close();

  await open();
  const mistyped = await store(AT_3, { id: 'O3' });
  await session.editPoint({ key: mistyped.key, id: 'P3', note: 'kalliolla' });
  await store(AT_3, { id: '501', code: 'kulma', offset: { bearing: 90, distance: 4.5 } });
  await session.deletePoint((await store(AT_3, { purpose: 'measure' })).key);
  await session.addDesignPoint({ id: 'X', easting: 327000, northing: 6822800 });
  await session.undoImport();
  await session.setAntennaHeight(1.8);
  await session.declineCheck();

  const files = { guidance: new TextEncoder().encode(guidance.join('\n')) };
  for (const format of ['report', 'csv', 'geojson', 'landxml', 'dxf', 'gt']) {
    const { name, bytes } = await session.export(format);
    files[name] = bytes;
  }
  await session.close();
  const read = readJob(await job.open(), 'day.job');
  files['day.job'] = writeJob(read);
  const { points } = await readPoints(files['day.xml'], { name: 'day.xml', crs: 'tm35fin' });
  files['again.csv'] = (
    await writePoints([...points, ...jobStateOf(read).design.slice(0, 1)], 'csv', { crs: 'tm35fin' })
  ).bytes;
  return files;
}
