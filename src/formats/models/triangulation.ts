// PROJ's triangulation files (proj.org/operations/transformations/tinshift.html).

import type { Triangulation } from '../../geodesy/models';
import { decodeUnicode } from '../text/unicode';
import { notice, refuseModel } from './notices';

export const PLANE_COLUMNS = ['source_x', 'source_y', 'target_x', 'target_y'];
export const HEIGHT_COLUMNS = ['source_x', 'source_y', 'source_z', 'target_z'];
const CORNER_COLUMNS = ['idx_vertex1', 'idx_vertex2', 'idx_vertex3'];

type Json = Partial<Record<string, unknown>>;

function parseJson(bytes: Uint8Array): Json {
  try {
    return (JSON.parse(decodeUnicode(bytes)) as Json | null) ?? {};
  } catch {
    return refuseModel(notice('triangulation-not-json'));
  }
}

/** The table's rows with just the wanted columns, in that order. */
function readTable(
  file: Json,
  table: string,
  wanted: string[],
  isValid: (value: number) => boolean,
): number[][] {
  const [rows, names] = [file[table], file[`${table}_columns`]];
  if (!Array.isArray(rows) || !Array.isArray(names) || rows.length === 0)
    refuseModel(notice('triangulation-no-table', { table }));
  const missing = wanted.find((name) => !names.includes(name));
  if (missing) refuseModel(notice('triangulation-no-column', { table, column: missing }));
  return rows.map((row: unknown, index) => {
    const isWhole = Array.isArray(row) && row.length === names.length;
    const values = wanted.map((name) => (isWhole ? (row[names.indexOf(name)] as number) : NaN));
    if (!values.every(isValid)) refuseModel(notice('triangulation-bad-row', { table, row: index + 1 }));
    return values;
  });
}

export function parseTriangulation(bytes: Uint8Array, columns: string[]): Triangulation {
  const file = parseJson(bytes);
  if (file.file_type !== 'triangulation_file') refuseModel(notice('triangulation-expected'));
  const vertices = readTable(file, 'vertices', columns, Number.isFinite);
  const isVertex = (index: number): boolean => Number.isInteger(index) && index in vertices;
  return { vertices, triangles: readTable(file, 'triangles', CORNER_COLUMNS, isVertex) };
}
