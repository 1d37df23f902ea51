import { refuseFile } from '../file-notices';
import { notice } from './notices';

/** In one file. */
export const LIMITS = { faces: 2_000_000, vertices: 2_000_000, corners: 1_000_000, objects: 100_000 };

/** Counts what a file gives, and refuses it as soon as it passes a limit. */
export class Allowance {
  private readonly left = { ...LIMITS };

  constructor(private readonly file: string) {}

  take(what: keyof typeof LIMITS, count = 1): void {
    this.left[what] -= count;
    if (this.left[what] < 0) refuseFile(this.file, notice('design-too-many', { what, limit: LIMITS[what] }));
  }
}
