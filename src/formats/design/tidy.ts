// What every format's objects go through: each gets a name of its own, and those that cannot be used are told.

import type { Notice } from '../../notice';
import { distanceBetween, type Place } from '../../survey/design-point';
import { isDesignObject, keyOf } from '../../survey/object-list';
import type { DesignObject, Polyline } from '../../survey/objects';
import { noticeFor } from '../findings/format';
import { isRealHeight, MAX_COORDINATE, tidyText } from '../findings/tidy';
import { type Axes, isInside } from '../table/axes';
import { brief, some, type Some } from '../wording';
import { Allowance } from './limits';
import { notice } from './notices';
import { anchorOf } from './places';

/** A stored point's name has room for this and a station. */
const MAX_NAME_LENGTH = 160;

/** A file's name without its folder and extension. */
export const stemOf = (file: string): string => file.replace(/^.*[/\\]|(?<=.)\.[^./\\]*$/g, '');

/** A line whose name may be empty. */
export const polyline = (
  name: string,
  code: string,
  corners: Polyline['corners'],
  group?: string,
): Polyline => ({
  kind: 'polyline',
  name,
  code,
  ...(group !== undefined && { group }),
  corners,
});

/** Programs write 0 for a corner without a height, and the sides would slope down to it. */
function tidyHeights({ corners }: Polyline): void {
  for (const corner of corners) if (!corner.height || !isRealHeight(corner.height)) corner.height = null;
}

const isNear = ({ easting, northing }: Place): boolean =>
  Math.abs(easting) < MAX_COORDINATE && Math.abs(northing) < MAX_COORDINATE;

function isPlaced(object: DesignObject): boolean {
  if (!isDesignObject(object)) return false;
  if (object.kind === 'surface') return object.vertices.every((value) => Math.abs(value) < MAX_COORDINATE);
  return object.kind === 'polyline'
    ? object.corners.every(isNear)
    : object.elements.every(({ start }) => isNear(start));
}

function hasSoundPart(object: DesignObject): boolean {
  if (object.kind === 'surface') return object.faces.length > 0;
  if (object.kind === 'alignment') return object.elements.some(({ failed }) => !failed);
  const { corners } = object;
  return corners.some(
    (to, index) =>
      index > 0 && !corners[index - 1].failed && distanceBetween(corners[index - 1], to) >= 0.001,
  );
}

const isFlatSurface = (object: DesignObject): boolean =>
  object.kind === 'surface' && object.vertices.every((value, at) => at % 3 < 2 || value === 0);

/** Alignments choose first, so that a breakline never takes the name of a road. Returns the new names. */
function nameUniquely(objects: DesignObject[]): string[] {
  const taken = new Set(objects.map(keyOf));
  const counts = new Map<string, number>();
  const renamed: string[] = [];
  for (const object of [...objects].sort(
    (one, other) => +(one.kind === 'polyline') - +(other.kind === 'polyline'),
  )) {
    const [key, stem] = [keyOf(object), object.name];
    let count = counts.get(key) ?? 0;
    if (count > 0) {
      while (taken.has(keyOf(object))) object.name = `${stem}~${++count}`;
      taken.add(keyOf(object));
      renamed.push(object.name);
    }
    counts.set(key, count || 1);
  }
  return renamed;
}

/** The refusal of a file whose objects all failed. Their faults say more than its units do. */
export const nothingToStake = (notices: Notice[]): Notice =>
  notice('design-nothing', { causes: some(notices.filter(({ code }) => code.startsWith('design-'))) });

/** Returns those that can be used, and adds to the file's notices. */
export function tidyObjects(
  found: DesignObject[],
  file: string,
  axes: Axes,
  notices: Notice[],
): DesignObject[] {
  const allowance = new Allowance(file);
  allowance.take('objects', found.length);
  const [objects, unplaced, unusable]: DesignObject[][] = [[], [], []];
  for (const [index, object] of found.entries()) {
    if (object.kind === 'polyline') {
      allowance.take('corners', object.corners.length);
      tidyHeights(object);
      // A bare number means nothing outside its file, and a reader leaves the group empty for another such name.
      if (object.group === '' || /^\s*\d*\s*$/.test(object.name)) object.group ||= stemOf(file);
    }
    object.name = tidyText(object.name).slice(0, MAX_NAME_LENGTH) || `line-${index + 1}`;
    object.code = tidyText(object.code).slice(0, MAX_NAME_LENGTH);
    (!isPlaced(object) ? unplaced : hasSoundPart(object) ? objects : unusable).push(object);
  }
  const renamed = nameUniquely(objects);
  const liesIn = (object: DesignObject, isSwapped = false): boolean => {
    const { easting, northing } = anchorOf(object)!;
    return isSwapped ? isInside(axes, northing, easting) : isInside(axes, easting, northing);
  };
  const far = objects.filter((object) => !liesIn(object));
  const about = (these: DesignObject[], make: (names: Some<string>) => Notice): Notice[] =>
    noticeFor(
      these.map(({ name }) => brief(name)),
      make,
    );
  notices.push(
    ...about(unplaced, (names) => notice('design-unplaced', { names })),
    ...about(unusable, (names) => notice('design-unusable', { names })),
    ...about(far, (names) => notice('design-far', { names, grid: axes.id, isSwapped: liesIn(far[0], true) })),
    ...about(objects.filter(isFlatSurface), (names) => notice('design-surface-flat', { names })),
    ...noticeFor(renamed, (names) => notice('design-renamed', { names })),
  );
  return objects;
}
