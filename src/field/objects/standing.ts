// Which revision of each design object stands in a job.

import { unpack } from '../../formats/design/packed';
import type { DesignRecord } from '../../formats/job/records';
import { keyOf } from '../../survey/object-list';
import type { DesignObject } from '../../survey/objects';

const groupOf = (object: DesignObject): string | undefined =>
  object.kind === 'polyline' ? object.group : undefined;

/** A surface is then left without a face, so that it gives no height, and none is taken from elsewhere. */
function withoutHeights(object: DesignObject): DesignObject {
  if (object.kind === 'alignment') return { ...object, profile: [] };
  if (object.kind === 'surface') return { ...object, faces: new Uint32Array() };
  return { ...object, corners: object.corners.map((corner) => ({ ...corner, height: null })) };
}

/**
 * Each object as its record has it, and as it stands. A newer one replaces an older one of its name.
 * Lines that are only numbered belong to a group, a surface or a file, and are replaced group by group.
 * Where two groups use one number, the later line is called "42 (group)".
 */
export function standingObjects(
  records: readonly DesignRecord[],
  lacksHeights: (record: DesignRecord) => boolean = () => false,
): Map<DesignObject, DesignObject> {
  const [named, groups] = [new Map<string, DesignObject>(), new Map<string, DesignObject[]>()];
  const heightless = new Set<DesignObject>();
  for (const record of records) {
    const renewed = new Set<string>();
    const isHeightless = record.objects !== undefined && lacksHeights(record);
    for (const object of (record.objects ?? []).flatMap((packed) => unpack(packed) ?? [])) {
      if (isHeightless) heightless.add(object);
      const group = groupOf(object);
      if (group === undefined) named.set(keyOf(object), object);
      else if (renewed.has(group)) groups.get(group)!.push(object);
      else {
        groups.set(group, [object]);
        renewed.add(group);
      }
    }
  }
  const standing = new Map<DesignObject, DesignObject>();
  const taken = new Set<string>();
  for (const object of [...named.values(), ...[...groups.values()].flat()]) {
    let shown = heightless.has(object) ? withoutHeights(object) : object;
    while (taken.has(keyOf(shown))) shown = { ...shown, name: `${shown.name} (${groupOf(object)})` };
    taken.add(keyOf(shown));
    standing.set(object, shown);
  }
  return standing;
}
