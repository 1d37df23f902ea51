import type { LINK_PHRASES } from '../../../src/link/notices';
import type { Rewording } from '../../../src/notice';

/** Where Node runs, the command is at hand, so the reason of a status may name it. */
export const REASON_WORDS: Pick<Rewording<typeof LINK_PHRASES>, 'source-without-position'> = {
  'source-without-position': ({ source }) =>
    `${source} sends data but no position; "gridfix inspect" tells why`,
};
