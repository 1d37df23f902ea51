// Where each command tells of a PROJ string that is a national grid's.

import { findEnds } from '../../src/crs/ends';
import { createProjector } from '../../src/crs/projector';
import type { Transformer, TransformerOptions } from '../../src/crs/transformer';
import { isGrid } from '../../src/crs/types';
import { compareFixes, compareRoute, twinsOfText } from '../../src/field/twin';
import type { Listener, Sink } from '../../src/link/sink';
import { modelsOnDisk } from '../node/files/models';
import type { DatumOptions } from './options/datum';
import { resolveShift } from './options/own-shift';
import { tell } from './terminal';

export async function watchForTwin(
  {
    crs,
    receiverFrame,
    dataDir,
    ...options
  }: Omit<DatumOptions, 'geoid'> & { crs: string; receiverFrame?: string },
  listener: Pick<Listener, 'tell'>,
): Promise<Sink | undefined> {
  const compare = await compareFixes(
    { crs, receiverFrame, shift: resolveShift(options) },
    modelsOnDisk(dataDir),
  );
  return (
    compare && {
      fix(fix) {
        const notice = compare(fix);
        if (notice) listener.tell(notice);
      },
      status() {},
      async close() {},
    }
  );
}

/** The same transformer, which tells at its first point. */
export async function tellingOfTwins(
  transformer: Transformer,
  route: TransformerOptions,
  dataDir: string | undefined,
): Promise<Transformer> {
  let compare = await compareRoute(route, modelsOnDisk(dataDir));
  if (!compare) return transformer;
  return {
    from: transformer.from,
    get to() {
      return transformer.to;
    },
    transform(point) {
      if (compare) tell(compare(point));
      compare = undefined;
      return transformer.transform(point);
    },
  };
}

/** With no point to go by, it takes the middle of the grid's area. */
export async function tellOfTwinsAtCentre(route: TransformerOptions, dataDir?: string): Promise<void> {
  const [twin] = [route.to, route.from].flatMap(twinsOfText);
  if (!twin) return;
  const { south, north, west, east } = twin.area;
  const centre = { latitude: (south + north) / 2, longitude: (west + east) / 2 };
  const [source] = findEnds(route.from, route.to);
  const point = isGrid(source)
    ? createProjector(source.id).forward(centre.latitude, centre.longitude)
    : centre;
  tell((await compareRoute(route, modelsOnDisk(dataDir)))!(point));
}
