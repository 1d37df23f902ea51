// One parser for each sentence. It starts after the address and fills a cleared Reading.
// Fields are bound to names by their numbers in the standard. They come from an array of doubles, so `| 0` tells V8
// which ones are integers. Helpers take a field's number: V8 allocates for a double passed to a function.

import { dayNumber } from './calendar';
import {
  ABSENT,
  ANGLE,
  CODE,
  COUNT,
  fields,
  LETTER,
  POSITIVE,
  SHORT_DATE,
  SIGNED,
  STATION,
  TEXT,
  TIME,
  UNSIGNED,
  values,
} from './fields';
import {
  GGA_QUALITIES,
  GGK_QUALITIES,
  ggkSolution,
  MODE_QUALITIES,
  modeRank,
  PUBX_QUALITIES,
  qualityByCode,
} from './quality';
import {
  BASE_STATION,
  DATE,
  DATUM,
  GGA,
  GGK,
  GLL,
  GNS,
  HDOP,
  MOTION,
  PUBX,
  type Reading,
  RMC,
  SIGMAS,
  SIMULATION,
} from './reading';

export type Parser = (reading: Reading) => void;

const KNOT = 1852 / 3600;
const KILOMETRE_AN_HOUR = 1 / 3.6;
const A = 65;
const D = 68;
const E = 69;
const K = 75;
const M = 77;
const N = 78;
const S = 83;
const T = 84;
const V = 86;
const W = 87;

/** Reads the four fields from `first` on: latitude and longitude, each with its hemisphere. */
function setPosition(reading: Reading, first: number): void {
  const latitude = values[first];
  const northOrSouth = values[first + 1];
  const longitude = values[first + 2];
  const eastOrWest = values[first + 3];
  const isSouth = northOrSouth === S;
  const isWest = eastOrWest === W;
  // An empty angle is NaN, and passes with any letter.
  if (latitude > (isSouth || northOrSouth === N ? 90 : -1)) fields.reject(latitude > 90 ? first : first + 1);
  if (longitude > (isWest || eastOrWest === E ? 180 : -1)) fields.reject(first + (longitude > 180 ? 2 : 3));
  reading.latitude = isSouth ? 0 - latitude : latitude;
  reading.longitude = isWest ? 0 - longitude : longitude;
  reading.decimals = fields.decimals;
}

/** Some receivers write a course over 360° when they have none. */
function setCourse(reading: Reading, index: number): void {
  if (values[index] <= 360) reading.course = values[index];
}

/** A unit may be left out. */
function requireUnit(index: number, unit: number): void {
  if (values[index] !== unit && values[index] !== 0) fields.reject(index);
}

/** The status and the mode of RMC and GLL. Unicore gives status D for a differential fix. */
function setStatus(reading: Reading, index: number, status: number, mode: number): void {
  const valid = status === A || status === D;
  if (!(valid || status === V || status === N || status === 0)) fields.reject(index);
  if (valid) reading.quality = qualityByCode(MODE_QUALITIES, modeRank(mode || (status === D ? D : 0)));
}

/** From `ddmmyy`. Two digits of year stand for 1980 to 2079. */
function dayOf(date: number): number {
  const year = date % 100;
  return dayNumber(year + (year < 80 ? 2000 : 1900), ((date / 100) | 0) % 100, (date / 10_000) | 0);
}

/** The last date that was read, as `ddmmyy`. A stream repeats it all day. */
const last = { date: 0, day: ABSENT };

/** All zeros means no date. */
function setDate(reading: Reading, index: number, isMonthFirst: boolean): void {
  let date = values[index] | 0;
  if (date <= 0) return;
  if (isMonthFirst) date = (((date / 100) | 0) % 100) * 10_000 + ((date / 10_000) | 0) * 100 + (date % 100);
  if (date !== last.date) {
    last.date = date;
    last.day = dayOf(date);
  }
  reading.day = last.day;
  if (reading.day === ABSENT) fields.reject(index);
}

// $GNGGA,101500.00,6130.0000,N,02345.0000,E,4,18,0.6,112.345,M,18.760,M,0.8,0001
const GGA_FIELDS = [
  TIME,
  ANGLE,
  LETTER,
  ANGLE,
  LETTER,
  CODE,
  COUNT,
  POSITIVE,
  SIGNED,
  LETTER,
  SIGNED,
  LETTER,
  SIGNED,
  STATION,
];

export function parseGga(reading: Reading): void {
  fields.read(GGA_FIELDS);
  const { 1: time, 6: code, 7: satellites, 8: hdop, 9: altitude } = values;
  const { 11: separation, 13: age, 14: station } = values;
  reading.contents = GGA | HDOP;
  reading.time = time | 0;
  setPosition(reading, 2);
  reading.quality = qualityByCode(GGA_QUALITIES, code | 0);
  reading.satellites = satellites;
  reading.hdop = hdop;
  reading.altitude = altitude;
  requireUnit(10, M);
  reading.ellipsoidalHeight = altitude + separation;
  requireUnit(12, M);
  // RTKLIB's age is negative when the base's epoch is later than the rover's.
  reading.correctionAge = Math.abs(age);
  reading.baseStation = station;
}

// $GNGNS,101500.00,6130.0000,N,02345.0000,E,RRNN,18,0.6,112.345,18.760,1.0,0001
const GNS_FIELDS = [
  TIME,
  ANGLE,
  LETTER,
  ANGLE,
  LETTER,
  TEXT,
  COUNT,
  POSITIVE,
  SIGNED,
  SIGNED,
  SIGNED,
  STATION,
];

export function parseGns(reading: Reading): void {
  fields.read(GNS_FIELDS);
  const {
    1: time,
    6: modesAt,
    7: satellites,
    8: hdop,
    9: altitude,
    10: separation,
    11: age,
    12: station,
  } = values;
  reading.time = time | 0;
  setPosition(reading, 2);
  // There is a mode letter for each constellation. The best one gives the quality.
  let best = ABSENT;
  fields.start(modesAt | 0);
  for (let mode = fields.character(); mode !== 0; mode = fields.character()) {
    if (mode < A) fields.reject(6);
    const rank = modeRank(mode);
    if (best === ABSENT || rank < best) best = rank;
  }
  reading.quality = qualityByCode(MODE_QUALITIES, best);
  reading.baseStation = station;
  // Septentrio and Trimble add a GNS for each constellation, with no mode and no position, to name the station.
  if (best === ABSENT) {
    if (station >= 0) reading.contents = BASE_STATION;
    return;
  }
  reading.contents = GNS | HDOP;
  reading.satellites = satellites;
  reading.hdop = hdop;
  reading.altitude = altitude;
  reading.ellipsoidalHeight = altitude + separation;
  reading.correctionAge = Math.abs(age);
}

// $GNRMC,101500.00,A,6130.0000,N,02345.0000,E,0.01,54.7,020726,10.1,E,R,V
const RMC_FIELDS = [
  TIME,
  LETTER,
  ANGLE,
  LETTER,
  ANGLE,
  LETTER,
  UNSIGNED,
  UNSIGNED,
  SHORT_DATE,
  TEXT,
  TEXT,
  LETTER,
];

export function parseRmc(reading: Reading): void {
  fields.read(RMC_FIELDS);
  const { 1: time, 2: status, 7: knots, 12: mode } = values;
  reading.contents = RMC | DATE | MOTION;
  reading.time = time | 0;
  setPosition(reading, 3);
  reading.speed = knots * KNOT;
  setCourse(reading, 8);
  setDate(reading, 9, false);
  setStatus(reading, 2, status | 0, mode | 0);
}

// $GNGLL,6130.0000,N,02345.0000,E,101500.00,A,D
const GLL_FIELDS = [ANGLE, LETTER, ANGLE, LETTER, TIME, LETTER, LETTER];

export function parseGll(reading: Reading): void {
  fields.read(GLL_FIELDS);
  const { 5: time, 6: status, 7: mode } = values;
  reading.contents = GLL;
  setPosition(reading, 1);
  reading.time = time | 0;
  // Before NMEA 2.0 the sentence ended with the longitude.
  const impliedStatus = reading.time === ABSENT ? A : V;
  setStatus(reading, 6, status | 0 || impliedStatus, mode | 0);
}

// $PTNL,GGK,101500.00,070226,6130.0000,N,02345.0000,E,3,18,1.4,EHT131.105,M
// Its dilution of precision is not HDOP, so it is skipped.
const GGK_FIELDS = [TIME, SHORT_DATE, ANGLE, LETTER, ANGLE, LETTER, CODE, COUNT, TEXT];
const HEIGHT_FIELDS = [SIGNED, LETTER];

export function parseGgk(reading: Reading): void {
  fields.read(GGK_FIELDS);
  const { 1: time, 7: code, 8: satellites } = values;
  reading.contents = GGK | DATE;
  reading.time = time | 0;
  setDate(reading, 2, true);
  setPosition(reading, 3);
  reading.quality = qualityByCode(GGK_QUALITIES, code | 0);
  reading.solution = ggkSolution(code | 0);
  reading.satellites = satellites;
  if (!fields.accept('EHT')) return;
  fields.read(HEIGHT_FIELDS);
  const { 1: height } = values;
  reading.ellipsoidalHeight = height;
  requireUnit(2, M);
}

// $PUBX,00,101500.00,6130.0000,N,02345.0000,E,131.105,D3,0.5,0.8,0.007,54.7,0.01,1.0,0.6,1.1,0.8,18,0,0
const PUBX_FIELDS = [TIME, ANGLE, LETTER, ANGLE, LETTER, SIGNED, TEXT];
const PUBX_MOTION_FIELDS = [UNSIGNED, UNSIGNED, TEXT, SIGNED, POSITIVE, TEXT, TEXT, COUNT];

export function parsePubx(reading: Reading): void {
  fields.read(PUBX_FIELDS);
  const { 1: time, 6: height, 7: statusAt } = values;
  reading.contents = PUBX | MOTION | HDOP;
  reading.time = time | 0;
  setPosition(reading, 2);
  reading.ellipsoidalHeight = height;
  fields.start(statusAt | 0);
  let row = 0;
  while (row < PUBX_QUALITIES.length && !fields.accept(PUBX_QUALITIES[row].status)) row++;
  if (row < PUBX_QUALITIES.length && fields.character() === 0) reading.quality = PUBX_QUALITIES[row].quality;
  else fields.reject(7);
  fields.skip(3); // The accuracies are not sigmas along an axis.
  fields.read(PUBX_MOTION_FIELDS);
  const { 1: kilometresAnHour, 4: age, 5: hdop, 8: satellites } = values;
  reading.speed = kilometresAnHour * KILOMETRE_AN_HOUR;
  setCourse(reading, 2);
  reading.correctionAge = Math.abs(age);
  reading.hdop = hdop;
  reading.satellites = satellites;
}

// $GNGST,101500.00,12,0.014,0.009,31,0.010,0.012,0.019
const GST_FIELDS = [TIME, TEXT, TEXT, TEXT, TEXT, POSITIVE, POSITIVE, POSITIVE];

export function parseGst(reading: Reading): void {
  fields.read(GST_FIELDS);
  const { 1: time, 6: north, 7: east, 8: up } = values;
  reading.contents = SIGMAS;
  reading.time = time | 0;
  reading.sigmaNorth = north;
  reading.sigmaEast = east;
  reading.sigmaUp = up;
}

// $GNGSA,A,3,29,12,30,23,04,31,16,,,,,,2.2,1.2,1.9,1
const GSA_FIELDS = [UNSIGNED, UNSIGNED, UNSIGNED];

export function parseGsa(reading: Reading): void {
  fields.skip(14);
  fields.read(GSA_FIELDS);
  const { 1: pdop, 2: hdop, 3: vdop } = values;
  reading.contents = HDOP;
  // Some receivers list more or fewer than 12 satellites. Then these are not three dilutions.
  if (hdop > 0 && Math.abs(Math.sqrt(hdop * hdop + vdop * vdop) - pdop) < 0.2) reading.hdop = hdop;
}

// $GNVTG,54.7,T,44.6,M,5.5,N,10.2,K,A
const VTG_FIELDS = [UNSIGNED, LETTER, TEXT, TEXT, UNSIGNED, LETTER, UNSIGNED, LETTER, LETTER];

export function parseVtg(reading: Reading): void {
  fields.read(VTG_FIELDS);
  const { 5: knots, 7: kilometresAnHour, 9: mode } = values;
  reading.contents = MOTION;
  requireUnit(2, T);
  requireUnit(6, N);
  requireUnit(8, K);
  if (mode === N) return;
  setCourse(reading, 1);
  reading.speed = knots * KNOT;
  if (Number.isNaN(reading.speed)) reading.speed = kilometresAnHour * KILOMETRE_AN_HOUR;
}

// $GNZDA,101500.00,02,07,2026,00,00
const ZDA_FIELDS = [TIME, CODE, CODE, CODE];

export function parseZda(reading: Reading): void {
  fields.read(ZDA_FIELDS);
  const { 1: time, 2: day, 3: month, 4: year } = values;
  reading.contents = DATE;
  reading.time = time | 0;
  reading.day = dayNumber(year | 0, month | 0, day | 0);
}

// $GNDTM,W84,,0.0,N,0.0,E,0.0,W84
export function parseDtm(reading: Reading): void {
  reading.contents = DATUM;
  reading.localDatum = !fields.accept('W84') && fields.character() !== 0;
}

// $PGFXS,101500.00,4,SIMULATED
// From our simulator. Its GGA always has quality 8, simulation; this sentence gives the quality that it imitates.
const SIMULATION_FIELDS = [TIME, CODE];

export function parseSimulation(reading: Reading): void {
  fields.read(SIMULATION_FIELDS);
  const { 1: time, 2: code } = values;
  reading.contents = SIMULATION;
  reading.time = time | 0;
  reading.actedQuality = qualityByCode(GGA_QUALITIES, code | 0);
}
