// What a stream's counts say: which sentences were rejected, and why there was no fix.

import type { RejectKind, RejectSample } from '../../nmea/counts';
import type { Notice } from '../../notice';
import type { Pipeline } from '../../pipeline';
import { notice, type Rejects } from './notices';

export type Counted = Pick<Pipeline, 'counts' | 'evidence'>;

/** Of kinds that are equally common, the first is shown. */
const KINDS: RejectKind[] = ['malformed', 'badChecksum', 'missingChecksum', 'truncated', 'tooLong'];
const MAX_SHOWN = 120;

export function countRejects({ counts }: Counted): number {
  return counts.badChecksum + counts.missingChecksum + counts.truncated + counts.tooLong + counts.malformed;
}

function checksumOf(body: string): string {
  const sum = [...body].reduce((xor, character) => xor ^ character.charCodeAt(0), 0);
  return sum.toString(16).toUpperCase().padStart(2, '0');
}

function shown(text: string): string {
  const plain = text.trimEnd().replace(/[^ -~]/g, '?');
  return plain.length > MAX_SHOWN ? `${plain.slice(0, MAX_SHOWN)}…` : plain;
}

function faultOf(kind: RejectKind, { text, from, field }: RejectSample): Notice {
  const sentence = shown(text);
  const [body] = text.slice(1).split('*');
  switch (kind) {
    case 'badChecksum':
      return notice('stream-fault-checksum', { sentence, expected: checksumOf(body) });
    case 'missingChecksum':
      return notice('stream-fault-no-checksum', { sentence });
    case 'truncated':
      return notice('stream-fault-cut', { sentence });
    case 'tooLong':
      return notice('stream-fault-long', { sentence });
    case 'malformed': {
      // Fields are numbered as in the standard: the address is 0.
      const number = text.slice(0, from).split(',').length - 2 + field;
      return notice('stream-fault-field', {
        sentence,
        field: number,
        text: shown(body.split(',')[number] ?? ''),
      });
    }
  }
}

function commonestKind({ counts }: Counted): RejectKind {
  return KINDS.reduce((most, kind) => (counts[kind] > counts[most] ? kind : most));
}

export function rejectsOf(pipeline: Counted, kind = commonestKind(pipeline)): Rejects | undefined {
  const { badChecksum, missingChecksum, truncated, tooLong, malformed } = pipeline.counts;
  const sample = pipeline.evidence.samples[kind];
  if (!sample) return undefined;
  return {
    counts: notice('stream-reject-counts', { badChecksum, missingChecksum, truncated, tooLong, malformed }),
    sample: faultOf(kind, sample),
  };
}

/** The counts, with the first sentence of the commonest kind and its fault. Undefined if nothing was rejected. */
export function rejectsNotice(pipeline: Counted): Notice | undefined {
  const rejects = rejectsOf(pipeline);
  return rejects && notice('stream-rejects', rejects);
}

/** The likeliest cause and its way out. It follows words such as "no fix from COM3:". */
export function whyNoFix(pipeline: Counted): Notice {
  const { bytes, missingChecksum, malformed, noFix, sentences } = pipeline.counts;
  if (bytes === 0) return notice('stream-empty');
  const unchecked = missingChecksum >= noFix && rejectsOf(pipeline, 'missingChecksum');
  if (unchecked) return notice('stream-lacks-checksums', unchecked);
  const rejects = rejectsOf(pipeline);
  // A malformed sentence passed its checksum, so the cable is not at fault.
  if (rejects && commonestKind(pipeline) === 'malformed' && malformed >= noFix)
    return notice('stream-all-malformed', rejects);
  if (noFix > 0) return notice('stream-never-fixed');
  if (rejects) return notice('stream-all-rejected', rejects);
  return notice(sentences > 0 ? 'stream-lacks-positions' : 'stream-not-nmea');
}
