import type { Clock } from '../clock';
import type { ModelSource } from '../formats/models/source';
import type { PointList } from '../formats/points';
import type { ReadOptions } from '../formats/points/format';
import type { Notice, Word } from '../notice';
import type { DesignPoint } from '../survey/design-point';
import type { Target } from '../survey/target';
import type { JobStore } from './job-store';
import type { SetupOptions } from './setup';

/** `readPoints` of `gridfix/formats`, with the models already given. */
export type PointReader = (bytes: Uint8Array, options: Omit<ReadOptions, 'models'>) => Promise<PointList>;

export interface FieldOptions {
  setup: SetupOptions;
  /** Without one, nothing can be stored. The session opens and closes it. */
  job?: JobStore;
  /** Where geoids and other models come from. By default there are none. */
  models?: ModelSource;
  clock: Clock;
  /** A file of design points. It replaces the one that the job was last opened with; imports stay. */
  design?: { bytes: Uint8Array } & Omit<ReadOptions, 'crs' | 'models' | 'geoid'>;
  /** By default the nearest unstaked point. A function may look at the design first. */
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
