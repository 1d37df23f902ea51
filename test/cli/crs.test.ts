import { describe, expect, test } from 'vitest';
import { findMapSheet, listSystems, mapSheetsAt } from '../../src';
import { gridfix, jsonLines } from '../support/command';

const crs = (words) => gridfix(['crs', ...words.split(' ').filter(Boolean)]);
const smallestAt = (easting, northing) => mapSheetsAt(easting, northing).at(-1)?.name;

describe('map sheets', () => {
  test.each([
    [385_784, 6_672_298, 'L4133B3'],
    [239_645, 6_712_052, 'L3324B4'],
    // A border belongs to the sheet east or north of it, and there is no row O.
    [500_000, 6_954_000, 'P5111A1'],
    [499_999.999, 6_953_999.999, 'N4444H4'],
    [-76_000, 6_570_000, 'K2111A1'],
    [883_999, 7_817_999, 'X6444H4'],
  ])('E %d, N %d is on %s', (easting, northing, name) => expect(smallestAt(easting, northing)).toBe(name));

  test('there is none outside the rows and columns', () => {
    for (const point of [
      [884_000, 7e6],
      [5e5, 7_818_000],
      [5e5, 6_569_999],
      [NaN, 7e6],
      [null, 7e6],
      [5e5, null],
    ]) {
      expect(mapSheetsAt(...point)).toEqual([]);
    }
  });

  test('each sheet of a point is found again by its name, and has its scale’s size in kilometres', () => {
    const sheets = mapSheetsAt(612_345, 7_345_678);
    expect(sheets.map(({ name }) => findMapSheet(name.toLowerCase()))).toEqual(sheets);
    expect(
      sheets
        .map(({ west, east, south, north }) => `${(east - west) / 1000}×${(north - south) / 1000}`)
        .join(' '),
    ).toBe('192×96 96×48 48×24 24×12 6×6 3×3');
  });

  test('a name gives its corners', () => {
    expect(findMapSheet('L4133 B3')).toEqual({
      name: 'L4133B3',
      scale: 5000,
      west: 383_000,
      south: 6_672_000,
      east: 386_000,
      north: 6_675_000,
    });
    expect(findMapSheet('L4133R')).toMatchObject({
      west: 392_000,
      south: 6_666_000,
      east: 404_000,
      north: 6_678_000,
    });
  });

  test.each(['', 'L', 'O4', 'L7', 'L45', 'L413B', 'L4133I', 'L4133B5', 'L4133B33', 'L4133L1'])(
    '"%s" is no sheet',
    (name) => expect(() => findMapSheet(name)).toThrow(/is not a map sheet/),
  );
});

describe('gridfix crs', () => {
  test('lists every grid and frame', () => {
    const { stdout } = crs('');
    for (const { id } of listSystems()) expect(stdout).toContain(`\n  ${id} `);
  });

  test('describes a grid by its code', () => {
    expect(jsonLines(crs('EPSG:3879 --format jsonl').stdout)).toMatchObject([
      { id: 'gk25', frame: 'euref-fin' },
    ]);
  });

  test('explains the route that this machine would take', () => {
    const { stdout, stderr } = crs('--from kkj2 --to tm35fin');
    expect(stdout).toMatch(/2\. kkj → euref-fin[^]*-96.0617[^]*EPSG:10098[^]*Shift: helmert\. Accuracy: 1 m/);
    expect(stderr).toMatch(/gridfix data/);
  });

  test('finds sheets both ways', () => {
    expect(crs('sheet 385784 6672298').stdout).toMatch(/^L4133B3 +1:5000 +383000,6672000 +386000,6675000$/m);
    expect(jsonLines(crs('sheet l4 --format jsonl').stdout)).toMatchObject([
      { west: 308_000, north: 6_762_000 },
    ]);
  });

  test.each([
    ['tm36', 2, /unknown grid or frame "tm36"/],
    ['--from ykj', 2, /both --from and --to/],
    ['--from ykj --to crtm05', 2, /different countries/],
    ['sheet', 2, /L4133B3/],
    ['sheet 6672298,385784', 1, /easting first/],
  ])('refuses %s', (words, status, message) =>
    expect(crs(words)).toEqual({ status, stdout: '', stderr: expect.stringMatching(message) }),
  );
});
