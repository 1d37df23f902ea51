// A set-up in the words that a surveyor uses.

import type { Setup } from '../../../src/field/types';
import type { setupWords } from '../words/setup';
import type { Speech } from '../words/speech';

type Say = Speech<typeof setupWords>;

const GRIDS: Record<string, string> = {
  tm35fin: 'ETRS-TM35FIN',
  ykj: 'KKJ / YKJ',
  crtm05: 'CR05 / CRTM05',
  'crtm05-sirgas': 'CR-SIRGAS / CRTM05',
  'crtm05-sirgas-2019': 'CR-SIRGAS 2019.24 / CRTM05',
  'lambert-norte': 'Lambert Norte',
  'lambert-sur': 'Lambert Sur',
};

const FRAMES: Record<string, string> = {
  'cr-sirgas': 'CR-SIRGAS 2014.59',
  'cr-sirgas-2019': 'CR-SIRGAS 2019.24',
};

const HEIGHT_SYSTEMS: Record<string, string> = { fin2023n2000: 'N2000', fin2005n00: 'N2000', fin2000: 'N60' };

/** A PROJ string is shown as it is. */
export function gridName(crs: string): string {
  if (/^gk\d\d$/.test(crs)) return `ETRS-${crs.toUpperCase()}`;
  return GRIDS[crs] ?? (/^\w+$/.test(crs) ? crs.toUpperCase() : crs);
}

const frameName = (frame: string, say: Say): string =>
  frame === 'auto' ? say.frameByFix : (FRAMES[frame] ?? frame.toUpperCase());

/** The frame as an answer to where the corrections come from. */
export function correctionsName(frame: string, say: Say): string {
  if (frame === 'auto') return say.correctionsUnknown;
  if (frame === 'euref-fin') return say.finnishNetwork;
  return (frame.startsWith('itrf') ? say.uncorrectedIn : say.baseIn)(frameName(frame, say));
}

export function geoidName(geoid: string | null, say: Say): string {
  if (geoid === null) return say.receiversHeights;
  return geoid in HEIGHT_SYSTEMS ? `${HEIGHT_SYSTEMS[geoid]} (${geoid.toUpperCase()})` : geoid;
}

/** Every number of the user's own shift, so that two which differ never look alike. */
function shiftName({ shift }: Setup, say: Say): string {
  if (shift === null) return say.usualShift;
  if (typeof shift === 'string') return say.shifts[shift];
  return `${say.ownShift}: ${JSON.stringify(shift)
    .match(/-?\d[\d.e-]*|true|position-vector|coordinate-frame/g)
    ?.join(' ')}`;
}

function siteName({ site }: Setup, say: Say): string {
  if (!site) return say.none;
  const [east, north] = [site.to.easting - site.from.easting, site.to.northing - site.from.northing];
  return `${site.name} (ΔE\u00a0${say.signed(east)} ΔN\u00a0${say.signed(north)} ΔH\u00a0${say.signed(site.heightOffset)})`;
}

type DatumPart = 'receiverFrame' | 'geoid' | 'site' | 'shift' | 'epoch' | 'velocity';

/** A label and a value for each part of a set-up that moves the coordinates. */
export function datumFacts(setup: Setup, say: Say): Record<DatumPart, [label: string, value: string]> {
  const { receiverFrame, epoch, velocity, geoid } = setup;
  const speeds = velocity && Object.values(velocity).map((speed: number) => say.plain(speed));
  return {
    receiverFrame: [say.frame, frameName(receiverFrame, say)],
    geoid: [say.heights, geoidName(geoid, say)],
    site: [say.site, siteName(setup, say)],
    shift: [say.shift, shiftName(setup, say)],
    epoch: [say.epoch, epoch === null ? say.fromReceiver : say.plain(epoch)],
    velocity: [say.velocity, speeds?.join(' / ') ?? say.usualShift],
  };
}
