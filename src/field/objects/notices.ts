import { noticesOf } from '../../notice';

/** What may be asked for: a line or an alignment, or a surface. */
export type Wanted = 'line' | 'surface';

/** `source` is a file's name, or null for the job. `names` are the first of `count`. */
export interface Listing {
  wanted: Wanted;
  source: string | null;
  names: string[];
  count: number;
}

const PLURALS = { line: 'alignments and lines', surface: 'surfaces' };
const SINGULARS = { line: 'alignment or line', surface: 'surface' };

export const listed = ({ names, count }: Pick<Listing, 'names' | 'count'>): string =>
  names.map((name) => `"${name}"`).join(', ') +
  (count > names.length ? `, and ${count - names.length} more` : '');

export const PHRASES = {
  'object-ambiguous': (listing: Listing) =>
    `${listing.source ?? 'the job'} has ${listing.count} ${PLURALS[listing.wanted]}: ${listed(listing)}; name one`,
  'object-unknown': (listing: Listing & { name: string }) =>
    `${listing.source ?? 'the job'} has no ${SINGULARS[listing.wanted]} "${listing.name}"; ` +
    (listing.count > 0 ? `it has ${listed(listing)}` : 'import the file that contains it'),
  'object-none': ({ wanted, source }: Listing) =>
    `${source ?? 'the job'} has no ${SINGULARS[wanted]}; check that it is the right file`,
  'objects-held': (listing: Pick<Listing, 'names' | 'count'> & { source: string }) =>
    `${listing.source} has lines or surfaces: ${listed(listing)}`,
  'object-in-both': ({ name }: { name: string }) =>
    `both files have an object called "${name}", and they differ; take both from one file`,
  'object-from-job': ({ source }: { source: string }) =>
    `there is no file ${source}, so the job's copy of it is used`,
  'guidance-unkept': () =>
    'the job could not be written, so it will not remember this line or surface at the next start',
  'guidance-resumed': ({ names }: { names: string[] }) =>
    `guidance continues from the job's last use: ${listed({ names, count: 0 })}`,
  'line-name-taken': ({ name }: { name: string }) => `a line is already called "${name}"; give another name`,
  'line-too-short': () => 'a line needs a name, and at least two points in different places',
};

export const notice = noticesOf(PHRASES);
