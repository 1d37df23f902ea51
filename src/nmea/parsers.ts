// One parser a sentence. Each starts after the address and fills a cleared Reading.

import { dayNumber } from './calendar';
import { ABSENT, type Fields } from './fields';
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

function readPosition(fields: Fields, reading: Reading): void {
  reading.latitude = fields.angle(90, N, S).value;
  reading.longitude = fields.angle(180, E, W).value;
}

function readSatellites(fields: Fields, reading: Reading): void {
  const satellites = fields.integer();
  if (satellites !== ABSENT) reading.satellites = satellites;
}

/** The status and the mode of RMC and GLL. Unicore gives status D for a differential fix. */
function setStatus(fields: Fields, reading: Reading, status: number, mode: number): void {
  const valid = status === A || status === D;
  fields.require(valid || status === V || status === N || status === 0);
  if (valid) reading.quality = qualityByCode(MODE_QUALITIES, modeRank(mode || (status === D ? D : 0)));
}

/** Two digits of year stand for 1980 to 2079. */
function shortDate(year: number, month: number, day: number): number {
  return dayNumber(year + (year < 80 ? 2000 : 1900), month, day);
}

// $GNGGA,101500.00,6130.0000,N,02345.0000,E,4,18,0.6,112.345,M,18.760,M,0.8,0001
export function parseGga(fields: Fields, reading: Reading): void {
  reading.contents = GGA | HDOP;
  reading.time = fields.time();
  readPosition(fields, reading);
  reading.quality = qualityByCode(GGA_QUALITIES, fields.integer());
  readSatellites(fields, reading);
  reading.hdop = fields.positive().value;
  reading.altitude = fields.signed().value;
  fields.unit(M);
  reading.ellipsoidalHeight = reading.altitude + fields.signed().value;
  fields.unit(M);
  reading.correctionAge = fields.unsigned().value;
}

// $GNGNS,101500.00,6130.0000,N,02345.0000,E,RRNN,18,0.6,112.345,18.760,1.0,0001
export function parseGns(fields: Fields, reading: Reading): void {
  reading.time = fields.time();
  readPosition(fields, reading);
  // A letter for each constellation, of which the best counts.
  let best = ABSENT;
  for (let mode = fields.character(); mode !== 0; mode = fields.character()) {
    fields.require(mode >= A);
    const rank = modeRank(mode);
    if (best === ABSENT || rank < best) best = rank;
  }
  fields.skip();
  reading.quality = qualityByCode(MODE_QUALITIES, best);
  readSatellites(fields, reading);
  reading.hdop = fields.positive().value;
  reading.altitude = fields.signed().value;
  reading.ellipsoidalHeight = reading.altitude + fields.signed().value;
  reading.correctionAge = fields.unsigned().value;
  // The follow-ups for single constellations have no mode, and say nothing of the position.
  reading.contents = best === ABSENT ? 0 : GNS | HDOP;
}

// $GNRMC,101500.00,A,6130.0000,N,02345.0000,E,0.01,54.7,020726,10.1,E,R,V
export function parseRmc(fields: Fields, reading: Reading): void {
  reading.contents = RMC | DATE | MOTION;
  reading.time = fields.time();
  const status = fields.letter();
  readPosition(fields, reading);
  reading.speed = fields.unsigned().value * KNOT;
  reading.course = fields.unsigned().value;
  // Some Telit modules give the year as -1 since the week rollover of 2019.
  const date = fields.accept('####-1,') ? ABSENT : fields.integer(6);
  if (date > 0) {
    reading.day = shortDate(date % 100, ((date / 100) | 0) % 100, (date / 10_000) | 0);
    fields.require(reading.day !== ABSENT);
  }
  fields.skip(2);
  setStatus(fields, reading, status, fields.letter());
}

// $GNGLL,6130.0000,N,02345.0000,E,101500.00,A,D
export function parseGll(fields: Fields, reading: Reading): void {
  reading.contents = GLL;
  readPosition(fields, reading);
  reading.time = fields.time();
  // Before NMEA 2.0 the sentence ended with the longitude.
  const status = fields.letter() || (reading.time === ABSENT ? A : V);
  setStatus(fields, reading, status, fields.letter());
}

// $PTNL,GGK,101500.00,070226,6130.0000,N,02345.0000,E,3,18,1.4,EHT131.105,M
export function parseGgk(fields: Fields, reading: Reading): void {
  reading.contents = GGK | DATE;
  reading.time = fields.time();
  const date = fields.integer(6);
  if (date > 0) {
    reading.day = shortDate(date % 100, (date / 10_000) | 0, ((date / 100) | 0) % 100);
    fields.require(reading.day !== ABSENT);
  }
  readPosition(fields, reading);
  reading.quality = qualityByCode(GGK_QUALITIES, fields.integer());
  readSatellites(fields, reading);
  fields.skip(); // GGK's dilution is not the horizontal one.
  if (!fields.accept('EHT')) return;
  reading.ellipsoidalHeight = fields.signed().value;
  fields.unit(M);
}

// $PUBX,00,101500.00,6130.0000,N,02345.0000,E,131.105,D3,0.5,0.8,0.007,54.7,0.01,1.0,0.6,1.1,0.8,18,0,0
export function parsePubx(fields: Fields, reading: Reading): void {
  reading.contents = PUBX | MOTION | HDOP;
  reading.time = fields.time();
  readPosition(fields, reading);
  reading.ellipsoidalHeight = fields.signed().value;
  let row = 0;
  while (row < PUBX_QUALITIES.length && !fields.accept(PUBX_QUALITIES[row].status)) row++;
  fields.require(row < PUBX_QUALITIES.length && fields.letter() === 0);
  if (!fields.malformed) reading.quality = PUBX_QUALITIES[row].quality;
  fields.skip(2); // The accuracies are not sigmas along an axis.
  reading.speed = fields.unsigned().value * KILOMETRE_AN_HOUR;
  reading.course = fields.unsigned().value;
  fields.skip();
  reading.correctionAge = fields.unsigned().value;
  reading.hdop = fields.positive().value;
  fields.skip(2);
  readSatellites(fields, reading);
}

// $GNGST,101500.00,12,0.014,0.009,31,0.010,0.012,0.019
export function parseGst(fields: Fields, reading: Reading): void {
  reading.contents = SIGMAS;
  reading.time = fields.time();
  fields.skip(4);
  reading.sigmaNorth = fields.positive().value;
  reading.sigmaEast = fields.positive().value;
  reading.sigmaUp = fields.positive().value;
}

// $GNGSA,A,3,29,12,30,23,04,31,16,,,,,,2.2,1.2,1.9,1
export function parseGsa(fields: Fields, reading: Reading): void {
  reading.contents = HDOP;
  fields.skip(14);
  // Some receivers list more or fewer than 12 satellites. Then these are not three dilutions.
  const pdop = fields.unsigned().value;
  const hdop = fields.unsigned().value;
  const vdop = fields.unsigned().value;
  if (hdop > 0 && Math.abs(Math.sqrt(hdop * hdop + vdop * vdop) - pdop) < 0.2) reading.hdop = hdop;
}

// $GNVTG,54.7,T,44.6,M,5.5,N,10.2,K,A
export function parseVtg(fields: Fields, reading: Reading): void {
  reading.contents = MOTION;
  const course = fields.unsigned().value;
  fields.unit(T);
  fields.skip(2);
  const fromKnots = fields.unsigned().value * KNOT;
  fields.unit(N);
  const fromKilometres = fields.unsigned().value * KILOMETRE_AN_HOUR;
  fields.unit(K);
  if (fields.letter() === N) return;
  reading.course = course;
  reading.speed = Number.isNaN(fromKnots) ? fromKilometres : fromKnots;
}

// $GNZDA,101500.00,02,07,2026,00,00
export function parseZda(fields: Fields, reading: Reading): void {
  reading.contents = DATE;
  reading.time = fields.time();
  const day = fields.integer();
  const month = fields.integer();
  reading.day = dayNumber(fields.integer(), month, day);
}

// $GNDTM,W84,,0.0,N,0.0,E,0.0,W84
export function parseDtm(fields: Fields, reading: Reading): void {
  reading.contents = DATUM;
  reading.localDatum = !fields.accept('W84') && fields.character() !== 0;
}

// $PGFXS,101500.00,4,SIMULATED
// Our simulator's own. Its GGA says "simulation" to every reader; this has the quality that it acts out.
export function parseSimulation(fields: Fields, reading: Reading): void {
  reading.contents = SIMULATION;
  reading.time = fields.time();
  reading.actedQuality = qualityByCode(GGA_QUALITIES, fields.integer());
}
