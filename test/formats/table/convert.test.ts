import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { parse } from 'csv-parse/sync';
import { describe, expect, test, vi } from 'vitest';
import { gridfix, jsonLines, scratchFolder, startGridfix } from '../../support/command';
import { TEST_DATA, testWith } from '../../support/needs';

const EGM96 = '/usr/share/proj/egm96_15.gtx';
const MODELS = ['--data-dir', join(TEST_DATA, 'proj-data')];

function convert(input, route, ...options) {
  const [from, to, ...more] = route.split(' ');
  const run = gridfix(['convert', '--from', from, '--to', to, ...more, ...options], { input });
  const isJson = run.stdout.startsWith('{');
  return { ...run, rows: () => (isJson ? jsonLines(run.stdout) : parse(run.stdout, { columns: true })) };
}

/** The check values are rounded to 0.1 mm, as is the output. */
function expectRow(run, expected) {
  expect(run.status, run.stderr).toBe(0);
  const [row] = run.rows();
  for (const [name, value] of Object.entries(expected)) {
    if (typeof value !== 'number') expect(row[name], name).toBe(value);
    else expect(Math.abs(parseFloat(row[name]) - value), name).toBeLessThan(0.00015);
  }
}

const geographic = (values) => `latitude,longitude,ellipsoidalHeight\n${values}\n`;
const grid = (values) => `easting,northing,height\n${values}\n`;
const SAN_JOSE = geographic('9.9,-84.1,1150');
const HELSINKI = geographic('60.17,24.94,50');

// From cct of PROJ 9.1.1 with the published parameters, and from the manual's polynomials.
describe('check values', () => {
  test.for([
    ['cr05 crtm05', SAN_JOSE, 489033.8194, 1094686.2557, 1150],
    ['ocotepeque crtm05 --shift helmert', SAN_JOSE, 489246.6574, 1094530.1454, 1210.9073],
    ['ocotepeque crtm05 --shift molodensky', SAN_JOSE, 489246.6558, 1094529.8945, 1211.9027],
    ['cr05 lambert-norte --shift helmert', SAN_JOSE, 525377.7222, 209312.9341, 1089.0952],
    ['cr-sirgas crtm05', SAN_JOSE, 489033.778, 1094686.2041, 1150.0391],
    ['cr-sirgas-2019 crtm05', SAN_JOSE, 489033.7283, 1094686.1397, 1150.0084],
    ['itrf2020 crtm05 --epoch 2026.5', SAN_JOSE, 489033.6106, 1094685.9907, 1150.0082],
    ['lambert-norte crtm05', grid('525377.7222,209312.9341'), 489033.5201, 1094685.8447],
    ['lambert-sur crtm05', grid('550000,300000'), 586885.4675, 967076.5898],
    ['itrf2020 tm35fin --epoch 2026.5', HELSINKI, 385699.6707, 6672126.1824, 49.9845],
  ])('%s', ([route, input, easting, northing, ellipsoidalHeight]) =>
    expectRow(convert(input, route), { easting, northing, ellipsoidalHeight }),
  );

  test('KKJ without its triangulation says so', () => {
    const run = convert(geographic('62,25,100'), 'kkj tm35fin');
    expectRow(run, {
      easting: 395081.8691,
      northing: 6875827.3971,
      shift: 'helmert',
      warnings: 'model-missing',
    });
    expect(run.stderr).toContain('gridfix data');
  });

  // TransverseMercatorProj -l 27 -k 0.9996 -e 6378137 1/298.257222101 -p 8
  test('Geta, in degrees, minutes and seconds', () => {
    const [row] = convert('60°23′06.38474″ N, 19°50′53.29237″ E', 'euref-fin tm35fin --decimals 6').rows();
    expect(Object.keys(row).join()).toBe('easting,northing,convergence,scale,shift,warnings');
    expect(Number(row.easting)).toBeCloseTo(500_000 - 393743.64039006, 5);
    expect(Number(row.northing)).toBeCloseTo(6715706.37707499, 5);
    expect(Number(row.convergence)).toBeCloseTo(-6.22550815633928, 9);
    expect(Number(row.scale)).toBeCloseTo(1.0015002730914, 10);
  });

  testWith('GRIDFIX_TEST_DATA')("by Finland's models", () => {
    expectRow(convert(HELSINKI, 'itrf2020 tm35fin --epoch 2026.5 --geoid fin2023n2000', ...MODELS), {
      easting: 385699.6676,
      northing: 6672126.2097,
      ellipsoidalHeight: 49.8626,
      height: 32.2515,
      heightSource: 'fin2023n2000',
    });
    expectRow(
      convert(grid('3210000,6700000,10'), 'ykj tm35fin --from-height N60 --to-height n2000', ...MODELS),
      {
        easting: 209948.3217,
        northing: 6697187.0009,
        height: 10.2886,
        heightSource: 'n60-to-n2000',
        shift: 'triangulation',
      },
    );
  });

  testWith(EGM96)('by a global geoid, on an old datum too', () => {
    for (const to of ['crtm05', 'lambert-norte'])
      expectRow(convert(SAN_JOSE, `cr05 ${to} --geoid ${EGM96}`), { height: 1136.642 });
  });
});

describe('its own output', () => {
  const input = 'id,latitude,longitude,ellipsoidalHeight,note\n007,9.9,-84.1,1150,"=1+1, ñ"\n';

  test.for(['csv', 'jsonl'])('is read back from %s', (format) => {
    const there = convert(input, `cr05 lambert-norte --shift helmert --decimals 7 --format ${format}`);
    const back = convert(there.stdout, 'lambert-norte cr05 --shift helmert');
    expect(back.stdout).toBe(
      'id,note,latitude,longitude,ellipsoidalHeight,shift,warnings\n' +
        `007,"'=1+1, ñ",9.90000000000,-84.10000000000,1150.0000,helmert,\n`,
    );
  });

  test('keeps its warnings and the source of its heights', () => {
    const replayed = gridfix(['replay', 'examples/walk.nmea', '--crs', 'tm35fin']).stdout;
    const run = convert(replayed, 'tm35fin gk25');
    expectRow(run, { crs: 'gk25', heightSource: 'receiver', combinedScale: undefined });
    expect(run.rows()[0].warnings).toContain('frame-assumed');
    expect(convert(replayed, 'wgs84 gk25').stderr).toContain('on the datum of tm35fin');
    expect(convert(replayed, 'gk25 ykj').status).toBe(1);
  });

  test('names the zone that utm chose', () => {
    const there = convert(HELSINKI, 'wgs84 utm --decimals 7');
    expectRow(there, { crs: 'utm35n' });
    expectRow(convert(there.stdout, 'utm35n wgs84'), { latitude: '60.17000000000', crs: 'itrf2020' });
  });
});

describe('other columns', () => {
  test('are kept under names of their own', () => {
    const { stdout } = convert('N,E,scale,shift,a,a,,b\n6672298,385784,1:500,day,1,2,3,4', 'tm35fin gk25');
    expect(stdout).toMatch(/^input_scale,input_shift,a,a_6,column7,b,easting,.*\n1:500,day,1,2,3,4,254/);
  });

  test('formulas stay text, and numbers numbers', () => {
    const cells = ['=SUM(A1)', '+A1', '-2+3', '@x', '-1.5', '+2', '1e-3'];
    const input = `E,N,=title\n${cells.map((cell) => `385784,6672298,${cell}`).join('\n')}`;
    expect(
      convert(input, 'tm35fin gk25')
        .rows()
        .map((row) => row["'=title"]),
    ).toEqual(["'=SUM(A1)", "'+A1", "'-2+3", "'@x", '-1.5', '+2', '1e-3']);
  });

  test('in JSON a measure is a number, and a label is text', () => {
    const input = 'Piste;E;N;Syvyys;Tila;Sarja;Huom\n1.10;385784,5;6672298,5;-1,25;007;12345678901234567890;';
    const [row] = convert(input, 'tm35fin tm35fin --format jsonl').rows();
    expect(row).toMatchObject({ Piste: '1.10', Syvyys: -1.25, Tila: '007', Sarja: '12345678901234567890' });
    expect(row).toMatchObject({ Huom: null, easting: 385784.5, warnings: [] });
  });

  testWith('ogrinfo')('GeoJSON puts a point of an old datum where a web map has it', () => {
    const path = join(scratchFolder(), 'points.geojson');
    writeFileSync(path, convert(SAN_JOSE, 'cr05 lambert-norte --shift helmert --format geojson').stdout);
    const listing = execFileSync('ogrinfo', ['-al', path], { encoding: 'utf8' });
    expect(listing).toContain('POINT (-84.1 9.9)');
    expect(listing).toContain('easting (Real) = 525377.7222');
  });
});

describe('heights', () => {
  test.for([
    ['h', 'ellipsoidalHeight'],
    ['Altura elipsoidal', 'ellipsoidalHeight'],
    ['ellipsoidikorkeus', 'ellipsoidalHeight'],
    ['Altura sobre el elipsoide', 'ellipsoidalHeight'],
    ['Geodetic height', 'ellipsoidalHeight'],
    ['WGS84 Height', 'ellipsoidalHeight'],
    ['Altura (WGS 84)', 'ellipsoidalHeight'],
    ['h_ETRS89', 'ellipsoidalHeight'],
    ['h (GRS80)', 'ellipsoidalHeight'],
    ['Height WGS84 EGM96', 'height'],
    ['Altura sobre el nivel del mar', 'height'],
    ['Korkeus merenpinnasta', 'height'],
    ['ele', 'height'],
    ['H', 'height'],
    ['Cota', 'height'],
    ['height', 'height'],
  ])('%s is the %s', ([title, name]) => {
    const [row] = convert(`lat,lon,${title}\n9.9,-84.1,1150`, 'cr05 crtm05').rows();
    expect(Object.keys(row).filter((key) => row[key] === '1150.0000')).toEqual([name]);
  });

  test.for(['Korkeus EUREF-FIN', 'Z (ETRS89)', 'Elevation WGS84', 'El. height'])(
    '%s is in doubt',
    (title) => {
      const run = convert(`E,N,${title}\n385784,6672298,10`, 'tm35fin gk25');
      expectRow(run, { height: 10 });
      expect(run.stderr).toContain('give --columns ellipsoidalHeight=3');
    },
  );

  test('h on a grid from before satellites is levelled, unless H stands beside it', () => {
    expectRow(convert('N,E,h\n209312,525377,1150', 'lambert-norte crtm05'), { height: 1150 });
    expectRow(convert('N,E,h,H\n209312,525377,1089,1137', 'lambert-norte crtm05'), { height: 1137 });
  });

  test('an unknown one is empty, not 0', () =>
    expectRow(convert(geographic('9.9,-84.1,'), 'cr-sirgas crtm05'), { ellipsoidalHeight: '' }));

  test('a plane method says that it loses the ellipsoidal one', () => {
    const run = convert(SAN_JOSE, 'cr05 lambert-norte');
    expectRow(run, { ellipsoidalHeight: '', shift: 'polynomial' });
    expect(run.stderr).toContain('--shift helmert keeps it');
  });

  testWith(EGM96)('a geoid is not applied to a height of unknown kind', () => {
    const route = `cr05 crtm05 --geoid ${EGM96}`;
    for (const input of ['9.9,-84.1,1150', 'lat,lon,Z\n9.9,-84.1,1150']) {
      expect(convert(input, route)).toMatchObject({
        status: 1,
        stdout: '',
        stderr: expect.stringContaining('ellipsoidalHeight=3'),
      });
      expectRow(convert(input, `${route} --columns ellipsoidalHeight=3`), { height: 1136.642 });
    }
    expectRow(convert('9.9,-84.1,1136.642', `${route} --columns height=3`), { ellipsoidalHeight: 1150 });
    expectRow(convert('lat,lon,h,H\n9.9,-84.1,1150,1137', route), { height: 1136.642, H: '1137' });
  });

  testWith(EGM96)('it says where a geoid gives no height, or another than the given one', () => {
    const input = 'E,N,ellipsoidalHeight\n525377.7222,209312.9341,1089.0952';
    const route = `lambert-norte ocotepeque --geoid ${EGM96}`;
    const run = convert(input, route);
    expectRow(run, { height: '' });
    expect(run.stderr).toContain('give --shift helmert');
    expectRow(convert(input, `${route} --shift helmert`), { height: 1136.642 });
    const both = convert('lat,lon,h,H\n9.9,-84.1,1150,1137', `cr05 crtm05 --geoid ${EGM96}`);
    expect(both.stderr).toContain('height is not the one given');
  });

  testWith('GRIDFIX_TEST_DATA')('a change of height system is never left undone', () => {
    const [input, route] = [
      'N,E,h\n6697187.0009,209948.3217,10',
      'tm35fin gk21 --from-height n60 --to-height n2000',
    ];
    expect(convert(input, route, ...MODELS)).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining('--columns height=3'),
    });
    expectRow(convert(input, `${route} --columns height=3`, ...MODELS), { height: 10.2886 });
  });

  testWith('GRIDFIX_TEST_DATA')('N60 is not taken for N2000', () => {
    const run = convert('E,N,Korkeus N60\n385784,6672298,10', 'tm35fin gk25 --geoid fin2023n2000', ...MODELS);
    expect(run.stderr).toContain('give --from-height n60');
    expect(run.status).toBe(1);
  });
});

describe('the command', () => {
  const ROUTE = ['--from', 'tm35fin', '--to', 'gk25'];
  const many = (count) => `E,N\n${'385784.5,6672298.5\n'.repeat(count)}`;

  test('reports each bad row, converts the others, and exits 1', () => {
    const run = convert('id,lat,lon\nA,60,25\n\nB,x,25\nC,0,0\nD,61,25\n', 'euref-fin tm35fin');
    expect(run.rows().map(({ id, easting }) => [id, easting !== ''])).toEqual([
      ['A', true],
      ['C', false],
      ['D', true],
    ]);
    expect(run.stderr).toMatch(/line 4: the latitude "x".*\n.*line 5: it is too far outside/);
    expect(run.status).toBe(1);
  });

  testWith('GRIDFIX_TEST_DATA')('a row without coordinates is told the right way out', () => {
    const { stderr } = convert('E,N\n3120000,7700000\n2552000,6672126', 'ykj tm35fin', ...MODELS);
    expect(stderr).toMatch(/line 2: .*--shift helmert works there\n.*line 3: .*check --from/);
    expect(convert('lat,lon\n60,25\n10,-84', 'wgs84 utm').stderr).toContain('another --to than utm35n');
  });

  test.for([
    ['tm35fin crtm05', 2],
    ['tm35fin nowhere', 2],
    ['tm35fin gk25 --columns a,b', 2],
    ['tm35fin gk25 --separator x', 2],
    ['tm35fin gk25 --encoding x', 2],
    ['tm35fin gk25 --geoid fin2000', 1],
    ['tm35fin gk25 missing.csv', 1],
    ['tm35fin gk25 docs', 1],
  ])('%s fails in one line with %i', ([route, status]) => {
    const run = convert(many(1), route);
    expect([run.status, run.stdout]).toEqual([status, '']);
    expect(run.stderr).toMatch(/^gridfix: .*\n$/);
  });

  test('reads a long file, packed or not, and shows its progress', () => {
    const path = join(scratchFolder(), 'long.csv');
    writeFileSync(path, many(120_000));
    writeFileSync(`${path}.gz`, gzipSync(readFileSync(path)));
    const [plain, packed] = [path, `${path}.gz`].map((file) => gridfix(['convert', file, ...ROUTE]));
    expect(plain.stderr).toMatch(/100,\d{3} rows, 8\d%\n.*converted 120,000 rows/);
    expect(plain.stdout.split('\n').length).toBe(120_002);
    expect(packed.stdout === plain.stdout).toBe(true);
  });

  test('answers a pipe that stays open', async () => {
    const run = startGridfix(['convert', ...ROUTE, '--format', 'jsonl']);
    for (const [count, text] of [many(1), '385790,6672300\n'].entries()) {
      run.child.stdin.write(text);
      await vi.waitFor(() => expect(run.records().length).toBe(count + 1), 30_000);
    }
    run.child.stdin.end();
    expect(await run.exited).toBe(0);
  });

  test('ends quietly when its reader goes, though its input is open', async () => {
    const run = startGridfix(['convert', ...ROUTE]);
    run.child.stdout.once('data', () => run.child.stdout.destroy());
    run.child.stdin.write(many(50_000));
    expect(await run.exited).toBe(0);
    expect(run.stderr).not.toMatch(/EPIPE|cannot/);
  });
});
