import type { ExportedFile } from '../../../src/field/types';

/** Long enough for a browser that asks where to save. */
const KEEP_MS = 60_000;

export function download({ name, mediaType, bytes }: Omit<ExportedFile, 'notices'>): Promise<void> {
  const link = document.createElement('a');
  link.download = name;
  link.href = URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>], { type: mediaType }));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MS);
  return Promise.resolve();
}
