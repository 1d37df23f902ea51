// Two whole days in Chromium, with no flag but the source, the job, the page and the models. The marks are made up.
// Where the receiver stands, and what the page must show, comes from cct, GeodSolve and Planimeter.

import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { expect } from 'vitest';
import { cct, numbersFrom, PROJ_DATA } from '../geodesy/oracles';
import { CRTM05, ITRF, nkg, through, TM35FIN } from '../geodesy/proj-steps';
import { scratchFolder } from '../support/command';
import { testWith } from '../support/needs';
import * as day from './day';
import { pageOpener } from './driver';
import { SEPARATION, startReceiver, startServing } from './field';

const test = testWith(
  'chromium',
  'cct',
  'GeodSolve',
  'Planimeter',
  'ogr2ogr',
  'GRIDFIX_TEST_DATA',
  'GRIDFIX_TEST_LONG',
);
const openPage = pageOpener();
const WHOLE_DAY = 600_000;

async function startDay(locale) {
  const [receiver, folder] = [await startReceiver(), scratchFolder()];
  const flags = ['live', receiver.url, '--job', join(folder, 'day.job'), '--data-dir', PROJ_DATA, '--web'];
  const run = await startServing([...flags, '0']);
  const restart = () => startServing([...flags, run.url.port]);
  return { receiver, folder, run, restart, driver: await openPage(run.url, { locale }) };
}

const table = (points) =>
  ['id,easting,northing,height', ...points.map((point) => Object.values(point).join())].join('\n');

const moved = (point, east, north, up = 0) => ({
  ...point,
  easting: point.easting + east,
  northing: point.northing + north,
  height: point.height + up,
});

test(
  'Finland: set up, import, fail a check, take its cause, stake to a height, be killed, resume, report',
  async () => {
    const POLE = 1.8;
    const GEOID = `proj=vgridshift grids=${PROJ_DATA}/fi_nls_fin2023n2000.tif multiplier=1`;
    /** 10:00 UTC on 2 July 2026, the receiver's date. */
    const EPOCH = 2026 + (182 + 10 / 24) / 365;
    const mark = { id: 'KP1', easting: 327_010.123, northing: 6_822_790.456, height: 110.789 };
    const first = { id: '101', easting: 327_040, northing: 6_822_830, height: 111.2 };
    const second = { id: '102', easting: 327_060, northing: 6_822_830, height: 111.4 };
    const { receiver, run, restart, driver } = await startDay('en-GB');
    const { page, tap, shows, fill, store, open } = driver;
    /** The receiver has RTK in EUREF-FIN. */
    const standOn = ({ easting, northing, height }) => {
      const [[longitude, latitude, ground]] = cct(
        [`inv ${TM35FIN}`, GEOID],
        [[easting, northing, height, 0]],
      );
      receiver.antenna = { latitude, longitude, ellipsoidalHeight: ground + POLE };
      return [longitude, latitude, ground, EPOCH];
    };

    const onMark = standOn(mark);
    await day.setUp(driver, 'finland-uncorrected', '1,8');
    await day.importPoints(driver, 'design.csv', table([mark, first, second]));
    await shows('.notices', 'Check on a known mark');

    const takenAsItrf = [...through('GRS80', [ITRF, ...nkg(EPOCH)], 'GRS80'), `inv ${GEOID}`, TM35FIN];
    const [[easting, northing, height]] = cct(takenAsItrf, [onMark]);
    await day.arrive(driver, { easting, northing });
    await day.check(driver, 'KP1');
    await shows('dialog h2.bad', 'Check failed: KP1');
    const miss = [easting - mark.easting, northing - mark.northing, height - mark.height];
    expect(Math.hypot(...miss)).toBeGreaterThan(0.8);
    await day.showsNumbers(driver, 'dialog .misses', miss);
    await shows('dialog .cause', /euref-fin/i);
    await tap('Close');
    await open('stake');
    await shows('.notices', 'Check failed: KP1');
    await day.arrive(driver, { easting, northing });

    await tap('Check failed: KP1');
    await tap('Use this');
    await tap('Close');
    await day.arrive(driver, mark);
    await day.check(driver, 'KP1');
    await shows('dialog h2.good', 'Check passed: KP1');
    await day.showsNumbers(driver, 'dialog .misses', [0, 0, 0]);
    await tap('Close');

    await tap('Set-up');
    await tap(/^Height tolerance/);
    await fill('Height tolerance', '0,03');
    await tap('OK');
    await day.aimAt(driver, '101');
    standOn(moved(first, 0.006, -0.008, 0.15));
    await shows('.arrived', 'too high');
    expect(await page.locator('.within').count()).toBe(0);
    standOn(moved(first, 0.006, -0.008, 0.012));
    await shows('.within', /within tolerance/i);
    await store('Store 101');
    await shows('dialog:has(h2.good)', /Stored: 101.*\+0.006 m.*−0.008 m Cut 0.012 m/);
    await tap('Close');

    run.child.kill('SIGKILL');
    await run.exited;
    await shows('header', 'No link to gridfix');
    standOn(moved(second, 0, 0, -0.05));
    await restart();
    await day.arrive(driver, second);
    await tap('Set-up');
    await shows('main', /ETRS-TM35FIN.*EUREF-FIN.*N2000.*1.800 m.*Height tolerance 0.030 m/);
    await day.aimAt(driver, '102');
    await shows('.arrived', 'too low');
    await store('Store 102');
    await shows('dialog:has(h2.caution)', 'Height out of tolerance: −0.050 m');
    await tap('Close');

    const rows = parse((await day.exportFile(driver, 'As-staked report')).bytes, {
      columns: true,
      bom: true,
    });
    const stakes = rows.filter(({ purpose }) => purpose === 'stake');
    expect(
      stakes.map((row) => [row.id, +row.easting, +row.northing, +row.height, row.withinVerticalTolerance]),
    ).toEqual([
      ['101', ...[327_040.006, 6_822_829.992, 111.212].map((value) => expect.closeTo(value, 3)), 'true'],
      ['102', ...[327_060, 6_822_830, 111.35].map((value) => expect.closeTo(value, 3)), 'false'],
    ]);
    const report = await day.exportFile(driver, 'Report to print');
    expect(`${report.bytes}`).toMatch(/lang="en"[^]*KP1[^]*101[^]*102/);
    expect(driver.errors).toEqual([]);
  },
  WHOLE_DAY,
);

test(
  'Costa Rica, in Spanish: calibrate on three marks, measure a parcel with a hidden corner, mend a name, export',
  async () => {
    const POLE = 2;
    /** The base's own coordinates are off by this much, and so is every fix. */
    const BASE_ERROR = [0.31, -0.22, 0.15];
    const at = (id, east, north, height) => ({
      id,
      easting: 489_000 + east,
      northing: 1_094_700 + north,
      height,
    });
    const marks = [at('BN1', -40, -30, 1150), at('BN2', 130, -10, 1152), at('BN3', 30, 140, 1149)];
    const corners = [
      at('V1', 0, 0, 1150),
      at('V2', 72.5, 6.25, 1150),
      at('V3', 80.125, 61, 1150),
      at('V4', -4.5, 55.75, 1150),
    ];
    const beside = moved(corners[3], 3, -4);
    const degreesOf = (points) =>
      cct(
        [`inv ${CRTM05}`],
        points.map(({ easting, northing }) => [easting, northing, 0, 0]),
      ).map(([x, y]) => [y, x]);
    const { receiver, folder, driver } = await startDay('es-CR');
    const { page, tap, shows, fill, store } = driver;
    const standOn = (point) => {
      const seen = moved(point, ...BASE_ERROR);
      const [[latitude, longitude]] = degreesOf([seen]);
      receiver.antenna = { latitude, longitude, ellipsoidalHeight: seen.height + SEPARATION + POLE };
      return seen;
    };

    standOn(marks[0]);
    await shows('main', '¿Dónde trabaja?');
    await day.setUp(driver, 'costa-rica-cr05', '2,000');
    await day.importPoints(driver, 'control.csv', table(marks));
    await tap('Ahora no');
    for (const mark of marks) {
      await day.arrive(driver, standOn(mark));
      await day.measure(driver, mark.id);
    }

    await day.openTool(driver, 'calibrate');
    await day.showsNumbers(driver, '.control', Array(9).fill(0));
    await shows('.facts', 'ΔE / ΔN −0,310 / +0,220 m ΔH −0,150 m');
    await page.getByRole('checkbox', { name: /^BN3/ }).tap();
    await shows('.control[aria-checked=false]', 'BN3 excluido E 0,000 N 0,000');
    await page.getByRole('checkbox', { name: /^BN3/ }).tap();
    await shows('.control[aria-checked=true] b', 'BN1 BN2 BN3');
    await tap('Aplicar');
    await shows('dialog', 'Calibración aplicada');
    await tap('Cerrar');
    await tap(/^Recalcular puntos/);
    await tap(/^Recalcular$/);
    await shows('dialog', 'Puntos: 3. El mayor cambio es 0,380 m, y 0,150 m en elevación.');
    await tap('Cerrar');

    for (const [index, name] of ['V1', undefined, 'V33'].entries()) {
      standOn(corners[index]);
      await day.arrive(driver, corners[index]);
      await day.measure(driver, name);
    }
    standOn(beside);
    await day.arrive(driver, beside);
    const [[, , geodesic]] = numbersFrom(
      'GeodSolve',
      ['-i', '-p', '6'],
      [degreesOf([beside, corners[3]]).flat()],
    );
    const tape = geodesic * (1 + (1150 + SEPARATION) / 6_358_000);
    await tap('Esquina oculta');
    // 3 m west and 4 m north: 360° − atan(3 / 4).
    await fill('Acimut plano', '323 07 48');
    await fill('Distancia', tape.toFixed(4).replace('.', ','));
    await fill('Desnivel', '0');
    await fill('Nombre', 'V4');
    await store('Guardar la esquina');
    await shows('dialog', 'Guardado: V4 Este 488995,500 m Norte 1094755,750 m');
    await tap('Cerrar');

    await day.openStored(driver, 'V33');
    await tap('Editar');
    await fill('Nombre', 'V3');
    await tap(/^Guardar$/);
    await shows('.row b', 'V4 V3 V2 V1');

    await day.openTool(driver, 'parcel');
    await tap('Elegir vértices');
    for (const id of ['V1', 'V3', 'V2', 'V4']) await tap(day.starting(id));
    await tap('Listo');
    await shows('[role=alert]', /cruza/);
    await tap('Borrar');
    await tap('Elegir vértices');
    for (const { id } of corners) await tap(day.starting(id));
    await tap('Listo');
    await shows('.facts', 'Área en el elipsoide');
    const input = degreesOf(corners)
      .map((corner) => corner.join(' '))
      .join('\n');
    const area = Number(`${execFileSync('Planimeter', ['-p', '9'], { input })}`.split(' ')[2]);
    const [, ellipsoidArea] = await day.numbersIn(driver, '.facts');
    expect(Math.abs(ellipsoidArea - area)).toBeLessThan(0.1);
    const [[azimuth]] = numbersFrom('GeodSolve', ['-i', '-p', '6'], [degreesOf(corners.slice(0, 2)).flat()]);
    const [, degrees, minutes, seconds] = /(\d+)°(\d+)′(\d+)″/.exec(await driver.textOf('table:last-child'));
    expect(Math.abs(degrees * 3600 + minutes * 60 + +seconds - azimuth * 3600)).toBeLessThan(1);

    expect(`${(await day.exportFile(driver, 'Informe para imprimir')).bytes}`).toMatch(/lang="es"[^]*V33/);
    await page.keyboard.press('Escape');
    const zip = join(folder, 'points.shp.zip');
    writeFileSync(zip, (await day.exportFile(driver, 'Shapefile')).bytes);
    const flags = ['-f', 'CSV', '-t_srs', 'EPSG:5367', '-lco', 'GEOMETRY=AS_XY'];
    const read = parse(execFileSync('ogr2ogr', [...flags, '/vsistdout/', zip]), { from: 2, cast: true });
    expect(read.map((row) => row.slice(0, 3))).toEqual(
      [...marks, ...corners].map(({ id, easting, northing }) => [
        expect.closeTo(easting, 3),
        expect.closeTo(northing, 3),
        id,
      ]),
    );
    expect(driver.errors).toEqual([]);
  },
  WHOLE_DAY,
);
