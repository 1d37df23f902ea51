// From the command's options to a set-up. No other code of the field work sees the options.

import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { SetupOptions } from '../../../src/field/setup';
import { readSite, type SiteFile, siteInGrid } from '../../../src/formats/site';
import { readSmallFile } from '../../node/files/small-file';
import type { DatumOptions } from './datum';
import { resolveShift } from './own-shift';
import type { StakeoutOptions } from './stakeout';

const MAX_SITE_KIB = 4096;

export interface SetupFlags extends Omit<DatumOptions, 'geoid'>, StakeoutOptions {
  crs?: string;
  receiverFrame?: string;
  antennaHeight?: number;
  /** False after `--no-geoid`. */
  geoid?: string | false;
}

export async function readSiteFile(path: string, crs: string | undefined): Promise<SiteFile> {
  const site = readSite(await readSmallFile(path, '--site', MAX_SITE_KIB), path);
  return crs === undefined ? site : siteInGrid(site, crs, path);
}

export async function setupOf(flags: SetupFlags): Promise<SetupOptions> {
  const { crs, receiverFrame, epoch, velocity, geoid, site, maxSigma = [], maxSpread = [] } = flags;
  return {
    crs,
    receiverFrame,
    shift: resolveShift(flags),
    epoch,
    velocity: velocity && { east: velocity[0], north: velocity[1] },
    // A job keeps the path, which must hold in any folder.
    geoid: geoid === false ? null : geoid !== undefined && existsSync(geoid) ? resolve(geoid) : geoid,
    site: site === false ? null : site === undefined ? undefined : await readSiteFile(site, crs),
    antennaHeight: flags.antennaHeight,
    tolerance: flags.tolerance,
    verticalTolerance: flags.verticalTolerance,
    gate: {
      quality: flags.minQuality,
      sigmaHorizontal: maxSigma[0],
      sigmaVertical: maxSigma[1],
      correctionAge: flags.maxAge,
    },
    epochs: flags.average,
    maxSpread: { horizontal: maxSpread[0], vertical: maxSpread[1] },
  };
}
