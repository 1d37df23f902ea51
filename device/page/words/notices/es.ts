import type { Phrases } from '../../../../src/notice';

/** Every area's notices in Spanish. */
export const es: Phrases = {};
