import { findEnds } from '../../crs/ends';
import type { Transformer } from '../../crs/transformer';
import { type Frame, frameOf } from '../../crs/types';
import { openTransformer } from '../models/load';
import type { ModelSource } from '../models/source';
import type { FormatContext } from './formats';
import { sourcePointOf } from './rows';

const modernIdOf = (frame: Frame): string =>
  frame.toWgs84 === undefined ? (frame.modern ?? frame).id : 'itrf2020';

/** A web map takes a modern frame for WGS 84, within a metre. An old datum's angles would be 200 m off. */
export async function createMapPlacer(
  ends: { from: string; to: string },
  transformer: Transformer,
  models: ModelSource,
): Promise<FormatContext['place']> {
  const [source, target] = findEnds(ends.from, ends.to).map(frameOf);
  if (modernIdOf(target) === target.id) return ({ point }) => point;
  const toMap = await openTransformer(ends.from, modernIdOf(source), models);
  return ({ row }) => toMap.transform(sourcePointOf(transformer.from, row));
}
