import { type Job, writeJob } from '../formats/job/format';
import { currentPoints, isSimulated } from '../formats/job/verdict';
import type { ModelSource } from '../formats/models/source';
import { asStakedReport } from '../formats/reports/as-staked';
import { toUtf8 } from '../formats/text/bytes';
import type { Notice } from '../notice';
import type { JobState } from './job-state';
import { notice } from './notices';
import { mixedSetupNotices } from './setup-differences';
import type { DesignPoint, ExportedFile, ExportFormat, StoredPoint } from './types';
import { nationalGeoid } from '../crs/heights';

export interface ExportOptions {
  /** The job's, without its extension. */
  name: string;
  decimals?: number;
  /** Of a report for people. */
  language?: 'en' | 'es' | 'fi';
  models?: ModelSource;
  /** Milliseconds since 1970, for the formats that say when they were written. */
  date: number;
}

/** A file of points has no other place for the mark, and must not pass for a survey. */
const codeOf = (point: StoredPoint): string => (isSimulated(point) ? `SIM ${point.code}`.trim() : point.code);

export async function exportDesign(
  points: readonly DesignPoint[],
  format: Exclude<ExportFormat, 'report' | 'html'>,
  { name, crs, decimals, models, date, heightSystem }: ExportOptions & { crs: string; heightSystem?: string },
): Promise<ExportedFile> {
  const { writePoints } = await import('../formats/points');
  const { bytes, mediaType, extension, notices } = await writePoints(points, format, {
    name,
    crs,
    decimals,
    models,
    date,
    heightSystem,
  });
  return { name: `${name}.${extension}`, mediaType, bytes, notices };
}

/** Known only if every height comes from the national geoid of one system. A site's heights are its control points'. */
function heightSystemOf(points: StoredPoint[]): string | undefined {
  const sources = points.flatMap(({ heightSource }) => heightSource ?? []);
  const systems = new Set(
    sources.map((name) => (name.endsWith('+site') ? undefined : nationalGeoid({ name })?.heights)),
  );
  return systems.size === 1 ? [...systems][0]?.toUpperCase() : undefined;
}

/** A file of points has no column for what is doubtful in them, so it is said. */
function doubtsAbout(points: StoredPoint[]): Notice[] {
  const doubted = [
    ['export-simulated', points.filter(isSimulated)],
    ['export-overridden', points.filter(({ override }) => override.length > 0)],
    ['export-receiver-heights', points.filter(({ heightSource }) => heightSource === 'receiver')],
  ] as const;
  return doubted.flatMap(([code, { length: count }]) =>
    count > 0 ? [notice(code, { count, total: points.length })] : [],
  );
}

/** The report has every point that was stored, and a file of points the latest of each id. */
export async function exportJob(
  job: JobState,
  format: ExportFormat,
  options: ExportOptions,
): Promise<ExportedFile> {
  const { crs, points: stored } = job;
  if (format === 'html') {
    const { htmlReport } = await import('./report');
    const bytes = toUtf8(htmlReport(job, options.name, options.language ?? 'en'));
    return { name: `${options.name}-report.html`, mediaType: 'text/html; charset=utf-8', bytes, notices: [] };
  }
  if (format === 'report') {
    const bytes = toUtf8(asStakedReport(stored, options.decimals ?? 4));
    return { name: `${options.name}-report.csv`, mediaType: 'text/csv; charset=utf-8', bytes, notices: [] };
  }
  const latest = currentPoints(stored);
  const points = latest.map((point) => {
    const { id, easting, northing, height } = point;
    return { id, easting, northing, height, code: codeOf(point), time: point.time };
  });
  const file = await exportDesign(points, format, { ...options, crs, heightSystem: heightSystemOf(latest) });
  const count = stored.filter(({ purpose }) => purpose === 'check').length;
  const checks = count > 0 ? [notice('export-checks-left-out', { count })] : [];
  return {
    ...file,
    notices: [...doubtsAbout(latest), ...mixedSetupNotices(latest), ...checks, ...file.notices],
  };
}

export const exportJobFile = (job: Job, name: string): ExportedFile => ({
  name: `${name}.job`,
  mediaType: 'application/jsonl',
  bytes: writeJob(job),
  notices: [],
});
