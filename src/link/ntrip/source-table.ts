import { DEGREE } from '../../geodesy/angles';

const MAX_TABLE_BYTES = 4 * 1024 * 1024;
const MAX_MOUNTPOINTS = 20_000;
const MAX_LINE_BYTES = 1024;
export const MAX_MOUNTPOINT_LENGTH = 100;
const LF = 0x0a;

const EARTH_RADIUS_KM = 6371;

export interface Place {
  latitude: number;
  longitude: number;
}

export interface Mountpoint {
  name: string;
  place?: Place;
}

/** Collects the streams that a caster lists. Past a limit it ends with what it has. */
export class SourceTableReader {
  readonly mountpoints: Mountpoint[] = [];
  isDone = false;
  private line = '';
  private size = 0;

  push(bytes: Uint8Array): void {
    for (let at = 0; at < bytes.length && !this.isDone; at++) {
      if (bytes[at] === LF) this.endLine();
      else if (this.line.length < MAX_LINE_BYTES) this.line += String.fromCharCode(bytes[at]);
      if (++this.size >= MAX_TABLE_BYTES || this.line === 'ENDSOURCETABLE') this.isDone = true;
    }
  }

  // STR;name;town;format;messages;carrier;systems;network;country;latitude;longitude;…
  private endLine(): void {
    const fields = this.line.trim().split(';');
    this.line = '';
    if (fields[0] !== 'STR' || !fields[1] || fields[1].length > MAX_MOUNTPOINT_LENGTH) return;
    this.mountpoints.push({ name: fields[1], place: placeOf(fields[9], fields[10]) });
    this.isDone = this.mountpoints.length >= MAX_MOUNTPOINTS;
  }
}

function placeOf(latitudeText = '', longitudeText = ''): Place | undefined {
  const latitude = parseFloat(latitudeText);
  const longitude = parseFloat(longitudeText);
  // Network services give 0, 0 for "anywhere", and some casters count longitude from 0 to 360.
  const isPlace =
    Math.abs(latitude) <= 90 && Math.abs(longitude) <= 360 && (latitude !== 0 || longitude !== 0);
  return isPlace ? { latitude, longitude } : undefined;
}

/** The mountpoints that have a place, nearest first. On a sphere: tables give places to a kilometre. */
export function byDistance(here: Place, mountpoints: Mountpoint[]): { name: string; kilometres: number }[] {
  return mountpoints
    .flatMap(({ name, place }) => (place ? [{ name, kilometres: kilometresBetween(here, place) }] : []))
    .sort((one, other) => one.kilometres - other.kilometres);
}

function kilometresBetween(from: Place, to: Place): number {
  const haversine = (degrees: number): number => Math.sin((degrees * DEGREE) / 2) ** 2;
  const cosines = Math.cos(from.latitude * DEGREE) * Math.cos(to.latitude * DEGREE);
  const sum = haversine(to.latitude - from.latitude) + cosines * haversine(to.longitude - from.longitude);
  return 2 * EARTH_RADIUS_KM * Math.asin(Math.sqrt(Math.min(1, sum)));
}
