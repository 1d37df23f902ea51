// Lines and surfaces in a running day: what is followed, what is cut against, and lines through points.

import { GridfixError } from '../../errors';
import { pack } from '../../formats/design/packed';
import type { DesignRecord, Guidance } from '../../formats/job/records';
import { NoticeError } from '../../notice';
import { checkOptionNames } from '../../option-names';
import type { Polyline } from '../../survey/objects';
import { isUsable, pathOf } from '../../survey/paths/path';
import { isPathTarget } from '../../survey/target';
import { findNamed } from '../between';
import { type Day, requireChosenSetup } from '../day';
import { checkTexts, tidyName } from '../naming';
import type { PointName } from '../requests';
import { notice } from './notices';

export interface PolylineRequest {
  name: string;
  /** In order. */
  corners: PointName[];
  /** Joins the last corner to the first. */
  closed?: boolean;
}

/** The line keeps the places that its points have now. */
export function polylineThrough({ book, stakeout }: Day, request: PolylineRequest): DesignRecord {
  checkTexts({ id: request.name });
  const known = { points: book.fold.points, design: stakeout.points };
  const corners = request.corners
    .map((name) => findNamed(known, name))
    .map(({ easting, northing, height }) => ({ easting, northing, height }));
  if (request.closed && corners.length > 2) corners.push(corners[0]);
  const line: Polyline = { kind: 'polyline', name: tidyName(request.name), code: '', corners };
  if (line.name === '' || !isUsable(pathOf(line)))
    throw new NoticeError('invalid-option', notice('line-too-short'));
  return {
    type: 'design',
    origin: 'import',
    source: line.name,
    points: [],
    objects: [pack(line)],
    typed: true,
    time: book.now(),
  };
}

export class ObjectWork {
  constructor(private readonly day: Day) {}

  /** Takes up the line and the surface that the job was left with, if it still has them. */
  resume(): void {
    const { book, stakeout, news } = this.day;
    const { target, surface } = book.fold.guidance;
    const names: string[] = [];
    const attempt = (name: string | undefined, set: () => void): void => {
      try {
        set();
        if (name !== undefined) names.push(name);
      } catch (error) {
        if (!(error instanceof GridfixError)) throw error;
      }
    };
    if (surface) attempt(surface.name, () => stakeout.setSurface(surface));
    if (target || (target === null && stakeout.surface))
      attempt(target?.name, () => stakeout.setTarget(target));
    if (names.length > 0) news.tell(notice('guidance-resumed', { names }));
  }

  /** Records the line and the surface in use, if the job does not have them so. A restart must not change the cut unseen. */
  remember(): Promise<void> {
    const { book } = this.day;
    return book.inTurn(async () => {
      const guidance = this.guidance();
      if (JSON.stringify(guidance) === JSON.stringify(book.fold.guidance)) return;
      await book.write({ type: 'guidance', time: book.now(), ...guidance });
    });
  }

  /** For a change that is in force at once, and that no caller waits for. */
  rememberSoon(): void {
    this.remember().catch(() => this.day.news.tell(notice('guidance-unkept')));
  }

  addPolyline(request: PolylineRequest): Promise<void> {
    const { book, stakeout } = this.day;
    return book.inTurn(async () => {
      checkOptionNames(request, { name: true, corners: true, closed: true });
      requireChosenSetup(this.day);
      const record = polylineThrough(this.day, request);
      if (stakeout.objects.some(({ kind, name }) => kind !== 'surface' && name === record.source)) {
        throw new NoticeError('name-taken', notice('line-name-taken', { name: record.source }));
      }
      await book.write(record);
      this.day.refresh();
    });
  }

  private guidance(): Guidance {
    const { target, surface } = this.day.stakeout;
    if (!isPathTarget(target)) return surface ? { ...(target === null && { target }), surface } : {};
    const { kind, name, interval, corners, offset } = target;
    return { target: { kind, name, interval, corners, offset }, ...(surface && { surface }) };
  }
}
