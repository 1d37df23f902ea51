import { GridfixError } from '../errors';
import type { DesignRecord } from '../formats/job/records';
import { NO_MODELS } from '../formats/models/source';
import { inEnglish, NoticeError } from '../notice';
import { checkOptionNames, type OptionNames } from '../option-names';
import { designRecordOf } from './design-work';
import { JobBook } from './job-book';
import { foldJob, type JobFold } from './job-state';
import { Journal } from './journal';
import { News } from './news';
import { notice } from './notices';
import type { FieldModels, FieldOptions, PointReader } from './options';
import { Session } from './session';
import { SETUP_OPTIONS } from './setup';
import { type Standing, startingSetup } from './setup-start';
import type { FieldSession } from './types';
import { listingOf } from './objects/choose';
import { notice as objectNotice } from './objects/notices';

const FIELD_OPTIONS: OptionNames<FieldOptions> = {
  setup: SETUP_OPTIONS,
  job: true,
  models: true,
  clock: true,
  design: true,
  target: true,
  follow: { file: true, name: true, through: true, interval: true, offset: true, corners: true },
  surface: { file: true, name: true, thickness: true },
  readPoints: true,
  allowMissingChecksum: true,
  onConflict: true,
  waitForSetup: true,
  onNotice: true,
  word: true,
};

const ANSWERS = ['ask', 'job', 'given'];

/** Where the host names no folder of its own, the job's models are looked for where they were found before. */
function modelsFor({ modelFolder }: JobFold, given: FieldModels): FieldModels {
  return given.folder === undefined && modelFolder !== undefined
    ? (given.withFolder?.(modelFolder) ?? given)
    : given;
}

const readerOf =
  (models: FieldModels): PointReader =>
  async (bytes, options) =>
    (await import('../formats/points')).readPoints(bytes, { ...options, models });

/** Undefined unless the day starts with a file that differs from the job's last. */
async function newDesign(
  { design, follow, surface }: FieldOptions,
  { fold, standing, models, news }: { fold: JobFold; standing: Standing; models: FieldModels; news: News },
): Promise<DesignRecord | undefined> {
  if (!design) return undefined;
  const crs = standing.inForce?.setup.crs ?? standing.missing?.setup.crs;
  if (crs === undefined) throw new NoticeError('invalid-option', notice('setup-needs-grid'));
  const { bytes, ...options } = design;
  // A geoid that is yet to be chosen must not cost the job its design heights.
  const geoid = standing.conflict ? undefined : standing.inForce?.loaded.options.geoid?.name;
  const list = await readerOf(models)(bytes, { ...options, crs, geoid });
  list.notices.forEach(news.tell);
  if (list.objects.length > 0 && !follow && !surface) {
    news.tell(objectNotice('objects-held', { source: design.name, ...listingOf(list.objects) }));
  }
  const record = designRecordOf(list, design.name, 'option');
  const contentsOf = (one: DesignRecord | undefined): string =>
    JSON.stringify({ ...one, source: '', time: undefined });
  return contentsOf(record) === contentsOf(fold.designHistory.startingFile) ? undefined : record;
}

async function openOn(journal: Journal | undefined, options: FieldOptions): Promise<FieldSession> {
  const {
    setup: given = {},
    clock,
    word = inEnglish,
    onConflict = 'ask',
    target = { kind: 'nearest' },
  } = options;
  const news = new News();
  if (options.onNotice) news.onNotice(options.onNotice);
  const fold = foldJob({ crs: journal?.crs ?? '', records: journal?.records ?? [] });
  const models = modelsFor(fold, options.models ?? NO_MODELS);
  const standing = await startingSetup({
    ...{ given, models, job: fold, jobName: journal?.name ?? null },
    isGivenChosen: onConflict === 'given',
    waitForSetup: options.waitForSetup === true,
  });
  const design = await newDesign(options, { fold, standing, models, news });
  const book = new JobBook(fold, journal, clock);
  const session = new Session({
    ...{ book, standing, news, clock, models, word, given, modelFolder: models.folder },
    readPoints: options.readPoints ?? readerOf(models),
    allowMissingChecksum: options.allowMissingChecksum,
  });

  // The target is tried on the new design before anything is written, so that a mistyped one changes no job.
  const { day } = session;
  if (design) fold.apply(design);
  day.refresh();
  day.stakeout.setTarget(typeof target === 'function' ? target((id) => day.stakeout.findPoint(id)) : target);
  const { follow, surface } = options;
  const objects =
    follow || surface
      ? await (await import('./objects/opening')).startObjects(day, options, readerOf(models))
      : [];
  if (!follow && !surface && !design && options.target === undefined) session.objects.resume();
  await journal?.mend(news.tell);
  await session.setup.recordStart();
  for (const record of design ? [design, ...objects] : objects) await book.keep(record);
  await session.objects.remember();

  const { conflict, missing } = standing;
  if (conflict && onConflict !== 'ask') await session.chooseSetup(onConflict);
  else if (conflict) news.tell(notice('setup-conflict', { changes: session.setup.conflictingValues }));
  if (missing) news.tell(missing.notice);
  else if (!standing.inForce) news.tell(notice('setup-lacking'));
  await session.checks.judge();
  return session;
}

/** Opens a day's work: a new job, or one that resumes with its own set-up and design. */
export async function openFieldSession(options: FieldOptions): Promise<FieldSession> {
  checkOptionNames(options, FIELD_OPTIONS);
  if (typeof options?.clock?.date !== 'function') {
    throw new GridfixError('invalid-option', 'give a clock, such as systemClock of gridfix/device');
  }
  if (!ANSWERS.includes(options.onConflict ?? 'ask')) {
    throw new GridfixError(
      'invalid-option',
      `onConflict is "${options.onConflict}"; use ${ANSWERS.join(', ')}`,
    );
  }
  const journal = options.job && (await Journal.open(options.job));
  try {
    return await openOn(journal, options);
  } catch (error) {
    await journal?.close();
    throw error;
  }
}
