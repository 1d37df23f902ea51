import { join } from 'node:path';
import { Argument, type Command, Option } from 'commander';
import { GridfixError } from '../../../src/errors';
import { dataFolders, findDataFile, userDataFolder } from '../../node/files/data-folders';
import {
  identifyModel,
  PROJ_FOLDER,
  PUBLISHED_MODELS,
  type PublishedModel,
  publishedModel,
} from '../../../src/formats/models/catalogue';
import { fetchCommand } from '../../node/files/model-words';
import { readSmallFile } from '../../node/files/small-file';
import { say } from '../terminal';
import { numberBetween } from '../options/arguments';
import { dataDirOption } from '../options/datum';
import { asColumns, asJsonLines, type ListFormat, listFormatOption } from '../reports/listing';
import { print } from '../stdout';

interface DataCommandOptions {
  dataDir?: string;
  format: ListFormat;
  baseUrl: string;
  timeout: number;
}

interface ModelRecord extends Omit<PublishedModel, 'use'> {
  /** `differs`: a file of that name is there, but its SHA-256 is not the published one. */
  state: 'found' | 'missing' | 'differs';
  path: string | null;
}

export function define(command: Command): void {
  command
    .description('list the geoids and other models on this machine, or download them')
    .addArgument(new Argument('[action]', 'what to do').choices(['list', 'fetch']).default('list'))
    .argument('[models...]', `${PUBLISHED_MODELS.map(({ name }) => name).join(', ')} or all`)
    .addOption(dataDirOption())
    .addOption(listFormatOption())
    .addOption(
      new Option('--base-url <url>', 'where to download from; GRIDFIX_DATA_URL also sets it')
        .env('GRIDFIX_DATA_URL')
        .default(PROJ_FOLDER),
    )
    .option('--timeout <seconds>', 'how long to wait for a silent server', numberBetween(0.1, 300), 30)
    .action((action: string, names: string[], options: DataCommandOptions) =>
      action === 'fetch' ? fetchModels(names, options) : list(names, options),
    );
}

function chooseModels(names: string[]): PublishedModel[] {
  const chosen = names.flatMap((name) => {
    if (name.toLowerCase() === 'all') return PUBLISHED_MODELS;
    const model = publishedModel(name) ?? PUBLISHED_MODELS.find(({ file }) => file === name);
    if (model) return model;
    const known = PUBLISHED_MODELS.map((other) => other.name).join(', ');
    throw new GridfixError('unknown-model', `unknown model "${name}"; use ${known} or all`);
  });
  return [...new Set(chosen)];
}

async function holds(path: string, model: PublishedModel): Promise<boolean> {
  const bytes = await readSmallFile(path, 'the model', Math.ceil(model.bytes / 1024)).catch(() => undefined);
  return bytes !== undefined && (await identifyModel(bytes)) === model;
}

async function examine(model: PublishedModel, dataDir: string | undefined): Promise<ModelRecord> {
  const { name, purpose, file, bytes, sha256, publisher } = model;
  const path = findDataFile(file, dataDir) ?? null;
  const state = path === null ? 'missing' : (await holds(path, model)) ? 'found' : 'differs';
  return { name, state, path, purpose, file, bytes, sha256, publisher };
}

const kilobytes = (bytes: number): string => `${Math.round(bytes / 1000)} kB`;

async function list(names: string[], { dataDir, format }: DataCommandOptions): Promise<void> {
  const models = chooseModels(names.length > 0 ? names : ['all']);
  const records = await Promise.all(models.map((model) => examine(model, dataDir)));
  if (format === 'jsonl') return print(asJsonLines(records));
  await print(
    asColumns(
      records.map(({ name, purpose, state, path, bytes }) => [
        name,
        purpose,
        state,
        path ?? kilobytes(bytes),
      ]),
    ),
  );
  if (records.some(({ state }) => state === 'differs')) {
    say('a file that differs is damaged, unreadable or of another edition; fetch it again to be sure');
  }
  if (records.some(({ state }) => state !== 'found')) {
    say(`searched ${dataFolders(dataDir).join(', ')}; get a model with "${fetchCommand('<name>', dataDir)}"`);
  }
}

/** The error does not quote the address, which may hold a password. */
function parseBaseUrl(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol === 'https:' || url?.protocol === 'http:') return url;
  throw new GridfixError(
    'invalid-option',
    '--base-url (or GRIDFIX_DATA_URL) must be an http:// or https:// address',
  );
}

/** On a terminal one line is redrawn, and the next message overwrites it. A log gets a line for each quarter. */
function createProgress({ name, bytes }: PublishedModel): (received: number) => void {
  const step = process.stderr.isTTY ? 1 : 25;
  let shown = 0;
  return (received) => {
    const percent = step * Math.floor((100 * received) / bytes / step);
    if (percent === shown) return;
    shown = percent;
    const text = `${name}: ${percent}% of ${kilobytes(bytes)}`;
    if (process.stderr.isTTY) process.stderr.write(`gridfix: ${text}\r`);
    else say(text);
  };
}

async function fetchModels(
  names: string[],
  { dataDir, timeout, ...options }: DataCommandOptions,
): Promise<void> {
  const models = chooseModels(names);
  if (models.length === 0) {
    throw new GridfixError('invalid-option', 'name a model to fetch, or all; "gridfix data" lists them');
  }
  const baseUrl = parseBaseUrl(options.baseUrl);
  const folder = dataDir || userDataFolder();
  const { fetchModel } = await import('../../node/files/download');
  for (const model of models) {
    const path = join(folder, model.file);
    if (await holds(path, model)) say(`${model.name} is already at ${path}`);
    else {
      say(`fetching ${model.name} (${model.publisher}, CC BY 4.0) from ${baseUrl.host}`);
      await fetchModel(model, folder, {
        baseUrl,
        timeoutSeconds: timeout,
        onProgress: createProgress(model),
      });
      say(`${model.name} has the published SHA-256 and is saved as ${path}`);
    }
    const first = await examine(model, dataDir);
    if (first.state === 'differs') say(`${first.path} differs from it and is found first; remove that file`);
  }
}
