// Models in this machine's folders. The rules for reading them are in src/formats/models.

import { existsSync } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { type ModelRoute, readGeoid, readModels } from '../../../src/formats/models/load';
import type { ModelOrigin, ModelSource } from '../../../src/formats/models/source';
import type { Area } from '../../../src/geodesy/area';
import type { Geoid, Models } from '../../../src/geodesy/models';
import { NoticeError, wordingOf } from '../../../src/notice';
import { checkOptionNames, type OptionNames } from '../../../src/option-names';
import { PUBLISHED_MODELS } from '../../../src/formats/models/catalogue';
import { dataFolders, findDataFile } from './data-folders';
import { MODEL_WORDS } from './model-words';
import { readSmallFile } from './small-file';

export interface DataOptions {
  /** Searched first; then the folders of PROJ_DATA, then the user's data folder. */
  dataDir?: string;
}

export interface GeoidOptions extends DataOptions {
  /** In degrees. Of a large file, only what lies within 1,000 km of it need be read. */
  area?: Area;
}

/** A transformer's options. For a pipeline, `from` is its `receiverFrame` or `auto`, and `to` its `crs`. */
export type ModelOptions = ModelRoute & DataOptions;

/** 257 MiB: the largest raster that is held, and its header. */
const LIMIT_KIB = 257 * 1024;

/** An ordinary file is read in one piece, without the copies that a stream makes. The stream names any trouble. */
async function readBytes(path: string, what: string): Promise<Uint8Array> {
  const entry = await stat(path).catch(() => undefined);
  const isOrdinary = entry?.isFile() && entry.size <= 1024 * LIMIT_KIB;
  const bytes = isOrdinary ? await readFile(path).catch(() => undefined) : undefined;
  return bytes ?? readSmallFile(path, what, LIMIT_KIB);
}

/** The models in `dataDir`, in the folders of PROJ_DATA and in the user's data folder. Nothing is ever fetched. */
export function modelsOnDisk(dataDir?: string): ModelSource {
  function pathOf(file: string, origin: ModelOrigin): string | undefined {
    if (origin === 'published') return findDataFile(file, dataDir);
    if (existsSync(file)) return file;
    const isBare = file !== '' && basename(file) === file;
    // What looks like a path is opened even so, and the error then says why it cannot be read.
    return (isBare && findDataFile(file, dataDir)) || (/[./\\]/.test(file) ? file : undefined);
  }

  return {
    async read(file, origin) {
      const path = pathOf(file, origin);
      const published = origin === 'published' && PUBLISHED_MODELS.find((model) => model.file === file);
      return path === undefined
        ? undefined
        : readBytes(path, published ? `the model ${published.name}` : 'the geoid');
    },
    locate: (file, origin) => ({
      path: pathOf(file, origin),
      folders: dataFolders(dataDir),
      ownFolder: dataDir,
    }),
    // It reads the Finnish models in half the time of geotiff's own.
    inflate: async (packed, limit) =>
      (await import('node:zlib')).inflateSync(packed, { maxOutputLength: limit }),
  };
}

/** A program in Node is told the command that gets the model. */
function withCommand(error: unknown): never {
  if (!(error instanceof NoticeError)) throw error;
  const message = wordingOf(MODEL_WORDS)(error.notice);
  throw new NoticeError(error.code, { ...error.notice, message }, { cause: error.cause });
}

/**
 * Reads a geoid: `fin2023n2000`, `fin2005n00`, `fin2000`, or a GeoTIFF, GTX or ISG file.
 * A bare file name is also looked for in the data folders. Nothing is ever fetched.
 */
export async function loadGeoid(nameOrPath: string, options: GeoidOptions = {}): Promise<Geoid> {
  checkOptionNames(options, {
    dataDir: true,
    area: { south: true, north: true, west: true, east: true },
  } satisfies OptionNames<GeoidOptions>);
  return readGeoid(nameOrPath, modelsOnDisk(options.dataDir), options.area).catch(withCommand);
}

/**
 * Reads those models on this machine that the route can use, and no others.
 * One that the options ask for by name must be there; without any other, the route warns `model-missing`.
 */
export async function loadModels(options: ModelOptions): Promise<Models> {
  checkOptionNames(options, { dataDir: true });
  return readModels(options, modelsOnDisk(options.dataDir)).catch(withCommand);
}
