import { noticesOf } from '../../notice';

export const PHRASES = {
  'shapefile-flat': ({ count }: { count: number }) =>
    `the shapes are flat, and the heights are in the attribute "height", because some points have none: ${count}`,
  'shapefile-text-cut': ({ count, bytes }: { count: number; bytes: number }) =>
    `points whose name or code is cut to a Shapefile's ${bytes} bytes: ${count}`,
};

export const notice = noticesOf(PHRASES);
