// One parser a sentence. Each starts after the address and fills a cleared Reading.
// `| 0` keeps a whole number an integer to V8, though it comes from an array of doubles.

import { dayNumber } from './calendar';
import {
  ABSENT,
  ANGLE,
  CODE,
  COUNT,
  type Fields,
  LETTER,
  POSITIVE,
  SHORT_DATE,
  SIGNED,
  TEXT,
  TIME,
  UNSIGNED,
} from './fields';
import {
  GGA_QUALITIES,
  GGK_QUALITIES,
  MODE_QUALITIES,
  modeRank,
  PUBX_QUALITIES,
  qualityByCode,
} from './quality';
import {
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

export type Parser = (fields: Fields, reading: Reading) => void;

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

/** From four fields: latitude and longitude, each with its hemisphere. */
function setPosition(fields: Fields, reading: Reading, values: Float64Array, first: number): void {
  const latitude = values[first];
  const longitude = values[first + 2];
  const isSouth = values[first + 1] === S;
  const isWest = values[first + 3] === W;
  // An empty angle is NaN, and passes with any letter.
  if (latitude > (isSouth || values[first + 1] === N ? 90 : -1)) fields.malformed = true;
  if (longitude > (isWest || values[first + 3] === E ? 180 : -1)) fields.malformed = true;
  reading.latitude = isSouth ? 0 - latitude : latitude;
  reading.longitude = isWest ? 0 - longitude : longitude;
}

/** A course past 360° is a receiver's way to say that it has none. */
function setCourse(reading: Reading, values: Float64Array, index: number): void {
  if (values[index] <= 360) reading.course = values[index];
}

/** A unit may be left out. */
function requireUnit(fields: Fields, found: number, unit: number): void {
  if (found !== unit && found !== 0) fields.malformed = true;
}

/** The status and the mode of RMC and GLL. Unicore gives status D for a differential fix. */
function setStatus(fields: Fields, reading: Reading, status: number, mode: number): void {
  const valid = status === A || status === D;
  fields.require(valid || status === V || status === N || status === 0);
  if (valid) reading.quality = qualityByCode(MODE_QUALITIES, modeRank(mode || (status === D ? D : 0)));
}

/** Two digits of year stand for 1980 to 2079. A date of all zeros is none. */
function setDate(fields: Fields, reading: Reading, date: number, isMonthFirst: boolean): void {
  if (date <= 0) return;
  const first = (date / 10_000) | 0;
  const second = ((date / 100) | 0) - 100 * first;
  const year = date % 100;
  reading.day = dayNumber(
    year + (year < 80 ? 2000 : 1900),
    isMonthFirst ? first : second,
    isMonthFirst ? second : first,
  );
  fields.require(reading.day !== ABSENT);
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
  UNSIGNED,
];

export function parseGga(fields: Fields, reading: Reading): void {
  const values = fields.read(GGA_FIELDS);
  reading.contents = GGA | HDOP;
  reading.time = values[1] | 0;
  setPosition(fields, reading, values, 2);
  reading.quality = qualityByCode(GGA_QUALITIES, values[6] | 0);
  reading.satellites = values[7];
  reading.hdop = values[8];
  reading.altitude = values[9];
  requireUnit(fields, values[10] | 0, M);
  reading.ellipsoidalHeight = values[9] + values[11];
  requireUnit(fields, values[12] | 0, M);
  reading.correctionAge = values[13];
}

// $GNGNS,101500.00,6130.0000,N,02345.0000,E,RRNN,18,0.6,112.345,18.760,1.0,0001
const GNS_FIELDS = [TIME, ANGLE, LETTER, ANGLE, LETTER, TEXT, COUNT, POSITIVE, SIGNED, SIGNED, UNSIGNED];

export function parseGns(fields: Fields, reading: Reading): void {
  const values = fields.read(GNS_FIELDS);
  reading.time = values[1] | 0;
  setPosition(fields, reading, values, 2);
  // A letter for each constellation, of which the best counts.
  let best = ABSENT;
  fields.start(values[6] | 0);
  for (let mode = fields.character(); mode !== 0; mode = fields.character()) {
    fields.require(mode >= A);
    const rank = modeRank(mode);
    if (best === ABSENT || rank < best) best = rank;
  }
  reading.quality = qualityByCode(MODE_QUALITIES, best);
  reading.satellites = values[7];
  reading.hdop = values[8];
  reading.altitude = values[9];
  reading.ellipsoidalHeight = values[9] + values[10];
  reading.correctionAge = values[11];
  // The follow-ups for single constellations have no mode, and say nothing of the position.
  reading.contents = best === ABSENT ? 0 : GNS | HDOP;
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

export function parseRmc(fields: Fields, reading: Reading): void {
  const values = fields.read(RMC_FIELDS);
  reading.contents = RMC | DATE | MOTION;
  reading.time = values[1] | 0;
  setPosition(fields, reading, values, 3);
  reading.speed = values[7] * KNOT;
  setCourse(reading, values, 8);
  setDate(fields, reading, values[9] | 0, false);
  setStatus(fields, reading, values[2] | 0, values[12] | 0);
}

// $GNGLL,6130.0000,N,02345.0000,E,101500.00,A,D
const GLL_FIELDS = [ANGLE, LETTER, ANGLE, LETTER, TIME, LETTER, LETTER];

export function parseGll(fields: Fields, reading: Reading): void {
  const values = fields.read(GLL_FIELDS);
  reading.contents = GLL;
  setPosition(fields, reading, values, 1);
  reading.time = values[5] | 0;
  // Before NMEA 2.0 the sentence ended with the longitude.
  const status = values[6] | 0 || (reading.time === ABSENT ? A : V);
  setStatus(fields, reading, status, values[7] | 0);
}

// $PTNL,GGK,101500.00,070226,6130.0000,N,02345.0000,E,3,18,1.4,EHT131.105,M
// Its dilution is not the horizontal one.
const GGK_FIELDS = [TIME, SHORT_DATE, ANGLE, LETTER, ANGLE, LETTER, CODE, COUNT, TEXT];
const HEIGHT_FIELDS = [SIGNED, LETTER];

export function parseGgk(fields: Fields, reading: Reading): void {
  const values = fields.read(GGK_FIELDS);
  reading.contents = GGK | DATE;
  reading.time = values[1] | 0;
  setDate(fields, reading, values[2] | 0, true);
  setPosition(fields, reading, values, 3);
  reading.quality = qualityByCode(GGK_QUALITIES, values[7] | 0);
  reading.satellites = values[8];
  if (!fields.accept('EHT')) return;
  const height = fields.read(HEIGHT_FIELDS);
  reading.ellipsoidalHeight = height[1];
  requireUnit(fields, height[2] | 0, M);
}

// $PUBX,00,101500.00,6130.0000,N,02345.0000,E,131.105,D3,0.5,0.8,0.007,54.7,0.01,1.0,0.6,1.1,0.8,18,0,0
const PUBX_FIELDS = [TIME, ANGLE, LETTER, ANGLE, LETTER, SIGNED, TEXT];
const PUBX_MOTION_FIELDS = [UNSIGNED, UNSIGNED, TEXT, UNSIGNED, POSITIVE, TEXT, TEXT, COUNT];

export function parsePubx(fields: Fields, reading: Reading): void {
  const values = fields.read(PUBX_FIELDS);
  reading.contents = PUBX | MOTION | HDOP;
  reading.time = values[1] | 0;
  setPosition(fields, reading, values, 2);
  reading.ellipsoidalHeight = values[6];
  fields.start(values[7] | 0);
  let row = 0;
  while (row < PUBX_QUALITIES.length && !fields.accept(PUBX_QUALITIES[row].status)) row++;
  fields.require(row < PUBX_QUALITIES.length && fields.character() === 0);
  if (!fields.malformed) reading.quality = PUBX_QUALITIES[row].quality;
  fields.skip(3); // The accuracies are not sigmas along an axis.
  const motion = fields.read(PUBX_MOTION_FIELDS);
  reading.speed = motion[1] * KILOMETRE_AN_HOUR;
  setCourse(reading, motion, 2);
  reading.correctionAge = motion[4];
  reading.hdop = motion[5];
  reading.satellites = motion[8];
}

// $GNGST,101500.00,12,0.014,0.009,31,0.010,0.012,0.019
const GST_FIELDS = [TIME, TEXT, TEXT, TEXT, TEXT, POSITIVE, POSITIVE, POSITIVE];

export function parseGst(fields: Fields, reading: Reading): void {
  const values = fields.read(GST_FIELDS);
  reading.contents = SIGMAS;
  reading.time = values[1] | 0;
  reading.sigmaNorth = values[6];
  reading.sigmaEast = values[7];
  reading.sigmaUp = values[8];
}

// $GNGSA,A,3,29,12,30,23,04,31,16,,,,,,2.2,1.2,1.9,1
const GSA_FIELDS = [UNSIGNED, UNSIGNED, UNSIGNED];

export function parseGsa(fields: Fields, reading: Reading): void {
  fields.skip(14);
  const { 1: pdop, 2: hdop, 3: vdop } = fields.read(GSA_FIELDS);
  reading.contents = HDOP;
  // Some receivers list more or fewer than 12 satellites. Then these are not three dilutions.
  if (hdop > 0 && Math.abs(Math.sqrt(hdop * hdop + vdop * vdop) - pdop) < 0.2) reading.hdop = hdop;
}

// $GNVTG,54.7,T,44.6,M,5.5,N,10.2,K,A
const VTG_FIELDS = [UNSIGNED, LETTER, TEXT, TEXT, UNSIGNED, LETTER, UNSIGNED, LETTER, LETTER];

export function parseVtg(fields: Fields, reading: Reading): void {
  const values = fields.read(VTG_FIELDS);
  reading.contents = MOTION;
  requireUnit(fields, values[2] | 0, T);
  requireUnit(fields, values[6] | 0, N);
  requireUnit(fields, values[8] | 0, K);
  if (values[9] === N) return;
  setCourse(reading, values, 1);
  reading.speed = values[5] * KNOT;
  if (Number.isNaN(reading.speed)) reading.speed = values[7] * KILOMETRE_AN_HOUR;
}

// $GNZDA,101500.00,02,07,2026,00,00
const ZDA_FIELDS = [TIME, CODE, CODE, CODE];

export function parseZda(fields: Fields, reading: Reading): void {
  const { 1: time, 2: day, 3: month, 4: year } = fields.read(ZDA_FIELDS);
  reading.contents = DATE;
  reading.time = time | 0;
  reading.day = dayNumber(year | 0, month | 0, day | 0);
}

// $GNDTM,W84,,0.0,N,0.0,E,0.0,W84
export function parseDtm(fields: Fields, reading: Reading): void {
  reading.contents = DATUM;
  reading.localDatum = !fields.accept('W84') && fields.character() !== 0;
}

// $PGFXS,101500.00,4,SIMULATED
// Our simulator's own. Its GGA says "simulation" to every reader; this has the quality that it acts out.
const SIMULATION_FIELDS = [TIME, CODE];

export function parseSimulation(fields: Fields, reading: Reading): void {
  const { 1: time, 2: code } = fields.read(SIMULATION_FIELDS);
  reading.contents = SIMULATION;
  reading.time = time | 0;
  reading.actedQuality = qualityByCode(GGA_QUALITIES, code | 0);
}
