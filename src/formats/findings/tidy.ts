// What every format's points go through: each gets a name of its own, and a height that is one or null.

import type { Notice } from '../../notice';
import { type DesignPoint, isSamePlace } from '../../survey/design-point';
import { brief } from '../wording';
import { type Findings, noticeFor } from './format';
import { notice } from './notices';

const MAX_NAME_LENGTH = 255;
/** Beyond any grid, and well within what a double holds to a micrometre. */
export const MAX_COORDINATE = 1e9;

/** Programs that must write a number write -999, -9999 or the like. */
export const isRealHeight = (height: number): boolean =>
  height > -9000 && height < 99_000 && !(height <= -999 && height >= -1000);

/** A typed name must find the file's, though that has a no-break space, padding, or an accent as two characters. */
export const tidyText = (text: string): string =>
  /^[!-~]*$/.test(text) ? text : text.replaceAll('\0', ' ').replaceAll('\xa0', ' ').trim().normalize('NFC');

function problemOf({ id, easting, northing }: DesignPoint, number: number): Notice | undefined {
  if (id.length > MAX_NAME_LENGTH)
    return notice('point-long-name', { id: brief(id), limit: MAX_NAME_LENGTH });
  if (Math.abs(easting) < MAX_COORDINATE && Math.abs(northing) < MAX_COORDINATE) return undefined;
  return notice('point-too-far', { id, number });
}

function tidyHeights(points: DesignPoint[]): Notice[] {
  const placeholders = points.filter(({ height }) => height !== null && !isRealHeight(height));
  const found = placeholders.map(({ id, height }) => ({ id, height: height! }));
  for (const point of placeholders) point.height = null;
  const isFlat = points.length > 1 && points.every(({ height }) => height === 0);
  return [
    ...noticeFor(found, (cases) => notice('heights-placeholder', { cases })),
    ...(isFlat ? [notice('heights-all-zero')] : []),
  ];
}

function nameUniquely(points: DesignPoint[]): Pick<Findings, 'points' | 'notices'> {
  const taken = new Set(points.map(({ id }) => id));
  const suffixes = new Map<string, number>();
  function freeName(stem: string): string {
    let name = stem;
    let suffix = suffixes.get(stem) ?? 1;
    while (taken.has(name)) name = `${stem}~${++suffix}`;
    suffixes.set(stem, suffix);
    taken.add(name);
    return name;
  }

  const firsts = new Map<string, DesignPoint>();
  const repeated: string[] = [];
  const renamed: [string, string][] = [];
  // Among real names, a bare number would pass for the design's own.
  const prefix = points.some(({ id }) => id !== '') ? 'unnamed-' : '';
  let unnamed = 0;
  const kept = points.filter((point, index) => {
    const { id } = point;
    const first = firsts.get(id);
    if (id === '') {
      point.id = freeName(`${prefix}${index + 1}`);
      unnamed++;
    } else if (!first) {
      firsts.set(id, point);
    } else if (isSamePlace(first, point) && first.code === point.code) {
      repeated.push(id);
      return false;
    } else {
      point.id = freeName(id);
      renamed.push([id, point.id]);
    }
    return true;
  });
  const notices = [
    ...(unnamed > 0 ? [notice('points-unnamed', { count: unnamed })] : []),
    ...noticeFor(repeated, (ids) => notice('points-repeated', { ids })),
    ...noticeFor(renamed, (changes) => notice('points-renamed', { changes })),
  ];
  return { points: kept, notices };
}

export function tidy(found: Findings): Findings {
  const problems = [...found.problems];
  const usable = found.points.filter((point, index) => {
    point.id = tidyText(point.id);
    point.code = tidyText(point.code);
    const problem = problemOf(point, index + 1);
    if (problem) problems.push(problem);
    return !problem;
  });
  const { points, notices } = nameUniquely(usable);
  return { ...found, points, problems, notices: [...found.notices, ...notices, ...tidyHeights(points)] };
}
