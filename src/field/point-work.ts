// Storing a point in a running day: a stake, a measure, a check, or a hidden corner.

import { GridfixError } from '../errors';
import type { JobPoint, PointRecord, StoredPoint } from '../formats/job/records';
import { checkOf, withGeoidMark } from '../formats/job/verdict';
import { NoticeError } from '../notice';
import { checkOptionNames, type OptionNames } from '../option-names';
import type { Measurement } from '../survey/measurement';
import type { CheckWork } from './check-work';
import type { Day } from './day';
import type { DesignWork } from './design-work';
import { createLoader } from './georeference';
import { checkTexts, type Identity, Names, tidyName } from './naming';
import { notice } from './notices';
import { byBearing, byDistances, checkOffset } from './offsets';
import { rounded } from './point-history';
import type { Refusal } from './refusal';
import type { DistancesRequest, StoreRequest, StoreResult } from './requests';
import { mixedSetupNotices } from './setup-differences';
import type { InForce } from './setup-start';
import { georeferenceOf, pointSetupOf } from './stored-setup';
import { storedNotice, Storing } from './storing';

/** Degrees. Tapes that meet at a flatter or a sharper angle more than double their error. */
const WEAK_ANGLE = 30;

const STORE_OPTIONS: OptionNames<StoreRequest> = {
  ...{ id: true, code: true, note: true, purpose: true, override: true, supersede: true },
  offset: { bearing: true, distance: true, rise: true },
};

const noteOf = ({ note }: { note?: string }): { note?: string } =>
  note?.trim() ? { note: note.trim() } : {};

function withoutBookkeeping(point: JobPoint): StoredPoint {
  const bare: StoredPoint & Partial<JobPoint> = { ...point };
  delete bare.setup;
  delete bare.key;
  return bare;
}

interface Naming {
  names: Names;
  next: string;
  recentCodes: string[];
}

export class PointWork {
  readonly storing: Storing;
  private known: (Naming & { revision: number }) | undefined;

  constructor(
    private readonly day: Day,
    private readonly design: DesignWork,
    private readonly checks: CheckWork,
  ) {
    this.storing = new Storing(day.news, day.word);
  }

  /** Worked out once for each change of the job, since a page asks at every fix. */
  get naming(): Naming {
    const { points } = this.day.book.fold;
    const revision = this.day.book.fold.revision + this.design.revision;
    if (this.known?.revision === revision) return this.known;
    const names = new Names(points, this.day.stakeout);
    this.known = { revision, names, next: names.next, recentCodes: names.recentCodes };
    return this.known;
  }

  verdict(): Refusal | null {
    const { standing, flow, stakeout } = this.day;
    if (!standing.inForce) return { reason: 'no-setup' };
    if (standing.conflict) return { reason: 'setup-unconfirmed' };
    const { latest } = flow;
    if (!latest) return { reason: 'no-fix' };
    return Number.isNaN(latest.easting + latest.northing)
      ? { reason: 'no-position' }
      : stakeout.check(latest);
  }

  async store(request: StoreRequest): Promise<StoreResult> {
    checkOptionNames(request, STORE_OPTIONS);
    checkTexts(request);
    checkOffset(request);
    const override = request.override === true;
    const refusal = this.refusalOfAnyPoint() ?? this.refusalOfShot(request, override);
    if (refusal) return this.storing.refuse(refusal);
    const inForce = this.day.standing.inForce!;
    const { epochs, gate, maxSpread } = inForce.setup;
    return this.storing.start({ epochs, gate, maxSpread, override }, (measurement) =>
      this.writeShot(measurement, request, inForce),
    );
  }

  async storeByDistances(request: DistancesRequest): Promise<StoreResult> {
    const { book, models, news } = this.day;
    const { from, side } = request;
    checkTexts(request);
    if (from?.length !== 2 || (side !== 'left' && side !== 'right')) {
      throw new GridfixError(
        'invalid-option',
        'give two points with their distances, and the side: left or right',
      );
    }
    return book.inTurn(async () => {
      const { names } = this.naming;
      const identity: Identity = {
        id: tidyName(request.id) || names.next,
        code: request.code?.trim() ?? '',
        purpose: 'measure',
        design: null,
      };
      const refusal = this.refusalOfAnyPoint() ?? this.refusalOfName(identity, request);
      if (refusal) return this.storing.refuse(refusal);
      const ends = from.map(({ id }) => {
        const point = names.find(tidyName(id));
        if (point) return point;
        throw new NoticeError('unknown-point', notice('point-unknown', { id }));
      });
      const [mixed] = mixedSetupNotices(ends);
      if (mixed) throw new NoticeError('mixed-setup', mixed);
      const { steps } = await createLoader(models)(georeferenceOf(ends[0].setup, book.fold.crs));
      const { point, angle } = byDistances(ends, request, steps);
      const both = <Item>(listOf: (end: JobPoint) => Item[]): Item[] => [...new Set(ends.flatMap(listOf))];
      const result = await this.write({
        ...point,
        ...{ key: undefined, note: undefined, recomputed: undefined },
        ...identity,
        ...noteOf(request),
        override: both(({ override }) => override),
        warnings: both(({ warnings }) => warnings).filter((code) => code !== 'receiver-geoid'),
      });
      if (result.stored && Math.abs(angle - 90) > 90 - WEAK_ANGLE)
        news.tell(notice('offset-weak', { id: identity.id, angle }));
      return result;
    });
  }

  private refusalOfAnyPoint(): Refusal | null {
    const { book, standing } = this.day;
    if (book.name === null) return { reason: 'no-job' };
    if (this.storing.isBusy) return { reason: 'busy' };
    if (!standing.inForce) return { reason: 'no-setup' };
    if (standing.conflict) return { reason: 'setup-unconfirmed' };
    return standing.formerAntennaHeight === null ? null : { reason: 'antenna-unconfirmed' };
  }

  private refusalOfShot(request: StoreRequest, override: boolean): Refusal | null {
    const verdict = this.verdict();
    const yields = verdict?.reason !== 'no-fix' && verdict?.reason !== 'no-position';
    if (verdict && !(override && yields)) return verdict;
    return this.refusalOfName(this.naming.names.identify(this.day.flow.latest!, request), request);
  }

  private refusalOfName(
    identity: Identity | undefined,
    { supersede }: Pick<StoreRequest, 'supersede'>,
  ): Refusal | null {
    if (!identity) return { reason: 'no-target' };
    const isTaken =
      supersede === false && identity.purpose !== 'check' && this.naming.names.find(identity.id);
    return isTaken ? { reason: 'name-taken', id: identity.id } : null;
  }

  /** The point is named at once, by the target that its epochs were taken for. */
  private async writeShot(
    measurement: Measurement,
    request: StoreRequest,
    { setup, loaded }: InForce,
  ): Promise<StoreResult> {
    const identity = this.naming.names.identify(measurement, request);
    const refusal = this.refusalOfName(identity, request);
    if (refusal) return this.storing.refuse(refusal);
    const { id, code, purpose, design } = identity!;
    const shot = withGeoidMark<PointRecord>({
      ...{ type: 'point', id, code, ...measurement, design, purpose, ...noteOf(request) },
      setup: pointSetupOf(setup),
    });
    const record = request.offset ? byBearing(shot, request.offset, loaded.steps) : shot;
    return this.day.book.inTurn(() => {
      // A change that was ahead in the queue has been recorded meanwhile.
      const now = this.day.standing.inForce!;
      if (now.loaded !== loaded) return this.storing.refuse({ reason: 'setup-changed' });
      if (now.setup.antennaHeight !== setup.antennaHeight)
        return this.storing.refuse({ reason: 'antenna-changed' });
      return this.write(record);
    });
  }

  /** Call it in turn. */
  private async write(record: PointRecord): Promise<StoreResult> {
    const { book, stakeout, news, flow } = this.day;
    try {
      // Through JSON, so that the session holds exactly what a reopened job will.
      await book.write(JSON.parse(JSON.stringify(rounded(record))) as PointRecord);
    } catch (error) {
      return this.storing.refuseUnwritten(error);
    }
    const stored = book.fold.points.at(-1)!;
    const stakedBefore = stakeout.stakedIds.size;
    this.design.markStaked(stored);
    const check = stored.purpose === 'check' ? checkOf(stored) : undefined;
    if (check) await this.checks.judge();
    news.changed();
    if (check) this.checks.tellOutcome();
    else news.tell(storedNotice(stored));
    const { size } = stakeout.stakedIds;
    if (size > stakedBefore && size === stakeout.points.length) news.tell(notice('design-all-staked'));
    const point = withoutBookkeeping(stored);
    flow.publish(point);
    return { stored: true, point: { ...point, key: stored.key }, ...(check && { check }) };
  }
}
