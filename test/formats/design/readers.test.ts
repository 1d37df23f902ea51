// All designs in these tests are made up.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { writePoints } from '../../../src/formats';
import { pack, unpack } from '../../../src/formats/design/packed';
import { scratchFolder } from '../../support/command';
import { testWith } from '../../support/needs';
import { expectNear } from '../../survey/support';
import { drawing, gdal, groups, point } from '../points/support';
import { designPath, guideOn, read } from './support';

const [EAST, NORTH] = [385_000, 6_672_000];
const near = (east, north) => ({ easting: EAST + east, northing: NORTH + north });
const round = (value) => Math.round(value * 1e6) / 1e6 + 0;
/** East, north, height and bulge of each corner. */
const shapeOf = ({ corners }) =>
  corners.map(({ easting, northing, height, bulge = 0 }) => [
    round(easting - EAST),
    round(northing - NORTH),
    height && round(height),
    round(bulge),
  ]);
const namesOf = ({ objects }) => objects.map(({ kind, name }) => `${kind} ${name}`);

describe('LandXML', () => {
  const at = (east, north, height = '') => `${NORTH + north} ${EAST + east} ${height}`;
  const line = (from, to) => `<Line><Start>${from}</Start><End>${to}</End></Line>`;
  const file = (body) => `<LandXML>${body}</LandXML>`;
  const surface = (faces, more = '') =>
    `<Surfaces><Surface name="S"><Definition surfType="TIN"${more}><Pnts><P id="7">${at(0, 0, '10')}</P><P id="8">${at(10, 0, '11')}</P>
    <P id="9">${at(10, 10, '11')}</P><P id="20">${at(0, 10, '10')}</P></Pnts><Faces>${faces}</Faces></Definition></Surface></Surfaces>`;

  test('plan features and parcels are polylines, whose corners are no points', async () => {
    const arc = `<Curve rot="cw"><Start pntRef="B"/><Center>${at(5, 10)}</Center><End>${at(10, 10, '0')}</End></Curve>`;
    const result = await read(
      file(`<CgPoints><CgPoint name="B">${at(0, 10, '6')}</CgPoint></CgPoints>
      <PlanFeatures><PlanFeature name="Kerb & gutter"><CoordGeom>${line(at(0, 0, '5'), at(0, 10, '6'))}${arc}</CoordGeom></PlanFeature></PlanFeatures>
      <Parcels><Parcel name="Lot"><CoordGeom><IrregularLine><Start>${at(0, 0)}</Start><End>${at(0, 0)}</End>
      <PntList2D>${at(0, 0)}${at(3, 0)}${at(3, 4)}</PntList2D></IrregularLine></CoordGeom></Parcel></Parcels>`),
    );
    expect([result.points.length, result.told, namesOf(result)]).toEqual([
      1,
      '',
      ['polyline Kerb & gutter', 'polyline Lot'],
    ]);
    expect(shapeOf(result.objects[0])).toEqual([
      [0, 0, 5, 0],
      [0, 10, 6, -1],
      [10, 10, null, 0],
    ]);
    expect(result.objects[1].corners).toHaveLength(4);
  });

  test('a side that misses the next gives no guidance', async () => {
    const sides = line(at(0, 0), at(0, 10)) + line(at(0, 10), at(0, 20)) + line(at(1, 20), at(1, 30));
    const { objects, told } = await read(
      file(`<PlanFeature name="F"><CoordGeom>${sides}</CoordGeom></PlanFeature>`),
    );
    expect(told).toContain(
      `"F": element "2" at station 10.000 gives no guidance: it misses the next one's start by 1.000 m`,
    );
    expect([5, 15, 25].map((north) => guideOn(objects[0])(near(2, north))?.offset)).toEqual([
      2,
      undefined,
      1,
    ]);
  });

  test('an alignment in feet has its equation, its profile and its prefix read', async () => {
    const feet = (...metres) => metres.map((value) => value / 0.3048).join(' ');
    const text =
      file(`<Units><Imperial linearUnit="foot"/></Units><Alignments><Alignment name=" A " staStart="${feet(-20)}">
      <im:StaEquation staInternal="${feet(30)}" staAhead="${feet(500)}"/><CoordGeom>${line(feet(NORTH, EAST), feet(NORTH + 100, EAST))}</CoordGeom>
      <Profile><ProfSurf name="ground"><PntList2D>0 1 9 1</PntList2D></ProfSurf><ProfAlign name="P"><PVI>${feet(-20, 10)}</PVI>
      <ParaCurve length="${feet(40)}">${feet(30, 11)}</ParaCurve><PVI>${feet(80, 10)}</PVI></ProfAlign></Profile></Alignment></Alignments>`);
    const stake = guideOn((await read(text)).objects[0])(near(-2, 60));
    expect(stake).toMatchObject({
      target: 'A',
      station: expect.closeTo(510, 6),
      offset: expect.closeTo(-2, 6),
      designHeight: expect.closeTo(10.75, 6),
    });
  });

  test('a string line has its heights in its places', async () => {
    const irregular = `<IrregularLine><Start>${at(0, 0)}</Start><End>${at(0, 20)}</End><PntList3D>${at(0, 0, '5')} ${at(0, 10, '6')} ${at(0, 20, '4')}</PntList3D></IrregularLine>`;
    const { objects } = await read(
      file(`<Alignment name="E" staStart="100"><CoordGeom>${irregular}</CoordGeom></Alignment>`),
    );
    expect(guideOn(objects[0])(near(1, 15))).toMatchObject({
      station: 115,
      designHeight: expect.closeTo(5, 9),
    });
  });

  test.for([
    ['<F>7 8 9</F><F i="1">7 9 20</F>', '', ''],
    ['<F>7 8 9</F><F>7 9 21</F>', '', '1 face with a missing or unreadable corner'],
    [
      '<F i="0">7 8 9</F>',
      ' area2DSurf="100"',
      'its area is given as 100.0 m², but its visible faces add up to 50.0 m²',
    ],
  ])('the faces %s leave a hole', async ([faces, more, expected]) => {
    const { objects, told } = await read(file(surface(faces, more)));
    expect([near(8, 2), near(2, 8)].map((place) => guideOn(objects[0])(place).designHeight)).toEqual([
      expect.closeTo(10.8, 9),
      null,
    ]);
    expect(told).toEqual(expected && expect.stringContaining(expected));
  });

  test('structures follow the other points, wherever they stand in the file', async () => {
    const { points, told } = await read(
      file(
        `<Structs><Struct name="A" elevRim="12.5"><Center>${at(1, 2, '9')}</Center></Struct></Structs><CgPoint name="A">${at(0, 0)}</CgPoint>`,
      ),
    );
    expect(points).toEqual([point('A', EAST, NORTH), point('A~2', EAST + 1, NORTH + 2, 12.5)]);
    expect(told).toContain('1 pipe network structure added after the other points');
  });

  test('a long file in a code page is read whole, and damage is told by its line', async () => {
    const text = file(
      `${'\n  <Note/>'.repeat(30_000)}\n${surface('<F>7 8 9 20</F>').replace('"S"', '"Ylä"')}`,
    );
    const { objects } = await read(Buffer.from(text, 'latin1'));
    expect([objects[0].name, objects[0].faces.length]).toEqual(['Ylä', 6]);
    await expect(read(text.replace('</Faces>', '</Face>'))).rejects.toThrow(
      'damaged or cut short (line 30003',
    );
  });

  test('every kind comes back from a job as it went in', async () => {
    const broken = line(at(0, 0, '3'), at(0, 10)) + line(at(1, 10), at(1, 20));
    const geometry = `<CoordGeom>${broken}</CoordGeom>`;
    const { objects } = await read(
      file(
        `${surface('<F>7 8 9</F>')}<Parcel name="P">${geometry}</Parcel><Alignment name="A">${geometry}</Alignment>`,
      ),
    );
    const saved = JSON.parse(JSON.stringify(objects.map(pack)));
    expect(saved.map(unpack)).toEqual(objects);
    expect(saved[0].faces).toBe(Buffer.from(objects[0].faces.buffer).toString('base64'));
    expect(saved[1].corners).toBe(Buffer.from(saved[1].corners, 'base64').toString('base64'));
    for (const faces of ['AAAA', '!', 5, Buffer.alloc(12, 9).toString('base64')])
      expect(unpack({ ...saved[0], faces })).toBeUndefined();
  });
});

describe('DXF', () => {
  const xy = (east, north, code = 10) => [code, EAST + east, code + 10, NORTH + north];
  const quarter = round(Math.tan(Math.PI / 8));
  const shapes = async (...entities) => (await read(drawing(entities))).objects.map(shapeOf);

  test('lines, arcs and polylines keep their bulges and heights', async () => {
    const vertex = (east, north, ...more) => groups(0, 'VERTEX', ...xy(east, north), ...more);
    expect(
      await shapes(
        groups(0, 'LINE', ...xy(0, 0), 30, 5, ...xy(3, 4, 11), 31, 6),
        groups(0, 'ARC', ...xy(0, 0), 40, 10, 50, 270, 51, 0),
        groups(0, 'LWPOLYLINE', 70, 1, 38, 7, ...xy(0, 0), ...xy(9, 0), 42, 0.5, ...xy(9, 9), 42, -0.25),
        groups(0, 'POLYLINE', 10, 0, 20, 0, 30, 8) +
          vertex(0, 0, 42, 1) +
          vertex(1, 9, 70, 16) +
          vertex(4, 0) +
          groups(0, 'SEQEND'),
        groups(0, 'POLYLINE', 70, 8) + vertex(0, 0, 30, 1) + vertex(4, 0, 30, 2) + groups(0, 'SEQEND'),
        groups(0, 'LINE', 67, 1, ...xy(0, 0), ...xy(3, 4, 11)),
      ),
    ).toEqual([
      [
        [0, 0, 5, 0],
        [3, 4, 6, 0],
      ],
      [
        [0, -10, null, quarter],
        [10, 0, null, 0],
      ],
      [
        [0, 0, 7, 0],
        [9, 0, 7, 0.5],
        [9, 9, 7, -0.25],
        [0, 0, 7, 0],
      ],
      [
        [0, 0, 8, 1],
        [4, 0, 8, 0],
      ],
      [
        [0, 0, 1, 0],
        [4, 0, 2, 0],
      ],
    ]);
  });

  const mirrored = groups(
    0,
    'LWPOLYLINE',
    38,
    -7,
    10,
    -EAST,
    20,
    NORTH,
    42,
    0.4,
    10,
    -EAST - 10,
    20,
    NORTH + 3,
    210,
    0,
    220,
    0,
    230,
    -1,
  );
  const withBlock = (...inserts) =>
    drawing(inserts).replace(
      groups(0, 'SECTION', 2, 'ENTITIES'),
      groups(
        0,
        'SECTION',
        2,
        'BLOCKS',
        0,
        'BLOCK',
        2,
        'House',
        10,
        1,
        20,
        1,
        0,
        'LWPOLYLINE',
        8,
        0,
        10,
        1,
        20,
        1,
        42,
        0.5,
        10,
        9,
        20,
        1,
      ) + groups(0, 'ENDBLK', 0, 'ENDSEC', 0, 'SECTION', 2, 'ENTITIES'),
    );
  const insert = (...more) => groups(0, 'INSERT', 8, 'walls', 2, 'House', ...xy(20, 0), ...more);

  testWith('ogr2ogr')(
    'a mirrored arc and those in turned and mirrored blocks lie where GDAL draws them',
    async () => {
      const folder = scratchFolder();
      const text = withBlock(mirrored, insert(41, 2, 42, 2, 50, 30), insert(41, -1, 50, 100));
      writeFileSync(join(folder, 'plan.dxf'), text);
      const { features } = JSON.parse(gdal('ogr2ogr', folder, '-f', 'GeoJSON', '/vsistdout/', 'plan.dxf'));
      const result = await read(text);
      expect(namesOf(result)).toEqual(['polyline line', 'polyline walls-1', 'polyline walls-2']);
      expect(result.objects[0].corners[0].height).toBe(7);
      for (const [index, { geometry }] of features.entries()) {
        const places = geometry.type === 'LineString' ? geometry.coordinates : geometry.coordinates.flat();
        expect(places.length).toBeGreaterThan(10);
        for (const [easting, northing] of places)
          expectNear(guideOn(result.objects[index])({ easting, northing }).distance, 0, 1e-5);
      }
    },
  );

  test('a symbol is no line, and a stretched arc is told', async () => {
    const result = await read(withBlock(insert(41, 0.05, 42, 0.05), insert(41, 2)));
    expect(result.objects).toEqual([]);
    expect(result.told).toContain('1 line left out, because of arcs that are tilted or stretched');
  });

  test("a layer's faces are a surface, in the unit that puts it in the grid", async () => {
    const face = (layer, ...corners) =>
      groups(
        0,
        '3DFACE',
        8,
        layer,
        ...corners.flatMap(([east, north, up], at) => [
          10 + at,
          1000 * (EAST + east),
          20 + at,
          1000 * (NORTH + north),
          30 + at,
          1000 * up,
        ]),
      );
    const dart = face('top', [0, 0, 5], [5, 2, 5], [10, 0, 5], [5, 10, 5]);
    const result = await read(
      drawing([
        dart,
        face('top', [0, 0, 5], [5, 10, 5], [0, 10, 6], [0, 10, 6]),
        face('0', [0, 0, 1], [1, 0, 1], [0, 1, 1]),
      ]),
    );
    expect(namesOf(result)).toEqual(['surface top', 'surface plan']);
    expect(result.objects[0].vertices).toHaveLength(15);
    const heights = [near(5, 1), near(5, 5), near(0, 5)].map(
      (place) => guideOn(result.objects[0])(place).designHeight,
    );
    expect(heights).toEqual([null, expect.closeTo(5, 6), expect.closeTo(5.5, 6)]);
  });

  test('a block that is repeated without end is refused at the limit', async () => {
    const text = withBlock(insert(70, 30_000, 71, 30_000));
    await expect(read(text)).rejects.toThrow('it has over 1000000 corners');
  });
});

test("GT's line numbers join its points, which stay points", async () => {
  const row = (number, id, east) =>
    `${['9', number, '121', id].map((label) => label.padStart(8)).join('')}${[NORTH, EAST + east, 5].map((value) => value.toFixed(3).padStart(14)).join('')}\n`;
  const result = await read(
    [
      row('0', 'a', 0),
      row('0', 'b', 1),
      row('4', 'c', 2),
      row('4', 'd', 3),
      row('5', 'e', 4),
      row('4', 'f', 5),
      row('4', 'g', 6),
    ].join(''),
  );
  expect(result.points.map(({ id }) => id).join('')).toBe('abcdefg');
  expect(namesOf(result)).toEqual(['polyline 4', 'polyline 4~2']);
  expect(shapeOf(result.objects[0])).toEqual([
    [2, 0, 5, 0],
    [3, 0, 5, 0],
  ]);
});

describe("GDAL's lines", () => {
  const wkt = `name,WKT\nkerb,"LINESTRING Z (${EAST} ${NORTH} 5,${EAST + 30} ${NORTH + 40} 6,${EAST + 30} ${NORTH + 90} 7)"\n`;
  for (const [driver, target, ...more] of [
    ['DXF', 'out.dxf'],
    ['GeoJSON', 'out.json'],
    ['GeoJSON', 'out.json', '-t_srs', 'EPSG:4258'],
    ['ESRI Shapefile', 'out.shp.zip'],
    ['ESRI Shapefile', 'out.shp.zip', '-t_srs', 'EPSG:3879'],
  ]) {
    testWith('ogr2ogr')(`import from ${driver} ${more.join(' ')}`, async () => {
      const folder = scratchFolder();
      writeFileSync(join(folder, 'in.csv'), wkt);
      const system = more.length > 0 ? ['-s_srs', 'EPSG:3067', ...more] : ['-a_srs', 'EPSG:3067'];
      gdal(
        'ogr2ogr',
        folder,
        '-f',
        driver,
        ...system,
        '-oo',
        'KEEP_GEOM_COLUMNS=NO',
        '-nlt',
        'LINESTRINGZ',
        target,
        'in.csv',
      );
      const result = await read(readFileSync(join(folder, target)), 'tm35fin', target);
      expect([result.points, namesOf(result)]).toEqual([
        [],
        [driver === 'DXF' ? 'polyline line' : 'polyline kerb'],
      ]);
      const stake = guideOn(result.objects[0])(near(32, 65));
      for (const [key, value] of Object.entries({ station: 75, offset: 2, designHeight: 6.5 }))
        expectNear(stake[key], value, 1e-4);
    });
  }
});

testWith('GRIDFIX_TEST_DATA', 'xmllint')(
  'the Inframodel of awkward names is valid against the schema, and reads back',
  async () => {
    const ids = ['M3_RS - CL+120L3.5', 'M3_RS _ CL+120L3.5', 'Mäki', 'gridfix', '<1> & "2"', '101'];
    const points = ids.map((id, index) => ({
      ...point(id, EAST + index, NORTH, index || null, index ? 'ä\x07' : ''),
      time: '2026-07-02T09:00:00.000Z',
    }));
    const { bytes, notices } = await writePoints(points, 'inframodel', {
      crs: 'tm35fin',
      date: 0,
      heightSystem: 'N2000',
    });
    const schema = join(scratchFolder(), 'inframodel.xsd');
    writeFileSync(
      schema,
      readFileSync(designPath('inframodel-raw.xsd'), 'utf8').replaceAll(
        '{{release_directory}}',
        'http://www.inframodel.fi/inframodel',
      ),
    );
    execFileSync('xmllint', ['--noout', '--schema', schema, '-'], { input: bytes, stdio: 'pipe' });
    expect(notices[0].message).toContain('"Mäki" is "Maki"');
    const back = (await read(bytes)).points;
    expect(back.map(({ easting, height }) => [easting, height])).toEqual(
      points.map(({ easting, height }) => [easting, height]),
    );
    expect(new Set(back.map(({ id }) => id)).size).toBe(6);
  },
);
