import type { Clock } from '../clock';
import type { ModelSource } from '../formats/models/source';
import type { PointList } from '../formats/points';
import type { ReadOptions } from '../formats/findings/format';
import type { Notice, Word } from '../notice';
import type { DesignPoint } from '../survey/design-point';
import type { Target } from '../survey/target';
import type { JobStore } from './job-store';
import type { SetupOptions } from './setup';
import type { StartingObjects } from './objects/options';

/** `readPoints` of `gridfix/formats`, with the models already given. */
export type PointReader = (bytes: Uint8Array, options: Omit<ReadOptions, 'models'>) => Promise<PointList>;

/** A source of models. One that searches a folder of the user's can have the job remember it. */
export interface FieldModels extends ModelSource {
  /** The folder that the user has named, if any. */
  folder?: string;
  /** Where the user names none: the source for the folder that the job was last opened with. */
  withFolder?(folder: string): FieldModels;
}

export interface FieldOptions extends StartingObjects {
  /** What is left out takes the job's value, or else its default. A new job needs `crs`. */
  setup?: SetupOptions;
  /** Where the set-up has another frame, shift, geoid or site than the job: which holds. By default the user is asked. */
  onConflict?: 'ask' | 'job' | 'given';
  /** For a host that can ask: opens without a set-up where there is no grid yet, or a model of the job's is missing. */
  waitForSetup?: boolean;
  /** Without one, nothing can be stored. The session opens and closes it. */
  job?: JobStore;
  /** Where geoids and other models come from. By default there are none. */
  models?: FieldModels;
  clock: Clock;
  /** A file of design points. It replaces the one that the job was last opened with; imports stay. */
  design?: { bytes: Uint8Array } & Omit<ReadOptions, 'crs' | 'models' | 'geoid'>;
  /** By default the job's line and surface, or else the nearest unstaked point. A function may look at the design first. */
  target?: Target | null | ((findPoint: (id: string) => DesignPoint | undefined) => Target | null);
  /** Reads an import elsewhere, such as on another thread, so that fixes flow meanwhile. */
  readPoints?: PointReader;
  /** Admits sentences without a checksum. */
  allowMissingChecksum?: boolean;
  /** Gets what the session has to tell a person, from its opening on. */
  onNotice?: (notice: Notice) => void;
  /** Words the `message` and `warnings` of results. The default is English. */
  word?: Word;
}
