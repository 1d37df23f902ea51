// From a made-up sentence to the built command's record, with each model and with a user's own parameters.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { cct, expectNumbers, PROJ_DATA } from '../geodesy/oracles';
import { gridfix, jsonLines, scratchFolder } from '../support/command';
import { testWith } from '../support/needs';
import { sentence } from '../support/nmea';

// 60.17° N, 24.94° E, h 50 m; and 9.9° N, 84.1° W, h 1150 m.
const HELSINKI = sentence('GNGGA,120000.00,6010.200000,N,02456.400000,E,4,18,0.6,32.0,M,18.0,M,0.8,0001');
const ESCAZU = sentence('GNGGA,120000.00,0954.000000,N,08406.000000,W,4,18,0.6,1140.0,M,10.0,M,0.8,0001');
const EGM96 = '/usr/share/proj/egm96_15.gtx';
const TM35 = 'proj=utm zone=35 ellps=GRS80';
const YKJ = 'proj=tmerc lon_0=27 x_0=3500000 ellps=intl';

const replay = (input, words, env = {}) => gridfix(['replay', '-', ...words.split(' ')], { input, env });

function fixOf(input, words, env = {}) {
  const { stdout, stderr, status } = replay(input, `${words} --decimals 6`, env);
  expect(status, stderr).toBe(0);
  return jsonLines(stdout).find(({ type }) => type === 'fix');
}

describe('models', () => {
  const withData = testWith('cct', 'GRIDFIX_TEST_DATA');
  const ITRF = '--crs tm35fin --receiver-frame itrf2020 --epoch 2026.5';

  for (const geoid of ['fin2023n2000', 'fin2005n00', 'fin2000']) {
    withData(`${geoid} gives cct’s height, on an old grid too`, () => {
      const [[, , height]] = cct(
        [`proj=vgridshift grids=${PROJ_DATA}/fi_nls_${geoid}.tif`],
        [[24.94, 60.17, 48, 0]],
      );
      for (const crs of ['tm35fin', 'ykj']) {
        const fix = fixOf(
          HELSINKI,
          `--crs ${crs} --receiver-frame euref-fin --antenna-height 2 --geoid ${geoid}`,
          { PROJ_DATA },
        );
        expectNumbers(fix, { height }, 5);
        expect(fix).toMatchObject({ heightSource: geoid, warnings: [] });
      }
    });
  }

  testWith(EGM96)('a GTX file gives its check value', () => {
    const fix = fixOf(ESCAZU, `--crs crtm05 --receiver-frame cr05 --geoid ${EGM96}`);
    expectNumbers(fix, { height: 1136.642 });
    expect(fix.heightSource).toBe('egm96_15.gtx');
  });

  withData('outside its geoid a height is unknown', () => {
    const fix = fixOf(ESCAZU, '--crs crtm05 --receiver-frame cr05 --geoid fin2000', { PROJ_DATA });
    expect(fix).toMatchObject({ height: null, heightSource: null, warnings: ['outside-model'] });
  });

  withData('the velocity model gives its check values', () => {
    const fix = fixOf(HELSINKI, `${ITRF} --geoid fin2023n2000 --data-dir ${PROJ_DATA}`);
    expectNumbers(fix, {
      easting: 385699.6676,
      northing: 6672126.2097,
      ellipsoidalHeight: 49.8626,
      height: 32.2515,
    });
    expect(fix.warnings).toEqual([]);
  });

  test('without it the shorter route is taken, and marked', () => {
    const fix = fixOf(HELSINKI, ITRF);
    expectNumbers(fix, { easting: 385699.6707, northing: 6672126.1824, ellipsoidalHeight: 49.9845 });
    expect(fix.warnings).toEqual(['model-missing']);
  });

  withData('the triangulation gives cct’s coordinates', () => {
    const [[easting, northing]] = cct(
      [TM35, `inv proj=tinshift file=${PROJ_DATA}/fi_nls_ykj_etrs35fin.json`],
      [[24.94, 60.17, 0, 0]],
    );
    const fix = fixOf(HELSINKI, '--crs ykj --receiver-frame euref-fin', { PROJ_DATA });
    expectNumbers(fix, { easting, northing }, 5);
    expect(fix.shift).toBe('triangulation');
  });

  test('a damaged model is an error, but only to a route that reads it', () => {
    const folder = scratchFolder();
    writeFileSync(join(folder, 'eur_nkg_nkgrf17vel.tif'), '<html>');
    expect(replay(HELSINKI, `${ITRF} --data-dir ${folder}`)).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(/not a GeoTIFF.*gridfix data fetch velocity --data-dir/),
    });
    expect(fixOf(HELSINKI, `--crs tm35fin --receiver-frame euref-fin --data-dir ${folder}`).warnings).toEqual(
      [],
    );
  });
});

describe('one’s own parameters give cct’s coordinates', () => {
  const SEVEN = '96,82,121,4.8,0.35,-1.4,-1.5';
  const PROJ_SEVEN = 'x=96 y=82 z=121 rx=4.8 ry=0.35 rz=-1.4 s=-1.5';
  const geocentric = (step) => ['proj=cart ellps=GRS80', step, 'inv proj=cart ellps=intl'];
  const molodensky = `proj=molodensky ellps=GRS80 da=251 df=${1 / 297 - 1 / 298.257222101} dx=87 dy=98 dz=121`;

  for (const [words, steps] of [
    ['--helmert -87,98,121', geocentric('proj=helmert x=-87 y=98 z=121')],
    ['--helmert -87,98,121 --inverse-shift', geocentric('inv proj=helmert x=-87 y=98 z=121')],
    [
      `--helmert ${SEVEN} --rotation-convention position-vector`,
      geocentric(`proj=helmert ${PROJ_SEVEN} convention=position_vector`),
    ],
    [
      `--helmert ${SEVEN} --rotation-convention coordinate-frame --pivot 2900000,1300000,5500000`,
      geocentric(
        `proj=molobadekas ${PROJ_SEVEN} px=2900000 py=1300000 pz=5500000 convention=coordinate_frame`,
      ),
    ],
    [
      `--helmert ${SEVEN},0.01,0.02,0.03,0.001,0.002,0.003,0.004 --rotation-convention coordinate-frame --reference-epoch 2010 --epoch 2026.5`,
      geocentric(
        `proj=helmert ${PROJ_SEVEN} dx=0.01 dy=0.02 dz=0.03 drx=0.001 dry=0.002 drz=0.003 ds=0.004 t_epoch=2010 convention=coordinate_frame`,
      ),
    ],
    ['--molodensky 87,98,121', [molodensky]],
    ['--molodensky 87,98,121 --abridged --shift molodensky', [`${molodensky} abridged`]],
  ]) {
    testWith('cct')(words, () => {
      const [[easting, northing, ellipsoidalHeight]] = cct([...steps, YKJ], [[24.94, 60.17, 50, 2026.5]]);
      const fix = fixOf(HELSINKI, `--crs ykj --receiver-frame euref-fin ${words} --shift-accuracy 2.5`);
      expectNumbers(fix, { easting, northing, ellipsoidalHeight });
      expect(fix).toMatchObject({ shiftAccuracy: 2.5, warnings: [] });
    });
  }
});

test.each([
  ['--geoid fin2005n00', 1, /get it with "gridfix data fetch fin2005n00"/],
  ['--shift triangulation', 1, /get it with "gridfix data fetch ykj"/],
  ['--geoid egm96', 2, /unknown geoid "egm96"; use fin2023n2000/],
  ['--geoid nowhere/egm96.gtx', 1, /no such file/],
  ['--shift affine', 2, /helmert, molodensky/],
  ['--helmert 1,2,3,4', 2, /3, 7 or 14/],
  ['--helmert 1,2,3,4,5,6,7', 2, /give --rotation-convention/],
  [
    '--helmert 1,2,3,4,5,6,7,0,0,0,0,0,0,0 --rotation-convention position-vector',
    2,
    /give --reference-epoch/,
  ],
  ['--helmert 1,2,3 --shift none', 2, /keep one/],
  ['--helmert 1,2,3 --abridged', 2, /--abridged needs --molodensky/],
  ['--inverse-shift', 2, /needs --helmert or --molodensky/],
])('%s is refused', (words, status, message) => {
  expect(replay(HELSINKI, `--crs ykj ${words}`)).toEqual({
    status,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});
