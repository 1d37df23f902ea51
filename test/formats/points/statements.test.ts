// What a file says of its own grid, heights and columns. All points are made up.

import { describe, expect, test } from 'vitest';
import { drawing, expectPoints, groups, idsOf, point, read, readAll } from './support';

const TM35 = '385784.456,6672298.123';
const CRTM = '490815.44,1098082.79';
const N2000 = { geoid: 'fin2023n2000' };
const heightsOf = ({ points }) => points.map(({ height }) => height);

const landXml = (system, content = '6672298.123 385784.456 12', more = '') =>
  `<LandXML><CoordinateSystem ${system}/><CgPoints><CgPoint name="A">${content}</CgPoint></CgPoints>${more}</LandXML>`;
const geoJson = (crs, properties, coordinates = [385784.456, 6672298.123]) =>
  JSON.stringify({
    type: 'FeatureCollection',
    crs: { type: 'name', properties: { name: crs } },
    features: [{ type: 'Feature', properties, geometry: { type: 'Point', coordinates } }],
  });

describe('a named grid', () => {
  test.for([
    ['crtm05', `id,X_CRTM98,Y_CRTM98\nA,${CRTM}`, /CRTM98, another grid than crtm05/],
    ['crtm05', `id,Este (CR-SIRGAS CRTM05),Norte (CR-SIRGAS CRTM05)\nA,${CRTM}`, /CR SIRGAS \/ CRTM05/],
    ['crtm05', `,CRTM90,\nid,Este,Norte\nA,${CRTM}`, /CRTM90/],
    ['lambert-sur', 'id,X Lambert Norte,Y Lambert Norte\nA,525377,209312', /LAMBERT NORTE/],
    ['tm35fin', `id,Ykkj,Xkkj\nA,${TM35}`, /KKJ, another grid/],
    ['tm35fin', 'id,X_GK25,Y_GK25\nA,6673188,25496748', /GK25, another grid/],
    ['tm35fin', `id,E_GK25,N_GK25\nA,${TM35}`, /GK25/],
    ['tm35fin', `id,E (EPSG:25834),N (EPSG:25834)\nA,${TM35}`, /EPSG:25834/],
    ['tm35fin', 'id,geom\nA,SRID=3132;POINT(496748 6673188)', /EPSG:3132/],
    ['tm35fin', `id,E,N,CS name\nA,${TM35},ETRS89 / GK25FIN`, /CS name column says ETRS89 \/ GK25FIN/],
    ['tm35fin', `id,E,N,EPSG\nA,${TM35},3879`, /EPSG column says 3879/],
  ])('%s: %j is refused', ([crs, text, message]) => expect(read(text, { crs })).rejects.toThrow(message));

  test.for([
    ['crtm05', `id,E_CRTM05,N_CRTM05\nA,${CRTM}`],
    ['crtm05-sirgas', `id,E_CRTM05,N_CRTM05\nA,${CRTM}`],
    ['tm35fin', `id,E_ETRS89,N_ETRS89\nA,${TM35}`],
    ['tm35fin', `id,E UTM35,N UTM35\nA,${TM35}`],
    ['utm', `id,E_TM35FIN,N_TM35FIN\nA,${TM35}`],
    ['+proj=utm +zone=35 +ellps=GRS80', `id,E_TM35FIN,N_TM35FIN\nA,${TM35}`],
    ['kkj3', 'id,I (YKJ),P (YKJ)\nA,3385907,6675099'],
    ['gk25-short', 'id,E_GK25,N_GK25\nA,496748,6673188'],
    ['tm35fin', `Muunnettu KKJ:stä ETRS-TM35FIN:iin\nid,E,N\nA,${TM35}`],
    ['tm35fin', `id,E,N,code\nA,${TM35},KKJ-pultti`],
    ['tm35fin', `id,E,N,CS name\nA,${TM35},Global CS`],
  ])('%s: %j is read in silence', async ([crs, text]) => {
    expect(await read(text, { crs })).toMatchObject({ points: [{ id: 'A' }], warnings: [] });
  });

  test.for([
    `Koordinaatisto: ETRS-GK25\nid,E,N\nA,${TM35}`,
    `id,E,N\n# EPSG:3879\nA,${TM35}`,
    '! ETRS-GK25\n       0       0       1       A   6672298.123    385784.456\n',
    landXml('name="ETRS-GK25"'),
    landXml('epsgCode="3067" name="GK25"'),
  ])('%j is told', async (text) => {
    expect((await read(text)).warnings.join()).toMatch(/names.*(GK25|3879).*read as tm35fin/);
  });

  test('chosen columns overrule their titles, which is told', async () => {
    const { warnings, declared } = await readAll(`id,X_CRTM98,Y_CRTM98\nA,${CRTM}`, {
      crs: 'crtm05',
      columns: 'easting=2,northing=3',
    });
    expect(warnings).toEqual(['points: it names CRTM98, but was read as crtm05; check the grid']);
    expect(declared.crs).toBe('crtm98');
  });

  test('a code that both the name and the values contradict is overruled', async () => {
    const text = landXml('name="ETRS89 / GK25FIN" epsgCode="2392"', '6673718 25496706');
    const { points, warnings } = await read(text, { crs: 'gk25' });
    expect(points).toEqual([point('A', 25_496_706, 6_673_718)]);
    expect(warnings.join()).toMatch(/code says kkj2.*say gk25/);
  });

  test.for([19, 25, 31])('GK%i without its zone converts exactly', async (zone) => {
    const text = geoJson(`urn:ogc:def:crs:EPSG::${3107 + zone}`, { name: 'A' }, [496_748.017, 6_673_188.554]);
    expectPoints(
      (await read(text, { crs: `gk${zone}` })).points,
      [point('A', zone * 1e6 + 496_748.017, 6_673_188.554)],
      0,
    );
  });
});

describe('a named height system', () => {
  const inN60 = [
    `id,E,N,Z (N60)\nA,${TM35},12`,
    `id,E,N,Hn60\nA,${TM35},12`,
    `id,E,N,N60\nA,${TM35},12`,
    `Korkeusjärjestelmä N60\nid,E,N,Z\nA,${TM35},12`,
    `id,E,N,Z,Korkeusjärjestelmä\nA,${TM35},12,N60`,
    `id,E,N,height,heightSource\nA,${TM35},12,fin2000`,
    '! TM35FIN / N60\n       0       0       1       A   6672298.123    385784.456        12.000\n',
    landXml('epsgCode="3067" verticalCoordinateSystemName="N60"'),
    landXml('verticalDatum="5717"'),
    landXml('epsgCode="3902"'),
    landXml('name="TM35FIN+N60"'),
    geoJson('urn:ogc:def:crs,crs:EPSG::3067,crs:EPSG::5717', { name: 'A', z: 12 }),
    geoJson('EPSG:3067', { name: 'A', z_n60: 12 }),
  ];

  test.for(inN60)('%j loses its heights under an N2000 geoid, and only there', async (text) => {
    const dropped = await read(text, N2000);
    expect(heightsOf(dropped)).toEqual([null]);
    expect(dropped.warnings.join()).toMatch(/in N60.*gives N2000.*--geoid fin2000/);
    for (const geoid of [undefined, 'fin2000']) {
      expect(await readAll(text, { geoid })).toMatchObject({
        points: [{ height: 12 }],
        declared: { heightSystem: 'n60' },
      });
    }
  });

  test('a profile is dropped, and a surface alone is refused', async () => {
    const system = 'verticalCoordinateSystemName="N60"';
    const road =
      '<Alignments><Alignment name="R" staStart="0"><CoordGeom><Line><Start>6672000 385000</Start><End>6672100 385000</End></Line></CoordGeom>' +
      '<Profile><ProfAlign><PVI>0 10</PVI><PVI>100 11</PVI></ProfAlign></Profile></Alignment></Alignments>';
    expect((await readAll(landXml(system, undefined, road))).objects[0].profile).not.toEqual([]);
    expect((await readAll(landXml(system, undefined, road), N2000)).objects[0].profile).toEqual([]);
    const surface =
      `<LandXML><CoordinateSystem ${system}/><Surfaces><Surface name="S"><Definition surfType="TIN"><Pnts><P id="1">6672000 385000 1</P>` +
      '<P id="2">6672100 385000 1</P><P id="3">6672000 385100 1</P></Pnts><Faces><F>1 2 3</F></Faces></Definition></Surface></Surfaces></LandXML>';
    await expect(read(surface, N2000)).rejects.toThrow(/in N60.*gives N2000/);
  });

  test('one that cannot be checked is kept and told, and an ellipsoidal one is always dropped', async () => {
    const local = await read(landXml('verticalCoordinateSystemName="Site"'), N2000);
    expect([heightsOf(local), local.warnings]).toEqual([
      [12],
      [expect.stringMatching(/"SITE".*unknown whether/)],
    ]);
    expect(heightsOf(await read(landXml('verticalDatum="Ellipsoid GRS80"')))).toEqual([null]);
    expect(heightsOf(await read(landXml('verticalCoordinateSystemName="N43"'), N2000))).toEqual([null]);
  });

  test('a latitude in a title is no height system', async () => {
    expect(
      (await readAll(`Base at N60°10' E24°56'\nid,E,N,Z\nA,${TM35},12`)).declared.heightSystem,
    ).toBeNull();
  });

  test("of two height columns, the geoid's is taken", async () => {
    const text = `id,E,N,H_N60,H_N2000\nA,${TM35},12,12.3`;
    expect(await read(text, N2000)).toMatchObject({
      points: [{ height: 12.3 }],
      warnings: [expect.stringMatching(/height=5/)],
    });
    await expect(read(text)).rejects.toThrow(/both "H_N60" and "H_N2000"/);
  });

  test.for([
    `id,E,N,Elevation,Ellipsoidal height\nA,${TM35},30.10,30.104`,
    geoJson('EPSG:3067', { name: 'A', elevation: 30.1, ellipsoidalHeight: 30.1 }),
    geoJson('EPSG:3067', { name: 'A', h: 30.1 }, [385784, 6672298, 30.1]),
    '<LandXML><CgPoints><CgPoint name="A" ellipsoidHeight="30.1">6672298 385784 30.1</CgPoint></CgPoints></LandXML>',
  ])('an elevation that is the ellipsoidal height is dropped: %j', async (text) => {
    const result = await read(text);
    expect(heightsOf(result)).toEqual([null]);
    expect(result.warnings.join()).toMatch(/equals? the ellipsoidal height/);
  });

  test('only the rows in which the two are equal lose their heights', async () => {
    const text = `id,E,N,Elevation,Ellipsoidal height\nA,${TM35},12.5,30.1\nB,${TM35},30.1,30.1`;
    expect(heightsOf(await read(text))).toEqual([12.5, null]);
  });
});

describe('two positions in a table', () => {
  const [P, I, N, E] = [6_675_099.1, 3_385_907.2, 6_672_298.1, 385_784.4];

  test.for([
    ['P,I,N,E', [P, I, N, E]],
    ['N,E,P,I', [N, E, P, I]],
    ['I,P,E,N', [I, P, E, N]],
    ['N,E,N,E', [P, I, N, E]],
    ['E,E,N,N', [I, E, P, N]],
    ['N_KKJ,N_TM35,E_TM35,E_KKJ', [P, N, E, I]],
    ['X,Y,Northing,Easting', [P, I, N, E]],
    ['pohjoinen,itä,N,E', [P, I, N, E]],
  ])('%s gives each grid its own pair', async ([titles, values]) => {
    const text = `Piste,${titles}\nA,${values}`;
    for (const [crs, expected] of [
      ['ykj', point('A', I, P)],
      ['tm35fin', point('A', E, N)],
    ]) {
      const { points, warnings } = await read(text, { crs });
      expect(points).toEqual([expected]);
      const [, columns] = /: --columns (\S+)$/m.exec(warnings.join('\n'));
      expect((await read(text, { crs, columns })).points).toEqual([expected]);
    }
  });

  test('an axis without a partner is not paired with that of another grid', async () => {
    const { points, warnings } = await read(`Piste,Vanha,I,N,E\nA,${[P, I, N, E]}`, { crs: 'ykj' }).catch(
      (error) => ({ points: [], warnings: [error.message] }),
    );
    expect(points).not.toContainEqual(point('A', I, N));
    expect(warnings).not.toEqual([]);
  });

  test('where both lie in the area the titles decide, and without them it is refused', async () => {
    const row = 'A,490800,1098000,490815,1098082';
    const titled = await read(`id,X_CRTM98,Y_CRTM98,X_CRTM05,Y_CRTM05\n${row}`, { crs: 'crtm05' });
    expect(titled.points).toEqual([point('A', 490_815, 1_098_082)]);
    const spanned = await read(`,CRTM98,,CRTM05\nid,Este,Norte,Este,Norte\n${row}`, { crs: 'crtm05' });
    expect(spanned.points).toEqual(titled.points);
    await expect(read(`id,E,N,E,N\n${row}`, { crs: 'crtm05' })).rejects.toThrow(/ambiguous.*--columns/);
  });
});

describe("a point's name", () => {
  // A triangle with sides of 30, 40 and 50 m.
  const corners = ['1098000;490000', '1098030;490000', '1098030;490040'];
  const legs = (titles, rows) =>
    [`${titles};Norte;Este`, ...rows.map((row, n) => `${row};${corners[n]}`)].join('\n');

  test.for([
    legs('EST;PV;Rumbo;Distancia;V', ['C;A;S;50;A', 'A;B;N;30;B', 'B;C;E;40;C']),
    legs('Estación;Punto visado;Distancia', ['C;A;50', 'A;B;30', 'B;C;40']),
    `LADO;;RUMBO;DISTANCIA;V;COORDENADAS\n${legs('EST;PV;;;', [';;;;A', 'A;B;N;30;B', 'B;C;E;40;C'])}`,
    legs('Lado;Azimut;Vértice', ['C-A;233;A', 'A-B;0;B', 'B-C;90;C']),
    legs('From;To;Distance', ['C;A;50', 'A;B;30', 'B;C;40']),
    legs('De;A;Distancia', ['A;B;30', 'B;C;40', 'C;A;50']),
  ])('is the vertex in %j', async (text) =>
    expect(idsOf(await read(text, { crs: 'crtm05' }))).toEqual(['A', 'B', 'C']),
  );

  test.for([
    'T1;T2;T3;T4;X;Y;Z\n9;0;120;101;6672298,1;385784,4;12\n9;0;120;102;6672310,5;385790,2;13',
    'T1 T2 T3 T4 X Y Z\n9 0 120 101 6672298.1 385784.4 12\n9 0 120 102 6672310.5 385790.2 13',
    '9,0,120,101,6672298.1,385784.4,12\n9,0,120,102,6672310.5,385790.2,13',
    '9 0 120 101 6672298.1 385784.4 12\n9 0 120 102 6672310.5 385790.2 13',
  ])('is T4 in %j', async (text) => {
    expect((await read(text)).points).toEqual([
      point('101', 385_784.4, 6_672_298.1, 12, '120'),
      point('102', 385_790.2, 6_672_310.5, 13, '120'),
    ]);
  });
});

describe('coordinates of another kind', () => {
  test.for([
    ['tm35fin', 'id,x,y\nA,24.84111,60.16555'],
    ['tm35fin', 'id;E;N\nA;24,841;60,165'],
    ['tm35fin', 'A,60.16555,24.84111,12'],
    ['tm35fin', 'id,N,E\nA,60°10\'12"N,24°50\'28"E'],
    ['crtm05', 'id,Este,Norte\nA,84.1,9.93'],
    ['crtm05', 'id,wkt\nA,POINT (-84.1 9.93)'],
    ['gk25', landXml('', '60.16555 24.84111')],
    ['tm35fin', drawing([groups(0, 'POINT', 10, 24.84, 20, 60.16)])],
    ['tm35fin', geoJson('EPSG:3067', {}, [24.84, 60.16])],
  ])('%s: degrees in %j are refused as degrees', ([crs, text]) =>
    expect(read(text, { crs })).rejects.toThrow(/are degrees of latitude/),
  );

  test.for([
    ['gk25', 'id,E,N\nA,496748.017,6673188.554', /lack the zone number 25.*--from gk25-short/],
    ['gk25', 'A 6673188.554 496748.017 12', /lack the zone number 25/],
    ['gk25', landXml('', '6673188 496748'), /lack the zone number 25/],
    ['tm35fin', landXml('epsgCode="3879"', '6673188 496748'), /lack the zone number 25/],
    ['kkj2', 'id,X,Y\nA,6673188,552000', /lack the zone number 2 /],
    ['gk25-short', 'id,E,N\nA,25496748,6673188', /have the zone number.*gk25/],
  ])('%s: %j is refused for its zone', ([crs, text, message]) =>
    expect(read(text, { crs })).rejects.toThrow(message),
  );

  test("a site's own small coordinates are still taken as they stand", async () => {
    expect(idsOf(await read('id,E,N\nA,25,60\nB,100,200\nC,0,0'))).toEqual(['A', 'B', 'C']);
  });
});

test('what a LandXML file holds and is not read is named', async () => {
  const more =
    '<PipeNetworks><PipeNetwork><Pipes><Pipe/><Pipe/></Pipes></PipeNetwork></PipeNetworks><Monuments><Monument/></Monuments><Project/><Tunnels/>';
  expect((await read(landXml('', undefined, more))).warnings).toEqual([
    'points: these elements were not read: Pipe (2), Monument (1), Tunnels (1)',
  ]);
  await expect(read(`<LandXML>${more}</LandXML>`)).rejects.toThrow(/no points.*Pipe \(2\)/);
});

describe('a column of WKT', () => {
  test.for([
    'WKT,name\n"POINT Z (385784.456 6672298.123 5)",A',
    'name;the_geom;code\nA;PointZ (385784.456 6672298.123 5);',
    'name\tgeometry\tz\nA\tPOINT(385784.456 6672298.123)\t5',
    'name,geometry,z\nA,POINT Z (385784.456 6672298.123 5),5.000',
    'name,shape\nA,MULTIPOINT ZM ((385784.456 6672298.123 5 77))',
    'name,geom\nA,SRID=3067;POINT(385784.456 6672298.123 5)',
    'A,POINT (385784.456 6672298.123 5)',
    'name,E,N,Z,geometry\nA,385784.456,6672298.123,5,POINT (24.9 60.1)',
  ])('%j', async (text) =>
    expect((await read(text)).points).toEqual([point('A', 385_784.456, 6_672_298.123, 5)]),
  );

  test('a measure is no height, the column may be the only one, and a line is named', async () => {
    const { points, warnings } = await read('geometry\nPOINT M (385784 6672298 77)\n"LINESTRING (1 2,3 4)"');
    expect(points).toEqual([point('1', 385_784, 6_672_298)]);
    expect(warnings[0]).toMatch(/line 3.*LINESTRING/);
  });
});

test('a preview has the titles, the first rows, and columns that can be changed and passed back', async () => {
  const text = `Nimi,Nro,E,N,Z\nA,7,${TM35},12`;
  const { format, table } = await readAll(text);
  expect([format, table]).toEqual([
    'csv',
    {
      titles: ['Nimi', 'Nro', 'E', 'N', 'Z'],
      rows: [['A', '7', '385784.456', '6672298.123', '12']],
      columns: { id: 1, easting: 3, northing: 4, height: 5, code: null },
    },
  ]);
  const columns = { ...table.columns, id: 2, code: 1, height: null };
  expect((await read(text, { columns })).points).toEqual([point('7', 385_784.456, 6_672_298.123, null, 'A')]);
  await expect(read('X,Y\n400000,390000', { crs: 'lambert-sur' })).rejects.toMatchObject({
    notice: { values: { titles: ['X', 'Y'], rows: [['400000', '390000']] } },
  });
});
