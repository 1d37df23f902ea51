// Some programs write all of an alignment's lines first, and then its arcs.

import { distanceBetween, type Place } from '../design-point';
import { MAX_MISS, type StatedEnds } from './stated';

/** Metres. Places that meet lie in the same square, or in neighbouring ones. */
const SQUARE = 2 * MAX_MISS;
const AROUND = /* @__PURE__ */ [-1, 0, 1].flatMap((east) => [-1, 0, 1].map((north) => [east, north]));

const squareOf = ({ easting, northing }: Place, east = 0, north = 0): string =>
  `${Math.floor(easting / SQUARE) + east} ${Math.floor(northing / SQUARE) + north}`;

const meets = ({ end }: StatedEnds, { start }: StatedEnds): boolean =>
  distanceBetween(end!, start!) <= MAX_MISS;

/** The elements end to start, if their places leave just one such order. Otherwise as they were given. */
export function inChainOrder<Element extends StatedEnds>(elements: Element[]): Element[] {
  if (!elements.every(({ start, end }) => start && end)) return elements;
  if (elements.every((element, index) => index === 0 || meets(elements[index - 1], element))) return elements;
  const byStart = new Map(elements.map((element) => [squareOf(element.start!), element]));
  const nextOf = new Map<Element, Element>();
  for (const element of elements) {
    const found = AROUND.flatMap(([east, north]) => byStart.get(squareOf(element.end!, east, north)) ?? []);
    const [next, rival] = found.filter((other) => meets(element, other));
    if (rival) return elements;
    if (next) nextOf.set(element, next);
  }
  const followers = new Set(nextOf.values());
  const chain = new Set<Element>();
  // A closed line has no first element but the file's.
  let element: Element | undefined = elements.find((one) => !followers.has(one)) ?? elements[0];
  for (; element && !chain.has(element); element = nextOf.get(element)) chain.add(element);
  return chain.size === elements.length ? [...chain] : elements;
}
