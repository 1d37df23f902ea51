// Zip archives, workbooks and Shapefiles.

import { noticesOf } from '../../notice';
import { listed, quote, type Some } from '../wording';

type Names = { names: Some<string> };

export const PHRASES = {
  'zip-damaged': () => 'the archive is damaged or cut short; copy it again',
  'zip-locked': () => 'the archive has a password; save it without one',
  'zip-method': () =>
    'the archive uses a compression method that gridfix cannot read; unpack it, or pack it again as a plain zip',
  'zip-too-large': ({ mebibytes }: { mebibytes: number }) => `it unpacks to over ${mebibytes} MiB; split it`,
  'zip-no-points': ({ names }: Names) =>
    `the archive holds no Shapefile${names.count > 0 ? `, but ${listed(names, quote)}` : ''}; unpack it, and give the file of points`,
  'zip-others': ({ names }: Names) => `other files in the archive were not read: ${listed(names, quote)}`,

  'workbook-damaged': () => 'the workbook is damaged; save it again, or save the sheet as CSV',
  'workbook-empty': () => 'the workbook has no visible sheet with anything on it',
  'sheet-too-large': ({ sheet, mebibytes }: { sheet: string; mebibytes: number }) =>
    `the sheet ${quote(sheet)} has over ${mebibytes} MiB of text, or a cell beyond the last row or column; split it`,
  'sheets-passed': ({ sheet, names }: Names & { sheet: string }) =>
    `the sheet ${quote(sheet)} was read, and not ${listed(names, quote)}; to read another, move it first in the workbook`,

  'shapefile-damaged': ({ part }: { part: string }) =>
    `its .${part} file is damaged or cut short; save it again`,
  'shapefile-mismatch': ({ shapes, rows }: { shapes: number; rows: number }) =>
    `it has ${shapes} shapes, but its .dbf file has ${rows} rows; save all its parts again`,
  'shapefile-mixed-heights': ({ systems }: { systems: string[] }) =>
    `its layers have heights in different systems, ${systems.join(' and ').toUpperCase()}; give one layer at a time`,
  'shapefile-flat': ({ count }: { count: number }) =>
    `the shapes are flat, and the heights are in the attribute "height", because some points have none: ${count}`,
  'shapefile-text-cut': ({ count, bytes }: { count: number; bytes: number }) =>
    `points whose name or code is cut to a Shapefile's ${bytes} bytes: ${count}`,
  'shapefile-no-dbf': () =>
    'its .dbf file is missing, so names and codes are unknown; give all its parts, or a zip of them',
  'shapefile-no-prj': ({ grid }: { grid: string }) =>
    `it has no .prj file to name its grid, and was read as ${grid}`,
};

export const notice = noticesOf(PHRASES);
