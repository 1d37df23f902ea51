import type { Fix } from '../fix';
import type { Quality } from '../records';
import { SECONDS_PER_DAY } from './calendar';
import { GGA_QUALITIES, MODE_LETTERS, MODE_QUALITIES } from './quality';

/** What a receiver says of an epoch. A number that is left out or NaN gives an empty field. */
export type ReceiverEpoch = Pick<Fix, 'latitude' | 'longitude'> & {
  /** Null for an epoch without a fix. */
  quality: Quality | null;
  /** What a `simulated` epoch stands for. */
  actedQuality?: Quality;
  baseStation?: number;
} & Partial<
    Pick<
      Fix,
      | 'day'
      | 'timeOfDay'
      | 'receiverAltitude'
      | 'receiverEllipsoidalHeight'
      | 'satellites'
      | 'hdop'
      | 'correctionAge'
      | 'speed'
      | 'course'
      | 'sigmaEast'
      | 'sigmaNorth'
      | 'sigmaUp'
    >
  >;

/** Adds `$`, the checksum and the line end. */
export function encodeSentence(...fields: string[]): string {
  const body = fields.join(',');
  let sum = 0;
  for (let index = 0; index < body.length; index++) sum ^= body.charCodeAt(index);
  return `$${body}*${sum.toString(16).toUpperCase().padStart(2, '0')}\r\n`;
}

function decimal(value: number | undefined, decimals: number): string {
  return value === undefined || Number.isNaN(value) ? '' : value.toFixed(decimals);
}

/** `units` of the last decimal place as `digits` digits, a point and the decimals. */
function scaled(units: number, digits: number, decimals: number): string {
  const text = String(units).padStart(digits + decimals, '0');
  return `${text.slice(0, digits)}.${text.slice(digits)}`;
}

function angle(degrees: number, digits: number, hemispheres: string): string {
  if (Number.isNaN(degrees)) return ',';
  // Rounded before it is split, so that 59.999999999′ carries into the degrees.
  const units = Math.round(Math.abs(degrees) * 60e8);
  return `${scaled(Math.floor(units / 60e8) * 100e8 + (units % 60e8), digits + 2, 8)},${hemispheres[degrees < 0 ? 1 : 0]}`;
}

function position({ latitude, longitude }: ReceiverEpoch): string {
  return `${angle(latitude, 2, 'NS')},${angle(longitude, 3, 'EW')}`;
}

function clock({ timeOfDay = NaN }: ReceiverEpoch): string {
  if (Number.isNaN(timeOfDay)) return '';
  const hundredths = Math.floor(timeOfDay * 100 + 1e-6);
  const minute = Math.min(Math.floor(hundredths / 6000), 1439); // A leap second stays in the last minute.
  return scaled((Math.floor(minute / 60) * 100 + (minute % 60)) * 10_000 + hundredths - minute * 6000, 6, 2);
}

function date({ day = NaN }: ReceiverEpoch): string {
  if (Number.isNaN(day)) return '';
  const iso = new Date(day * SECONDS_PER_DAY * 1000).toISOString();
  return iso.slice(8, 10) + iso.slice(5, 7) + iso.slice(2, 4);
}

/** GGA has no code for an unknown quality; it is written as autonomous, the lowest measured quality. */
export function encodeGga(epoch: ReceiverEpoch): string {
  const { receiverAltitude = NaN, receiverEllipsoidalHeight = NaN, satellites = NaN } = epoch;
  return encodeSentence(
    'GPGGA',
    clock(epoch),
    position(epoch),
    String(GGA_QUALITIES.indexOf(epoch.quality === 'unknown' ? 'autonomous' : epoch.quality)),
    Number.isNaN(satellites) ? '' : String(satellites).padStart(2, '0'),
    decimal(epoch.hdop, 1),
    `${decimal(receiverAltitude, 3)},M`,
    `${decimal(receiverEllipsoidalHeight - receiverAltitude, 3)},M`,
    decimal(epoch.correctionAge, 1),
    decimal(epoch.baseStation, 0),
  );
}

/** RMC, GGA and, where there are sigmas, GST. */
export function encodeEpoch(epoch: ReceiverEpoch): string {
  const { quality, speed = NaN } = epoch;
  const sigmas = [epoch.sigmaNorth, epoch.sigmaEast, epoch.sigmaUp].map((sigma) => decimal(sigma, 3));
  const rmc = encodeSentence(
    'GPRMC',
    clock(epoch),
    quality === null ? 'V' : 'A',
    position(epoch),
    decimal((speed * 3600) / 1852, 3),
    decimal(epoch.course, 1),
    `${date(epoch)},,`,
    MODE_LETTERS.charAt(MODE_QUALITIES.lastIndexOf(quality)),
  );
  const gst = sigmas.some(Boolean) ? encodeSentence('GPGST', clock(epoch), ',,,', ...sigmas) : '';
  const acted = epoch.actedQuality && String(GGA_QUALITIES.indexOf(epoch.actedQuality));
  const simulation = acted ? encodeSentence('PGFXS', clock(epoch), acted, 'SIMULATED') : '';
  return rmc + simulation + encodeGga(epoch) + gst;
}
