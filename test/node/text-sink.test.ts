import { Writable } from 'node:stream';
import { expect, test } from 'vitest';
import { FORMATS } from '../../src/formats/records/formats';
import { TextSink } from '../../device/node/text-sink';
import { Fix } from '../../src/fix';
import { jsonLines } from '../support/command';

test('a reader that stops costs a live run fixes, not memory, and still learns the state', async () => {
  let text = '';
  let resume;
  const stream = new Writable({
    write(chunk, _encoding, done) {
      text += chunk;
      if (resume) done();
      else resume = done;
    },
  });
  const said = [];
  const format = FORMATS.jsonl({ decimals: 4 });
  const sink = new TextSink(stream, format, {
    batched: false,
    statuses: 'all',
    reporter: { say: (line) => said.push(line) },
  });

  const fix = new Fix();
  for (fix.timeOfDay = 0; fix.timeOfDay < 10_000; fix.timeOfDay++) sink.fix(fix);
  sink.status({ type: 'status', state: 'stale' });
  expect(stream.writableLength).toBeLessThan(1.01 * 2 ** 20);
  resume();
  await sink.close();

  const records = jsonLines(text);
  const kept = records.length - 1;
  expect(records.map((record) => record.state ?? record.timeOfDay)).toEqual([...Array(kept).keys(), 'stale']);
  expect(said.at(-1)).toBe(`${10_000 - kept} fixes were dropped from the output`);
});
