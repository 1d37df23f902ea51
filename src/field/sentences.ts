// The English that the command's wording builds on. It stands apart, so that a plain run loads no other notice of the field's.

import type { Refusal } from './refusal';

export interface ConflictingValue {
  what: 'receiverFrame' | 'shift' | 'epoch' | 'velocity' | 'geoid' | 'site';
  /** Null for none, or the default. */
  job: string | null;
  given: string | null;
}

export const metres = (value: number): string => `${value.toFixed(3)} m`;

export function describeConflict(changes: ConflictingValue[]): string {
  const parts = changes.map(({ what, job, given }) => {
    const name = what === 'receiverFrame' ? 'receiver frame' : what;
    const none = what === 'geoid' || what === 'site' ? 'none' : 'the default';
    return job === given
      ? `another ${name}${job ? ` named ${job}` : ''}`
      : `${name} ${given ?? none} in place of ${job ?? none}`;
  });
  return `this set-up is not the job's: it has ${parts.join(', ')}; nothing is within tolerance or stored until you choose one`;
}

export function describeRefusal(refusal: Refusal): string {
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
    case 'no-setup':
      return 'the job has no set-up yet; make one first';
    case 'setup-unconfirmed':
      return "the set-up is not the job's; choose between the two first";
    case 'setup-changed':
      return 'the set-up changed while averaging; store again';
    case 'no-target':
      return 'there is no known point to stake or check; choose one first';
    case 'name-taken':
      return `a point named ${refusal.id} is stored already; supersede it, or give another name`;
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
