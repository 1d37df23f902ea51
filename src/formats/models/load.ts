// Which file a geoid's name means, and which models a route needs. The host only hands over bytes.

import { countryOf, normalId } from '../../crs/systems';
import { findEnds } from '../../crs/ends';
import { modelsFor } from '../../crs/needed-models';
import { createTransformer, type Transformer } from '../../crs/transformer';
import { frameOf } from '../../crs/types';
import type { Area } from '../../geodesy/area';
import type { Geoid, Models, Raster } from '../../geodesy/models';
import { type Notice, NoticeError } from '../../notice';
import { identifyModel, PUBLISHED_MODELS, type PublishedModel, publishedModel } from './catalogue';
import { GEOID_GRID, isTiff, parseGeoTiff, VELOCITY_GRID } from './geotiff';
import { parseGtx } from './gtx';
import { isIsg, parseIsg } from './isg';
import { notice } from './notices';
import { screenGeoid } from './raster-limits';
import { type ModelSource, NO_MODELS } from './source';
import { HEIGHT_COLUMNS, parseTriangulation, PLANE_COLUMNS } from './triangulation';

/** A transformer's options. For a pipeline, `from` is its `receiverFrame` or `auto`, and `to` its `crs`. */
export type ModelRoute = Parameters<typeof modelsFor>[0];

type Parser<T> = (bytes: Uint8Array, source: ModelSource) => T | Promise<T>;

const PARSERS: { [Name in keyof Models]-?: Parser<Models[Name]> } = {
  velocity: (bytes, source) => parseGeoTiff(bytes, VELOCITY_GRID, source),
  ykj: (bytes) => parseTriangulation(bytes, PLANE_COLUMNS),
  n60n2000: (bytes) => parseTriangulation(bytes, HEIGHT_COLUMNS),
};

async function parseGeoid(bytes: Uint8Array, source: ModelSource, area?: Area): Promise<Raster> {
  const raster = isTiff(bytes)
    ? await parseGeoTiff(bytes, GEOID_GRID, source, area)
    : (isIsg(bytes) ? parseIsg : parseGtx)(bytes, area);
  screenGeoid(raster.planes[0]);
  return raster;
}

/** A decoder's own errors name its internals, so they are told as damage. */
const causeOf = (error: unknown): Notice =>
  error instanceof NoticeError ? error.notice : notice('model-damaged');

/** Undefined if the source does not have it. */
async function readPublished<T>(
  { name, file }: PublishedModel,
  source: ModelSource,
  parse: Parser<T>,
): Promise<T | undefined> {
  const bytes = await source.read(file, 'published');
  try {
    return bytes && (await parse(bytes, source));
  } catch (cause) {
    const values = { name, file, ...source.locate?.(file, 'published'), cause: causeOf(cause) };
    throw new NoticeError('invalid-model', notice('model-unusable', values), { cause });
  }
}

function refuseMissing({ name, file }: PublishedModel, source: ModelSource): never {
  const place = source.locate?.(file, 'published');
  throw new NoticeError('model-missing', notice('model-not-found', { name, file, ...place }));
}

/**
 * Reads a geoid: `fin2023n2000`, `fin2005n00`, `fin2000`, or a file that the source has.
 * @param area In degrees. Of a large file, only what lies within 1,000 km of it is read.
 */
export async function readGeoid(name: string, source: ModelSource, area?: Area): Promise<Geoid> {
  const published = publishedModel(name);
  if (published?.use === 'geoid') {
    const raster = await readPublished(published, source, parseGeoid);
    return { name: published.name, raster: raster ?? refuseMissing(published, source) };
  }
  const bytes = await source.read(name, 'user');
  if (!bytes) {
    const known = PUBLISHED_MODELS.filter(({ use }) => use === 'geoid').map((model) => model.name);
    throw new NoticeError('unknown-geoid', notice('geoid-unknown', { name, known }));
  }
  const raster = await parseGeoid(bytes, source, area).catch((cause: unknown) => {
    const path = source.locate?.(name, 'user').path ?? name;
    throw new NoticeError('invalid-model', notice('geoid-unusable', { path, cause: causeOf(cause) }), {
      cause,
    });
  });
  // A national geoid's name also tells its frame, so it must survive the renaming of its file.
  return { name: (await identifyModel(bytes))?.name ?? name.replace(/^.*[/\\]/, ''), raster };
}

/** The area to give `readGeoid` for a route: that of the first country at its ends. */
export function geoidAreaFor({ from, to }: Pick<ModelRoute, 'from' | 'to'>): Area | undefined {
  const home = findEnds(normalId(from) === 'auto' ? 'itrf2020' : from, to).find(countryOf);
  return home && frameOf(home).area;
}

/**
 * Reads those of the source's models that the route can use, and no others.
 * One that the route asks for by name must be there; without any other, the route warns `model-missing`.
 */
export async function readModels(route: ModelRoute, source: ModelSource): Promise<Models> {
  const models: Record<string, unknown> = {};
  for (const { model, required } of modelsFor(route)) {
    const published = PUBLISHED_MODELS.find(({ use }) => use === model)!;
    const found = await readPublished<unknown>(published, source, PARSERS[model]);
    if (found) models[model] = found;
    else if (required) refuseMissing(published, source);
  }
  return models;
}

export async function openTransformer(from: string, to: string, source = NO_MODELS): Promise<Transformer> {
  return createTransformer({ from, to, models: await readModels({ from, to }, source) });
}
