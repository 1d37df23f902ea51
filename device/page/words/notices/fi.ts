import type { Phrases } from '../../../../src/notice';
import { browserFi } from './browser.fi';

/** Every area's notices in Finnish. */
export const fi: Phrases = {
  ...browserFi,
};
