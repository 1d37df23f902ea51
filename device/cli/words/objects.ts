import { listed, PHRASES } from '../../../src/field/objects/notices';
import type { Rewording } from '../../../src/notice';

export const OBJECT_WORDS = {
  'object-ambiguous': (listing) => {
    const flag = listing.wanted === 'line' ? '--alignment' : '--surface';
    const example = `${flag} "${listing.source ?? ''}#${listing.names[0]}"`;
    return `${PHRASES['object-ambiguous'](listing)}, as in ${example}`;
  },
  'objects-held': (listing) => `${PHRASES['objects-held'](listing)}; use one with --alignment or --surface`,
  'object-unknown': (listing) =>
    listing.source === null
      ? `"${listing.name}" is not a file, and not a known ${listing.wanted === 'line' ? 'alignment or line' : 'surface'} of the job` +
        (listing.count > 0 ? `, which has ${listed(listing)}` : '; check the path')
      : PHRASES['object-unknown'](listing),
} satisfies Partial<Rewording<typeof PHRASES>>;
