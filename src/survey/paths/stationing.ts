// An alignment has two stationings. The internal one runs on without a break; its own has the equations applied.

import type { StationEquation } from '../objects';

/** Metres. Stations closer than this are one. */
export const RESOLUTION = 0.001;

/** A stretch between two equations. In it, own station = `ahead` + `direction` × (internal − `station`). */
export interface Zone {
  station: number;
  end: number;
  ahead: number;
  direction: number;
}

/** The first zone reaches back, and the last one on, without end. */
export function zonesOf(equations: readonly StationEquation[], start: number): Zone[] {
  const zones = [{ station: start, end: Infinity, ahead: start, direction: 1 }];
  for (const { station, ahead, decreasing } of equations) {
    if (station - zones.at(-1)!.station < RESOLUTION) zones.pop();
    else zones.at(-1)!.end = station;
    zones.push({ station, end: Infinity, ahead, direction: decreasing ? -1 : 1 });
  }
  return zones;
}

export function ownStation(zones: readonly Zone[], internal: number): number {
  const { station, ahead, direction } = zones.find(({ end }) => internal < end) ?? zones[0];
  return ahead + direction * (internal - station);
}

/** Every internal station that has this own station: none in a gap, and two where an equation goes back. */
export function internalStations(zones: readonly Zone[], own: number): number[] {
  return zones.flatMap(({ station, end, ahead, direction }) => {
    const internal = station + direction * (own - ahead);
    return internal >= station - RESOLUTION && internal <= end + RESOLUTION ? [internal] : [];
  });
}
