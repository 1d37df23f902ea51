import { zipSync } from 'fflate';
import { dbfOf, shpOf, workbookParts } from '../formats/points/made-up';
import { readChecked } from './design-checks';

export const isAsync = true;

const latin1 = (bytes: Uint8Array): string => Buffer.from(bytes).toString('latin1');
const SHP = shpOf([[385784.456, 6672298.123, 5]]);
const DBF = dbfOf([{ name: 'A', z: 5 }]);
const WORKBOOK = workbookParts({
  points: [
    ['id', 'E', 'N'],
    ['A', 385784.456, 6672298.123],
  ],
});
const SHEET = 'xl/worksheets/sheet1.xml';

/** A made-up zip, and parts that are zipped after their mutation, which the checksum would else stop. */
export const seeds = [zipSync({ 'a.shp': SHP, 'a.dbf': DBF }), SHP, DBF, WORKBOOK[SHEET]].map(latin1);

function zipped(bytes: Uint8Array): Uint8Array {
  const kind = String.fromCharCode(bytes[0]);
  if (kind === 'P') return bytes;
  const files =
    kind === '<'
      ? { ...WORKBOOK, [SHEET]: bytes }
      : { 'a.shp': SHP, 'a.dbf': DBF, [kind === '\0' ? 'a.shp' : 'a.dbf']: bytes };
  return zipSync(files, { level: 0 });
}

export const fuzz = (bytes: Buffer): Promise<unknown> => readChecked(zipped(bytes), 'design.zip');
