// Opening a job of 20,000 made-up stored points, beside the bare reading and parsing of its lines.

import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { jobFile, systemClock } from 'gridfix/device';
import { openFieldSession } from 'gridfix/field';
import { readJob, writeJob } from 'gridfix/formats';
import { ratios, type Row, spread } from './measure';

const COUNT = 20_000;
const ROUNDS = 5;

/** Every point stakes a design point of its own, and every hundredth is renamed afterwards. */
function largeJob(): Uint8Array {
  const sample = readJob(readFileSync('fixtures/survey/version-2.job'), 'the sample');
  const setup = sample.records.findLast((record) => record.type === 'setup')!;
  const stake = sample.records.find((record) => record.type === 'point' && record.purpose === 'stake')!;
  const design = Array.from({ length: COUNT }, (_, n) => ({
    ...{ id: `P${n}`, code: 'peg', height: 110 },
    ...{ easting: 327_000 + (n % 141), northing: 6_822_000 + Math.floor(n / 141) },
  }));
  const points = design.map((point) => ({
    ...stake,
    ...point,
    time: 't',
    design: { ...point, tolerance: 0.02 },
  }));
  const edits = design
    .filter((_, n) => n % 100 === 0)
    .map(({ id }) => ({
      type: 'edit',
      time: 't',
      action: 'amend',
      changes: [{ key: `${id}@t#1`, set: { id: `${id}b` } }],
    }));
  const records = [
    setup,
    { type: 'design', origin: 'import', source: 'a.csv', points: design },
    ...points,
    ...edits,
  ];
  return writeJob({ ...sample, records: records as typeof sample.records });
}

export async function* measure(): AsyncIterable<Row> {
  const folder = mkdtempSync(join(tmpdir(), 'gridfix-'));
  const [path, bytes] = [join(folder, 'large.job'), largeJob()];
  writeFileSync(path, bytes);
  const [ours, theirs]: number[][] = [[], []];
  try {
    for (let round = 0; round < ROUNDS; round++) {
      const start = performance.now();
      const session = await openFieldSession({ job: jobFile(path), clock: systemClock });
      const { storedCount } = session.state();
      const opened = performance.now();
      const lines = readFileSync(path, 'utf8')
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line));
      ours.push((opened - start) / 1000);
      theirs.push((performance.now() - opened) / 1000);
      const isWhole =
        storedCount === COUNT && session.stakedIds.size === COUNT && session.job.edits.length === COUNT / 100;
      if (!isWhole || lines.length < COUNT) throw new Error('the job lost records');
      await session.close();
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
  yield {
    work: `Open a job of 20,000 stored points, ${Math.round(bytes.length / 1e6)} MB (limit 2 s; the first time ${ours[0].toFixed(2)} s)`,
    ours: spread(ours, ' s'),
    peer: `JSON.parse of its lines, ${spread(theirs, ' s')}`,
    result: ratios(theirs, ours),
  };
}
