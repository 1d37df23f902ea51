import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { lookUpFrame } from '../../src/crs/catalogue';
import { GridfixError } from '../../src/errors';
import type { Site } from '../../src/survey/site';
import type { Setup } from '../files/job-format';

/** Together these are one choice: to give any of them is to replace them all. */
export const SHIFT_OPTIONS = [
  'shift',
  'helmert',
  'rotationConvention',
  'pivot',
  'referenceEpoch',
  'molodensky',
  'abridged',
  'inverseShift',
  'shiftAccuracy',
] as const;

const DATUM_OPTIONS = ['receiverFrame', 'epoch', 'velocity', 'geoid', ...SHIFT_OPTIONS] as const;

/** Those of a command's options that bear on coordinates and are given, in a form that holds in any folder. */
export function datumSetup(options: Setup['datum']): Setup['datum'] {
  const given = DATUM_OPTIONS.filter((name) => options[name] !== undefined);
  const datum: Setup['datum'] = Object.fromEntries(given.map((name) => [name, options[name]]));
  if (datum.geoid !== undefined && existsSync(datum.geoid)) datum.geoid = resolve(datum.geoid);
  return datum;
}

/** Says before the first fix what would otherwise show only as `site-mismatch`. */
export function requireSiteFits(site: Site, receiverFrame = 'auto', geoidName = 'receiver'): void {
  const refuse = (measured: string, wayOut: string): never => {
    throw new GridfixError(
      'site-mismatch',
      `the site ${site.name} was measured with ${measured}; ${wayOut}, or calibrate again`,
    );
  };
  const declared = lookUpFrame(receiverFrame)?.id;
  if (site.receiverFrame && declared && declared !== site.receiverFrame) {
    refuse(`the receiver in ${site.receiverFrame}`, `give --receiver-frame ${site.receiverFrame}`);
  }
  if (site.heightOffset === null || !site.heightSource || site.heightSource === geoidName) return;
  if (site.heightSource === 'receiver') refuse("the receiver's own heights", 'leave out --geoid');
  refuse(`the geoid ${site.heightSource}`, 'give that with --geoid');
}
