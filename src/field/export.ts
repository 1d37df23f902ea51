import { isSimulated, latestById } from './as-staked';
import { asStakedReport } from '../formats/reports/as-staked';
import type { ModelSource } from '../formats/models/source';
import { inEnglish, type Word } from '../notice';
import type { DesignPoint, ExportedFile, ExportFormat, StoredPoint } from './types';

export interface ExportOptions {
  crs: string;
  /** The job's, without its extension. */
  name: string;
  decimals?: number;
  models?: ModelSource;
  word?: Word;
  say: (message: string) => void;
}

/** A file of points has no other place for the mark, and must not pass for a survey. */
const codeOf = (point: StoredPoint): string => (isSimulated(point) ? `SIM ${point.code}`.trim() : point.code);

export async function exportDesign(
  points: DesignPoint[],
  format: Exclude<ExportFormat, 'report'>,
  { name, say, word = inEnglish, ...options }: ExportOptions,
): Promise<ExportedFile> {
  const { writePoints } = await import('../formats/points');
  const { bytes, mediaType, extension, notices } = await writePoints(points, format, {
    ...options,
    date: Date.now(),
  });
  notices.map(word).forEach(say);
  return { name: `${name}.${extension}`, mediaType, bytes };
}

/** A file of points has no column for what is doubtful in them, so it is said. */
function sayDoubts(points: StoredPoint[], say: ExportOptions['say']): void {
  const doubts: [string, (point: StoredPoint) => boolean][] = [
    ['are simulated, and their codes start with SIM', isSimulated],
    ['were stored by override; the report names them', ({ override }) => override.length > 0],
    [
      "have heights from the receiver's own geoid, which can be 4 m off (receiver-geoid)",
      ({ heightSource }) => heightSource === 'receiver',
    ],
  ];
  for (const [doubt, holds] of doubts) {
    const count = points.filter(holds).length;
    if (count > 0) say(`${count} of ${points.length} points ${doubt}`);
  }
}

/** The report has every point that was stored, and a file of points the latest of each id. */
export async function exportPoints(
  stored: readonly StoredPoint[],
  format: ExportFormat,
  options: ExportOptions,
): Promise<ExportedFile> {
  if (format === 'report') {
    const bytes = Buffer.from(asStakedReport(stored, options.decimals ?? 4));
    return { name: `${options.name}-report.csv`, mediaType: 'text/csv; charset=utf-8', bytes };
  }
  const latest = [...latestById(stored).values()];
  sayDoubts(latest, options.say);
  const points = latest.map((point) => {
    const { id, easting, northing, height } = point;
    return { id, easting, northing, height, code: codeOf(point) };
  });
  return exportDesign(points, format, options);
}
