// Stands where device/files/points will, and refuses.

import { GridfixError } from '../../src/errors';
import type { DesignPoint } from './types';

const refuse = (): Promise<never> =>
  Promise.reject(new GridfixError('unsupported', 'this build has no point files'));

type Read<Source> = (
  source: Source,
  options: object,
) => Promise<{ points: DesignPoint[]; warnings: string[] }>;
export const readPoints: Read<Uint8Array> = refuse;
export const readPointsFile: Read<string> = refuse;
export const writePoints: (
  points: DesignPoint[],
  format: string,
  options: object,
) => Promise<{ bytes: Uint8Array; mediaType: string; extension: string; warnings: string[] }> = refuse;
