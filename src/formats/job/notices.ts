import { noticesOf } from '../../notice';

type Named = { name: string };

const LINES_NAMED = 10;

export const PHRASES = {
  'job-newer': ({ name, version, known }: Named & { version: number; known: number }) =>
    `the job ${name} has format version ${version}, and this gridfix reads ${known}; update gridfix`,
  'job-foreign': ({ name }: Named) =>
    `${name} is not a gridfix job; name one that gridfix wrote, or a new file`,
  'job-empty': ({ name }: Named) => `the job ${name} is empty; store points in it first`,
  'job-damaged': ({ name, lines, hasMore }: Named & { lines: number[]; hasMore: boolean }) =>
    `the job ${name} is damaged at line ${lines.join(', ')}${hasMore ? ' and more' : ''}; those lines are left out, and the rest is read`,
  'job-torn': ({ name }: Named) =>
    `the last line of the job ${name} is torn (only partly written), and is left out`,

  'site-newer': ({ name, version, known }: Named & { version: number; known: number }) =>
    `the site ${name} has format version ${version}, and this gridfix reads ${known}; update gridfix`,
  'site-foreign': ({ name }: Named) =>
    `${name} is not a gridfix site file, or is damaged; a calibration writes one`,
  'site-other-grid': ({ name, own, crs }: Named & { own: string; crs: string }) =>
    `the site ${name} is in ${own}, not ${crs}; calibrate in ${crs}`,
};

export const notice = noticesOf(PHRASES);

export const damageNotice = (name: string, lines: number[]): ReturnType<typeof notice> =>
  notice('job-damaged', { name, lines: lines.slice(0, LINES_NAMED), hasMore: lines.length > LINES_NAMED });
