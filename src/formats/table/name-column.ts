// Which column names the points, where the first that looks so would be the wrong one.

import { readRoughly } from './axes';
import { columnsFor, wordsOf } from './names';
import { readNumeral } from './numbers';
import { textOf } from './places';
import type { PositionColumns, Sample } from './position-columns';

// The titles of a table of legs, such as a cadastral plan's derrotero.
const VERTEX = /^(v|vert|vertices?|vertex|corner|kulmapiste)( (no|nro|n|id))?$/;
const FROM =
  /^((de|del|desde|from)( (punto|point|vertice|station))?|est|estacion|station|stn|mista|pisteesta|asema|asemapiste)$/;
const TO =
  /^((a|al|hasta|to)( (punto|point|vertice|station))?|p ?v|p ?o|(punto |pto )?(visado|observado)|mihin|pisteeseen|tahys|tahyspiste|foresight)$/;
const LEG =
  /^(lado|linea|tramo|leg|side|line|course|sivu|rumbo|azimut|acimut|azimuth|bearing|suunta|suuntakulma)\b/;
const LENGTH = /^(dist\w*|length|etaisyys|matka)\b/;
/** Metres by which a leg's rounded length may differ from that of its coordinates. */
const ROUNDING = 0.1;

/** Whether each row's length is the way to the next row, so that its coordinates are where the leg starts. */
function leadsOnward({ axes, rows }: Sample, { east, north }: PositionColumns, length: number): boolean {
  const places = rows.map((cells) =>
    [east, north].map((span) => readRoughly(axes, textOf(cells, span))?.value ?? NaN),
  );
  const countFitting = (step: number): number =>
    rows.filter((cells, index) => {
      const [here, there = [NaN, NaN]] = [places[index], places[index + step]];
      const stated = readNumeral(cells[length] ?? '')?.value ?? NaN;
      return Math.abs(Math.hypot(here[0] - there[0], here[1] - there[1]) - stated) < ROUNDING;
    }).length;
  return countFitting(1) > countFitting(-1);
}

/** In a table of legs, the column of the vertex that a row's coordinates belong to. */
export function vertexColumn(
  sample: Sample,
  position: PositionColumns,
  taken: Set<number | undefined>,
): number | undefined {
  const titles = sample.titles.map((title, index) =>
    taken.has(index) ? '' : wordsOf(title || (sample.above[index] ?? '')).join(' '),
  );
  const [vertex, from, to, leg, length] = [VERTEX, FROM, TO, LEG, LENGTH].map((pattern) =>
    titles.findIndex((title) => pattern.test(title)),
  );
  if (vertex >= 0 && Math.max(from, to, leg, length) >= 0) return vertex;
  if (to < 0 || (from < 0 && !/^p ?v$|visado/.test(titles[to]))) return undefined;
  const own = columnsFor('id', sample.titles).find(
    ({ index, rank }) =>
      rank <= 1 &&
      titles[index] !== '' &&
      index !== from &&
      !/^(no|nr|nro|n|num|numero)$/.test(titles[index]),
  );
  if (own) return own.index;
  return from >= 0 && length >= 0 && leadsOnward(sample, position, length) ? from : to;
}

/** Whether four untitled labels before the position are GT's: surface, line, code and a number that tells points apart. */
export function hasGtLabels({ rows }: Sample, first: number): boolean {
  const points = rows.filter((cells) => cells.length > first + 1);
  const kindsIn = (index: number): number => new Set(points.map((cells) => cells[index])).size;
  const isNumbered = points.every(([surface, line]) => /^\d{0,8}$/.test(surface) && /^\d{0,8}$/.test(line));
  return first === 4 && isNumbered && (kindsIn(3) > kindsIn(0) || points.length === 1);
}
