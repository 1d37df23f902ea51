/** Metres. What the session takes as an antenna height. */
export const POLE_RANGE: [number, number] = [-1000, 1000];

const TALLEST_USUAL_POLE = 5;

export const isUnusualPole = (metres: number): boolean => metres < 0 || metres > TALLEST_USUAL_POLE;
