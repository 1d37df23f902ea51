// What a shot is called, what it is for, and which design it belongs to.

import { type JobPoint, PURPOSES } from '../formats/job/records';
import { NoticeError } from '../notice';
import { STAKE_REACH } from '../survey/defaults';
import { type DesignPoint, distanceBetween, type Place, type StakedDesign } from '../survey/design-point';
import type { Stakeout } from '../survey/stakeout';
import { notice } from './notices';
import type { StoreRequest } from './requests';
import { placedDesignOf } from '../formats/job/verdict';

const MAX_NAME_LENGTH = 200;
const MAX_NOTE_LENGTH = 2000;
const RECENT_CODES = 8;
/** Metres, for a check where no vertical tolerance is set. RTK meets it, and no slip of geoid or pole does. */
const CHECK_VERTICAL_TOLERANCE = 0.05;

export type Identity = Pick<JobPoint, 'id' | 'code' | 'purpose' | 'design'>;

export function checkTexts({
  id,
  code,
  note,
  purpose,
}: Pick<StoreRequest, 'id' | 'code' | 'note' | 'purpose'>): void {
  const fits = (most: number, text: unknown = ''): boolean => typeof text === 'string' && text.length <= most;
  const refuse = (cause: Parameters<typeof notice>): never => {
    throw new NoticeError('invalid-option', notice(...cause));
  };
  if (!fits(MAX_NAME_LENGTH, id) || !fits(MAX_NAME_LENGTH, code))
    refuse(['point-text-too-long', { most: MAX_NAME_LENGTH }]);
  if (!fits(MAX_NOTE_LENGTH, note)) refuse(['point-note-too-long', { most: MAX_NOTE_LENGTH }]);
  if (purpose !== undefined && !PURPOSES.includes(purpose))
    refuse(['point-purpose-unknown', { purpose: String(purpose) }]);
}

/** As the readers of point files do it, so that a typed name finds the file's. */
export const tidyName = (text = ''): string => text.replaceAll('\xa0', ' ').trim().normalize();

/** A known point with the tolerances of a check, which always has a vertical one. */
export function asMark(
  { id, easting, northing, height, code }: DesignPoint,
  stakeout: Stakeout,
): StakedDesign {
  const { tolerance, verticalTolerance } = stakeout;
  return {
    id,
    easting,
    northing,
    height,
    code,
    tolerance,
    verticalTolerance: verticalTolerance ?? CHECK_VERTICAL_TOLERANCE,
  };
}

/** 101 gives 102, T009 gives T010, and a name without a number gets one. */
function following(name: string): string {
  const [, stem, digits, rest] = /^(.*?)(\d+)(\D*)$/s.exec(name) ?? ['', name, '1', ''];
  return `${stem}${String(BigInt(digits) + 1n).padStart(digits.length, '0')}${rest}`;
}

/** The names and codes of a job's standing points. */
export class Names {
  /** Of the latest point of each name. A check takes no name. */
  private readonly latest = new Map<string, JobPoint>();

  constructor(
    private readonly points: readonly JobPoint[],
    private readonly stakeout: Stakeout,
  ) {
    for (const point of points) if (point.purpose !== 'check') this.latest.set(point.id, point);
  }

  find(id: string): JobPoint | undefined {
    return this.latest.get(id);
  }

  /** Counts up from the last measured point, past the names of stored and design points. */
  get next(): string {
    const last = this.points.findLast(({ purpose }) => purpose === 'measure');
    return this.freeFrom(last && last.id.length < MAX_NAME_LENGTH ? following(last.id) : 'M1');
  }

  /** Newest first. */
  get recentCodes(): string[] {
    const codes = new Set<string>();
    for (let at = this.points.length - 1; at >= 0 && codes.size < RECENT_CODES; at--) {
      if (this.points[at].code !== '') codes.add(this.points[at].code);
    }
    return [...codes];
  }

  /** Undefined for a stake or a check that has nothing to aim at. */
  identify(place: Place, request: StoreRequest): Identity | undefined {
    const given = tidyName(request.id);
    const design = this.designFor(place, given, request);
    if (!design && (request.purpose === 'stake' || request.purpose === 'check')) return undefined;
    const purpose = request.purpose ?? (design ? 'stake' : 'measure');
    const id =
      given ||
      (placedDesignOf({ design })?.id ??
        ((request.purpose ?? request.offset) ? this.next : this.freeFrom('M1')));
    return { id, code: request.code?.trim() || (design?.code ?? ''), purpose, design };
  }

  private designFor(place: Place, name: string, { purpose, offset }: StoreRequest): StakedDesign | null {
    const { stakeout } = this;
    if (purpose === 'measure' || offset) return null;
    const named = stakeout.findPoint(name);
    const aim = stakeout.designAt(place, named && name);
    if (purpose === 'check') {
      // One's own earlier point is a known mark too. The nearest place of a line is none.
      const mark = named ?? (name === '' ? aim && stakeout.findPoint(aim.id) : this.find(name));
      return mark ? asMark(mark, stakeout) : null;
    }
    if (!aim || named || purpose === 'stake') return aim;
    if (aim.surface?.isAlone && aim.height === null) return null;
    const isMeant =
      (name === '' || name === aim.id) && distanceBetween(aim, place) <= aim.tolerance + STAKE_REACH;
    return isMeant ? aim : null;
  }

  private freeFrom(first: string): string {
    let name = first;
    while (this.latest.has(name) || this.stakeout.findPoint(name)) name = following(name);
    return name;
  }
}
