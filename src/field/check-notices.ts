import { noticesOf } from '../notice';

export const PHRASES = {
  'slip-receiver-frame': ({ frame, now }: { frame: string; now: string }) =>
    `the receiver's positions are in ${frame}, not in ${now}`,
  'slip-realisation': ({ crs, now }: { crs: string; now: string }) =>
    `the mark's coordinates are in ${crs}, not in ${now}`,
  'slip-height-system': ({ heights, now, geoid }: { heights: string; now: string; geoid: string }) =>
    `the mark's height is in ${heights}, not in ${now}, and needs the geoid ${geoid}`,
  'slip-geoid-lacking': ({ heights, geoid }: { heights: string; geoid: string }) =>
    `heights come from the receiver's own geoid, but the mark's is in ${heights}, and needs the geoid ${geoid}`,
  'slip-receiver-geoid': ({ now }: { now: string }) =>
    `the mark's height comes from the receiver's own geoid, not from ${now}`,
  'slip-previous-antenna': ({ metres, now }: { metres: number; now: number }) =>
    `the pole is still ${metres.toFixed(3)} m high, not ${now.toFixed(3)} m`,
  'slip-no-antenna': ({ now }: { now: number }) =>
    `the pole's ${now.toFixed(3)} m must not be subtracted: the receiver may do that already`,
};

export const notice = noticesOf(PHRASES);
