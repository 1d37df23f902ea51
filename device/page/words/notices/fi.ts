import type { Phrases } from '../../../../src/notice';
import { adviceFi } from './advice.fi';
import { browserFi } from './browser.fi';
import { designFi } from './design.fi';
import { fieldFi } from './field.fi';
import { formatsFi } from './formats.fi';
import { linkFi } from './link.fi';
import { parcelFi } from './parcel.fi';
import { streamFi } from './stream.fi';
import { twinFi } from './twin.fi';

/** Every area's notices in Finnish. */
export const fi: Phrases = {
  ...adviceFi,
  ...browserFi,
  ...designFi,
  ...fieldFi,
  ...formatsFi,
  ...linkFi,
  ...parcelFi,
  ...streamFi,
  ...twinFi,
};
