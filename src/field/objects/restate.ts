// A stored point that has been computed again stands otherwise to its line and its surface.

import type { DesignRecord, PointRecord } from '../../formats/job/records';
import { distanceBetween, type Place, type StakedDesign } from '../../survey/design-point';
import type { DesignObject } from '../../survey/objects';
import { createStakeout, type Stakeout } from '../../survey/stakeout';
import { standingObjects } from './standing';

/** Metres within which a design gives what it gave when the point was stored. */
const UNCHANGED = 1e-5;

const isSame = (one: number | null | undefined, other: number | null): boolean =>
  one === other || Math.abs((one ?? NaN) - (other ?? NaN)) < UNCHANGED;

export type Restater = <Point extends PointRecord>(before: Point, after: Point) => Point;

/** Where the job no longer has the design that a point was stored against, what rests on it becomes unknown. */
export function createRestater(designs: readonly DesignRecord[]): Restater {
  let objects: DesignObject[] | undefined;
  const guides = new Map<DesignObject, Stakeout>();
  function against(isSurface: boolean, name: string, place: Place): StakedDesign | null {
    objects ??= [...standingObjects(designs).values()];
    const object = objects.find((one) => one.name === name && (one.kind === 'surface') === isSurface);
    if (!object) return null;
    const choice =
      object.kind === 'surface' ? { surface: { name } } : { target: { kind: object.kind, name } };
    if (!guides.has(object)) guides.set(object, createStakeout({ objects: [object], ...choice }));
    return guides.get(object)!.designAt(place);
  }

  return (before, after) => {
    if (!before.design?.along && !before.design?.surface) return after;
    const design = { ...before.design };
    const { along, surface } = design;
    const hasMoved = distanceBetween(before, after) >= UNCHANGED;
    if (along && hasMoved) {
      const [then, now] = [before, after].map((place) => against(false, along.name, place)?.along);
      const { station = null, offset = null } =
        isSame(then?.station, along.station) && isSame(then?.offset, along.offset) ? (now ?? {}) : {};
      design.along = { ...along, station, offset };
    }
    if (surface && hasMoved) {
      const [then, now] = [before, after].map((place) => against(true, surface.name, place)?.height ?? NaN);
      design.height =
        isSame(then - surface.thickness, design.height) && !Number.isNaN(now)
          ? now - surface.thickness
          : null;
      if (surface.isAlone) Object.assign(design, { easting: after.easting, northing: after.northing });
    }
    design.cut = after.height === null || design.height === null ? null : after.height - design.height;
    return { ...after, design };
  };
}
