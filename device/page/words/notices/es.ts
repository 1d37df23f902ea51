import type { Phrases } from '../../../../src/notice';
import { adviceEs } from './advice.es';
import { browserEs } from './browser.es';
import { designEs } from './design.es';
import { fieldEs } from './field.es';
import { formatsEs } from './formats.es';
import { linkEs } from './link.es';
import { parcelEs } from './parcel.es';
import { streamEs } from './stream.es';
import { twinEs } from './twin.es';

/** Every area's notices in Spanish. */
export const es: Phrases = {
  ...adviceEs,
  ...browserEs,
  ...designEs,
  ...fieldEs,
  ...formatsEs,
  ...linkEs,
  ...parcelEs,
  ...streamEs,
  ...twinEs,
};
