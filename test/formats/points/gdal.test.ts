// GDAL is the outside judge: it reads what we write, and writes what we read.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect } from 'vitest';
import { scratchFolder } from '../../support/command';
import { testWith } from '../../support/needs';
import { expectPoints, gdal, point, readPointsFile, writePoints } from './support';

const test = testWith('ogrinfo', 'ogr2ogr', 'GRIDFIX_TEST_LONG');

const GRIDS = [
  { crs: 'tm35fin', epsg: 3067, east: 385_000, north: 6_672_000 },
  { crs: 'gk25', epsg: 3879, east: 25_496_000, north: 6_673_000 },
  { crs: 'crtm05', epsg: 5367, east: 489_000, north: 1_094_000 },
  { crs: 'crtm05-sirgas', epsg: 8908, east: 489_000, north: 1_094_000 },
];

/** The features that `ogrinfo` lists: their fields as text, and the numbers of their POINT. */
function featuresIn(folder, ...args) {
  const [, ...features] = gdal('ogrinfo', folder, '-ro', '-al', '-q', ...args).split(/^OGRFeature.*$/m);
  return features.map((text) => ({
    ...Object.fromEntries([...text.matchAll(/^ {2}(\w+) \(\w+\) = (.*)$/gm)].map((match) => match.slice(1))),
    position: /^ {2}POINT(?: Z)? \((.*)\)/m.exec(text)[1].split(' ').map(Number),
  }));
}

describe.for(GRIDS)('$crs', ({ crs, epsg, east, north }) => {
  const design = [
    point('007', east + 0.1234, north + 0.5678, 12.3456, 'kaivo'),
    point('Mojón <Ä&"1">', east + 10.5, north - 4.25, -1.5, 'pylväs'),
    point('Точка 3', east - 250.0001, north + 1000.9999, 1150, 'kaivo'),
  ];

  async function exported(format) {
    const folder = scratchFolder();
    const { bytes, extension } = await writePoints(design, format, { crs });
    writeFileSync(join(folder, `out.${extension}`), bytes);
    return folder;
  }

  test('ogrinfo reads the CSV', async () => {
    const columns = ['X_POSSIBLE_NAMES=easting', 'Y_POSSIBLE_NAMES=northing', 'Z_POSSIBLE_NAMES=height'];
    const features = featuresIn(
      await exported('csv'),
      'out.csv',
      ...columns.flatMap((option) => ['-oo', option]),
    );
    expectPoints(
      features.map(({ id, position, code }) => point(id, ...position, code)),
      design,
    );
  });

  test('ogrinfo reads the DXF', async () => {
    const features = featuresIn(await exported('dxf'), 'out.dxf');
    const [texts, marks] = [true, false].map((isText) =>
      features.filter((feature) => 'Text' in feature === isText),
    );
    expect(texts.map(({ position }) => position)).toEqual(marks.map(({ position }) => position));
    // GDAL 3.6 shows a TEXT's \U+ escapes as they are written.
    const names = texts.map(({ Text }) =>
      Text.replace(/\\U\+(....)/g, (_, hex) => String.fromCharCode(`0x${hex}`)),
    );
    expectPoints(
      marks.map(({ position, Layer }, index) => point(names[index], ...position, Layer)),
      design,
    );
  });

  test('ogrinfo reads the GeoJSON, and PROJ takes it back to the grid', async () => {
    const folder = await exported('geojson');
    gdal('ogr2ogr', folder, 'grid.geojson', 'out.geojson', '-t_srs', `EPSG:${epsg}`);
    expect(featuresIn(folder, 'out.geojson').map(({ position }) => position.length)).toEqual([2, 2, 2]);
    const features = featuresIn(folder, 'grid.geojson');
    expectPoints(
      features.map(({ id, position, height, code }) => point(id, ...position, Number(height), code)),
      design,
      0.0001,
    );
  });

  test('the GeoJSON keeps its exact coordinates when ogr2ogr rounds its degrees', async () => {
    const folder = await exported('geojson');
    gdal('ogr2ogr', folder, 'again.geojson', 'out.geojson', '-lco', 'RFC7946=YES');
    const { points, warnings } = await readPointsFile(join(folder, 'again.geojson'), { crs });
    expectPoints(points, design);
    expect(warnings).toEqual([]);
  });

  async function imported(name, ...args) {
    const folder = scratchFolder();
    const rows = design.map(
      (p) => `"${p.id.replaceAll('"', '""')}",${p.easting},${p.northing},${p.height},${p.code}\n`,
    );
    writeFileSync(join(folder, 'in.csv'), `name,a,b,c,code\n${rows.join('')}`);
    const open = ['X_POSSIBLE_NAMES=a', 'Y_POSSIBLE_NAMES=b', 'Z_POSSIBLE_NAMES=c', 'KEEP_GEOM_COLUMNS=NO'];
    gdal(
      'ogr2ogr',
      folder,
      'in.gpkg',
      'in.csv',
      '-nln',
      'design',
      '-a_srs',
      `EPSG:${epsg}`,
      ...open.flatMap((option) => ['-oo', option]),
    );
    gdal('ogr2ogr', folder, name, 'in.gpkg', ...args);
    return readPointsFile(join(folder, name), { crs });
  }

  test("ogr2ogr's GeoJSON in the grid imports", async () => {
    const { points, warnings } = await imported('a.geojson');
    expectPoints(points, design);
    expect(warnings).toEqual([]);
  });

  test("ogr2ogr's GeoJSON in longitude and latitude imports, and says which frame was taken", async () => {
    const { points, warnings } = await imported('a.geojson', '-t_srs', 'EPSG:4326');
    expectPoints(points, design, 0.0001);
    expect(warnings[0]).toMatch(north > 6e6 ? /taken to be in euref-fin/ : /taken to be in cr-sirgas/);
  });

  test("ogr2ogr's RFC 7946 and text sequence import to their seven decimals", async () => {
    // Half of 1e-7° is 5.6 mm on each axis.
    expectPoints((await imported('a.geojson', '-lco', 'RFC7946=YES')).points, design, 0.008);
    expectPoints((await imported('a.geojsons')).points, design, 0.008);
  });

  test("ogr2ogr's CSV imports, with columns or with WKT", async () => {
    expectPoints((await imported('a.csv', '-lco', 'GEOMETRY=AS_XYZ')).points, design);
    expectPoints((await imported('a.csv', '-lco', 'GEOMETRY=AS_WKT')).points, design);
  });

  test("ogr2ogr's DXF imports in metres, though it says inches", async () => {
    const { points } = await imported('a.dxf', '-sql', 'SELECT geom, code AS Layer FROM design');
    expectPoints(
      points,
      design.map((p, index) => ({ ...p, id: String(index + 1) })),
    );
  });

  test('our DXF imports after ogr2ogr has made its texts MTEXT', async () => {
    const folder = await exported('dxf');
    gdal('ogr2ogr', folder, 'again.dxf', 'out.dxf');
    const { points } = await readPointsFile(join(folder, 'again.dxf'), { crs });
    // GDAL writes Windows-1252, and loses the Cyrillic name.
    expectPoints(points.slice(0, 2), design.slice(0, 2));
  });
});

test('a file in another grid of the datum is converted, and one on another datum refused', async () => {
  const folder = scratchFolder();
  const design = [point('A', 385_000.1234, 6_672_000.5678, 10)];
  writeFileSync(join(folder, 'a.geojson'), (await writePoints(design, 'geojson', { crs: 'tm35fin' })).bytes);
  const readIn = (epsg) => {
    gdal('ogr2ogr', folder, `${epsg}.geojson`, 'a.geojson', '-select', 'id,height', '-t_srs', `EPSG:${epsg}`);
    return readPointsFile(join(folder, `${epsg}.geojson`), { crs: 'tm35fin' });
  };
  for (const epsg of [3879, 4258, 5048, 25835, '3067+3900'])
    expectPoints((await readIn(epsg)).points, design, 1e-5);
  await expect(readIn(2393)).rejects.toThrow(/in ykj \(EPSG:2393\), on another datum.*--crs ykj/);
  await expect(readIn(3857)).rejects.toThrow(/another grid, EPSG:3857/);
});
