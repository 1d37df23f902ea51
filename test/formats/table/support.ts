import { word } from '../../../device/cli/words';
import { allCodePages } from '../../../device/node/files/code-pages';
import { describeEnd, findEnds } from '../../../src/crs/ends';
import { openTable } from '../../../src/formats/table';
import { axesOf } from '../../../src/formats/table/axes';
import { asCommand } from '../worded';

/** Reads a table whose bytes arrive in pieces of `size`. A point is its east, north and height. */
export async function read(content, ends, { size = Infinity, ...options } = {}) {
  const bytes = Buffer.from(content);
  async function* chunks() {
    for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
  }
  const [from, to = from] = ends.split(' ');
  const [source, target] = findEnds(from, to).map(describeEnd);
  const table = await openTable(chunks(), axesOf(source, target), {
    name: 'points.csv',
    codePages: allCodePages,
    ...options,
  }).catch(asCommand);
  const rows = [];
  for await (const batch of table.rows) rows.push(...batch);
  const good = rows.filter((row) => 'cells' in row);
  const rounded = (value) => Number(value.toFixed(9));
  return {
    ...table,
    good,
    notes: table.notes.map(word),
    lateNotes: () => table.lateNotes().map(word),
    points: good.map(({ east, north, height }) => [rounded(east), rounded(north), height]),
    labels: good.map(({ cells }) => [cells[table.layout.id], cells[table.layout.code]]),
    problems: rows.filter((row) => 'problem' in row).map(({ line, problem }) => `${line}: ${word(problem)}`),
    skipped: rows.filter((row) => 'skipped' in row).map(({ line }) => line),
  };
}
