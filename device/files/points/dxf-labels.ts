// Which of a drawing's texts is the name of which point. DXF does not say: it only has them side by side.

import { type DesignPoint, distanceBetween, type Place } from '../../../src/survey/design-point';
import { quote } from '../table/measures';
import { meaningOf, wordsOf } from '../table/names';
import { counted, decimalOf } from './format';

export interface Label extends Place {
  text: string;
  layer: string;
  /** Of its letters, in metres. */
  size: number;
}

type Pairs = Map<DesignPoint, Label>;

/** A name stands within so many letters' heights of its point. */
const REACH = 5;
/** Metres within which two places are one: rounding in the file, and no more. */
const SAME = 0.002;
const TRIALS = { layers: 8, labels: 3, neighbours: 6, sample: 200 };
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

/** Programs put every name at one offset from its point, which holds also where another point is nearer. */
function pairByOffset(points: DesignPoint[], labels: Label[], reach: number): Pairs {
  const pointsAt = createSearch(points, SAME);
  const pairAt = (offset: Place, some: Label[]): Pairs => {
    const pairs: Pairs = new Map();
    for (const label of some) {
      const point = pointsAt(less(label, offset)).find((candidate) => !pairs.has(candidate));
      if (point) pairs.set(point, label);
    }
    return pairs;
  };
  const exact = pairAt({ easting: 0, northing: 0 }, labels);
  if (2 * exact.size > labels.length) return exact;

  const sample = labels.filter((_, index) => index % Math.ceil(labels.length / TRIALS.sample) === 0);
  const offsets = sample.slice(0, TRIALS.labels).flatMap((label) =>
    points
      .filter((point) => distanceBetween(point, label) <= reach)
      .sort((one, other) => distanceBetween(one, label) - distanceBetween(other, label))
      .slice(0, TRIALS.neighbours)
      .map((point) => less(label, point)),
  );
  const [best] = offsets
    .map((offset) => ({ offset, count: pairAt(offset, sample).size }))
    .sort((one, other) => other.count - one.count);
  return best?.count > Math.max(1, sample.length / 2) ? pairAt(best.offset, labels) : exact;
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
    claims.set(nearest, claims.has(nearest) ? null : label);
  }
  for (const [point, label] of claims) if (label) pairs.set(point, label);
}

function showsHeight({ height }: DesignPoint, { text }: Label): boolean {
  const value = /[.,]\d/.test(text) ? decimalOf(text.trim().replace(',', '.')) : NaN;
  return height !== null && Math.abs(value - height) <= 0.051;
}

function readLayer(points: DesignPoint[], labels: Label[]): { pairs: Pairs; score: number } {
  const sizes = labels.map(({ size }) => size).sort((one, other) => one - other);
  const reach = Math.max(REACH * sizes[sizes.length >> 1], SAME);
  const pairs = pairByOffset(points, labels, reach);
  pairByNearness(pairs, points, labels, reach);
  const names = [...pairs].filter(([point, label]) => !showsHeight(point, label)).map(([, { text }]) => text);
  // Names differ from each other, which codes do not; and a layer's own name may say which it has.
  const roles = wordsOf(labels[0].layer).map(
    (word) => (meaningOf(word) ?? meaningOf(word.replace(/e?s$/, '')))?.role,
  );
  const weight = roles.includes('height') ? 0 : roles.includes('code') ? 0.5 : roles.includes('id') ? 2 : 1;
  return { pairs, score: 2 * names.length > pairs.size ? weight * new Set(names).size : 0 };
}

/** Names the points from the one layer of texts that does so best. Returns what there is to warn of. */
export function nameFromLabels(points: DesignPoint[], labels: Label[]): string[] {
  if (points.length === 0) return [];
  const layers = new Map<string, Label[]>();
  for (const label of labels) {
    if (!layers.get(label.layer)?.push(label)) layers.set(label.layer, [label]);
  }
  const [best, ...rivals] = [...layers]
    .sort(([, one], [, other]) => other.length - one.length)
    .slice(0, TRIALS.layers)
    .map(([layer, texts]) => ({ layer, ...readLayer(points, texts) }))
    .filter(({ score }) => score > 0)
    .sort((one, other) => other.score - one.score);
  if (!best) return [];
  // A text on its own point's layer is that point's, also where each kind of point has a layer.
  const sources = [
    best,
    ...rivals.filter(({ layer, pairs }) => [...pairs.keys()].every(({ code }) => code === layer)),
  ];
  let beside = 0;
  for (const [point, label] of sources.flatMap(({ pairs }) => [...pairs])) {
    if (point.id !== '') continue;
    point.id = label.text;
    if (distanceBetween(point, label) > SAME) beside++;
  }
  const origin = `the nearest texts on layer ${quote(best.layer)}`;
  return beside > 0 ? [`${counted(beside, 'name')} taken from ${origin}; check against the drawing`] : [];
}
