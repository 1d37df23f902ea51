// Keeps a height from being taken for another kind than it is: the two differ by 10 to 30 m, N60 and N2000 by 0.4 m.

import { findEnds } from '../../crs/ends';
import { nationalGeoid } from '../../crs/heights';
import type { Transformer, TransformerOptions } from '../../crs/transformer';
import { frameOf } from '../../crs/types';
import type { Notice } from '../../notice';
import type { Table } from '../table';
import { wordsOf } from '../table/names';
import { refuseTable } from '../table/position-columns';
import { labelOf } from '../wording';
import { notice } from './notices';

/** Beside latitude and longitude, such a title is as often put over a receiver's ellipsoidal height. */
const VAGUE = /^(z|alt|altura|altitude?|hgt|ht|korkeus)( m)?$/;

/** A fix's latitude and longitude are the receiver's, but its ellipsoidal height is on the grid's datum. */
function refuseMixedDatums({ layout, sample }: Table, name: string, { from }: Transformer): void {
  if (from.kind === 'grid' || layout.ellipsoidalHeight === undefined) return;
  const column = layout.names.includes('receiverFrame') ? layout.names.indexOf('crs') : -1;
  const id = sample.find((cells) => cells[column])?.[column];
  if (id === undefined || frameOf(findEnds(id, from.id)[0]).id === from.frame) return;
  refuseTable({ name }, notice('convert-mixed-datums', { grid: id }));
}

/** Refuses where a doubt would change a number, and otherwise returns what the user should know. */
export function checkHeights(
  table: Table,
  name: string,
  transformer: Transformer,
  { geoid, fromHeight, toHeight }: TransformerOptions,
): Notice[] {
  refuseMixedDatums(table, name, transformer);
  const { names, height, ellipsoidalHeight, isHeightDoubtful, isHeightChosen } = table.layout;
  if (height === undefined) {
    if (ellipsoidalHeight === undefined) return (geoid ?? toHeight) ? [notice('convert-no-height')] : [];
    if (!fromHeight) return [];
    refuseTable(
      { name },
      notice('convert-only-ellipsoidal', { column: labelOf(names, ellipsoidalHeight), system: fromHeight }),
    );
  }
  if (ellipsoidalHeight !== undefined && geoid) return [];

  const column = labelOf(names, height);
  const [named, assumed] = [table.declared.heightSystem, fromHeight ?? nationalGeoid(geoid)?.heights];
  if (named && assumed && named !== assumed && !isHeightChosen) {
    refuseTable({ name }, notice('convert-other-heights', { column, named, assumed }));
  }
  if (isHeightChosen || ellipsoidalHeight !== undefined || fromHeight) return [];
  const isVague = transformer.from.kind === 'frame' && VAGUE.test(wordsOf(names[height]).join(' '));
  const isDoubtful = isHeightDoubtful || isVague;
  if (isDoubtful && geoid) {
    refuseTable({ name }, notice('convert-height-unclear', { column }));
  }
  return isDoubtful || geoid ? [notice('convert-height-assumed', { column })] : [];
}
