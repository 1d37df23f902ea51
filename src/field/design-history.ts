import type { DesignRecord } from '../formats/job/records';
import { type DesignPoint, isSamePlace } from '../survey/design-point';
import { RecordKeys } from './record-keys';

/** A file that was imported, or a point that was typed in. */
export interface ImportEntry {
  key: string;
  /** The file's name, or the typed point's. */
  source: string;
  time: string | null;
  /** Of points, lines and surfaces. */
  count: number;
  typed: boolean;
  undone: boolean;
}

interface Entry {
  record: DesignRecord;
  /** Its place among the design records: the higher, the newer. */
  age: number;
  imported?: ImportEntry;
}

/** A job's design records, and which revision of each point stands. */
export class DesignHistory {
  /** Changes whenever the design does. */
  revision = 0;
  private readonly keys = new RecordKeys();
  private entries: Entry[] = [];
  /** For each point of the starting file: since when it has stood at this place in that file. */
  private placedAt = new Map<string, { point: DesignPoint; age: number }>();

  get standing(): DesignRecord[] {
    return this.entries.filter(({ imported }) => !imported?.undone).map(({ record }) => record);
  }

  get imports(): ImportEntry[] {
    return this.entries.flatMap(({ imported }) => (imported ? [{ ...imported }] : []));
  }

  /** The file that the job was last opened with. */
  get startingFile(): DesignRecord | undefined {
    return this.entries.find(({ imported }) => !imported)?.record;
  }

  add(record: DesignRecord): void {
    const age = ++this.revision;
    const { source, time = null, points, typed = false } = record;
    if (record.origin !== 'option') {
      const imported = {
        key: this.keys.next(source, time),
        source,
        time,
        count: points.length + (record.objects?.length ?? 0),
        typed,
        undone: false,
      };
      this.entries.push({ record, age, imported });
      return;
    }
    // Saving the file again is no new revision of the points that it leaves where they were.
    const before = this.placedAt;
    this.placedAt = new Map();
    for (const point of points) {
      const former = before.get(point.id);
      this.placedAt.set(point.id, {
        point,
        age: former && isSamePlace(former.point, point) ? former.age : age,
      });
    }
    this.entries = [...this.entries.filter(({ imported }) => imported), { record, age }];
  }

  undo(key: string): void {
    const entry = this.entries.find(({ imported }) => imported?.key === key);
    if (entry) entry.imported!.undone = true;
    this.revision++;
  }

  /**
   * The newest revision of each point, in the order in which the names first came.
   * @param pointsOf Gives a record's points, in their order, where they are not to be taken as they stand.
   */
  points(pointsOf = (record: DesignRecord): readonly DesignPoint[] => record.points): DesignPoint[] {
    const newest = new Map<string, DesignPoint>();
    // Without a starting file, the records are in the order of their ages.
    const ages = this.startingFile && new Map<string, number>();
    for (const { record, age, imported } of this.entries) {
      if (imported?.undone) continue;
      for (const point of pointsOf(record)) {
        const since = imported ? age : this.placedAt.get(point.id)!.age;
        if (since < (ages?.get(point.id) ?? 0)) continue;
        newest.set(point.id, point);
        ages?.set(point.id, since);
      }
    }
    return [...newest.values()];
  }
}
