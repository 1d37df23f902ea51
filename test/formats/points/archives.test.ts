// Workbooks and Shapefiles. All points are made up.

import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { gridfix, jsonLines, scratchFolder } from '../../support/command';
import { testWith } from '../../support/needs';
import { dbfOf, shpOf, workbookParts } from './made-up';
import { expectPoints, gdal, idsOf, point, read, readAll, readPointsFile, writePoints } from './support';

const [E, N] = [385_784.456, 6_672_298.123];
const workbook = (sheets, hidden = []) => zipSync(workbookParts(sheets, hidden));

describe('as ogr2ogr writes them', () => {
  const withGdal = testWith('ogr2ogr');
  const designAt = (east, north) => [
    point('007', east + 0.1234, north + 0.5678, 1.234, 'kaivo'),
    point('Mojón "Ä"', east + 10.5, north - 4.25, null, 'pylväs'),
    point('3', east - 250.0001, north + 1000, 1150),
  ];

  async function written(design, crs, ...args) {
    const folder = scratchFolder();
    writeFileSync(join(folder, 'in.csv'), (await writePoints(design, 'csv', { crs })).bytes);
    writeFileSync(join(folder, 'in.csvt'), 'String,CoordX,CoordY,Real,String,String');
    gdal('ogr2ogr', folder, ...args, 'in.csv');
    return folder;
  }

  for (const [crs, epsg, east, north] of [
    ['tm35fin', 3067, 385_000, 6_672_000],
    ['gk25', 3879, 25_496_000, 6_673_000],
    ['crtm05', 5367, 489_000, 1_094_000],
  ]) {
    const design = designAt(east, north).map((one) => ({
      ...one,
      easting: +one.easting.toFixed(4),
      northing: +one.northing.toFixed(4),
    }));
    withGdal(`${crs}: a workbook, a .shp beside its parts and a zip import exactly`, async () => {
      const folder = await written(design, crs, 'out.xlsx');
      gdal('ogr2ogr', folder, '-a_srs', `EPSG:${epsg}`, 'out.shp', 'in.csv');
      const parts = readdirSync(folder).filter((name) => /^out\.(?!xlsx)/.test(name));
      const files = parts.map((name) => [`plan/${name.toUpperCase()}`, readFileSync(join(folder, name))]);
      writeFileSync(join(folder, 'out.zip'), zipSync(Object.fromEntries(files)));
      for (const name of ['out.xlsx', 'out.shp', 'out.zip']) {
        expect(await readPointsFile(join(folder, name), { crs })).toEqual({ points: design, warnings: [] });
      }
    });
  }

  withGdal('the .prj is believed', async () => {
    const design = designAt(385_000, 6_672_000);
    const folder = await written(
      design,
      'tm35fin',
      '-s_srs',
      'EPSG:3067',
      '-t_srs',
      'EPSG:3132',
      'short.shp',
    );
    const readAs = (epsg) => {
      gdal(
        'ogr2ogr',
        folder,
        '-t_srs',
        `EPSG:${epsg}`,
        '-lco',
        'ENCODING=UTF-8',
        `${epsg}.shp.zip`,
        'short.shp',
      );
      return readPointsFile(join(folder, `${epsg}.shp.zip`), { crs: 'tm35fin' });
    };
    expectPoints((await readPointsFile(join(folder, 'short.shp'), { crs: 'tm35fin' })).points, design, 1e-5);
    expectPoints((await readAs(4326)).points, design, 1e-5);
    await expect(readAs(2393)).rejects.toThrow(/in ykj, on another datum/);
    await expect(readAs(3857)).rejects.toThrow(/another grid, "WGS_1984_Web_Mercator/);
  });

  withGdal('lines and rings keep their heights', async () => {
    const folder = scratchFolder();
    const ring = '385000 6672000 1,385000 6672010 2,385010 6672010 3,385000 6672000 1';
    for (const [name, wkt] of [
      ['kerb', `LINESTRING Z (${ring})`],
      ['plot', `POLYGON Z ((${ring}))`],
    ]) {
      writeFileSync(join(folder, `${name}.csv`), `WKT,name\n"${wkt}",${name}\n`);
      gdal('ogr2ogr', folder, '-a_srs', 'EPSG:3067', `${name}.shp`, `${name}.csv`);
    }
    const files = readdirSync(folder).map((name) => [name, readFileSync(join(folder, name))]);
    const { objects, warnings } = await readAll(zipSync(Object.fromEntries(files)));
    expect(
      objects.map(({ name, corners }) => [
        name,
        corners.map((corner) => Object.values(corner).join(' ')).join(),
      ]),
    ).toEqual([
      ['kerb', ring],
      ['plot', ring],
    ]);
    expect(warnings).toEqual([expect.stringMatching(/not read: "kerb.csv", "plot.csv"/)]);
  });

  withGdal('a GeoPackage, KML, GPX and ODS are refused by name', async () => {
    const folder = await written(
      designAt(385_000, 6_672_000),
      'tm35fin',
      '-s_srs',
      'EPSG:3067',
      '-t_srs',
      'EPSG:4326',
      'a.gpkg',
    );
    for (const name of ['a.kml', 'a.ods']) gdal('ogr2ogr', folder, name, 'a.gpkg');
    const bytesOf = (name) => readFileSync(join(folder, name));
    await expect(read(bytesOf('a.gpkg'))).rejects.toThrow(/GeoPackage.*Shapefile or GeoJSON/);
    await expect(read(bytesOf('a.kml'))).rejects.toThrow(/KML.*GeoJSON/);
    await expect(read(zipSync({ 'doc.kml': bytesOf('a.kml') }))).rejects.toThrow(/KMZ/);
    await expect(read(bytesOf('a.ods'))).rejects.toThrow(/\.ods.*\.xlsx/);
    await expect(read('<?xml version="1.0"?>\n<gpx version="1.1"/>')).rejects.toThrow(/GPX/);
  });

  withGdal('convert reads a .shp beside its parts, also in a frame', async () => {
    const folder = await written(
      [point('A', 500_000, 6_651_411.1902, 5)],
      'tm35fin',
      '-s_srs',
      'EPSG:3067',
      '-t_srs',
      'EPSG:4258',
      'a.shp',
    );
    // The central meridian at 60° N: echo 60 27 | cs2cs EPSG:4258 EPSG:3067 -f %.4f
    const run = gridfix([
      'convert',
      join(folder, 'a.shp'),
      '--from',
      'euref-fin',
      '--to',
      'gk27',
      '--format',
      'jsonl',
    ]);
    expect(jsonLines(run.stdout)).toMatchObject([
      { id: 'A', easting: 27_500_000, northing: expect.closeTo(6_651_411.1902 / 0.9996, 3), height: 5 },
    ]);
  });
});

describe('a workbook', () => {
  test('the sheet with points is read, the others are named, and a hidden one is left alone', async () => {
    const table = (id) => [
      ['Piste', 'E', 'N'],
      [id, E, N],
    ];
    const sheets = {
      Cover: [['Plan 12']],
      Old: table('old'),
      Empty: [],
      Points: table('A'),
      More: table('B'),
    };
    const result = await readAll(workbook(sheets, ['Old']));
    expect([result.format, idsOf(result)]).toEqual(['xlsx', ['A']]);
    expect(result.warnings).toEqual([expect.stringMatching(/"Points" was read, and not "Cover", "More"/)]);
  });

  test('cells are what the sheet shows, and a date is no height', async () => {
    const rows = [
      ['ETRS-TM35FIN'],
      [],
      [null, 'Piste', 'E', 'N', 'Z'],
      [null, { xml: ' s="2"><v>7</v>' }, 385_784, 6_672_298, 1.234],
      [
        null,
        { xml: ' t="inlineStr"><is><r><t>A</t></r><r><t>_x00E4_</t></r><rPh><t>x</t></rPh></is>' },
        { xml: '><f>C4+1</f><v>385785</v>' },
        N,
      ],
      [null, 'date', E, N, { xml: ' s="1"><v>45424</v>' }],
      [null, 'error', { xml: ' t="e"><v>#REF!</v>' }, N],
    ];
    const { points, warnings } = await read(workbook({ Sheet: rows }));
    expect(points).toEqual([point('007', 385_784, 6_672_298, 1.234), point('Aä', 385_785, N)]);
    expect(warnings[0]).toMatch(/line 6: the height "2024-05-12" is not a number; line 7: .*#REF!/);
  });

  test('numbers may be typed as text, with decimal commas', async () => {
    const { points } = await read(
      workbook({
        Sheet: [
          ['id', 'E', 'N'],
          ['A', '385 784,456', '6672298,123'],
        ],
      }),
    );
    expect(points).toEqual([point('A', E, N)]);
  });

  test('a string that is shared by many cells cannot fill the memory', async () => {
    const rows = [['x'.repeat(1 << 20)], ...Array(70).fill([{ xml: ' t="s"><v>0</v>' }])];
    await expect(read(workbook({ Sheet: rows }))).rejects.toThrow(/over 64 MiB of text/);
  });
});

describe('a Shapefile', () => {
  const shp = shpOf([
    [E, N, 5],
    [E + 1, N, 0],
    [E + 2, N, 7],
  ]);
  const rows = [{ nimi: '\x84' }, { nimi: 'B' }, { nimi: 'C' }];

  test('a deleted row is left out, Z 0 is no height, and the code page is believed', async () => {
    for (const parts of [
      { 'a.dbf': dbfOf(rows, { deleted: 2, driver: 2 }) },
      { 'a.dbf': dbfOf(rows, { deleted: 2 }), 'a.cpg': Buffer.from('850') },
    ]) {
      const { points, warnings } = await read(zipSync({ 'a.shp': shp, '__MACOSX/._a.shp': shp, ...parts }));
      expect(points).toEqual([point('ä', E, N, 5), point('B', E + 1, N)]);
      expect(warnings).toEqual([expect.stringMatching(/1 point at Z 0/), expect.stringMatching(/no .prj/)]);
    }
  });

  test('missing, damaged and mismatched parts are named', async () => {
    expect((await read(shp)).warnings.join()).toMatch(/\.dbf file is missing/);
    await expect(read(shp.subarray(0, -4))).rejects.toThrow(/\.shp file is damaged/);
    await expect(read(dbfOf(rows), { name: 'a.dbf' })).rejects.toThrow(/one part of a Shapefile/);
    await expect(read(zipSync({ 'a.shp': shp, 'a.dbf': dbfOf(rows).subarray(0, -4) }))).rejects.toThrow(
      /\.dbf file is damaged/,
    );
    await expect(read(zipSync({ 'a.shp': shp, 'a.dbf': dbfOf(rows.slice(1)) }))).rejects.toThrow(
      /3 shapes.*2 rows/,
    );
  });

  test('an archive that is damaged, lies about a size or is too large is refused', async () => {
    const stored = Buffer.from(zipSync({ 'a.shp': shp }, { level: 0 }));
    await expect(read(stored.subarray(0, -9))).rejects.toThrow(/damaged or cut short/);
    stored[stored.indexOf(shp) + 115] ^= 1;
    await expect(read(stored)).rejects.toThrow(/archive is damaged/);
    const withSize = (size) => {
      const bytes = Buffer.from(zipSync({ 'a.shp': Buffer.alloc(1 << 20) }));
      bytes.writeUInt32LE(size, bytes.lastIndexOf('PK\x01\x02') + 24);
      return bytes;
    };
    await expect(read(withSize(100))).rejects.toThrow(/archive is damaged/);
    await expect(read(withSize(2 ** 30))).rejects.toThrow(/unpacks to over 256 MiB/);
    await expect(read(zipSync({ 'plan.pdf': shp }))).rejects.toThrow(/no Shapefile, but "plan.pdf"/);
  });
});

test.for([
  ['110001+00000101 81..00+85784456 82..00+72298123 \r\n', /Leica GSI.*CSV or LandXML/],
  ['AC1032\0\0\0\0\0', /DWG.*ASCII DXF/],
  ['\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1', /\.xls\b.*\.xlsx/],
])('%j is refused by name', ([content, message]) =>
  expect(read(Buffer.from(content, 'latin1'))).rejects.toThrow(message),
);
