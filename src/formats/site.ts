import { GridfixError } from '../errors';
import { isSameGrid } from '../survey/same-grid';
import { isSite, type Site } from '../survey/site';
import { readSmallFile } from '../../device/node/files/small-file';
import { decodeLines } from './text/decoder';

const FORMAT = 'gridfix-site';
const VERSION = 1;
const MAX_KIB = 4096;

export interface SiteFile extends Site {
  /** The options with the user's own parameters that the control points were measured with; empty for none. */
  ownShift?: string | null;
}

/** `evidence` is for people: the control points and their residuals. */
export const siteText = (site: SiteFile, evidence: object): string =>
  `${JSON.stringify({ format: FORMAT, version: VERSION, ...site, ...evidence }, null, 2)}\n`;

function parseJson(text: string): Record<string, unknown> {
  try {
    return (JSON.parse(text) ?? {}) as Record<string, unknown>;
  } catch {
    return {};
  }
}

/** @param crs The id of the grid that the site must be in. */
export async function readSite(path: string, crs: string): Promise<SiteFile> {
  const file = parseJson(
    decodeLines(await readSmallFile(path, '--site', MAX_KIB), { name: path }).join('\n'),
  );
  const { format, version } = file;
  if (format === FORMAT && typeof version === 'number' && version > VERSION) {
    throw new GridfixError(
      'newer-format',
      `the site ${path} has format version ${version}, and this gridfix reads ${VERSION}; update gridfix`,
    );
  }
  if (format !== FORMAT || version !== VERSION || !isSite(file) || !file.crs) {
    throw new GridfixError(
      'not-a-site',
      `${path} is not a whole gridfix site file; "gridfix calibrate --output" writes one`,
    );
  }
  if (!isSameGrid(file.crs, crs)) {
    throw new GridfixError(
      'wrong-grid',
      `the site ${path} is in ${file.crs}, not ${crs}; calibrate in ${crs}`,
    );
  }
  const site: SiteFile & Record<string, unknown> = { ...file, crs };
  for (const name of ['format', 'version', 'sigma', 'control']) delete site[name];
  return site;
}
