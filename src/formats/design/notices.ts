import { type Notice, noticesOf, type Word } from '../../notice';
import type { AlignmentFault, ElementFailure } from '../../survey/paths/stated';
import { counted, listed, quote, type Some } from '../wording';

type Fault<Reason> = { name: string } & Extract<AlignmentFault, { reason: Reason }>;
type Names = { names: Some<string> };

const metres = (value: number): string => value.toFixed(3);

function why(failure: ElementFailure): string {
  switch (failure.reason) {
    case 'misses-end':
      return `its computed end misses the end in the file by ${metres(failure.metres)} m`;
    case 'misses-next':
      return `it misses the next one's start by ${metres(failure.metres)} m`;
    case 'unknown-spiral':
      return `it is a ${failure.type}, and only clothoids are computed`;
    case 'turns-back':
      return 'it starts backwards, so its direction of turn must be wrong';
    case 'incomplete':
      return 'it lacks a start, an end or a size, so it cannot be checked';
  }
}

export const PHRASES = {
  'design-element-failed': (fault: Fault<ElementFailure['reason']>) =>
    `${quote(fault.name)}: element ${quote(fault.element)} at station ${metres(fault.station)} gives no guidance: ${why(fault)}`,
  'design-total-length': ({ name, stated, computed }: Fault<'total-length'>) =>
    `${quote(name)}: its length is given as ${metres(stated)} m, but its elements add up to ${metres(computed)} m`,
  'design-station-differs': ({ name, station, stated }: Fault<'station-differs'>) =>
    `${quote(name)}: the file gives station ${metres(stated)} where the lengths give ${metres(station)}, which is used`,
  'design-curves-overlap': (fault: Fault<'curves-overlap'>) =>
    `${quote(fault.name)}: vertical curves overlap by ${metres(fault.metres)} m at station ${metres(fault.station)}, too little to change a height`,
  'design-no-height': ({ name, station, to }: Fault<'no-height'>) =>
    `${quote(name)}: no height from station ${metres(station)} to ${metres(to)}: the profile's vertical curves overlap, or contradict its grades`,
  'design-stations-unchecked': ({ name, station }: Fault<'stations-unchecked'>) =>
    `${quote(name)}: stations and heights after station ${metres(station)} depend on the length of an element that failed; check a known station there`,
  'design-profile-own-stations': ({ name }: { name: string }) =>
    `${quote(name)}: its profile fits only with the station equations applied, and was read so; check a known height after an equation`,
  'design-more-faults': ({ count }: { count: number }) => `${count} more faults in its lines are not listed`,
  'design-several-profiles': ({ name, taken, count }: { name: string; taken: string; count: number }) =>
    `${quote(name)} has ${count} profiles; heights come from ${quote(taken)}`,
  'design-unusable': ({ names }: Names) =>
    `left out, because no part can be followed: ${listed(names, quote)}`,
  'design-unplaced': ({ names }: Names) =>
    `left out, because a coordinate is not a number or is far from any grid: ${listed(names, quote)}`,
  'design-renamed': ({ names }: Names) =>
    `objects with a duplicate name were renamed: ${listed(names, quote)}`,
  'design-far': ({ names, grid, isSwapped }: Names & { grid: string; isSwapped: boolean }) =>
    `${counted(names.count, 'object')} outside the area of ${grid} (${listed(names, quote)}): ` +
    (isSwapped ? 'easting and northing look swapped' : 'check for another grid'),
  'design-faces-lost': ({ name, count }: { name: string; count: number }) =>
    `${quote(name)}: ${counted(count, 'face')} with a missing or unreadable corner left out; there is no height there`,
  'design-area-differs': ({ name, stated, computed }: { name: string; stated: number; computed: number }) =>
    `${quote(name)}: its area is given as ${stated.toFixed(1)} m², but its visible faces add up to ${computed.toFixed(1)} m²`,
  'design-surface-flat': ({ names }: Names) =>
    `every height is 0 in ${listed(names, quote)}; if that means unknown, cut and fill will be wrong`,
  'design-structures': ({ count }: { count: number }) =>
    `${counted(count, 'pipe network structure')} added after the other points, at the height of the rim`,
  'design-ellipses': ({ count }: { count: number }) =>
    `${counted(count, 'line')} left out, because of arcs that are tilted or stretched; flatten or explode them`,
  'design-too-many': ({
    what,
    limit,
  }: {
    what: 'faces' | 'vertices' | 'corners' | 'objects';
    limit: number;
  }) => `it has over ${limit} ${what}; split it, or save only what you will stake`,
  'design-nothing': ({ causes }: { causes: Some<Notice> }, word: Word) =>
    `it has nothing to stake; ${listed(causes, word, '; ')}`,
  'inframodel-needs-date': () => 'Inframodel must have the time of writing; give the option "date"',
  'inframodel-renamed': ({ names }: { names: Some<[string, string]> }) =>
    `Inframodel allows few characters in a name, so some names were changed, and the full names are in "desc": ${listed(names, ([from, to]) => `${quote(from)} is ${quote(to)}`)}`,
};

export const notice = noticesOf(PHRASES);

export function noticeOfFault(name: string, fault: AlignmentFault): Notice {
  switch (fault.reason) {
    case 'total-length':
      return notice('design-total-length', { name, ...fault });
    case 'station-differs':
      return notice('design-station-differs', { name, ...fault });
    case 'curves-overlap':
      return notice('design-curves-overlap', { name, ...fault });
    case 'stations-unchecked':
      return notice('design-stations-unchecked', { name, ...fault });
    case 'profile-own-stations':
      return notice('design-profile-own-stations', { name });
    case 'no-height':
      return notice('design-no-height', { name, ...fault });
    default:
      return notice('design-element-failed', { name, ...fault });
  }
}
