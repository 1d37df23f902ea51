import type { CheckReason } from '../formats/job/records';
import type { Check } from '../formats/job/verdict';
import { type Notice, noticesOf, type Word } from '../notice';
import type { Refusal } from './refusal';
import { type ConflictingValue, describeConflict, describeRefusal, metres } from './sentences';

type Named = { name: string };
type Share = { count: number; total: number };
type FarPoints = { swapped: boolean };

/** What is told of a point that has been stored. */
export interface StoredFacts {
  id: string;
  spread: number;
  antennaHeight: number;
  /** `cutBeyond` is the cut where that is beyond the vertical tolerance; a fill is negative. */
  design: { id: string; distance: number; isWithin: boolean; cutBeyond: number | null } | null;
  override: string[];
}

/** What recomputing has done. `moved` and `rise` are the largest, in metres. */
export interface Changes {
  count: number;
  moved: number;
  rise: number;
  /** Those that points have gained. */
  warnings: string[];
  isHeightLost: boolean;
}

const signed = (value: number): string =>
  value
    .toFixed(3)
    .replace(/^-(?=[0.]+$)/, '')
    .replace(/^(?=\d)/, '+');

const farAdvice = (swapped: boolean): string =>
  swapped ? 'easting and northing look swapped' : 'check for swapped axes or another grid';

function describeStored({ id, spread, antennaHeight, design, override }: StoredFacts): string {
  const facts = [
    `spread ${metres(spread)}`,
    `antenna ${metres(antennaHeight)}`,
    design && `${metres(design.distance)} from ${design.id}`,
    override.length > 0
      ? `OVERRIDE of ${override.join(' and ')}`
      : design?.isWithin === false && 'OUT OF TOLERANCE',
    design?.cutBeyond &&
      override.length === 0 &&
      `${metres(Math.abs(design.cutBeyond))} TOO ${design.cutBeyond > 0 ? 'HIGH' : 'LOW'}`,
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
    `the antenna height is ${metres(height)}, but the job last used ${metres(former)}; set the right one`,
  'setup-lacking': () => 'there is no set-up yet; choose the grid, the frame, the heights and the pole',
  'setup-conflict': ({ changes }: { changes: ConflictingValue[] }) => describeConflict(changes),
  'setup-undecided': () => "the set-up is not the job's; choose between the two first",
  'setup-no-conflict': () => 'there are no two set-ups to choose between',
  'setup-chosen': ({ choice }: { choice: 'job' | 'given' }) =>
    choice === 'job'
      ? "the job's set-up is kept"
      : "the given set-up is now the job's; points stored before stay as they are",
  'setup-grid-fixed': ({ own, crs }: { own: string; crs: string }) =>
    `the job has points in ${own}, so it cannot change to ${crs}; start a new job for that`,

  // The job.
  /** `code` is the system's, such as ENOSPC, and `trouble` the system's explanation. */
  'job-unwritable': ({ path, trouble }: { path: string; code: string; trouble: string }) =>
    `cannot write the job ${path}: ${trouble}`,
  'job-not-plain': ({ path }: { path: string }) => `the job ${path} is not a plain file; name one on a disk`,
  'job-other-grid': ({ name, own, crs }: Named & { own: string; crs: string }) =>
    `the job ${name} is in ${own}, not ${crs}; use ${own}, or another job`,
  'job-tail-cut': ({ name, bytes, aside }: Named & { bytes: number; aside: string | null }) =>
    `the last line of the job ${name} was torn (only partly written); its ${bytes} bytes are ${aside ? `set aside in ${aside}` : 'left out'}`,

  'job-model-missing': ({ geoid, cause }: { geoid: string | null; cause: Notice | null }, word: Word) =>
    `the job's set-up${geoid ? `, with the geoid ${geoid},` : ''} cannot be used${cause ? `: ${word(cause)}` : ': its file cannot be read; put it back'}, or change the set-up`,
  'job-model-lost': ({ model }: { model: string }) =>
    `the job was measured with the model ${model}, which is now missing; download it, or change the set-up`,
  'job-model-changed': ({ model }: { model: string }) =>
    `the model ${model} is not the file that the job was measured with; put the original file back, or change the set-up`,
  'job-model-gained': ({ model }: { model: string }) =>
    `the job was measured without the model ${model}, which is now in use, so coordinates differ from those before; check a known mark`,

  // The design.
  'design-far': ({ kilometres, swapped }: FarPoints & { kilometres: number }) =>
    `the nearest design point is ${kilometres} km from the receiver; ${farAdvice(swapped)}`,
  'design-strays': (values: FarPoints & { kilometres: number; count: number; first: string }) =>
    `design points over ${values.kilometres} km from the receiver: ${values.count}, the first "${values.first}"; ${farAdvice(values.swapped)}`,
  'design-all-staked': () => 'every design point is staked',

  'design-name-taken': ({ id }: { id: string }) =>
    `there is a design point ${id} already; replace it, or give another name`,
  'import-outdated': () => 'that preview is out of date; choose the file again',
  'import-unread': () => 'that file could not be read, so there is nothing to import',
  'import-none': () => 'there is no such import to undo',
  'import-undone': ({ source }: { source: string }) => `the import of ${source} is undone`,

  // Storing.
  'point-stored': describeStored,
  'point-refused': describeRefusal,
  'point-not-stored': ({ cause }: { refusal: Refusal; cause: Notice }, word: Word) =>
    `NOT stored: ${word(cause)}`,
  'point-text-too-long': ({ most }: { most: number }) =>
    `a point's id and code are text of at most ${most} characters`,
  'point-lost': ({ id, warnings }: { id: string; warnings: string[] }) =>
    `with these options the point ${id} has no coordinates (${warnings.join(', ')}); check them`,

  'point-note-too-long': ({ most }: { most: number }) => `a note is text of at most ${most} characters`,
  'point-purpose-unknown': ({ purpose }: { purpose: string }) =>
    `the purpose is "${purpose}"; use stake, measure or check`,
  'point-needs-name': () => 'a point needs a name',
  'point-unknown': ({ id }: { id: string }) => `there is no point ${id}; check the name`,
  'points-recomputed': ({ count, moved, rise, warnings, isHeightLost }: Changes) => {
    const gained = [...warnings, ...(isHeightLost ? ['a height is now unknown'] : [])];
    const news = gained.length > 0 ? `; new warnings: ${gained.join(', ')}` : '';
    return `points recomputed: ${count}, moved by up to ${metres(moved)}, and ${metres(rise)} in height${news}`;
  },
  'points-mixed': ({ one, other }: { one: string; other: string }) =>
    `${one} and ${other} were computed with different frames, shifts, geoids or sites, so they may not fit each other; recompute the earlier points`,
  'offset-only-measures': () =>
    'a point taken by an offset can only be a measured point, not a stake or a check',
  'offset-no-meeting': ({ from, to, apart }: { from: string; to: string; apart: number }) =>
    `the two distances do not meet: ${from} and ${to} are ${metres(apart)} apart; check the distances and the points`,
  'offset-weak': ({ id, angle }: { id: string; angle: number }) =>
    `the two distances to ${id} meet at ${angle.toFixed(0)}°, so a small error in them moves the point a lot; choose points that give nearly a right angle`,

  // Checking.
  'check-due': ({ due }: { due: CheckReason }) =>
    `${{ start: 'the job is new', 'base-changed': 'the base station has changed', 'setup-changed': 'the set-up has changed' }[due]}; check a known mark`,
  'check-made': ({ mark, east, north, up, passed }: Check) =>
    `check on ${mark} ${passed ? 'passed' : 'FAILED'}: east ${signed(east)}, north ${signed(north)}, up ${up === null ? 'unknown' : signed(up)} m`,
  /** `first` is the number of the first slip, counted from 1 through all causes. */
  'check-cause': ({ slips }: { first: number; slips: Notice[] }, word: Word) =>
    `this would explain it: ${slips.map(word).join('; or ')}`,
  'check-unexplained': () =>
    'no common mistake explains it; check the mark, its coordinates, the base and the fix',
  'check-no-such-cause': () => 'that is not one of the suggested causes; check a known mark again',
  'check-cause-applied': ({ slip }: { slip: Notice }, word: Word) =>
    `the set-up is changed, because ${word(slip)}; check the mark again`,
  'check-mark-unknown': ({ id }: { id: string }) =>
    `a check needs a known mark, but there is no design point ${id}; import the mark or type it in`,

  // Calibrating.
  'control-mixed': ({ what, one, other }: MixedControl) =>
    `the control points ${one.id} and ${other.id} differ in their ${what}; recompute the points, or leave one out`,

  // Exporting.
  'export-checks-left-out': ({ count }: { count: number }) =>
    `checks are in the report, and not in this file: ${count}`,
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

export const notice = noticesOf(PHRASES);
