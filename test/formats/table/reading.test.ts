// Made-up points, in the forms that programs save and people type.

import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { read } from './support';

const FINNISH = [
  [385784.125, 6672298.5, 12.345],
  [385790, 6672301.25, -0.5],
];
const COSTA_RICAN = [
  [489033.819, 1094686.256, 1136.642],
  [489100.5, 1094700, 980],
];

async function expectPoints(content, ends, points, options = {}) {
  const table = await read(content, ends, options);
  expect(table.problems).toEqual([]);
  expect(table.points).toEqual(points);
  return table;
}

describe('grid coordinates', () => {
  test.for(
    Object.entries({
      plain: 'id,easting,northing,height\n1,385784.125,6672298.5,12.345\n2,385790,6672301.25,-0.5\n',
      'Finnish Excel': 'Piste;X;Y;Z\r\n1;6672298,5;385784,125;12,345\r\n2;6672301,25;385790;\u22120,5\r\n',
      'a GIS': 'X,Y,Z,fid\n385784.125,6672298.5,12.345,1\n385790,6672301.25,-0.5,2',
      'capitals and grouping':
        'TUNNUS;POHJOINEN;ITÄ;KORKEUS\n1;6\u00a0672\u00a0298,5;385\u00a0784,125;12,345\n2;6 672 301,25;385 790;-0,5',
      'long Finnish titles':
        'Pistenumero;Pohjoiskoordinaatti (m);Itäkoordinaatti (m);Korkeus N2000\n1;6672298,5;385784,125;12,345\n2;6672301,25;385790;-0,5',
      'system names in titles':
        'nimi\tN (ETRS-TM35FIN)\tE (ETRS-TM35FIN)\tH (N2000)\n1\t6672298.5\t385784.125\t12.345\n2\t6672301.25\t385790\t-0.5',
      'sep= and titles':
        'sep=;\nTyömaa 12, mitattu 3.5.2026;;;\n;;;\nNro;N;E;H\n;m;m;m\n\n1;6672298,5;385784,125;12,345\n;;;\n2;6672301,25;385790;-0,5\n;;;\n',
      'old Mac line ends': 'P,N,E,Z\r1,6672298.5,385784.125,12.345\r2,6672301.25,385790,-0.5\r',
      'no header': '1,6672298.5,385784.125,12.345,pyykki\n2,6672301.25,385790,-0.5,kaivo\n',
      'no header, east first': 'A;385784,125;6672298,5;12,345\nB;385790;6672301,25;-0,5\n',
      'copied from a web page':
        '1\u00a0385784.125\u00a06672298.5 12.345\n2 385\u00a0790\u00a06672301.25\u00a0-0.5',
      'bare numbers': '385784.125 6672298.5 12.345\n385790 6672301.25 -0.5\n',
      'aligned columns':
        'Piste        X            Y          Z   Kuvaus\n  1   6672298.500   385784.125   12.345  iso kivi\n  2   6672301.250   385790.000   -0.500\n',
      'spaces and decimal commas': '1 6672298,5 385784,125 12,345 iso kivi\n2 6672301,25 385790 -0,5 puu\n',
      'spaces that also group': '1 6 672 298,5 385 784,125 12,345\n2 6 672 301,25 385 790,0 -0,5\n',
      'quoted decimal commas':
        '"id","E","N","H"\n"1","385784,125","6672298,5","12,345"\n"2","385790","6672301,25","-0,5"\n',
      'English grouping':
        'Point,Easting,Northing,Elevation\n1,"385,784.125","6,672,298.5",12.345\n2,"385,790","6,672,301.25",-0.5\n',
      'lettered values': 'A; N 6672298,5; E 385784,125; 12,345 m\nB; N 6672301,25; E 385790; -0,5 m\n',
      'WKT of GDAL':
        'WKT,id\n"POINT Z (385784.125 6672298.5 12.345)",1\n"POINT Z (385790 6672301.25 -0.5)",2\n',
      'a Markdown table':
        '| id | E | N | H |\n|---|---|---|---|\n| 1 | 385784.125 | 6672298.5 | 12.345 |\n| 2 | 385790 | 6672301.25 | -0.5 |\n',
      'JSON lines':
        '{"easting":385784.125,"northing":6672298.5,"height":12.345}\n{"northing":6672301.25,"easting":385790,"height":-0.5}\n',
      'point numbers like eastings': '400001,385784.125,6672298.5,12.345\n400002,385790,6672301.25,-0.5\n',
      'a commented header': '# id E N H\n1 385784.125 6672298.5 12.345\n2 385790 6672301.25 -0.5\n',
      'comma and space': '1, 385784.125, 6672298.5, 12.345\n2, 385790, 6672301.25, -0.5\n',
    }),
  )('in Finland: %s', ([, text]) => expectPoints(text, 'tm35fin', FINNISH));

  test.for(
    Object.entries({
      'Spanish Excel':
        'Punto;Norte;Este;Elevación;Descripción\n1;1.094.686,256;489.033,819;1.136,642;mojón\n2;1.094.700;489.100,5;980;árbol\n',
      'long Spanish titles':
        'VÉRTICE,COORDENADA ESTE,COORDENADA NORTE,COTA\n1,489033.819,1094686.256,1136.642\n2,489100.5,1094700,980',
      PNEZD: '1,1094686.256,489033.819,1136.642,CERCA\n2,1094700,489100.5,980,POSTE\n',
      'a title and a total':
        'Plano catastrado SJ-1234567-2026\n\nN°\tX\tY\tAltura (msnm)\n1\t489033,819\t1094686,256\t1136,642\n2\t489100,5\t1094700\t980\nTotal\t2\n',
    }),
  )('in Costa Rica: %s', ([, text]) => expectPoints(text, 'crtm05', COSTA_RICAN));

  test('whole numbers under titles, some with a description, are not split numbers', () =>
    expectPoints(
      'a,b\nc,d\n1,385784,6672298,30\n2,385784,6672298,30\n3,385784,6672298,30,tree',
      'tm35fin',
      Array(3).fill([385784, 6672298, 30]),
    ));

  test('a height of 138.331 is not a coordinate with grouped thousands', () =>
    expectPoints('A,489033,1094686.5,138.331', 'crtm05', [[489033, 1094686.5, 138.331]]));

  test('a sum of coordinates is not a point, and a point named End is no footer', async () => {
    const table = await read('id,E,N\nA,489033,1094686\nEnd,x,y\nTotal,978066,2189372', 'crtm05');
    expect([table.points.length, table.problems.length, table.skipped]).toEqual([1, 1, [4]]);
  });

  test('names and descriptions keep their spaces, separators and line ends', async () => {
    const quoted = 'id,E,N,desc\n"A, 1",385784,6672298,"two\nlines"\n007,385790,6672301,"2"" pipe"\n';
    expect((await read(quoted, 'tm35fin')).labels).toEqual([
      ['A, 1', 'two\nlines'],
      ['007', '2" pipe'],
    ]);
    const spaced = 'PP 1 6672298.5 385784.1 12.3 iso kivi\nPP2 6672301.2 385790.0 puu\n';
    expect((await read(spaced, 'tm35fin')).labels).toEqual([
      ['PP 1', 'iso kivi'],
      ['PP2', 'puu'],
    ]);
  });
});

test('a description of more words than a row may have cells stays whole', async () => {
  const description = 'word '.repeat(3000).trim();
  const table = await read(`A 385784.1 6672298.5 1.5 ${description}\n`, 'tm35fin');
  expect(table.labels).toEqual([['A', description]]);
});

describe('angles', () => {
  test.for([
    '9.9,-84.1',
    '-84.1,9.9',
    '9,9;-84,1',
    '9.9N,84.1W',
    'N 9.9;O 84.1',
    `9°54'00"N,84°06'00"W`,
    `9º 54´ 00,0´´ N;84º 06´ 00,0´´ O`,
    `9°54′00″ N\t84°06′00″ O`,
    `"9°54'00""N","84°06'00""W"`,
    `9°54'00"N 84°06'00"W`,
    `84°06'00"O 9°54'00"N`,
    `9° 54' 00" N 84° 06' 00" W`,
    '9 54 00.0 N 84 06 00.0 W',
    '9 54 00.0,-84 06 00.0',
    '9:54:00,-84:06:00',
    '9d54m00s,-84d06m00s',
    `9°54.000'N,84°6.000'W`,
    'Latitud Norte;Longitud Oeste\n9,9;84,1',
    'LAT,LON\n9.9°,\u221284.1°',
    'lat,min,sec,lon,min,sec\n9,54,0,-84,6,0',
    'X,Y\n-84.1,9.9',
  ])('%s', (text) => expectPoints(text, 'cr05', [[-84.1, 9.9, NaN]]));

  test.for([
    'Leveysaste;Pituusaste\n60,17;24,94',
    'leveys;pituus\n60°10\'12" P;24°56\'24" I',
    'N;E\n60,17;24,94',
    'A1 24.94 60.17',
  ])('%s', (text) => expectPoints(text, 'wgs84 tm35fin', [[24.94, 60.17, NaN]]));

  test.for([
    'Punto;Lat_G;Lat_M;Lat_S;Lon_G;Lon_M;Lon_S',
    'p;Leveys;Leveys_min;Leveys_sek;Pituus;Pituus_min;Pituus_sek',
    `id;Lat (°);Lat (');Lat ('');Lon (°);Lon (');Lon ('')`,
    'id;lat;a;b;lon;c;d',
    'id;LAT_D;LAT_M;LAT_S;LON_D;LON_M;LON_S',
    'Punto;G_Lat;M_Lat;S_Lat;G_Lon;M_Lon;S_Lon',
    'Punto;Latitud;;;Longitud;;\n;G;M;S;G;M;S',
  ])('seconds that would pass for a latitude, under %j', (header) =>
    expectPoints(`${header}\n1;9;54;9,0;-84;6;18,0`, 'cr05', [[-84.105, 9.9025, NaN]]),
  );

  test('--columns takes the whole of a split angle, and an untitled column is no part of one', async () => {
    for (const text of ['A;G;M;S;G;M;S\n1;9;54;9;-84;6;18', '1;9;54;9;-84;6;18'])
      await expectPoints(text, 'cr05', [[-84.105, 9.9025, NaN]], { columns: 'latitude=2,longitude=5' });
    await expectPoints('lat;lon\n60;25;10.5', 'euref-fin', [[25, 60, NaN]]);
  });

  test.for(['9;54;;-84;6;', '9;;30,5;-84;6;18', '9;54;9;84;6;18'])(
    '%s is never read in part',
    async (row) => {
      const table = await read(`Latitud;Min;Seg;Longitud;Min;Seg\n${row}`, 'cr05');
      expect([table.points, table.problems.length]).toEqual([[], 1]);
    },
  );

  test('the minus of -0°30′ holds for the minutes', () =>
    expectPoints(`lat,lon\n-0°30'00",-0 15 00`, 'wgs84', [[-0.25, -0.5, NaN]]));
});

describe('encodings', () => {
  const text = 'Piste;Itä;Pohjoinen;Kuvaus\r\nÄ1;385784,125;6672298,5;mojón – 5 €\r\n';
  const saves = [
    ['utf-8', false],
    ['utf-8', true],
    ['utf-16le', true],
    ['utf-16le', false],
    ['utf-16be', true],
    ['windows-1252', false],
  ];
  test.for(saves)('%s, with a mark: %s', async ([encoding, addBOM]) => {
    for (const size of [1, 7, Infinity]) {
      const table = await read(iconv.encode(text, encoding, { addBOM }), 'tm35fin', { size });
      expect(table.labels).toEqual([['Ä1', 'mojón – 5 €']]);
      expect(table.good[0].line).toBe(2);
    }
  });

  test('a line may be in two', async () => {
    const bytes = Buffer.concat([Buffer.from('mojón'), Buffer.from('ä,385784,6672298', 'latin1')]);
    expect((await read(bytes, 'tm35fin')).labels[0][0]).toBe('mojónä');
  });

  test('another is named', async () => {
    const bytes = iconv.encode('Piste;Itä;Pohjoinen\nÄ1;385784;6672298', 'cp850');
    expect((await read(bytes, 'tm35fin', { encoding: 'cp850' })).labels[0][0]).toBe('Ä1');
  });
});

describe('what is in doubt', () => {
  test.for([
    ['lambert-sur', 'X,Y\n400000,390000', /cannot tell.*--columns easting=1,northing=2/],
    ['wgs84', '10.5,20.5', /cannot tell.*--columns longitude=1,latitude=2/],
    ['tm35fin', 'E,N,Z,H\n385784,6672298,1,2', /both "Z" and "H".*--columns height=3/],
    ['tm35fin', 'E,N,Z (ft)\n385784,6672298,1', /is in ft/],
    ['crtm05', 'N,E,Norte,Este\n1094600,489000,1094686,489033', /columns 2 and 1 or 4 and 3/],
    ['tm35fin', 'lat,lon\n60.17,24.94', /latitude and longitude, but tm35fin is a grid/],
    ['euref-fin', 'easting,northing\n385784,6672298', /easting and northing, but a frame has/],
    ['tm35fin', 'a,b\n1,2', /no two columns/],
    ['tm35fin', '\n\n', /is empty/],
    ['tm35fin', 'PK\x03\x04....', /workbook/],
    ['tm35fin', '{"type":"FeatureCollection","features":[]}', /JSON or XML document/],
  ])('%s: %j is refused', ([ends, text, message]) => expect(read(text, ends)).rejects.toThrow(message));

  test.for(['northing,easting', 'NE', 'easting=Y,northing=X', 'easting=2,northing=1'])(
    '--columns %s settles the axes',
    (columns) => expectPoints('X,Y\n400000,390000', 'lambert-sur', [[390000, 400000, NaN]], { columns }),
  );

  test('--decimal-mark settles 1,234', async () => {
    const text = 'E;N;H\n489033;1094686;1,234';
    expect((await read(text, 'crtm05')).problems[0]).toMatch(/1.234 or 1234; give --decimal-mark/);
    await expectPoints(text, 'crtm05', [[489033, 1094686, 1.234]], { decimalMark: ',' });
    await expectPoints(text, 'crtm05', [[489033, 1094686, 1234]], { decimalMark: '.' });
  });
});

describe('a bad row costs only itself', () => {
  test.for([
    ['B,abc,6672298.5,1', /easting "abc" is not a number/],
    ['B,385784.1', /no northing/],
    ['B,6672298.5,385784.1,1', /look swapped/],
    ['B,385784,1,6672298,5,1', /comma in it may be part of a number/],
    ['B,385784.1,6672298.5,12,5', /comma in it may be part of a number/],
    ['B,385784.1,6672298.5,1,234.5', /part of a number/],
    ['B,385784.1,6672298.5,1.5,x', /5 cells/],
    ['B,385784.1,6.67E+06,1', /lost its last digits/],
    ['B,385784.1,6672298.5,12.5.2026', /not a number/],
    ['B,385784.1,6672298.5,-9999', /not a height/],
    ['B,0,0,0', /too small/],
    ['B,0x5E2F8,Infinity,1', /not a number/],
    ['"B,385784.1,6672298.5,1', /quotation mark/],
    ['some words', /no easting/],
    ['x'.repeat(70_000), /over 65536 characters/],
  ])('%#', async ([row, message]) => {
    const table = await read(
      `id,E,N,H\nA,385784.1,6672298.5,1\n${row}\n"C",385784.1,6672298.5,1\n`,
      'tm35fin',
    );
    expect(table.labels.map(([id]) => id)).toEqual(['A', 'C']);
    expect(table.problems).toEqual([expect.stringMatching(message)]);
    expect(table.problems[0]).toMatch(/^3: /);
  });

  test('an open quotation mark does not swallow a next row that has one of its own', async () => {
    const table = await read('id,E,N,note\nA,385784,6672298,"open\nB,38x784,6672298,"pipe"\n', 'tm35fin');
    expect(table.problems).toEqual([
      expect.stringMatching(/^2: a quotation/),
      expect.stringMatching(/^3: the easting/),
    ]);
  });

  test.for(['id,E,N\nP1,x,y\nP2,385784,6672298', 'P0,385784,6672298\nP1,x,y'])(
    'P1,x,y is no header: %j',
    async (text) => {
      expect((await read(text, 'tm35fin')).problems).toEqual(['2: the easting "x" is not a number']);
    },
  );

  test.for([`9°61'00"N,84°06'00"W`, '9.9,84.1', '9.9S,-84.1E', '99.9,-84.1', '9.9N,84.1N', '9.9,'])(
    '%s',
    async (row) => {
      const table = await read(`lat,lon\n9.9,-84.1\n${row}\n`, 'cr05');
      expect([table.points.length, table.problems.length]).toEqual([1, 1]);
    },
  );

  test.for(['A,abc,def,1', 'A,,,', '1,385784.1,,5', '1,,,5', '1,,,,lost', 'A 385784.1 66722x8.5'])(
    'the first row of a table without a header is no title: %s',
    async (row) => {
      const rest = 'B,385784.1,6672298.5,1\nC,385784.1,6672298.5,1'.replaceAll(',', row[1]);
      const table = await read(`${row}\n${rest}`, 'tm35fin');
      expect(table.points.length).toBe(2);
      expect(table.problems.length + table.skipped.length).toBe(1);
      if (/\d/.test(row)) expect(table.skipped).toEqual([]);
    },
  );
});

test('any points in any dialect are read exactly, or refused aloud', async () => {
  const millimetres = (min, max) => fc.integer({ min: 1000 * min, max: 1000 * max }).map((n) => n / 1000);
  const point = fc.tuple(
    millimetres(300_000, 650_000),
    millimetres(900_000, 1_230_000),
    millimetres(-5, 3800),
  );
  const dialect = fc.record({
    separator: fc.constantFrom(',', ';', '\t', ' ', '   '),
    marks: fc.constantFrom(['', '.'], ['', ','], [',', '.'], ['.', ','], [' ', ','], ['\u00a0', ',']),
    hasHeader: fc.boolean(),
    isNorthFirst: fc.boolean(),
    size: fc.integer({ min: 1, max: 200 }),
  });
  let refused = 0;
  const property = fc.asyncProperty(fc.array(point, { minLength: 1 }), dialect, async (points, form) => {
    const { separator, marks, hasHeader, isNorthFirst, size } = form;
    const spell = (value) => {
      const text = value.toLocaleString('en').replace(/[,.]/g, (mark) => marks[mark === ',' ? 0 : 1]);
      return separator === ',' && text.includes(',') ? `"${text}"` : text;
    };
    const ordered = ([east, north, height]) => (isNorthFirst ? [north, east, height] : [east, north, height]);
    const rows = points.map((values, index) => [`P${index}`, ...ordered(values).map(spell)]);
    const text = [...(hasHeader ? [['Punto', 'X', 'Y', 'Z']] : []), ...rows].map((row) =>
      row.join(separator),
    );
    const table = await read(text.join('\n'), 'crtm05', { size });
    expect(table.points.length + table.problems.length).toBe(points.length);
    expect(table.points).toEqual(table.labels.map(([id]) => points[id.slice(1)]));
    if (table.problems.length > 0) refused++;
  });
  await fc.assert(property, { seed: 154, numRuns: 1000 });
  expect(refused).toBeLessThan(20);
});

test("another grid's grouped easting is not cut at its spaces to fit this one", async () => {
  const row = 'A\t25 496 000,456\t6 672 000,123\t12,5\n';
  const { points } = await read(`Piste\tItä\tPohjoinen\tZ\n${row}`, 'tm35fin');
  expect(points).toEqual([[25_496_000.456, 6_672_000.123, 12.5]]);
  await expect(read(row, 'tm35fin')).rejects.toThrow(/Check the grid/);
});
