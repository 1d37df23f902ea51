// Made-up files in the ways that offices and their programs write them.

import { describe, expect, test } from 'vitest';
import { drawing, groups, idsOf, read, readAll } from './support';

const [EAST, NORTH] = [385784.456, 6672298.123];
const XY = `${NORTH};${EAST}`;
const N2000 = { geoid: 'fin2023n2000' };

async function heightsIn(content, options = {}) {
  const { points, warnings } = await read(content, options);
  return [points.map(({ height }) => height), warnings.join('\n')];
}
const saying = (text) => (text === '' ? '' : expect.stringContaining(text));
const features = (...list) =>
  JSON.stringify({
    type: 'FeatureCollection',
    crs: { type: 'name', properties: { name: 'EPSG:3067' } },
    features: list.map(({ third = undefined, ...properties }, index) => ({
      type: 'Feature',
      properties: { name: `P${index}`, ...properties },
      geometry: { type: 'Point', coordinates: [EAST, NORTH, ...(third === undefined ? [] : [third])] },
    })),
  });

describe('a second table in a file', () => {
  const FIRST = `Piste;N;E;Z\n1;${XY};12.3\n\n`;

  test.for([
    'Kaivo;N;E;Halkaisija',
    'Kaivo;N;E;Z (N60)',
    'Kaivo;N;E;Z (ft)',
    'Kaivo;N;E;Ellipsoidal height',
    'Kaivo;N_KKJ;E_KKJ;Z',
  ])('is left out under %s, up to a header that fits', async (header) => {
    expect(await heightsIn(`${FIRST}${header}\n2;${XY};560\nPiste;N;E;Z\n3;${XY};12.5\n`)).toEqual([
      [12.3, 12.5],
      saying('line 5: the header on line 4 has other columns'),
    ]);
  });

  test('is read under other words for the same columns', async () => {
    expect(await heightsIn(`${FIRST}Kaivo;X;Y;Korkeus\n2;${XY};12.4\n`)).toEqual([[12.3, 12.4], '']);
  });
});

describe('a height system', () => {
  const GT = `${['9', '0', '121', '1'].map((label) => label.padStart(8)).join('')}   ${NORTH}    ${EAST}        12.300\n`;
  const POINT = groups(0, 'POINT', 8, 'A', 10, EAST, 20, NORTH, 30, 12.3);
  const text = (words, ...more) => groups(0, 'TEXT', ...more, 10, 5, 20, 5, 1, words);

  test.for([
    ['a note under a table', `Piste;N;E;Z\n1;${XY};12.3\n\nKorkeudet N60-järjestelmässä\n`],
    ['a compound code', `# EPSG:3067+5717\nPiste;N;E;Z\n1;${XY};12.3\n`],
    ['a column of codes', `Piste;N;E;Z;EPSG\n1;${XY};12.3;3902\n`],
    ["a geoid's name", `Geoidimalli: FIN2000\nPiste;N;E;Z\n1;${XY};12.3\n`],
    ["a GT file's title", `Kartoitus, korkeus N60\n${GT}`, 'a.gt'],
    ["a drawing's title block", drawing([POINT, text('Korkeusjärjestelmä: N60', 67, 1)])],
    ['an attribute', features({ third: 12.3, korkeusjarjestelma: 'N60' })],
    ['an attribute cut to 10 letters', features({ z: 12.3, KORKEUSJAR: 'N60' })],
    [
      "LandXML's description",
      `<LandXML><CoordinateSystem name="TM35FIN" desc="korkeus N60"/><CgPoint>${NORTH} ${EAST} 12.3</CgPoint></LandXML>`,
    ],
  ])('is taken from %s', async ([, content, name = 'points']) => {
    expect(await heightsIn(content, { ...N2000, name })).toEqual([[null], saying('its heights are in N60')]);
    expect((await heightsIn(content, { geoid: 'fin2000', name }))[0]).toEqual([12.3]);
  });

  test("may be a column's whole title, though N2000 looks like a northing", async () => {
    const content = `Piste;N;E;N2000;N60\n1;${XY};12.3;12.05\n`;
    expect((await heightsIn(content, N2000))[0]).toEqual([12.3]);
    expect((await heightsIn(content, { geoid: 'fin2000' }))[0]).toEqual([12.05]);
    expect(await heightsIn(`Korkeudet;N2000\nPiste;N;E;N2000\n1;${XY};12.3\n`, N2000)).toEqual([[12.3], '']);
  });

  test.for([
    `Korkeusjärjestelmä: NN\nPiste;N;E;Z\n1;${XY};12.3`,
    `Piste;N;E;Z;Korkeusjärjestelmä\n1;${XY};12.3;NN`,
  ])('may be the old NN: %j', async (content) =>
    expect(await heightsIn(content, N2000)).toEqual([[null], saying('are in NN')]),
  );

  test('is not taken from a point that is named N60', async () => {
    for (const content of [
      `Piste;N;E;Z;Koodi\n1;${XY};12.3;a\nN60;;;;pylväs\n`,
      drawing([POINT, text('N60')]),
    ])
      expect((await heightsIn(content, N2000))[0]).toEqual([12.3]);
  });

  test.for([
    `Piste;N;E;Z;Korkeusjärjestelmä\n1;${XY};12.3;N2000\n2;${XY};12.4;N60\n`,
    features({ z: 12.3, korkeusjarjestelma: 'N2000' }, { z: 12.4, korkeusjarjestelma: 'N60' }),
  ])('may differ from point to point: %s', async (content) => {
    expect(await heightsIn(content, N2000)).toEqual([[12.3, null], saying('1 height in N60 dropped')]);
    expect((await heightsIn(content, { geoid: 'fin2000' }))[0]).toEqual([null, 12.4]);
    expect(await heightsIn(content)).toEqual([[12.3, 12.4], saying('several height systems (N2000, N60)')]);
  });

  test('that changes down a table is told', async () => {
    const content = `Korkeudet N2000\nPiste;N;E;Z\n1;${XY};12.3\nKorkeudet N60\n2;${XY};12.4\n`;
    expect((await heightsIn(content, N2000))[1]).toContain('several height systems (N2000, N60)');
  });
});

test('a grid that is named under a table, in a drawing or as a datum is told', async () => {
  for (const content of [
    `Piste;N;E\n1;${XY}\nKoordinaatisto: KKJ\n`,
    drawing([groups(0, 'POINT', 10, EAST, 20, NORTH, 0, 'MTEXT', 10, 0, 20, 0, 1, 'Koordinaatisto:\\PKKJ')]),
    `<LandXML><CoordinateSystem horizontalDatum="KKJ"/><CgPoint>${NORTH} ${EAST}</CgPoint></LandXML>`,
  ])
    expect((await heightsIn(content))[1]).toMatch(/KKJ"?, but was read as tm35fin/);
});

describe("a feature's height", () => {
  test.for([
    [[{ korkeus: 18, z: 112.3 }], [null], '"korkeus", "z"'],
    [
      [
        { height: 9, ele: 112.3 },
        { height: 9, ele: null },
      ],
      [null, null],
      '"height", "ele"',
    ],
    [[{ elev_ft: 40.5 }], [null], 'not in metres: "elev_ft"'],
    [[{ korkeus: 18, z: 112.3, third: 112.3 }], [112.3], ''],
    [[{ z: 0, cota: 112.3 }], [112.3], ''],
    [[{ z: 112.304, cota: 112.3 }], [112.304], ''],
    [[{ z_mm: 12300, z: 12.3 }], [12.3], ''],
    [[{ cota: '1,136.64' }, { cota: '12,5 m' }], [1136.64, 12.5], ''],
  ] as const)('of %j is %j', async ([list, heights, told]) => {
    expect(await heightsIn(features(...list))).toEqual([heights, saying(told)]);
  });

  test("may be Python's NaN", async () => {
    const { points } = await read(features({ z: 7, code: 'a NaN' }, { z: 8 }).replace('"z":7', '"z":NaN'));
    expect(points).toMatchObject([{ height: null, code: 'a NaN' }, { height: 8 }]);
  });
});

describe("a table's height", () => {
  test.for([
    [`id;Position Y;Position X;Position Z\n1;${XY};12.3`, 12.3, ''],
    [`id;N;E;Z;korkeus\n1;${XY};0;12.3`, 12.3, 'chose "korkeus" for the height'],
    [`id;Local N;Local E;Local H;WGS84 H\n1;${XY};12.3;30.1`, 12.3, ''],
    [`id;N;E;Elevation;Height (Global)\n1;${XY};12.3;30.1`, 12.3, ''],
    [`id;N;E;Elevation;Height (Global)\n1;${XY};30.1;30.1`, null, 'equals the ellipsoidal'],
    [`id;N;E;Elevation;Ellipsoid Height (Local)\n1;${XY};30.1;30.1`, null, 'equals the ellipsoidal'],
    [`id;N;E;Height;WGS84 Ellip. Height [m]\n1;${XY};30.1;30.1`, null, 'equals the ellipsoidal'],
    [`Alturas elipsoidales\nid;N;E;Altura\n1;${XY};30.1`, null, 'is an ellipsoidal height'],
    [`Korkeudet ovat ellipsoidikorkeuksia\nid;N;E;Z\n1;${XY};30.1`, null, 'is an ellipsoidal height'],
    [`Punto;TM35FIN;;Elipsoidal\n;N;E;Altura\n1;${XY};30.1`, null, 'is an ellipsoidal height'],
    [`id;N;E;Z;Korkeusjärjestelmä\n1;${XY};30.1;ellipsoidi`, null, 'above the ellipsoid'],
    [`Alturas elipsoidales reducidas con el geoide\nid;N;E;Z\n1;${XY};12.3`, 12.3, ''],
    [`Cotas; elipsoide GRS80\nid;N;E;Z\n1;${XY};12.3`, 12.3, ''],
    [`id;N;E;Z\n1;${XY};<Null>`, null, ''],
    [`id;N;E;Z\n1;${XY};\\N`, null, ''],
    [`id;N;E;Kannen korko;Vesijuoksu\n1;${XY};12.3;10.1`, null, 'give --columns height=4'],
    [`id;N;E;ELEV. TAPA\n1;${XY};12.3`, null, 'if "ELEV. TAPA" is the one to stake'],
  ] as const)('in %j is %j', async ([content, height, told]) => {
    const [heights, warnings] = await heightsIn(content);
    expect([heights, String(warnings).replace(/^.*took .*/, '')]).toEqual([[height], saying(told)]);
  });
});

test("GT's fields as a table are named by T4, though each line numbers its points from 1", async () => {
  const rows = ['9;1;121;1', '9;1;121;2', '9;2;121;1'].map(
    (labels, index) => `${labels};${XY};1${index}.5\n`,
  );
  expect(idsOf(await read(rows.join('')))).toEqual(['1', '2', '1~2']);
  expect((await read(rows[1])).warnings.join()).toContain('chose column 4 for the name');
});

test('an empty column of codes gives way to the descriptions', async () => {
  expect((await read(`Name;Code;N;E;Description\n1;;${XY};kaivo`)).points[0].code).toBe('kaivo');
});

test('a block whose height attribute is not its Z is told', async () => {
  const block = (id, height) =>
    groups(0, 'INSERT', 66, 1, 2, 'P', 10, EAST + id, 20, NORTH, 30, 12.346) +
    groups(0, 'ATTRIB', 2, 'ELEV', 1, height, 0, 'ATTRIB', 2, 'POINT', 1, id, 0, 'SEQEND');
  const result = await read(drawing([block(1, '12.35'), block(2, '12.60')]));
  expect(idsOf(result)).toEqual(['1', '2']);
  expect(result.warnings).toEqual([saying('differs from their Z, which was taken: "2";')]);
});

test('a profile that is all 0 gives no heights', async () => {
  const line = `<Line><Start>${NORTH} ${EAST}</Start><End>${NORTH + 9} ${EAST}</End></Line>`;
  const profile = '<Profile><ProfAlign><PVI>0 0</PVI><PVI>9 0.000</PVI></ProfAlign></Profile>';
  const { objects } = await readAll(
    `<LandXML><Alignment><CoordGeom>${line}</CoordGeom>${profile}</Alignment></LandXML>`,
  );
  expect(objects).toMatchObject([{ kind: 'alignment', profile: [] }]);
});

describe('the WKT of an older GIS', () => {
  const inWkt = (name, datum, { scale = 0.9999, more = '' } = {}) => {
    const wkt =
      `PROJCS["${name}",GEOGCS["GCS",DATUM["${datum}",SPHEROID["WGS_1984",6378137.0,298.257223563]],PRIMEM["Greenwich",0.0],` +
      'UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",500000.0],' +
      `PARAMETER["Central_Meridian",-84.0],PARAMETER["Scale_Factor",${scale}],UNIT["Meter",1.0]]${more}`;
    return `<LandXML><CoordinateSystem ogcWktCode='${wkt}'/><CgPoint name="A">1098082.79 490815.44 9</CgPoint></LandXML>`;
  };

  test.for([
    ['CRTM05', 'D_WGS_1984', 'crtm05'],
    ['CRTM05', 'D_WGS_1984', 'crtm05-sirgas'],
    ['unknown', 'D_Unknown_based_on_WGS84_ellipsoid', 'crtm05'],
  ])('%s on %s is read as %s, and told', async ([name, datum, crs]) => {
    expect(await read(inWkt(name, datum), { crs })).toMatchObject({
      points: [{ easting: 490815.44, northing: 1098082.79, height: 9 }],
      warnings: [saying(`it has the projection of ${crs}, but names the datum "${datum}"`)],
    });
  });

  test.for([
    ['CRTM05', 'D_North_American_1983', 0.9999, 'crtm05'],
    ['unknown', 'D_WGS_1984', 0.9996, 'crtm05'],
    ['CR-SIRGAS_CRTM05', 'D_WGS_1984', 0.9999, 'crtm05'],
    ['CRTM90', 'D_WGS_1984', 0.9996, 'crtm98'],
  ] as const)('%s on %s at %d is refused under %s', async ([name, datum, scale, crs]) => {
    await expect(read(inWkt(name, datum, { scale }), { crs })).rejects.toThrow('it is in another grid');
  });

  test.for(['D_WGS_1984', 'D_Costa_Rica_2005'])(
    "on %s gives no heights above ESRI's ellipsoid",
    async (datum) => {
      const more = ',VERTCS["WGS_1984",DATUM["D_WGS_1984"],PARAMETER["Direction",1.0],UNIT["Meter",1.0]]';
      expect(await heightsIn(inWkt('CRTM05', datum, { more }), { crs: 'crtm05' })).toEqual([
        [null],
        saying('above the ellipsoid'),
      ]);
    },
  );
});
