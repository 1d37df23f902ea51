import type { Geoid, Models } from '../geodesy/models';
import { normalId } from './systems';
import { findEnds } from './ends';
import { geoidFrame, optionsTowards } from './heights';
import { planHeights } from './levelling';
import { planRouteAt } from './route';
import { transformerOptionNames, type TransformerOptions } from './transformer';
import { checkOptionNames } from '../option-names';

export interface ModelNeed {
  readonly model: keyof Models;
  /** The options ask for it by name. One that is not required has a fallback, which warns `model-missing`. */
  readonly required: boolean;
}

/**
 * The models that these options would use if they were there, so that no other need be read.
 * For a locator, `from` is its `receiverFrame`, which may be `auto`, and `to` is its `crs`.
 */
export function modelsFor(
  options: Omit<TransformerOptions, 'geoid' | 'models'> & { geoid?: Pick<Geoid, 'name'> },
): ModelNeed[] {
  checkOptionNames(options, transformerOptionNames());
  const { from, to, shift, geoid } = options;
  const [source, target] = findEnds(normalId(from) === 'auto' ? 'itrf2020' : from, to);
  const plan = { shift, models: { velocity: true, ykj: true } };
  const ends = geoid ? [target, geoidFrame(source, target, geoid)] : [target];
  const links = ends.flatMap((end) =>
    planRouteAt(source, end, optionsTowards(end, target, plan), true).legs.map(({ link }) => link),
  );

  const needs = new Map<keyof Models, boolean>();
  for (const link of links) {
    if (link.method === 'triangulation') needs.set(link.model, shift === link.method);
    if (link.method === 'helmert' && link.drift && !link.drift.velocity) needs.set('velocity', false);
  }
  const heights = planHeights(source, target, options);
  if (heights) needs.set(heights.levelling.model, true);
  return [...needs].map(([model, required]) => ({ model, required }));
}
