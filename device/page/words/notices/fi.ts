import type { Phrases } from '../../../../src/notice';
import { browserFi } from './browser.fi';
import { adviceFi } from './advice.fi';
import { formatsFi } from './formats.fi';
import { linkFi } from './link.fi';
import { streamFi } from './stream.fi';
import { fieldFi } from './field.fi';
import { designFi } from './design.fi';
import { parcelFi } from './parcel.fi';

/** Every area's notices in Finnish. */
export const fi: Phrases = {
  ...designFi,
  ...adviceFi,
  ...formatsFi,
  ...linkFi,

  ...browserFi,
  ...streamFi,
  ...fieldFi,
  ...parcelFi,
};
