import type { ExportedFile } from '../../../src/field/types';
import { exportingJob } from '../../browser/jobs';
import { download } from '../parts/download';

/** Of the app's files, Android shares only these, though `canShare` says yes to the others too. */
const SHARED = /\.(csv|html)$/i;

/** Shares a file where Android allows it, and downloads it otherwise. False if the user shared it with nobody. */
async function shareOrDownload(file: ExportedFile): Promise<boolean> {
  const { name, mediaType, bytes } = file;
  if (SHARED.test(name) && navigator.userAgent.includes('Android') && 'share' in navigator) {
    try {
      const type = mediaType.split(';')[0];
      await navigator.share({ files: [new File([bytes as Uint8Array<ArrayBuffer>], name, { type })] });
      return true;
    } catch (error) {
      if ((error as DOMException).name === 'AbortError') return false;
    }
  }
  await download(file);
  return true;
}

export const saveExport = (job: string, file: ExportedFile): Promise<void> =>
  exportingJob(job, () => shareOrDownload(file));

/** For the names of files: 2026-06-01, by the device's own time zone. */
export function today(): string {
  const now = new Date();
  return new Date(now.getTime() - 60_000 * now.getTimezoneOffset()).toISOString().slice(0, 10);
}
