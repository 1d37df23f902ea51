// The fields of a fix record as every text output writes them. A test holds them equal to `Fix.toRecord`.

import type { Fix, Stake } from '../../fix';

export type Column<Row> =
  | { name: string; kind: 'number'; get: (row: Row) => number; decimals: number; trim: boolean }
  | { name: string; kind: 'text'; get: (row: Row) => string | null }
  | { name: string; kind: 'flag'; get: (row: Row) => boolean | null }
  | { name: string; kind: 'warnings'; get: (row: Row) => number }
  | { name: string; kind: 'time'; get: (row: Row) => Pick<Fix, 'day' | 'timeOfDay' | 'time'> };

/** 1 µm on the ground. */
export const POSITION_DECIMALS = 11;
export const ANGLE_DECIMALS = 9;
export const SCALE_DECIMALS = 12;

export function fixed<Row>(name: string, decimals: number, get: (row: Row) => number): Column<Row> {
  return { name, kind: 'number', get, decimals, trim: false };
}

/** As the receiver or the catalogue gave it. `--decimals` must not round a sigma to a perfect 0. */
function asGiven<Row>(name: string, get: (row: Row) => number): Column<Row> {
  return { name, kind: 'number', get, decimals: 6, trim: true };
}

export function text<Row>(name: string, get: (row: Row) => string | null): Column<Row> {
  return { name, kind: 'text', get };
}

export function fixColumns(decimals: number): Column<Fix>[] {
  return [
    { name: 'time', kind: 'time', get: (fix) => fix },
    asGiven('timeOfDay', (fix) => fix.timeOfDay),
    text('quality', (fix) => fix.quality),
    fixed('latitude', POSITION_DECIMALS, (fix) => fix.latitude),
    fixed('longitude', POSITION_DECIMALS, (fix) => fix.longitude),
    text('crs', (fix) => fix.crs),
    fixed('easting', decimals, (fix) => fix.easting),
    fixed('northing', decimals, (fix) => fix.northing),
    fixed('convergence', ANGLE_DECIMALS, (fix) => fix.convergence),
    fixed('scale', SCALE_DECIMALS, (fix) => fix.scale),
    fixed('combinedScale', SCALE_DECIMALS, (fix) => fix.combinedScale),
    fixed('ellipsoidalHeight', decimals, (fix) => fix.ellipsoidalHeight),
    fixed('height', decimals, (fix) => fix.height),
    text('heightSource', (fix) => fix.heightSource),
    text('receiverFrame', (fix) => fix.receiverFrame),
    text('shift', (fix) => fix.shift),
    asGiven('shiftAccuracy', (fix) => fix.shiftAccuracy),
    asGiven('sigmaEast', (fix) => fix.sigmaEast),
    asGiven('sigmaNorth', (fix) => fix.sigmaNorth),
    asGiven('sigmaUp', (fix) => fix.sigmaUp),
    asGiven('hdop', (fix) => fix.hdop),
    asGiven('satellites', (fix) => fix.satellites),
    asGiven('correctionAge', (fix) => fix.correctionAge),
    asGiven('speed', (fix) => fix.speed),
    asGiven('course', (fix) => fix.course),
    { name: 'warnings', kind: 'warnings', get: (fix) => fix.warningBits },
  ];
}

/** In CSV this comes after `state`, so that the columns before it keep their places. */
export const BASE_COLUMNS: Column<Fix>[] = [asGiven('baseStation', (fix) => fix.baseStation)];

export const SITE_COLUMNS: Column<Fix>[] = [text('site', (fix) => fix.site)];

export function stakeColumns(decimals: number): Column<Stake>[] {
  return [
    text('target', (stake) => stake.target),
    fixed('deltaEast', decimals, (stake) => stake.deltaEast),
    fixed('deltaNorth', decimals, (stake) => stake.deltaNorth),
    fixed('distance', decimals, (stake) => stake.distance),
    fixed('groundDistance', decimals, (stake) => stake.groundDistance),
    fixed('bearing', ANGLE_DECIMALS, (stake) => stake.bearing),
    fixed('cut', decimals, (stake) => stake.cut),
    { name: 'withinTolerance', kind: 'flag', get: (stake) => stake.withinTolerance },
    fixed('forward', decimals, (stake) => stake.forward),
    fixed('right', decimals, (stake) => stake.right),
    fixed('station', decimals, (stake) => stake.station),
    fixed('offset', decimals, (stake) => stake.offset),
  ];
}

/** In CSV these come after `state`, so that the columns before it keep their places. */
export function heightColumns(decimals: number): Column<Stake>[] {
  return [
    fixed('designHeight', decimals, (stake) => stake.designHeight),
    { name: 'withinVerticalTolerance', kind: 'flag', get: (stake) => stake.withinVerticalTolerance },
  ];
}
