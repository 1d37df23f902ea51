import { GridfixError } from '../errors';
import type { Area } from '../geodesy/area';
import { Position } from '../geodesy/position';
import { lookUpFrame, lookUpGrid } from './catalogue';
import { allFrames, allGrids, idsOf, normalId } from './systems';
import { anyUtmZone, ITRF2020 } from './global';
import { projectionOf } from './projection';
import { type Frame, frameOf, type Grid, isGrid, type System } from './types';

/** One end of a conversion. */
export interface End {
  readonly id: string;
  /** A grid has easting and northing, a frame latitude and longitude. */
  readonly kind: 'grid' | 'frame';
  readonly frame: string;
  /** Where it is meant to be used, in degrees; null if everywhere. */
  readonly area: Area | null;
  /** The least and greatest coordinate in that area; null for a frame. */
  readonly eastings: readonly [number, number] | null;
  readonly northings: readonly [number, number] | null;
}

function findSystem(id: string, utmFrame?: Frame): System {
  const system = lookUpFrame(id) ?? lookUpGrid(id, utmFrame);
  if (system) return system;
  throw new GridfixError(
    'unknown-grid',
    `unknown grid or frame "${id}"; use ${idsOf([...allGrids(), ...allFrames()])}, wgs84, utm, epsg:<code> or a PROJ string`,
  );
}

/** UTM shares the other end's frame. Opposite a grid on an old datum it takes the modern one, as maps do. */
function utmFrameOpposite(other: System): Frame {
  if (!isGrid(other)) return other;
  return other.frame.toWgs84 === undefined ? (other.frame.modern ?? other.frame) : ITRF2020;
}

export function findEnds(from: string, to: string): [System, System] {
  const findTarget = (utmFrame?: Frame): System =>
    normalId(to) === 'utm' ? anyUtmZone(utmFrame) : findSystem(to, utmFrame);
  const source = findSystem(from);
  return [findSystem(from, utmFrameOpposite(findTarget())), findTarget(utmFrameOpposite(source))];
}

/** Along the area's edge, where a projection has its extremes, rounded outwards to kilometres. */
function coordinateRanges(grid: Grid): [number, number][] {
  const { south, north, west, east } = grid.area;
  const { forward } = projectionOf(grid);
  const edge: Position[] = [];
  for (let share = 0; share <= 1; share += 1 / 32) {
    const latitude = south + share * (north - south);
    const longitude = west + share * (east - west);
    edge.push(
      ...[south, north].map((side) => Object.assign(new Position(), { latitude: side, longitude })),
      ...[west, east].map((side) => Object.assign(new Position(), { latitude, longitude: side })),
    );
  }
  edge.forEach(forward);
  return (['easting', 'northing'] as const).map((axis) => {
    const kilometres = edge.map((position) => position[axis] / 1000).filter(Number.isFinite);
    return [1000 * Math.floor(Math.min(...kilometres)), 1000 * Math.ceil(Math.max(...kilometres))];
  });
}

export function describeEnd(system: System): End {
  const isPlaced = system.id !== 'utm';
  const [eastings, northings] = isGrid(system) && isPlaced ? coordinateRanges(system) : [null, null];
  return {
    id: system.id,
    kind: isGrid(system) ? 'grid' : 'frame',
    frame: frameOf(system).id,
    area: system.area && isPlaced ? { ...system.area } : null,
    eastings,
    northings,
  };
}
