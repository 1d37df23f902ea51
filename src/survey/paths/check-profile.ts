// From grade breaks and their vertical curves to the spans of a profile.

import type { ProfileSpan } from '../objects';
import { MAX_MISS, type StatedGradeBreak } from './stated';
import { RESOLUTION } from './stationing';

interface Range {
  from: number;
  to: number;
}

/** What stands at one grade break. Without a curve it has no length. */
interface Bend extends Range {
  spans: ProfileSpan[];
  /** The larger of its curvatures. */
  sharpness: number;
  isSound: boolean;
}

export interface CheckedProfile {
  spans: ProfileSpan[];
  /** Those too small to change a height. */
  overlaps: { station: number; metres: number }[];
  gaps: Range[];
}

/** Its radius may have either sign, so the grades say whether it is a sag. */
function circleAt(
  { station, height }: StatedGradeBreak,
  size: number,
  length: number,
  grades: number[],
): Bend {
  const [before, after] = grades.map(Math.atan);
  const angle = Math.abs(after - before);
  const tangent = size * Math.tan(angle / 2);
  const from = station - tangent * Math.cos(before);
  const to = station + tangent * Math.cos(after);
  const radius = after > before ? size : -size;
  // A curve passes length × angle / 8 from its break, so that much does a wrong length move it.
  const doubt = length > 0 ? (Math.abs(length - size * angle) * angle) / 8 : 0;
  const span = {
    from,
    to,
    station: from,
    height: height - tangent * Math.sin(before),
    grade: grades[0],
    radius,
  };
  return { from, to, spans: [span], sharpness: 1 / size, isSound: doubt <= MAX_MISS };
}

/** Two parabolas with a common tangent at the break's station. With equal lengths they are one. */
function parabolaAt(
  { station, height }: StatedGradeBreak,
  lengthIn: number,
  lengthOut: number,
  grades: number[],
): Bend {
  const [before, after] = grades;
  const [from, to] = [station - lengthIn, station + lengthOut];
  const grade = (before * lengthIn + after * lengthOut) / (lengthIn + lengthOut);
  const middle = { station, height: height + ((grade - before) * lengthIn) / 2, grade };
  const changes = [(grade - before) / lengthIn, (after - grade) / lengthOut];
  const spans = [
    { from, to: station, ...middle, gradeChange: changes[0] },
    { from: station, to, ...middle, gradeChange: changes[1] },
  ];
  return { from, to, spans, sharpness: Math.max(...changes.map(Math.abs)), isSound: true };
}

function bendAt(point: StatedGradeBreak, grades: number[]): Bend {
  const { station, curve } = point;
  const plain = { from: station, to: station, spans: [], sharpness: 0, isSound: true };
  if (!curve) return plain;
  const sizes = curve.kind === 'circle' ? [Math.abs(curve.radius)] : [curve.lengthIn, curve.lengthOut];
  if (!sizes.every((size) => size >= 0 && size < Infinity)) {
    return { ...plain, from: -Infinity, to: Infinity, isSound: false };
  }
  // At an end of the profile a curve has only one grade, and so no shape.
  if (!grades.every(Number.isFinite)) {
    const half = curve.kind === 'circle' ? (curve.length ?? 0) / 2 : Math.max(...sizes);
    return { ...plain, from: station - half, to: station + half, isSound: half === 0 };
  }
  if (curve.kind === 'circle' && sizes[0] === 0 && curve.length) {
    return { ...plain, from: station - curve.length / 2, to: station + curve.length / 2, isSound: false };
  }
  if (sizes.includes(0)) return plain;
  return curve.kind === 'circle'
    ? circleAt(point, sizes[0], curve.length ?? 0, grades)
    : parabolaAt(point, sizes[0], sizes[1], grades);
}

function joined(ranges: Range[]): Range[] {
  const whole: Range[] = [];
  for (const { from, to } of ranges.sort((one, other) => one.from - other.from)) {
    const last = whole.at(-1);
    if (last && from <= last.to) last.to = Math.max(last.to, to);
    else whole.push({ from, to });
  }
  return whole;
}

/** Puts the spans end to end, and cuts the gaps out of them. Both lists are in order. */
function trimmed(spans: ProfileSpan[], gaps: Range[]): ProfileSpan[] {
  const kept: ProfileSpan[] = [];
  let reached = -Infinity;
  let gap = 0;
  for (const span of spans) {
    for (let from = Math.max(span.from, reached); from < span.to; from = reached) {
      while (gap < gaps.length && gaps[gap].to <= from) gap++;
      const next = gaps.at(gap) ?? { from: Infinity, to: Infinity };
      reached = from < next.from ? Math.min(span.to, next.from) : next.to;
      if (from < next.from) kept.push({ ...span, from, to: reached });
    }
  }
  return kept;
}

/** A break that is written twice, once with its curve, is one. */
function withoutRepeats(given: readonly StatedGradeBreak[]): StatedGradeBreak[] {
  const points: StatedGradeBreak[] = [];
  for (const point of given) {
    const last = points.at(-1);
    const isRepeat = last?.station === point.station && last.height === point.height;
    if (!isRepeat || (last.curve && point.curve)) points.push(point);
    else if (point.curve) points[points.length - 1] = point;
  }
  return points;
}

export function checkProfile(given: readonly StatedGradeBreak[]): CheckedProfile {
  const points = withoutRepeats(given);
  const stations = points.map(({ station }) => station);
  const isInOrder = stations.every((station, index) => station >= (stations[index - 1] ?? -Infinity));
  if (!isInOrder) return { spans: [], overlaps: [], gaps: [{ from: -Infinity, to: Infinity }] };
  // Not finite beyond the ends, at a step, and beside a height that could not be read.
  const gradeAfter = (index: number): number =>
    (points[index + 1]?.height - points[index]?.height) / (stations[index + 1] - stations[index]);
  const bends = points.map((point, index) => bendAt(point, [gradeAfter(index - 1), gradeAfter(index)]));
  const spans: ProfileSpan[] = [];
  const overlaps: CheckedProfile['overlaps'] = [];
  const gaps: Range[] = [];
  for (const [index, bend] of bends.entries()) {
    const { station, height } = points[index];
    const [first, last] = [stations[index - 1] ?? station, stations[index + 1] ?? station];
    const reach = { from: Math.max(bend.from, first), to: Math.min(bend.to, last) };
    if (!bend.isSound) gaps.push(reach);
    else
      spans.push(
        ...bend.spans.map((span) => ({
          ...span,
          from: Math.max(span.from, first),
          to: Math.min(span.to, last),
        })),
      );
    const next = bends.at(index + 1);
    if (!next) break;
    const grade = gradeAfter(index);
    if (Number.isFinite(grade))
      spans.push({ from: reach.to, to: Math.max(next.from, station), station, height, grade });
    else if (last > station) gaps.push({ from: station, to: last });

    const metres = bend.to - next.from;
    if (metres <= RESOLUTION || metres === Infinity) continue;
    // So far do the two curves part from the grade between them, and so from each other.
    const doubt = ((bend.sharpness + next.sharpness) * metres ** 2) / 2;
    if (doubt <= MAX_MISS) overlaps.push({ station: Math.max(next.from, station), metres });
    else
      gaps.push({
        from: Math.min(reach.from, next.from),
        to: Math.max(bend.to, Math.min(next.to, stations[index + 2] ?? last)),
      });
  }
  const whole = joined(gaps).filter(({ from, to }) => to > from);
  return { spans: trimmed(spans, whole), overlaps, gaps: whole };
}
