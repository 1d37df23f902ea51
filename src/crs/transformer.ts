import { isNear } from '../geodesy/area';
import { requireEpoch } from '../geodesy/helmert';
import { OUTSIDE_MODEL, type Warning, warningCodes } from '../warnings';
import { findGrid } from './catalogue';
import { type Conversion, createConversion, reverseGeoid } from './conversion';
import { Passage } from './passage';
import { describeEnd, type End, findEnds } from './ends';
import { utmIdAt } from './global';
import { type Change, createLeveller, type HeightOptions, planHeights } from './levelling';
import { projectionOf } from './projection';
import type { GridPoint } from './projector';
import { checkOptionsApply, routeOptionNames } from './route';
import { frameOf, isGrid, type RouteOptions, type ShiftMethod } from './types';
import { checkOptionNames, type OptionNames } from '../option-names';

export interface TransformerOptions extends RouteOptions, HeightOptions {
  /** A grid's or a frame's id, `epsg:<code>`, a UTM zone such as `utm35n`, or a PROJ string. */
  from: string;
  /** The same, or `utm` for the zone of the first point. UTM is in the other end's frame, unshifted. */
  to: string;
  /** The decimal year of ITRF coordinates. Without it they are taken unmoved, with `epoch-unknown`. */
  epoch?: number;
}

export const transformerOptionNames = (): OptionNames<TransformerOptions> => ({
  ...routeOptionNames(),
  from: true,
  to: true,
  epoch: true,
  fromHeight: true,
  toHeight: true,
});

/** Easting and northing on a grid, latitude and longitude in a frame. Either height may be left out. */
export interface SourcePoint {
  easting?: number | null;
  northing?: number | null;
  latitude?: number | null;
  longitude?: number | null;
  ellipsoidalHeight?: number | null;
  /** Above sea level. */
  height?: number | null;
}

/** All on the target's datum. Unknown is NaN: so are the grid's fields where the target is a frame. */
export interface TransformedPoint extends GridPoint {
  crs: string;
  ellipsoidalHeight: number;
  height: number;
  /** `input` or the geoid's name; `n60-to-n2000` or `fin2000+n60-to-n2000` after a change of system. */
  heightSource: string | null;
  shift: ShiftMethod;
  shiftAccuracy: number;
  /** A point without coordinates has `outside-area` or `outside-model`. */
  warnings: Warning[];
}

export interface Transformer {
  readonly from: End;
  /** For `utm` it has no area or ranges until the first point has chosen the zone. */
  readonly to: End;
  transform(point: SourcePoint): TransformedPoint;
}

const orNaN = (value: number | null | undefined): number =>
  Number.isFinite(value) ? (value as number) : NaN;

const wasLost = (before: number, after: number): boolean => !Number.isNaN(before) && Number.isNaN(after);

function nameSource(geoid: string | undefined, change: Change | undefined): string {
  if (!change) return geoid ?? 'input';
  return `${geoid === undefined ? '' : `${geoid}+`}${change[0]}-to-${change[1]}`;
}

/** Converts points between two grids or frames of one country. All option errors are thrown here. */
export function createTransformer(options: TransformerOptions): Transformer {
  checkOptionNames(options, transformerOptionNames());
  const [source, target] = findEnds(options.from, options.to);
  checkOptionsApply(source, target, options);
  const epoch = options.epoch === undefined ? NaN : requireEpoch('the epoch', options.epoch);
  const isDated = options.epoch !== undefined;
  const heights = planHeights(source, target, options);
  const leveller = heights && createLeveller(source, heights, options.models);
  const unproject = isGrid(source) ? projectionOf(source).inverse : undefined;
  const passage = new Passage();

  let conversion: Conversion = createConversion(source, target, options, isDated, reverseGeoid);
  let to = describeEnd(target);

  /** A point that will be refused does not choose the zone for the rest. */
  function chooseZone({ latitude, longitude }: Passage): void {
    if (!(Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180)) return;
    if (source.area && !isNear(source.area, passage)) return;
    const zone = findGrid(utmIdAt(latitude, longitude), frameOf(target));
    conversion = createConversion(source, zone, options, isDated, reverseGeoid);
    to = describeEnd(zone);
  }

  function readPosition(point: SourcePoint): void {
    passage.latitude = orNaN(point.latitude);
    passage.longitude = orNaN(point.longitude);
    passage.easting = orNaN(point.easting);
    passage.northing = orNaN(point.northing);
    passage.epoch = epoch;
    unproject?.(passage);
  }

  function transform(point: SourcePoint): TransformedPoint {
    readPosition(point);
    if (to.id === 'utm') chooseZone(passage);
    leveller?.locate(passage);
    const given = orNaN(point.height);
    passage.ellipsoidalHeight = orNaN(point.ellipsoidalHeight);
    const forGeoid = leveller ? leveller.shift(given, heights.inputToGeoid) : given;
    passage.seaHeight = forGeoid;
    conversion.apply(passage);

    const { isFromGeoid } = passage;
    const change = isFromGeoid ? heights?.geoidToOutput : heights?.inputToOutput;
    const unchanged = isFromGeoid ? passage.seaHeight : given;
    const height = leveller ? leveller.shift(unchanged, change) : unchanged;
    if (wasLost(unchanged, height) || (!isFromGeoid && wasLost(given, forGeoid))) {
      passage.warningBits |= OUTSIDE_MODEL;
    }
    return {
      crs: to.id,
      latitude: passage.latitude,
      longitude: passage.longitude,
      easting: passage.easting,
      northing: passage.northing,
      convergence: passage.convergence,
      scale: passage.scale,
      ellipsoidalHeight: passage.ellipsoidalHeight,
      height,
      heightSource: Number.isNaN(height)
        ? null
        : nameSource(isFromGeoid ? options.geoid?.name : undefined, change),
      shift: conversion.shift,
      shiftAccuracy: passage.accuracy,
      warnings: passage.warningBits === 0 ? [] : warningCodes(passage.warningBits),
    };
  }

  return {
    from: describeEnd(source),
    get to() {
      return to;
    },
    transform,
  };
}
