import type { Phrases } from '../../../../src/notice';
import { browserEs } from './browser.es';

/** Every area's notices in Spanish. */
export const es: Phrases = {
  ...browserEs,
};
