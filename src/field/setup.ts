import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { lookUpFrame } from '../crs/catalogue';
import { GridfixError } from '../errors';
import type { Setup } from '../formats/job/format';
import type { SiteFile } from '../formats/site';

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

export const DATUM_OPTIONS = ['receiverFrame', 'epoch', 'velocity', 'geoid', ...SHIFT_OPTIONS] as const;

/** Those of a command's options that bear on coordinates and are given, in a form that holds in any folder. */
export function datumSetup(options: Setup['datum']): Setup['datum'] {
  const given = DATUM_OPTIONS.filter((name) => options[name] !== undefined);
  const datum: Setup['datum'] = Object.fromEntries(given.map((name) => [name, options[name]]));
  if (datum.geoid !== undefined && existsSync(datum.geoid)) datum.geoid = resolve(datum.geoid);
  return datum;
}

/** The user's own numbers that move every point, as options; empty without any. A fix names only the method. */
export function ownShiftOf(datum: Setup['datum']): string {
  const names = [...SHIFT_OPTIONS, 'velocity' as const].filter(
    (name) => name !== 'shift' && name !== 'shiftAccuracy',
  );
  const words = names.flatMap((name) => {
    const flag = `--${name.replace(/[A-Z]/, (capital) => `-${capital.toLowerCase()}`)}`;
    return datum[name] === undefined ? [] : datum[name] === true ? [flag] : [flag, String(datum[name])];
  });
  return words.join(' ');
}

/** Says before the first fix what would otherwise show only as `site-mismatch`, or not at all. */
export function requireSiteFits(site: SiteFile, datum: Setup['datum'], geoidName = 'receiver'): void {
  const refuse = (measured: string, wayOut: string): never => {
    throw new GridfixError(
      'site-mismatch',
      `the site ${site.name} was measured with ${measured}; ${wayOut}, or calibrate again`,
    );
  };
  const declared = lookUpFrame(datum.receiverFrame ?? 'auto')?.id;
  if (site.receiverFrame && declared && declared !== site.receiverFrame) {
    refuse(`the receiver in ${site.receiverFrame}`, `give --receiver-frame ${site.receiverFrame}`);
  }
  const own = ownShiftOf(datum);
  if (typeof site.ownShift === 'string' && site.ownShift !== own) {
    refuse(site.ownShift || 'the published parameters', site.ownShift ? 'give that' : `leave out ${own}`);
  }
  if (site.heightOffset === null || !site.heightSource || site.heightSource === geoidName) return;
  if (site.heightSource === 'receiver') refuse("the receiver's own heights", 'leave out --geoid');
  refuse(`the geoid ${site.heightSource}`, 'give that with --geoid');
}
