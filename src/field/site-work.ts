// Calibrating in a running day: marks of the design, paired with shots of the job.

import type { JobPoint } from '../formats/job/records';
import { latestById } from '../formats/job/verdict';
import { NoticeError } from '../notice';
import type { ControlPoint, Residual } from '../survey/calibration';
import type { DesignPoint } from '../survey/design-point';
import { PlaneMap, type Similarity } from '../survey/site';
import { controlPlaceOf, tiesOf, withoutSite } from './control';
import { type Day, requireChosenSetup } from './day';
import { fileStemOf } from './job-store';
import { checkTexts, tidyName } from './naming';
import { notice as fieldNotice } from './notices';
import type { ControlPair, SiteFit, SiteRequest } from './requests';
import type { SetupWork } from './setup-work';
import { evidenceOf, judgeFit } from './site-fit';
import { notice } from './site-notices';

/** The design points that have a shot of their name, each with the latest. */
export function controlPairsOf({ book, stakeout }: Day): ControlPair[] {
  const shots = [...latestById(book.fold.points).values()];
  return shots.flatMap(({ id, key }) => (stakeout.findPoint(id) ? [{ mark: id, shot: key }] : []));
}

function pairedUp({ book, stakeout }: Day, pairs: ControlPair[]): { mark: DesignPoint; shot: JobPoint }[] {
  const { pointHistory } = book.fold;
  const seen = new Set<object>();
  return pairs.map((pair) => {
    const [mark, shot] = [stakeout.findPoint(pair.mark), pointHistory.find(pair.shot)];
    if (!mark || !shot || pointHistory.isDeleted(shot.key)) {
      throw new NoticeError(
        'unknown-point',
        fieldNotice('point-unknown', { id: mark ? (shot?.id ?? pair.shot) : pair.mark }),
      );
    }
    const twice = [mark, shot].find((point) => seen.has(point));
    if (twice) throw new NoticeError('invalid-option', notice('fit-paired-twice', { id: twice.id }));
    seen.add(mark).add(shot);
    return { mark, shot: withoutSite(shot) };
  });
}

function residualOf({ id, measured, known }: ControlPoint, similarity: Similarity): Residual {
  const place = { ...measured };
  new PlaneMap(similarity).move(place);
  const height = (measured.height ?? NaN) + (similarity.heightOffset ?? NaN) - (known.height ?? NaN);
  const [east, north] = [place.easting - known.easting, place.northing - known.northing];
  return { id, east, north, height: Number.isNaN(height) ? null : height, blunder: null };
}

function fit(
  day: Day,
  request: SiteRequest,
): { result: SiteFit; control: ControlPoint[]; ties: ReturnType<typeof tiesOf> } {
  const { pairs = [], exclude = [], heights = true, sigma } = request;
  const paired = pairedUp(day, pairs);
  const controlOf = ({ mark, shot }: (typeof paired)[number]): ControlPoint => ({
    id: mark.id,
    measured: controlPlaceOf(shot, heights),
    known: controlPlaceOf(mark, heights),
  });
  const used = paired.filter(({ mark }) => !exclude.includes(mark.id));
  if (used.length === 0) throw new NoticeError('no-control', notice('fit-no-pairs'));
  const shots = used.map(({ shot }) => shot);
  const ties = tiesOf(shots);
  const overridden = shots.filter(({ override }) => override.length > 0).map(({ id }) => id);
  const control = used.map(controlOf);
  const judged = judgeFit(control, { overridden, simulated: ties.simulated === true }, { sigma });
  const excluded = paired
    .filter((pair) => !used.includes(pair))
    .map((pair) => residualOf(controlOf(pair), judged.similarity));
  return { result: { ...judged, excluded }, control, ties };
}

export const fitSite = (day: Day, request: SiteRequest): SiteFit => fit(day, request).result;

export function applySite(
  day: Day,
  setup: SetupWork,
  request: SiteRequest & { name?: string },
): Promise<void> {
  const { book, news } = day;
  return book.inTurn(async () => {
    const { crs } = requireChosenSetup(day);
    checkTexts({ id: request.name });
    const { result, control, ties } = fit(day, request);
    if (result.fault) throw new NoticeError('bad-calibration', result.fault);
    // Each calibration of a job has a name of its own, by which its points are told apart in a report.
    const count = book.fold.setups.filter(({ calibration }) => calibration).length;
    const name =
      tidyName(request.name) || `${fileStemOf(book.name ?? 'site')}${count > 0 ? `-${count + 1}` : ''}`;
    const calibration = { ...evidenceOf(control, result), excluded: result.excluded.map(({ id }) => id) };
    await setup.change(
      { site: { name, crs, ...ties, ...result.similarity } },
      { reason: 'calibration', calibration },
    );
    news.tell(notice('fit-applied', { name }));
  });
}
