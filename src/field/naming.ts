// What a measurement is called, and which design it belongs to.

import { NoticeError } from '../notice';
import { STAKE_REACH } from '../survey/defaults';
import { distanceBetween, type Place, type StakedDesign } from '../survey/design-point';
import type { Stakeout } from '../survey/stakeout';
import { notice } from './notices';
import type { StoredPoint, StoreRequest } from './types';

const MAX_NAME_LENGTH = 200;

export function checkNames({ id, code }: StoreRequest): void {
  const isName = (text: unknown = ''): boolean => typeof text === 'string' && text.length <= MAX_NAME_LENGTH;
  if (isName(id) && isName(code)) return;
  throw new NoticeError('invalid-option', notice('point-text-too-long', { most: MAX_NAME_LENGTH }));
}

function designOf(place: Place, id: string, stakeout: Stakeout): StakedDesign | null {
  const named = stakeout.findPoint(id);
  if (named) return { ...named, tolerance: stakeout.tolerance };
  const aim = stakeout.designAt(place);
  return aim && (aim.line || distanceBetween(aim, place) <= aim.tolerance + STAKE_REACH) ? aim : null;
}

function freeName(stakeout: Stakeout, stored: readonly StoredPoint[]): string {
  const taken = new Set(stored.map(({ id }) => id));
  let number = 1;
  while (taken.has(`M${number}`) || stakeout.findPoint(`M${number}`)) number++;
  return `M${number}`;
}

export function identify(
  place: Place,
  request: StoreRequest,
  stakeout: Stakeout,
  stored: readonly StoredPoint[],
): Pick<StoredPoint, 'id' | 'code' | 'design'> {
  const given = request.id?.trim().normalize() ?? '';
  const design = designOf(place, given, stakeout);
  const id = given || (design?.id ?? freeName(stakeout, stored));
  return { id, code: request.code?.trim() || (design?.code ?? ''), design };
}
