import { GridfixError } from '../errors';
import { type DesignPoint, isSamePlace, type Place } from './design-point';
import { NearestFinder } from './nearest';

function checkedCopy({ id, easting, northing, height = null, code = '' }: DesignPoint): DesignPoint {
  const hasNumbers = [easting, northing, height ?? 0].every(Number.isFinite);
  if (typeof id === 'string' && id !== '' && hasNumbers) return { id, easting, northing, height, code };
  throw new GridfixError(
    'invalid-option',
    `the design point "${String(id)}" needs a text id, an easting, a northing, and a height or null`,
  );
}

/** The design points in their order, and which of them are staked. */
export class Design {
  points: readonly DesignPoint[] = [];
  readonly stakedIds = new Set<string>();
  private readonly indexes = new Map<string, number>();
  private unstaked = new NearestFinder([]);

  /** A point takes the place of a known one with its id, and is unstaked again if it has moved. */
  add(given: readonly DesignPoint[]): { added: number; replaced: number } {
    const fresh = given.map(checkedCopy);
    const ids = new Set<string>();
    for (const { id } of fresh) {
      if (ids.has(id)) throw new GridfixError('invalid-option', `two design points are "${id}"; rename one`);
      ids.add(id);
    }
    const points = [...this.points];
    let replaced = 0;
    for (const point of fresh) {
      const index = this.indexes.get(point.id) ?? points.length;
      const known = points.at(index);
      if (known && !isSamePlace(known, point)) this.stakedIds.delete(point.id);
      if (known && !(isSamePlace(known, point) && known.code === point.code)) replaced++;
      this.indexes.set(point.id, index);
      points[index] = point;
    }
    const added = points.length - this.points.length;
    this.points = points;
    this.setStaked(this.stakedIds);
    return { added, replaced };
  }

  setStaked(ids: Iterable<string>): void {
    const known = [...ids].filter((id) => this.indexes.has(id));
    this.stakedIds.clear();
    this.unstaked = new NearestFinder(this.points);
    for (const id of known) this.markStaked(id);
  }

  find(id: string): DesignPoint | undefined {
    const index = this.indexes.get(id);
    return index === undefined ? undefined : this.points[index];
  }

  indexOf(id: string): number {
    const index = this.indexes.get(id);
    if (index !== undefined) return index;
    const some = this.points.slice(0, 5).map((point) => point.id);
    const known = some.length > 0 ? `the list starts ${some.join(', ')}` : 'none is loaded';
    throw new GridfixError('unknown-point', `there is no design point "${String(id)}"; ${known}`);
  }

  markStaked(id: string): void {
    this.unstaked.remove(this.indexOf(id));
    this.stakedIds.add(id);
  }

  /** An index, or -1 if all are staked. */
  nearestUnstaked(here: Place): number {
    return this.unstaked.find(here);
  }

  /** The first unstaked point after or before an index, round the list's end. From -1 it starts at an end. */
  unstakedBeside(index: number, step: 1 | -1): DesignPoint | undefined {
    const { length } = this.points;
    const start = index < 0 && step < 0 ? 0 : index;
    for (let taken = 1; taken <= length; taken++) {
      const point = this.points[(start + step * taken + length) % length];
      if (!this.stakedIds.has(point.id)) return point;
    }
  }
}
