import type { Phrases } from '../../../../src/notice';

/** Every area's notices in Finnish. */
export const fi: Phrases = {};
