import type { Clock } from '../clock';
import type { ModelSource } from '../formats/models/source';
import { NoticeError, type Word } from '../notice';
import type { Stakeout } from '../survey/stakeout';
import type { FixFlow } from './fix-flow';
import type { JobBook } from './job-book';
import type { News } from './news';
import { notice } from './notices';
import type { Setup } from './setup';
import type { Standing } from './setup-start';

/** What the parts of a session share. */
export interface Day {
  readonly book: JobBook;
  readonly stakeout: Stakeout;
  readonly flow: FixFlow;
  readonly news: News;
  readonly clock: Clock;
  readonly models: ModelSource;
  readonly word: Word;
  /** The set-up in force, and what is undecided about it. */
  standing: Standing;
  /** Brings the guidance up to date with the job and the set-up, and tells the listeners. */
  refresh(): void;
}

export function requireSetup({ standing }: Day): Setup {
  if (standing.inForce) return standing.inForce.setup;
  throw new NoticeError('no-setup', notice('setup-lacking'));
}

/** For whatever writes coordinates into the job. */
export function requireChosenSetup(day: Day): Setup {
  if (day.standing.conflict) throw new NoticeError('setup-unconfirmed', notice('setup-undecided'));
  return requireSetup(day);
}
