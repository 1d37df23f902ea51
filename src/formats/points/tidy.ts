// What every format's points go through: each gets a name of its own, and a height that is one or null.

import { type DesignPoint, isSamePlace } from '../../survey/design-point';
import { quote } from '../table/measures';
import { counted, type Findings, warningFor } from './format';

const MAX_NAME_LENGTH = 255;
/** Beyond any grid, and well within what a double holds to a micrometre. */
export const MAX_COORDINATE = 1e9;

/** Programs that must write a number write -999, -9999 or the like. */
const meansNoHeight = (height: number): boolean =>
  !(height > -9000 && height < 99_000) || (height <= -999 && height >= -1000);

/** A typed name must find the file's, though that has a no-break space, padding, or an accent as two characters. */
const tidyText = (text: string): string =>
  /^[!-~]*$/.test(text) ? text : text.replaceAll('\0', ' ').replaceAll('\xa0', ' ').trim().normalize('NFC');

function problemOf({ id, easting, northing }: DesignPoint): string | undefined {
  if (id.length > MAX_NAME_LENGTH) return `its name is over ${MAX_NAME_LENGTH} characters`;
  if (Math.abs(easting) < MAX_COORDINATE && Math.abs(northing) < MAX_COORDINATE) return undefined;
  return 'it lies too far from the grid to have coordinates in it; check for swapped axes or another grid';
}

function tidyHeights(points: DesignPoint[]): string[] {
  const placeholders = points.filter(({ height }) => height !== null && meansNoHeight(height));
  const cases = placeholders.map(({ id, height }) => `${quote(id)} has ${height}`);
  for (const point of placeholders) point.height = null;
  const isFlat = points.length > 1 && points.every(({ height }) => height === 0);
  return [
    ...warningFor(cases, 'heights that no ground has were taken as unknown'),
    ...(isFlat ? ['every height is 0; if that means unknown, cut and fill will be wrong'] : []),
  ];
}

function nameUniquely(points: DesignPoint[]): Pick<Findings, 'points' | 'warnings'> {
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
  const [repeated, renamed]: string[][] = [[], []];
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
      repeated.push(quote(id));
      return false;
    } else {
      point.id = freeName(id);
      renamed.push(`${quote(id)} is also ${quote(point.id)}`);
    }
    return true;
  });
  const warnings = [
    ...(unnamed > 0 ? [`${counted(unnamed, 'point')} without a name, numbered by place in the file`] : []),
    ...warningFor(repeated, 'duplicate points were read once'),
    ...warningFor(renamed, 'different points with a duplicate name were told apart'),
  ];
  return { points: kept, warnings };
}

export function tidy(found: Findings): Findings {
  const problems = [...found.problems];
  const usable = found.points.filter((point, index) => {
    point.id = tidyText(point.id);
    point.code = tidyText(point.code);
    const problem = problemOf(point);
    if (problem) problems.push(`point ${point.id ? quote(point.id) : index + 1}: ${problem}`);
    return !problem;
  });
  const { points, warnings } = nameUniquely(usable);
  return { points, problems, warnings: [...found.warnings, ...warnings, ...tidyHeights(points)] };
}
