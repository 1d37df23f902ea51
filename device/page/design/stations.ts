// Stations and offsets as the trade writes them: 1+234.567 and L 3.500.

import type { Along } from '../../../src/survey/design-point';
import type { designWords } from '../words/design';
import { parseDecimal, UNKNOWN } from '../words/numbers';
import type { Speech } from '../words/speech';

export type DesignSpeech = Speech<typeof designWords>;

export function stationText(station: number | null | undefined, say: DesignSpeech, decimals = 3): string {
  const plain = say.number(station, decimals);
  // A Finnish road's station is a plain number of metres.
  if (say.locale === 'fi') return plain;
  return plain.replace(/\d+/, (metres) => metres.padStart(4, '0').replace(/\d{3}$/, '+$&'));
}

export function offsetText(offset: number | null | undefined, say: DesignSpeech, decimals = 3): string {
  const size = say.number(offset && Math.abs(offset), decimals);
  return size === UNKNOWN || !/[1-9]/.test(size)
    ? size
    : `${say.sides[offset! < 0 ? 'left' : 'right']}\u00a0${size}`;
}

/** Of a stored point. */
export const stationFacts = (along: Along | undefined, say: DesignSpeech): [string, string][] =>
  along
    ? [
        [say.station, stationText(along.station, say)],
        [say.offset, offsetText(along.offset, say)],
      ]
    : [];

/** 1+234.5 or 1234,5. NaN for anything else, such as 12+34, which would be in hundreds of feet. */
export const parseStation = (text: string): number =>
  parseDecimal(text.replace(/(\d)\s*\+\s*(?=\d{3}(?!\d))/, '$1'));
