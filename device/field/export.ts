import type { ExportedFile, ExportFormat } from './types';
import { asStakedReport, type ReportedPoint } from './report';
import { isSimulated, latestById } from './as-staked';

export interface ExportOptions {
  crs: string;
  /** The job's, without its extension. */
  name: string;
  decimals?: number;
  say: (message: string) => void;
}

/** A file of points has no other place for the mark, and must not pass for a survey. */
const codeOf = (point: ReportedPoint): string =>
  isSimulated(point) ? `SIM ${point.code}`.trim() : point.code;

/** The report has every point that was stored, and a file of points the latest of each id. */
export async function exportPoints(
  stored: readonly ReportedPoint[],
  format: ExportFormat,
  { crs, name, decimals = 4, say }: ExportOptions,
): Promise<ExportedFile> {
  if (format === 'report') {
    const bytes = Buffer.from(asStakedReport(stored, decimals));
    return { name: `${name}-report.csv`, mediaType: 'text/csv; charset=utf-8', bytes };
  }
  const points = [...latestById(stored).values()].map((point) => {
    const { id, easting, northing, height } = point;
    return { id, easting, northing, height, code: codeOf(point) };
  });
  const { writePoints } = await import('./point-files');
  const { bytes, mediaType, extension, warnings } = await writePoints(points, format, { crs, decimals });
  warnings.forEach(say);
  return { name: `${name}.${extension.replace(/^\./, '')}`, mediaType, bytes };
}
