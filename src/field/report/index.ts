// The day's report: one HTML file to print. It holds no date of its own, so one job always gives the same bytes.

import type { JobPoint } from '../../formats/job/records';
import { currentPoints, isSimulated } from '../../formats/job/verdict';
import type { JobState } from '../job-state';
import { isFault, verdictOf } from '../stake-verdict';
import { facts, type Markup, markup } from './markup';
import { planSection } from './plan';
import { editSection, measuredSection, overrideSection, stakeSection } from './points';
import { calibrationSection, checkSection, setupSection } from './setup';
import { STYLE } from './style';
import { type Language, type Voice, voiceOf } from './voice';

/** How many points a caution names. */
const EXAMPLES = 8;

/** What the reader must know before trusting a number. */
function cautionsOf(job: JobState, points: readonly JobPoint[], say: Voice): string[] {
  const naming = (text: string, holds: (point: JobPoint) => boolean): string[] => {
    const ids = points.filter(holds).map(({ id }) => id);
    const rest = ids.length > EXAMPLES ? [say.andMore(ids.length - EXAMPLES)] : [];
    const which =
      ids.length === points.length ? say.allPoints : [...ids.slice(0, EXAMPLES), ...rest].join(', ');
    return ids.length > 0 ? [`${text} (${which})`] : [];
  };
  const basisOf = ({ receiverFrame, shift, site }: JobPoint): string => String([receiverFrame, shift, site]);
  const last = points.at(-1);
  const lastHeights = points.findLast(({ heightSource }) => heightSource !== null)?.heightSource;
  const isOtherwise = (point: JobPoint): boolean =>
    basisOf(point) !== basisOf(last!) || (point.heightSource !== null && point.heightSource !== lastHeights);
  const lastCheck = job.checks.at(-1);
  return [
    ...naming(say.cautions.simulated, isSimulated),
    ...(lastCheck?.passed || points.length === 0
      ? []
      : [lastCheck ? say.cautions.checkFailed : say.cautions.unchecked]),
    ...naming(say.cautions.mixed, isOtherwise),
    ...naming(say.cautions.overridden, ({ override }) => override.length > 0),
    ...naming(say.cautions.receiverHeights, ({ heightSource }) => heightSource === 'receiver'),
    ...Object.entries(say.warnings).flatMap(([code, text]) =>
      naming(text, ({ warnings }) => warnings.some((warning) => warning === code)),
    ),
  ];
}

function summary(
  job: JobState,
  stakes: readonly JobPoint[],
  measures: readonly JobPoint[],
  say: Voice,
): Markup {
  const times = job.points.flatMap(({ time }) => time ?? []).sort();
  const faults = stakes.filter((stake) => isFault(verdictOf(stake)));
  return facts([
    [say.period, times.length > 0 && [say.when(times[0]), ' – ', say.when(times.at(-1)!)]],
    [
      say.designFiles,
      [...new Set(job.designs.filter(({ typed }) => !typed).map(({ source }) => source))].join(', '),
    ],
    [say.stakes, say.stakeCount(stakes.length, faults.length)],
    [say.measures, measures.length],
  ]);
}

export function htmlReport(job: JobState, name: string, language: Language): string {
  const say = voiceOf(language);
  const current = currentPoints(job.points);
  const isCurrent = new Set(current);
  const superseded = job.points.filter((point) => point.purpose !== 'check' && !isCurrent.has(point));
  const stakes = current.filter(({ design }) => design !== null);
  const measures = current.filter(({ design }) => design === null);
  const cautions = cautionsOf(job, current, say);
  const sections = [
    setupSection(job, say),
    checkSection(job, say),
    calibrationSection(job, say),
    planSection(current, job.design, say),
    stakeSection(stakes, say),
    measuredSection(say.measures, measures, say),
    overrideSection(job, say),
    measuredSection(say.superseded, superseded, say),
    editSection(job, say),
  ];
  return markup`<!doctype html>
<html lang="${language}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${say.title}: ${name}</title>
<style>${STYLE}</style>
</head>
<body>
<h1>${say.title}: ${name}</h1>
<p>${say.units}</p>
${summary(job, stakes, measures, say)}${cautions.length > 0 && markup`<ul class="cautions">${cautions.map((text) => markup`<li>${text}</li>`)}</ul>\n`}${sections}</body>
</html>
`.text;
}
