import type { Phrases } from '../../../../src/notice';
import { browserEs } from './browser.es';
import { adviceEs } from './advice.es';
import { formatsEs } from './formats.es';
import { linkEs } from './link.es';
import { streamEs } from './stream.es';
import { fieldEs } from './field.es';
import { designEs } from './design.es';
import { parcelEs } from './parcel.es';

/** Every area's notices in Spanish. */
export const es: Phrases = {
  ...designEs,
  ...adviceEs,
  ...formatsEs,
  ...linkEs,

  ...browserEs,
  ...streamEs,
  ...fieldEs,
  ...parcelEs,
};
