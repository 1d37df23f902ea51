import { noticesOf } from '../notice';

export const BLUNDERS = { horizontal: 'position', vertical: 'height', both: 'position and height' };

export const someIds = (ids: string[]): string =>
  ids.length === 0 ? 'none' : ids.slice(0, 5).join(', ') + (ids.length > 5 ? ' and more' : '');

export const PHRASES = {
  'fit-swapped': () =>
    "the marks' easting and northing look swapped; import them again with their columns named",
  'fit-positions-disagree': () =>
    'the positions hold a blunder that cannot be singled out, or are all poor; measure more points, or leave out the one in doubt',
  'fit-heights-disagree': () =>
    'the heights hold a blunder that cannot be singled out, or are all poor; measure more points, leave out the one in doubt, or leave heights uncalibrated',
  'fit-scale': ({ scale }: { scale: number }) =>
    `the scale is ${scale.toFixed(4)}, which no grid in metres has; check the ids and the units`,
  'fit-blunder': ({ id, blunder }: { id: string; blunder: keyof typeof BLUNDERS }) =>
    `${id} is a blunder in ${BLUNDERS[blunder]}, and that is left out of the fit; check the point`,
  'fit-one-point': () => 'one point gives a shift only, and nothing checks it',
  'fit-two-points': () => 'two points always fit, so nothing checks them; measure four',
  'fit-one-height': () => 'one height alone gives the offset, and nothing checks it',
  'fit-far': () =>
    "the known points lie far off or turned, which is right only in a site's own grid; else check the grid",
  'fit-overridden': ({ ids }: { ids: string[] }) =>
    `stored by override, and so perhaps no control: ${someIds(ids)}`,
  'fit-simulated': () => 'the measured points are simulated, and so is all that goes through this site',
  'fit-no-pairs': () => 'no mark is paired with a shot; keep at least one pair',
  'fit-paired-twice': ({ id }: { id: string }) => `${id} is in two pairs; use each mark and each shot once`,
  'fit-applied': ({ name }: { name: string }) => `the site ${name} is now in force`,
};

export const notice = noticesOf(PHRASES);
