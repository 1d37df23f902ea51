import { type Notice, noticesOf, type Word } from '../notice';
import type { Refusal } from './refusal';

type Named = { name: string };
type Share = { count: number; total: number };
type FarPoints = { swapped: boolean };

/** What is told of a point that has been stored. */
export interface StoredFacts {
  id: string;
  spread: number;
  antennaHeight: number;
  design: { id: string; distance: number; isWithin: boolean } | null;
  override: string[];
}

export const metres = (value: number): string => `${value.toFixed(3)} m`;

const farAdvice = (swapped: boolean): string =>
  swapped ? 'easting and northing look swapped' : 'check for swapped axes or another grid';

function describeRefusal(refusal: Refusal): string {
  switch (refusal.reason) {
    case 'quality':
      return `the fix is ${refusal.quality}, not ${refusal.needed}; wait for a better one, or override`;
    case 'sigma-horizontal':
    case 'sigma-vertical':
      return `the ${refusal.reason.slice('sigma-'.length)} sigma is ${metres(refusal.value)}, over ${metres(refusal.limit)}; wait for a better fix, or override`;
    case 'correction-age':
      return `the corrections are ${refusal.value} s old, over ${refusal.limit} s; check their link, or override`;
    case 'spread-horizontal':
    case 'spread-vertical':
      return `the ${refusal.reason.slice('spread-'.length)} spread is ${metres(refusal.value)}, over ${metres(refusal.limit)}; hold the pole still, or override`;
    case 'no-position':
      return 'the fix has no coordinates in this grid; see its warnings';
    case 'quality-changed':
      return "the fix's quality changed while averaging; store again";
    case 'antenna-changed':
      return 'the antenna height changed while averaging; store again';
    case 'frame-changed':
      return "the receiver's frame changed while averaging; store again";
    case 'antenna-unconfirmed':
      return "the antenna height is not the job's last; set the right one";
    case 'no-fix':
      return 'there is no live fix; wait for the receiver';
    case 'no-job':
      return 'there is no job to store in; open one';
    case 'busy':
      return 'a point is being stored already; wait for it';
    case 'cancelled':
      return 'it was cancelled';
    case 'write-failed':
      return `the job could not be written (${refusal.detail}); check the disk`;
  }
}

function describeStored({ id, spread, antennaHeight, design, override }: StoredFacts): string {
  const facts = [
    `spread ${metres(spread)}`,
    `antenna ${metres(antennaHeight)}`,
    design && `${metres(design.distance)} from ${design.id}`,
    override.length > 0
      ? `OVERRIDE of ${override.join(' and ')}`
      : design?.isWithin === false && 'OUT OF TOLERANCE',
  ];
  return `stored ${id}: ${facts.filter(Boolean).join(', ')}`;
}

export const PHRASES = {
  // The set-up.
  'setup-needs-grid': () => 'name the grid, such as crtm05 or tm35fin',
  'setup-geoid-not-name': () =>
    'give the geoid by its name, such as fin2023n2000, or by the name of its file',
  'site-other-frame': ({ name, frame }: Named & { frame: string }) =>
    `the site ${name} was measured with the receiver in ${frame}; use that frame, or calibrate again`,
  'site-other-shift': ({ name }: Named & { measured: string; given: string }) =>
    `the site ${name} was measured with other shift parameters; use those, or calibrate again`,
  'site-other-geoid': ({ name, geoid }: Named & { geoid: string | null }) =>
    `the site ${name} was measured with ${geoid ? `the geoid ${geoid}` : "the receiver's own heights"}; use the same, or calibrate again`,
  'antenna-set': ({ height }: { height: number }) => `the antenna height is now ${metres(height)}`,
  'antenna-in-doubt': ({ height, former }: { height: number; former: number }) =>
    `the antenna height is ${metres(height)}, but the job's last was ${metres(former)}; set the right one`,
  'setting-forgotten': ({ setting, value }: { setting: string; value: string | number }) =>
    `the job's last point was stored with the ${setting} ${value}, which this run lacks; give it if it still holds`,

  // The job.
  'job-other-grid': ({ name, own, crs }: Named & { own: string; crs: string }) =>
    `the job ${name} is in ${own}, not ${crs}; use ${own}, or another job`,
  'job-tail-cut': ({ name, bytes, aside }: Named & { bytes: number; aside: string | null }) =>
    `the last line of the job ${name} was torn; its ${bytes} bytes are ${aside ? `set aside in ${aside}` : 'left out'}`,

  // The design.
  'design-far': ({ kilometres, swapped }: FarPoints & { kilometres: number }) =>
    `the nearest design point is ${kilometres} km from the receiver; ${farAdvice(swapped)}`,
  'design-strays': (values: FarPoints & { kilometres: number; count: number; first: string }) =>
    `design points over ${values.kilometres} km from the receiver: ${values.count}, the first "${values.first}"; ${farAdvice(values.swapped)}`,
  'design-all-staked': () => 'every design point is staked',

  // Storing.
  'point-stored': describeStored,
  'point-refused': describeRefusal,
  'point-not-stored': ({ cause }: { refusal: Refusal; cause: Notice }, word: Word) =>
    `NOT stored: ${word(cause)}`,
  'point-text-too-long': ({ most }: { most: number }) =>
    `a point's id and code are text of at most ${most} characters`,
  'point-lost': ({ id, warnings }: { id: string; warnings: string[] }) =>
    `with these options the point ${id} has no coordinates (${warnings.join(', ')}); check them`,

  // Calibrating.
  'control-mixed': ({ what, one, other }: MixedControl) =>
    `${describeMixed({ what, one, other })}; recompute the points, or leave one out`,

  // Exporting.
  'export-simulated': ({ count, total }: Share) =>
    `${count} of ${total} points are simulated, and their codes start with SIM`,
  'export-overridden': ({ count, total }: Share) =>
    `${count} of ${total} points were stored by override; the report names them`,
  'export-receiver-heights': ({ count, total }: Share) =>
    `${count} of ${total} points have heights from the receiver's own geoid, which can be 4 m off (receiver-geoid)`,
};

export interface MixedControl {
  what: 'frame' | 'shift' | 'parameters' | 'geoid';
  one: { id: string; value: string };
  other: { id: string; value: string };
}

export function describeMixed({ what, one, other }: MixedControl): string {
  const [first, second] = [one, other].map(({ id, value }) => `${id} has ${value || 'none'}`);
  return `the control points differ in their ${what === 'parameters' ? 'own parameters' : what}: ${first}, and ${second}`;
}

export const notice = noticesOf(PHRASES);
