// gpsd's JSON reports, as its manual page gpsd_json(5) has them. Any field may be missing, or of another type.

import type { ReceiverEpoch } from '../../nmea/encoder';
import type { Quality } from '../../records';
import { dayAndTime, sigmasOf } from './ubx';

export type Report = Readonly<Record<string, unknown>>;

export const isReport = (value: unknown): value is Report => typeof value === 'object' && value !== null;

export function parseReport(line: string): Report {
  try {
    return JSON.parse(line) as Report;
  } catch {
    return {};
  }
}

const numberOf = (value: unknown): number => (typeof value === 'number' ? value : NaN);
const timeOf = ({ time }: Report): number => Date.parse(String(time));

/** A GST may come after its TPV, or less often. */
const SIGMA_LIFE_MS = 2000;

/** By a TPV's `status`. 6 is satellites with dead reckoning, 7 a surveyed place, and 9 the military code. */
const QUALITIES: readonly Quality[] = [
  'autonomous',
  'autonomous',
  'differential',
  'rtk-fixed',
  'rtk-float',
  'estimated',
  'autonomous',
  'manual',
  'simulated',
  'autonomous',
];
const MODE = { withoutHeight: 2, withHeight: 3 };

/**
 * Where a receiver states no error, gpsd makes one up from a DOP and a range error of several metres.
 * So only an estimate under a metre is surely the receiver's own.
 */
const stated = (estimate: unknown): number => (numberOf(estimate) < 1 ? numberOf(estimate) : NaN);

function sigmasIn(tpv: Report, gst: Report): Partial<ReceiverEpoch> {
  if (Math.abs(timeOf(tpv) - timeOf(gst)) <= SIGMA_LIFE_MS && numberOf(gst.lat) > 0)
    return { sigmaEast: numberOf(gst.lon), sigmaNorth: numberOf(gst.lat), sigmaUp: numberOf(gst.alt) };
  if (stated(tpv.eph) > 0) return sigmasOf(stated(tpv.eph), stated(tpv.epv));
  return { sigmaEast: stated(tpv.epx), sigmaNorth: stated(tpv.epy), sigmaUp: stated(tpv.epv) };
}

function satellitesIn({ uSat, satellites }: Report): number {
  if (!Array.isArray(satellites)) return numberOf(uSat);
  return satellites.filter((one) => isReport(one) && one.used === true).length;
}

/** A TPV report with the latest SKY and GST. `altHAE` is the receiver's own; `geoidSep` may be gpsd's. */
export function epochOfReports(tpv: Report, sky: Report, gst: Report): ReceiverEpoch {
  const [latitude, longitude, mode] = [tpv.lat, tpv.lon, tpv.mode].map(numberOf);
  const time = dayAndTime(timeOf(tpv));
  if (!(mode >= MODE.withoutHeight) || Number.isNaN(latitude + longitude))
    return { ...time, quality: null, latitude: NaN, longitude: NaN };
  const [height, altitude] =
    mode === MODE.withHeight ? [tpv.altHAE, tpv.altMSL ?? tpv.alt].map(numberOf) : [];
  return {
    ...time,
    quality: QUALITIES[numberOf(tpv.status ?? 0)] ?? 'unknown',
    latitude,
    longitude,
    receiverEllipsoidalHeight: height,
    receiverAltitude: altitude,
    ...sigmasIn(tpv, gst),
    satellites: satellitesIn(sky),
    hdop: numberOf(sky.hdop),
    correctionAge: numberOf(tpv.dgpsAge),
    baseStation: numberOf(tpv.dgpsSta),
    speed: numberOf(tpv.speed),
    course: numberOf(tpv.track),
  };
}
