import { existsSync } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { modelsFor } from '../../../src/crs/needed-models';
import { GridfixError } from '../../../src/errors';
import type { Area } from '../../../src/geodesy/area';
import type { Geoid, Models, Raster } from '../../../src/geodesy/models';
import { dataFolders, findDataFile } from './data-folders';
import { GEOID_GRID, isTiff, parseGeoTiff, VELOCITY_GRID } from '../../../src/formats/models/geotiff';
import { parseGtx } from '../../../src/formats/models/gtx';
import {
  identifyModel,
  PUBLISHED_MODELS,
  type PublishedModel,
  publishedModel,
} from '../../../src/formats/models/catalogue';
import { screenGeoid } from '../../../src/formats/models/raster-limits';
import { readSmallFile } from './small-file';
import { HEIGHT_COLUMNS, parseTriangulation, PLANE_COLUMNS } from '../../../src/formats/models/triangulation';

export interface DataOptions {
  /** Searched first; then the folders of PROJ_DATA, then the user's data folder. */
  dataDir?: string;
}

export interface GeoidOptions extends DataOptions {
  /** In degrees. Of a large file, only what lies within 1,000 km of it need be read. */
  area?: Area;
}

/** A transformer's options. For a pipeline, `from` is its `receiverFrame` or `auto`, and `to` its `crs`. */
export type ModelOptions = Parameters<typeof modelsFor>[0] & DataOptions;

type Parser<T> = (bytes: Buffer) => T | Promise<T>;

/** 257 MiB: the largest raster that is held, and its header. */
const LIMIT_KIB = 257 * 1024;

const PARSERS: { [Name in keyof Models]-?: Parser<Models[Name]> } = {
  velocity: (bytes) => parseGeoTiff(bytes, VELOCITY_GRID),
  ykj: (bytes) => parseTriangulation(bytes, PLANE_COLUMNS),
  n60n2000: (bytes) => parseTriangulation(bytes, HEIGHT_COLUMNS),
};

async function parseGeoid(bytes: Buffer, area?: Area): Promise<Raster> {
  const raster = isTiff(bytes) ? await parseGeoTiff(bytes, GEOID_GRID, area) : parseGtx(bytes, area);
  screenGeoid(raster.planes[0]);
  return raster;
}

/** An ordinary file is read in one piece, without the copies that a stream makes. The stream names any trouble. */
async function readBytes(path: string, what: string): Promise<Buffer> {
  const entry = await stat(path).catch(() => undefined);
  const isOrdinary = entry?.isFile() && entry.size <= 1024 * LIMIT_KIB;
  const bytes = isOrdinary ? await readFile(path).catch(() => undefined) : undefined;
  return bytes ?? readSmallFile(path, what, LIMIT_KIB);
}

async function readModel<T>(path: string, what: string, wayOut: string, parse: Parser<T>): Promise<T> {
  const bytes = await readBytes(path, what);
  try {
    return await parse(bytes);
  } catch (cause) {
    const message = `cannot use ${path} as ${what}: ${(cause as Error).message}; ${wayOut}`;
    throw new GridfixError('invalid-model', message, { cause });
  }
}

/** The command that gets a model, as it would be typed. */
export function fetchCommand(name: string, dataDir: string | undefined): string {
  const folder = dataDir && /[^\w./:\\~-]/.test(dataDir) ? `'${dataDir}'` : dataDir;
  return `gridfix data fetch ${name}${folder ? ` --data-dir ${folder}` : ''}`;
}

async function readPublished<T>(
  { name, file }: PublishedModel,
  { dataDir }: DataOptions,
  parse: Parser<T>,
): Promise<T> {
  const path = findDataFile(file, dataDir);
  const command = `"${fetchCommand(name, dataDir)}"`;
  if (path) return readModel(path, `the model ${name}`, `delete it and run ${command}`, parse);
  const folders = dataFolders(dataDir).join(' or ');
  throw new GridfixError(
    'model-missing',
    `the model ${name} (${file}) is not in ${folders}; get it with ${command}`,
  );
}

/**
 * Reads a geoid: `fin2023n2000`, `fin2005n00`, `fin2000`, or a GeoTIFF or GTX file.
 * A bare file name is also looked for in the data folders. Nothing is ever fetched.
 */
export async function loadGeoid(nameOrPath: string, options: GeoidOptions = {}): Promise<Geoid> {
  const published = publishedModel(nameOrPath);
  if (published?.use === 'geoid') {
    return { name: published.name, raster: await readPublished(published, options, parseGeoid) };
  }
  const isBare = nameOrPath !== '' && basename(nameOrPath) === nameOrPath;
  const path = existsSync(nameOrPath) ? nameOrPath : isBare && findDataFile(nameOrPath, options.dataDir);
  if (!path && !/[./\\]/.test(nameOrPath)) {
    const names = PUBLISHED_MODELS.filter(({ use }) => use === 'geoid').map(({ name }) => name);
    const message = `unknown geoid "${nameOrPath}"; use ${names.join(', ')}, or the path of a GeoTIFF or GTX file`;
    throw new GridfixError('unknown-geoid', message);
  }
  const wayOut = 'give a whole GeoTIFF or GTX file of geoid heights, as PROJ uses';
  return readModel(path || nameOrPath, 'the geoid', wayOut, async (bytes) => ({
    raster: await parseGeoid(bytes, options.area),
    // A national geoid's name also tells its frame, so it must survive the renaming of its file.
    name: (await identifyModel(bytes))?.name ?? basename(nameOrPath),
  }));
}

/**
 * Reads those models on this machine that the route can use, and no others.
 * One that the options ask for by name must be there; without any other, the route warns `model-missing`.
 */
export async function loadModels(options: ModelOptions): Promise<Models> {
  const models: Record<string, unknown> = {};
  for (const { model, required } of modelsFor(options)) {
    const published = PUBLISHED_MODELS.find(({ use }) => use === model)!;
    if (!required && !findDataFile(published.file, options.dataDir)) continue;
    models[model] = await readPublished<unknown>(published, options, PARSERS[model]);
  }
  return models;
}
