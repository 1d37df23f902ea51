import type { EditRecord, JobPoint, PointChange, PointRecord, PointSetup } from '../formats/job/records';
import { isPoint } from '../formats/job/validity';
import { RecordKeys } from './record-keys';

export type PointSummary = Pick<
  JobPoint,
  'id' | 'code' | 'note' | 'purpose' | 'easting' | 'northing' | 'height' | 'antennaHeight'
>;

export interface Edit extends Pick<EditRecord, 'time' | 'action'> {
  points: { key: string; before: PointSummary; after: PointSummary }[];
}

function summaryOf({
  id,
  code,
  note,
  purpose,
  easting,
  northing,
  height,
  antennaHeight,
}: JobPoint): PointSummary {
  return { id, code, ...(note && { note }), purpose, easting, northing, height, antennaHeight };
}

/**
 * Engines differ in the last bit of a sine. With its results rounded to a micrometre, which is the projection's own
 * accuracy, the same day gives the same job in Node and in a browser.
 */
export function rounded<Point extends PointRecord>(point: Point): Point {
  const metres = <Value extends number | null>(value: Value): Value =>
    value === null ? value : (Number(value.toFixed(6)) as Value);
  const { easting, northing, height, ellipsoidalHeight, spread, offset, latitude, longitude } = point;
  return {
    ...point,
    ...{ easting: metres(easting), northing: metres(northing), height: metres(height) },
    ellipsoidalHeight: metres(ellipsoidalHeight),
    spread: { horizontal: metres(spread.horizontal), vertical: metres(spread.vertical) },
    // Only a hidden corner's are computed.
    ...(offset && { latitude: Number(latitude.toFixed(11)), longitude: Number(longitude.toFixed(11)) }),
  };
}

/** What an edit must store to turn one point into the other. */
export function changeBetween(before: JobPoint, after: JobPoint): PointChange {
  const isChanged = ([name, value]: [string, unknown]): boolean =>
    JSON.stringify(value) !== JSON.stringify(before[name as keyof JobPoint]);
  return { key: before.key, set: Object.fromEntries(Object.entries(after).filter(isChanged)) };
}

/** A job's stored points, with their edits applied. An edited point keeps its place in the order. */
export class PointHistory {
  readonly edits: Edit[] = [];
  private readonly keys = new RecordKeys();
  private readonly byKey = new Map<string, JobPoint>();
  private readonly deletedKeys = new Set<string>();
  /** Points share their equal set-ups, so that what follows from one is worked out once. */
  private readonly setups = new Map<string, PointSetup>();
  private known: JobPoint[] | null = [];

  get isEmpty(): boolean {
    return this.byKey.size === 0;
  }

  get all(): JobPoint[] {
    return [...this.byKey.values()];
  }

  get standing(): readonly JobPoint[] {
    return (this.known ??= this.all.filter(({ key }) => !this.deletedKeys.has(key)));
  }

  get deleted(): readonly JobPoint[] {
    return this.all.filter(({ key }) => this.deletedKeys.has(key));
  }

  find(key: string): JobPoint | undefined {
    return this.byKey.get(key);
  }

  isDeleted(key: string): boolean {
    return this.deletedKeys.has(key);
  }

  add(record: PointRecord): JobPoint {
    const point: JobPoint = {
      ...record,
      purpose: record.purpose ?? (record.design ? 'stake' : 'measure'),
      setup: this.shared(record.setup),
      key: this.keys.next(record.id, record.time ?? record.timeOfDay),
    };
    this.byKey.set(point.key, point);
    this.known?.push(point);
    return point;
  }

  /** The change of a point that is lost to damage is passed over. */
  edit({ time, action, changes }: EditRecord): void {
    const points: Edit['points'] = [];
    for (const { key, set } of changes) {
      const before = this.byKey.get(key);
      const after = before && { ...before, ...set, key };
      if (!after || !isPoint(after)) continue;
      after.setup = this.shared(after.setup);
      this.byKey.set(key, after);
      if (action === 'delete') this.deletedKeys.add(key);
      if (action === 'restore') this.deletedKeys.delete(key);
      points.push({ key, before: summaryOf(before), after: summaryOf(after) });
    }
    if (points.length > 0) this.edits.push({ time, action, points });
    this.known = null;
  }

  private shared(setup: PointSetup): PointSetup {
    const text = JSON.stringify(setup);
    if (!this.setups.has(text)) this.setups.set(text, setup);
    return this.setups.get(text)!;
  }
}
