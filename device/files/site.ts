import { GridfixError } from '../../src/errors';
import { isSameGrid } from '../../src/survey/same-grid';
import { isSite, type Site } from '../../src/survey/site';
import { decodeUnicode, readSmallFile } from './small-file';

const FORMAT = 'gridfix-site';
const VERSION = 1;
const MAX_KIB = 4096;

/** `evidence` is for people: the control points and their residuals. */
export const siteText = (site: Site, evidence: object): string =>
  `${JSON.stringify({ format: FORMAT, version: VERSION, ...site, ...evidence }, null, 2)}\n`;

function parseJson(text: string): Record<string, unknown> {
  try {
    return (JSON.parse(text) ?? {}) as Record<string, unknown>;
  } catch {
    return {};
  }
}

/** @param crs The id of the grid that the site must be in. */
export async function readSite(path: string, crs: string): Promise<Site> {
  const file = parseJson(decodeUnicode(await readSmallFile(path, '--site', MAX_KIB)));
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
      `${path} is not a whole gridfix site file; "gridfix calibrate" writes one`,
    );
  }
  if (!isSameGrid(file.crs, crs)) {
    throw new GridfixError(
      'wrong-grid',
      `the site ${path} is in ${file.crs}, not ${crs}; calibrate in ${crs}`,
    );
  }
  const {
    name,
    receiverFrame,
    shift,
    heightSource,
    simulated,
    from,
    to,
    rotation,
    scale,
    heightOffset,
    reach,
  } = file;
  return {
    name,
    crs,
    receiverFrame,
    shift,
    heightSource,
    simulated,
    from,
    to,
    rotation,
    scale,
    heightOffset,
    reach,
  };
}
