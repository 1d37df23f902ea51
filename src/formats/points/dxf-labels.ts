// Which of a drawing's texts is the name of which point. DXF does not say: it only has them side by side.

import type { Notice } from '../../notice';
import { type DesignPoint, distanceBetween, type Place } from '../../survey/design-point';
import { meaningOf, wordsOf } from '../table/names';
import { decimalOf } from '../findings/format';
import { notice } from '../findings/notices';

export interface Label extends Place {
  text: string;
  /** Empty for layer 0. */
  layer: string;
  /** Of its letters, in metres. */
  size: number;
}

type Pairs = Map<DesignPoint, Label>;

/** A name stands within so many letters' heights of its point. */
const REACH = 5;
/** Metres within which two places are one: rounding in the file, and no more. */
const SAME = 0.002;
const TRIALS = { layers: 8, labels: 4, neighbours: 12, sample: 200 };
const NO_OFFSET: Place = { easting: 0, northing: 0 };
/** More than this in one square is a heap, in which no text is clearly any point's. */
const MAX_IN_SQUARE = 64;

/** A search for what lies within `reach` of a place, the nearest first, and equals in the file's order. */
export function createSearch<T extends Place>(places: readonly T[], reach: number): (place: Place) => T[] {
  const squares = new Map<number, T[]>();
  const side = 2 * reach;
  // Squares that share a key only cost time, since each distance is checked.
  const keyOf = (east: number, north: number): number => (Math.imul(east, 0x9e3779b1) + north) & 0x3fffffff;
  for (const place of places) {
    const key = keyOf(Math.floor(place.easting / side), Math.floor(place.northing / side));
    const square = squares.get(key);
    if (!square) squares.set(key, [place]);
    else if (square.length <= MAX_IN_SQUARE) square.push(place);
  }
  return (here) => {
    const [east, north] = [here.easting, here.northing].map((metres) => Math.floor((metres - reach) / side));
    const near: T[] = [];
    for (let corner = 0; corner < 4; corner++) {
      const square = squares.get(keyOf(east + (corner & 1), north + (corner >> 1))) ?? [];
      if (square.length > MAX_IN_SQUARE) return [];
      for (const place of square) if (distanceBetween(place, here) <= reach) near.push(place);
    }
    return near.sort((one, other) => distanceBetween(one, here) - distanceBetween(other, here));
  };
}

const less = (place: Place, offset: Place): Place => ({
  easting: place.easting - offset.easting,
  northing: place.northing - offset.northing,
});

function showsHeight({ height }: DesignPoint, { text }: Label): boolean {
  const decimals = /^[+-]?\d+[.,](\d+)$/.exec(text)?.[1].length;
  if (height === null || !decimals) return false;
  return Math.abs(decimalOf(text.replace(',', '.')) - height) <= 0.51 * 10 ** -decimals;
}

/** Names differ from each other, which codes do not. */
const countNames = (pairs: Pairs): number => new Set([...pairs.values()].map(({ text }) => text)).size;

/**
 * Programs put every name at one offset from its point, which holds also where another point is nearer.
 * In a regular pattern a wrong offset fits all but the edge, so the likely ones are tried on every text.
 */
function pairByOffset(points: DesignPoint[], labels: Label[], reach: number): Pairs {
  const pointsAt = createSearch(points, SAME);
  function pairAt(offset: Place, some: Label[]): Pairs {
    const pairs: Pairs = new Map();
    for (const label of some) {
      const point = pointsAt(less(label, offset)).find((candidate) => !pairs.has(candidate));
      if (point && !showsHeight(point, label)) pairs.set(point, label);
    }
    return pairs;
  }

  let best = pairAt(NO_OFFSET, labels);
  let most = countNames(best);
  const sample = labels.slice(0, TRIALS.sample);
  const offsets = labels.slice(0, TRIALS.labels).flatMap((label) =>
    points
      .filter((point) => distanceBetween(point, label) <= reach)
      .sort((one, other) => distanceBetween(one, label) - distanceBetween(other, label))
      .slice(0, TRIALS.neighbours)
      .map((point) => less(label, point)),
  );
  for (const [index, offset] of offsets.entries()) {
    if (most === Math.min(points.length, labels.length)) break;
    if (offsets.slice(0, index).some((tried) => distanceBetween(tried, offset) <= SAME)) continue;
    if (pairAt(offset, sample).size < Math.max(2, sample.length / TRIALS.labels)) continue;
    const pairs = pairAt(offset, labels);
    if (countNames(pairs) > most) [best, most] = [pairs, countNames(pairs)];
  }
  return best;
}

/** Adds the texts that were placed by hand: one that is alone at its point, with no other point half as near. */
function pairByNearness(pairs: Pairs, points: DesignPoint[], labels: Label[], reach: number): void {
  const used = new Set(pairs.values());
  const free = labels.filter((label) => !used.has(label));
  if (free.length === 0) return;
  const pointsNear = createSearch(
    points.filter((point) => !pairs.has(point)),
    2 * reach,
  );
  const claims = new Map<DesignPoint, Label | null>();
  for (const label of free) {
    const [nearest, next] = pointsNear(label);
    const distance = nearest ? distanceBetween(nearest, label) : Infinity;
    if (distance > reach || (next && distanceBetween(next, label) <= 2 * distance)) continue;
    if (!showsHeight(nearest, label)) claims.set(nearest, claims.has(nearest) ? null : label);
  }
  for (const [point, label] of claims) if (label) pairs.set(point, label);
}

/** What a layer's own name says of its texts: 0 for heights, most for names. */
function weightOf(layer: string): number {
  const roles = wordsOf(layer).map((word) => (meaningOf(word) ?? meaningOf(word.replace(/e?s$/, '')))?.role);
  return roles.includes('height') ? 0 : roles.includes('code') ? 0.5 : roles.includes('id') ? 2 : 1;
}

function pairAll(points: DesignPoint[], labels: Label[]): Pairs {
  const sizes = labels.map(({ size }) => size).sort((one, other) => one - other);
  const reach = Math.max(REACH * sizes[sizes.length >> 1] || 0, SAME);
  const pairs = pairByOffset(points, labels, reach);
  pairByNearness(pairs, points, labels, reach);
  return pairs;
}

/**
 * Names the points from the one layer of texts that does so best.
 * The texts on the points' own layers count as one layer.
 */
export function nameFromLabels(points: DesignPoint[], labels: Label[]): Notice[] {
  if (points.length === 0) return [];
  const own = new Set(points.map(({ code }) => code));
  const layers = new Map<string, Label[]>();
  for (const label of labels) {
    const layer = own.has(label.layer) ? '' : label.layer;
    const texts = layers.get(layer) ?? layers.set(layer, []).get(layer)!;
    texts.push(label);
  }
  const [best] = [...layers]
    .sort(([, one], [, other]) => other.length - one.length)
    .slice(0, TRIALS.layers)
    .map(([layer, texts]) => ({ layer, pairs: pairAll(points, texts) }))
    .map((found) => ({ ...found, score: weightOf(found.layer) * countNames(found.pairs) }))
    .sort((one, other) => other.score - one.score);
  if (!best?.score) return [];
  let beside = 0;
  for (const [point, label] of best.pairs) {
    point.id = label.text;
    if (distanceBetween(point, label) > SAME) beside++;
  }
  return beside > 0 ? [notice('dxf-names-beside', { count: beside, layer: best.layer })] : [];
}
