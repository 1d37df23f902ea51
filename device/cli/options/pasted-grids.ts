import type { Command } from 'commander';

const GRID_FILE = /\.(prj|wkt)$/i;
const LIMIT_KIB = 64;

/** A grid as it was typed, but with a .prj file or WKT turned into its id. The parser loads only then. */
export async function gridTextOf(typed: string): Promise<string> {
  if (!GRID_FILE.test(typed) && !/[[(]/.test(typed)) return typed;
  const { withoutWkt } = await import('../../../src/crs/identify');
  if (!GRID_FILE.test(typed)) return withoutWkt(typed);
  const { readSmallFile } = await import('../../node/files/small-file');
  const { decodeUnicode } = await import('../../../src/formats/text/unicode');
  return withoutWkt(decodeUnicode(await readSmallFile(typed, 'the grid', LIMIT_KIB)).trim());
}

/** For every option that names a grid or a frame, also from a config file. */
export async function takePastedGrids(command: Command): Promise<void> {
  for (const name of ['crs', 'from', 'to', 'receiverFrame']) {
    const typed: unknown = command.getOptionValue(name);
    if (typeof typed !== 'string') continue;
    command.setOptionValueWithSource(name, await gridTextOf(typed), command.getOptionValueSource(name));
  }
}
