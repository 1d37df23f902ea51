import { noticesOf } from '../notice';

export const BLUNDERS = { horizontal: 'position', vertical: 'height', both: 'position and height' };

export const someIds = (ids: string[]): string =>
  ids.length === 0 ? 'none' : ids.slice(0, 5).join(', ') + (ids.length > 5 ? ' and more' : '');

export const PHRASES = {
  'fit-swapped': () =>
    "the marks' easting and northing look swapped; import them again with their columns named",
  'fit-positions-disagree': () =>
    'the positions disagree: one is a blunder that cannot be identified, or all are poor; measure more points, or leave out the one in doubt',
  'fit-heights-disagree': () =>
    'the heights disagree: one is a blunder that cannot be identified, or all are poor; measure more points, leave out the one in doubt, or leave heights uncalibrated',
  'fit-scale': ({ scale }: { scale: number }) =>
    `the scale is ${scale.toFixed(4)}, which is impossible for a grid in metres; check the ids and the units`,
  'fit-blunder': ({ id, blunder }: { id: string; blunder: keyof typeof BLUNDERS }) =>
    `${id} is a blunder in ${BLUNDERS[blunder]}, so that value is left out of the fit; check the point`,
  'fit-one-point': () => 'one point gives a shift only, and nothing checks it',
  'fit-two-points': () => 'two points always fit, so nothing checks them; measure four',
  'fit-one-height': () => 'one height alone gives the offset, and nothing checks it',
  'fit-far': () =>
    "the known points are far from the measured ones, or rotated; unless they are in a site's own grid, check the grid",
  'fit-overridden': ({ ids }: { ids: string[] }) =>
    `stored by override, so perhaps too poor for control points: ${someIds(ids)}`,
  'fit-simulated': () =>
    'the measured points are simulated, so every position that uses this site is marked as simulated',
  'fit-no-pairs': () => 'no mark is paired with a shot; keep at least one pair',
  'fit-paired-twice': ({ id }: { id: string }) => `${id} is in two pairs; use each mark and each shot once`,
  'fit-applied': ({ name }: { name: string }) => `the site ${name} is now in use`,
};

export const notice = noticesOf(PHRASES);
