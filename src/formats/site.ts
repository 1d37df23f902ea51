import { NoticeError } from '../notice';
import { isSameGrid } from '../survey/same-grid';
import { isSite, type Site } from '../survey/site';
import { notice } from './job/notices';
import { toUtf8 } from './text/bytes';
import { decodeLines } from './text/decoder';

const FORMAT = 'gridfix-site';
const VERSION = 1;

export interface SiteFile extends Site {
  /** The user's own shift parameters that the control points were measured with, as text; empty for none. */
  ownShift?: string | null;
}

/** `evidence` is for people: the control points and their residuals. */
export const writeSite = (site: SiteFile, evidence: object = {}): Uint8Array =>
  toUtf8(`${JSON.stringify({ format: FORMAT, version: VERSION, ...site, ...evidence }, null, 2)}\n`);

function parseJson(text: string): Record<string, unknown> {
  try {
    return (JSON.parse(text) ?? {}) as Record<string, unknown>;
  } catch {
    return {};
  }
}

/** The site under the name `crs`, which may be another name of its grid. Any other grid is refused. */
export function siteInGrid(site: SiteFile, crs: string, name = site.name): SiteFile {
  if (!site.crs || isSameGrid(site.crs, crs)) return { ...site, crs };
  throw new NoticeError('wrong-grid', notice('site-other-grid', { name, own: site.crs, crs }));
}

/** @param name The file's, for messages. */
export function readSite(bytes: Uint8Array, name: string): SiteFile {
  const file = parseJson(decodeLines(bytes, { name }).join('\n'));
  const { format, version } = file;
  if (format === FORMAT && typeof version === 'number' && version > VERSION) {
    throw new NoticeError('newer-format', notice('site-newer', { name, version, known: VERSION }));
  }
  if (format !== FORMAT || version !== VERSION || !isSite(file) || !file.crs) {
    throw new NoticeError('not-a-site', notice('site-foreign', { name }));
  }
  const site: SiteFile & Record<string, unknown> = { ...file };
  for (const key of ['format', 'version', 'sigma', 'control']) delete site[key];
  return site;
}
