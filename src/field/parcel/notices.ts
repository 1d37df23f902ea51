import { noticesOf } from '../../notice';

export const PHRASES = {
  'parcel-corner-count': ({ count, most }: { count: number; most: number }) =>
    `a parcel has from 3 to ${most} corners, not ${count}; name them in order along the boundary`,
  'parcel-corner-unknown': ({ id }: { id: string }) => `there is no point "${id}"; check the corner's name`,
  'parcel-corner-twice': ({ id }: { id: string }) => `the corner ${id} is named twice; name each corner once`,
  'parcel-same-place': ({ from, to }: { from: string; to: string }) =>
    `the corners ${from} and ${to} are in the same place; leave one out`,
  'parcel-crosses': ({ one, other }: { one: string; other: string }) =>
    `the boundary crosses itself, where the side ${one} meets the side ${other}; name the corners in order along the boundary`,
  'parcel-mixed-setups': ({ one, other }: { one: string; other: string }) =>
    `the corners ${one} and ${other} were computed with different set-ups; recompute the stored points first`,
  'parcel-outside-grid': ({ crs }: { crs: string }) =>
    `the corners are far outside ${crs}, so only the grid area and grid lengths are known; check the grid`,
  'parcel-outside-area': ({ crs }: { crs: string }) =>
    `the parcel is outside the area of ${crs}; check the grid`,
  'parcel-no-heights': () => 'no corner has a height, so the area on the ground is unknown',
  'parcel-sea-heights': () =>
    'heights above sea level were taken as ellipsoidal, which changes the ground area by 3 ppm for each 10 m of geoid',
  'parcel-simulated': () => 'some corners are simulated. Do not use this area as survey data',
  'parcel-overridden': ({ ids }: { ids: string[] }) =>
    `these corners were stored by override, and can be far off: ${ids.join(', ')}`,
};

export const notice = noticesOf(PHRASES);
