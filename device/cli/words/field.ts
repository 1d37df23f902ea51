import type { PHRASES as FIELD } from '../../../src/field/notices';
import { describeConflict, describeRefusal, metres } from '../../../src/field/sentences';
import type { PHRASES as FIT } from '../../../src/field/site-notices';
import type { PHRASES as JOB } from '../../../src/formats/job/notices';
import type { Rewording } from '../../../src/notice';

const measuredWith = (name: string, what: string, wayOut: string): string =>
  `the site ${name} was measured with ${what}; ${wayOut}, or calibrate again`;

export const FIELD_WORDS = {
  'job-foreign': ({ name }) => `${name} is not a gridfix job; name one that --job wrote, or a new file`,
  'job-empty': ({ name }) => `the job ${name} is empty; store points with --job first`,
  'job-other-grid': ({ name, own, crs }) =>
    `the job ${name} is in ${own}, not ${crs}; give --crs ${own}, or name another job`,
  'site-foreign': ({ name }) =>
    `${name} is not a gridfix site file, or is damaged; "gridfix calibrate --output" writes one`,

  'setup-needs-grid': () => 'name the grid with --crs, such as crtm05 or tm35fin',
  'site-other-frame': ({ name, frame }) =>
    measuredWith(name, `the receiver in ${frame}`, `give --receiver-frame ${frame}`),
  'site-other-shift': ({ name, measured, given }) =>
    measuredWith(name, measured || 'the published parameters', measured ? 'give that' : `leave out ${given}`),
  'site-other-geoid': ({ name, geoid }) =>
    geoid === null
      ? measuredWith(name, "the receiver's own heights", 'leave out --geoid')
      : measuredWith(name, `the geoid ${geoid}`, 'give that with --geoid'),
  'antenna-in-doubt': ({ height, former }) =>
    `the antenna height is ${metres(height)}, but the job last used ${metres(former)}; choose on the panel or the page, or give --antenna-height ${former}`,
  'setup-lacking': () => 'the job has no set-up yet; make it on the page, or start with --crs',
  'setup-conflict': ({ changes }) =>
    `${describeConflict(changes)}: on the page, on the panel, or with --use-setup job or --use-setup options`,
  'job-model-missing': ({ geoid, cause }, word) =>
    `the job's set-up${geoid ? `, with the geoid ${geoid},` : ''} cannot be used: ${cause ? word(cause) : 'its file cannot be read; put it back'}` +
    (geoid ? ', or give another with --geoid, or --no-geoid' : ''),
  'job-model-lost': ({ model }) =>
    `the job was measured with the model ${model}, which is now missing; give its --data-dir, run "gridfix data fetch ${model}", or continue without it with --use-setup options`,
  'job-model-changed': ({ model }) =>
    `the model ${model} is not the file that the job was measured with; put the original file back, or accept this one with --use-setup options`,
  'check-cause': ({ first, slips }, word) =>
    `this would explain it: ${slips.map((slip, index) => `(${first + index}) ${word(slip)}`).join('; or ')}`,

  'fit-swapped': () =>
    'easting and northing look swapped in one of the files; name their columns in a header',
  'fit-positions-disagree': () =>
    'the positions disagree: one is a blunder that cannot be identified, or all are poor; measure more points, --exclude the one in doubt, or raise --sigma',
  'fit-heights-disagree': () =>
    'the heights disagree: one is a blunder that cannot be identified, or all are poor; measure more points, --exclude the one in doubt, raise --sigma, or give --no-heights',
  'fit-far': () =>
    "the known points are far from the measured ones, or rotated; unless they are in a site's own grid, check --crs",

  'point-refused'(refusal) {
    if (refusal.reason === 'no-job') return 'there is no job to store in; start gridfix with --job <file>';
    return refusal.reason === 'antenna-unconfirmed'
      ? "the antenna height is not the job's last; press a to use the job's height or k to keep the new one, or set it on the page"
      : describeRefusal(refusal);
  },
  'point-not-stored': ({ cause }, word) => `NOT stored: ${word(cause)}`,
  'control-mixed'({ what, one, other }) {
    const [first, second] = [one, other].map(({ id, value }) => `${id} has ${value || 'none'}`);
    return `the control points differ in their ${what === 'parameters' ? 'own parameters' : what}: ${first}, and ${second}; correct the job with "gridfix export --format job", or --exclude one`;
  },
} satisfies Partial<Rewording<typeof FIELD & typeof FIT & typeof JOB>>;
