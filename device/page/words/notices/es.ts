import type { Phrases } from '../../../../src/notice';
import { browserEs } from './browser.es';
import { adviceEs } from './advice.es';
import { linkEs } from './link.es';
import { streamEs } from './stream.es';

/** Every area's notices in Spanish. */
export const es: Phrases = {
  ...adviceEs,
  ...linkEs,
 
  ...browserEs,
  ...streamEs,
};
