import { findGrid } from '../crs/catalogue';
import type { DesignRecord, JobRecord } from '../formats/job/records';
import { NO_MODELS } from '../formats/models/source';
import { inEnglish, NoticeError } from '../notice';
import { checkOptionNames, type OptionNames } from '../option-names';
import { TOLERANCE } from '../survey/defaults';
import { isSameGrid } from '../survey/same-grid';
import { createStakeout } from '../survey/stakeout';
import { createLoader } from './georeference';
import { designOf, lastOptionOf, pointsOf } from './job-design';
import { fileNameOf } from './job-store';
import { Journal } from './journal';
import { News } from './news';
import { notice } from './notices';
import type { FieldOptions, PointReader } from './options';
import { Session } from './session';
import { checkSetup, type SetupOptions } from './setup';
import type { FieldSession } from './types';

const FIELD_OPTIONS: OptionNames<FieldOptions> = {
  setup: true,
  job: true,
  models: true,
  clock: true,
  design: true,
  target: true,
  readPoints: true,
  allowMissingChecksum: true,
  onNotice: true,
  word: true,
};

/** A restart that forgets a setting would go on in other coordinates or to another tolerance, and nothing else would show it. */
function warnOfForgotten(records: readonly JobRecord[], given: SetupOptions, { tell }: News): void {
  const last = pointsOf(records).at(-1);
  if (!last) return;
  const tolerance = last.design?.tolerance;
  const settings = [
    ['receiver frame', last.setup.datum.receiverFrame, given.receiverFrame],
    ['geoid', last.setup.datum.geoid, given.geoid],
    ['site', last.site, given.site],
    ['tolerance', tolerance !== TOLERANCE && tolerance, given.tolerance],
  ] as const;
  for (const [setting, value, now] of settings) {
    if (value && now === undefined) tell(notice('setting-forgotten', { setting, value }));
  }
}

/** Opens a day's work. Whatever it refuses leaves the job as it was. */
export async function openFieldSession(options: FieldOptions): Promise<FieldSession> {
  checkOptionNames(options, FIELD_OPTIONS);
  const { job, models = NO_MODELS, clock, word = inEnglish, allowMissingChecksum } = options;
  const news = new News();
  if (options.onNotice) news.onNotice(options.onNotice);
  const setup = checkSetup(options.setup);
  // What is kept for another day must say which zone it is in.
  const crs = job ? findGrid(setup.crs).id : setup.crs;
  const loaded = await createLoader(models)(setup);
  const readInPlace: PointReader = async (bytes, how) =>
    (await import('../formats/points')).readPoints(bytes, { ...how, models });

  let given: DesignRecord | undefined;
  if (options.design) {
    const { bytes, ...how } = options.design;
    const { points, notices } = await readInPlace(bytes, { ...how, crs });
    notices.forEach(news.tell);
    given = { type: 'design', origin: 'option', source: fileNameOf(how.name), points };
  }

  const journal = job && (await Journal.open(job));
  try {
    if (journal?.crs && !isSameGrid(journal.crs, crs)) {
      throw new NoticeError(
        'wrong-grid',
        notice('job-other-grid', { name: journal.name, own: journal.crs, crs }),
      );
    }
    const records = journal?.records ?? [];
    if (JSON.stringify(given?.points) === JSON.stringify(lastOptionOf(records)?.points)) given = undefined;
    const stakeout = createStakeout({
      points: designOf(given ? [...records, given] : records),
      tolerance: setup.tolerance,
      gate: setup.gate,
    });
    const { target = { kind: 'nearest' } } = options;
    stakeout.setTarget(typeof target === 'function' ? target((id) => stakeout.findPoint(id)) : target);
    await journal?.mend(crs, news.tell);
    if (given) await journal?.append(given);
    warnOfForgotten(records, options.setup, news);
    return new Session({
      ...{ setup, loaded, stakeout, journal, models, clock, news, word, allowMissingChecksum },
      readPoints: options.readPoints ?? readInPlace,
      givenAntennaHeight: options.setup.antennaHeight,
    });
  } catch (error) {
    await journal?.close();
    throw error;
  }
}
