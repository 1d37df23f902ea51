// The line and the surface that a day starts with: from files, or by name from the job.

import { pack, type PackedObject, unpack } from '../../formats/design/packed';
import type { DesignRecord } from '../../formats/job/records';
import { NoticeError, type Notice } from '../../notice';
import type { DesignObject } from '../../survey/objects';
import type { Day } from '../day';
import type { PointReader } from '../options';
import { fileNameOf } from '../job-store';
import { notice as fieldNotice } from '../notices';
import type { PointName } from '../requests';
import { chooseObject, readingsOf } from './choose';
import { notice, type Wanted } from './notices';
import type { DesignFile, StartingObjects } from './options';
import { standingObjects } from './standing';
import { polylineThrough } from './work';

/** Value by value, since a surface's text is tens of megabytes. */
function isSameObject(one: PackedObject, other: PackedObject | undefined): boolean {
  if (one.kind !== 'surface') return JSON.stringify(one) === JSON.stringify(other);
  return (
    other?.kind === 'surface' &&
    one.name === other.name &&
    one.vertices === other.vertices &&
    one.faces === other.faces
  );
}

const isSameFile = ({ objects = [], heightSystem }: DesignRecord, other: DesignRecord): boolean =>
  heightSystem === other.heightSystem &&
  objects.length === other.objects?.length &&
  objects.every((object, index) => isSameObject(object, other.objects![index]));

/** What was said of the file's points would mislead, since they are not taken. */
const isOfPoints = ({ values }: Notice): boolean =>
  /^(points-|design-structures|dxf-(flat|names-beside|blocks-passed))/.test(
    (values as { inner?: Notice }).inner?.code ?? '',
  );

/**
 * Puts the files' objects into the job's state, and sets the guidance. It writes nothing, so that a mistyped name
 * changes no job: the records that it returns are still to be kept.
 */
export async function startObjects(
  day: Day,
  { follow, surface }: StartingObjects,
  read: PointReader,
): Promise<DesignRecord[]> {
  const { book, stakeout, news } = day;
  const fresh: DesignRecord[] = [];
  const files = new Map<DesignFile, DesignRecord>();

  async function recordOf(file: DesignFile): Promise<DesignRecord> {
    const { bytes, ...options } = file;
    const { inForce, missing } = day.standing;
    const crs = inForce?.setup.crs ?? missing?.setup.crs;
    if (crs === undefined) throw new NoticeError('invalid-option', fieldNotice('setup-needs-grid'));
    // Without a geoid, so that the job has the heights. They are held against whichever geoid is in force.
    const { objects, notices, declared } = await read(bytes, { ...options, crs });
    notices.filter((told) => !isOfPoints(told)).forEach(news.tell);
    const { heightSystem } = declared;
    const about = { source: fileNameOf(file.name), time: book.now(), ...(heightSystem && { heightSystem }) };
    return { type: 'design', origin: 'import', points: [], objects: objects.map(pack), ...about };
  }

  /** The object as the job's record has it. A file is imported unless the job already has it, with that object standing. */
  async function take(file: DesignFile, wanted: Wanted, name: string | undefined): Promise<DesignObject> {
    const record = files.get(file) ?? (await recordOf(file));
    files.set(file, record);
    const objects = record.objects!.map((packed) => unpack(packed)!);
    const index = objects.indexOf(chooseObject(objects, wanted, file.name, name));
    const standing = standingObjects(book.fold.designs);
    const held = book.fold.designs.findLast(
      (other) => isSameFile(record, other) && standing.has(unpack(other.objects![index])!),
    );
    if (held) return unpack(held.objects![index])!;
    book.fold.apply(record);
    fresh.push(record);
    return objects[index];
  }

  /** A name may be that of a file which was imported, and has since been taken away. */
  function inMissingFile(wanted: Wanted, text = ''): DesignObject | undefined {
    if (stakeout.objects.some(({ name }) => name === text)) return undefined;
    for (const { path, name } of readingsOf(text)) {
      const record = book.fold.designs.findLast(
        ({ source, objects }) => objects && source === fileNameOf(path),
      );
      if (!record) continue;
      news.tell(notice('object-from-job', { source: path }));
      return chooseObject([...standingObjects([record]).keys()], wanted, record.source, name);
    }
  }

  function join(names: PointName[]): DesignObject {
    const ids = names.map((name) => (typeof name === 'string' ? name.trim() : name.id));
    const name = ids.length > 4 ? `${ids[0]}-${ids[1]}-${ids.at(-1)}` : ids.join('-');
    const record = polylineThrough(day, { name, corners: names });
    const held = [...standingObjects(book.fold.designs).keys()].find(
      (object) => object.name === record.source && isSameObject(record.objects![0], pack(object)),
    );
    if (held) return held;
    book.fold.apply(record);
    fresh.push(record);
    return unpack(record.objects![0])!;
  }

  function nameOf(taken: DesignObject | undefined, wanted: Wanted, name: string | undefined): string {
    taken ??= inMissingFile(wanted, name);
    if (!taken) return chooseObject(stakeout.objects, wanted, null, name?.replace(/^#/, '')).name;
    const shown = standingObjects(book.fold.designs).get(taken);
    if (shown) return shown.name;
    throw new NoticeError('unknown-object', notice('object-in-both', { name: taken.name }));
  }

  // The line's file comes last: a surface's file may hold an older copy of the alignment.
  const ground = surface?.file && (await take(surface.file, 'surface', surface.name));
  const line = follow?.through
    ? join(follow.through)
    : follow?.file && (await take(follow.file, 'line', follow.name));
  day.refresh();
  if (surface)
    stakeout.setSurface({ name: nameOf(ground, 'surface', surface.name), thickness: surface.thickness });
  if (follow) {
    const { interval, offset, corners } = follow;
    stakeout.setTarget({
      kind: 'alignment',
      name: nameOf(line, 'line', follow.name),
      interval,
      offset,
      corners,
    });
  }
  return fresh;
}
