// Streams a file of points through a transformer to stdout.

import { stat } from 'node:fs/promises';
import { createTransformer, type TransformerOptions } from '../../src/crs/transformer';
import { systemClock } from '../clock';
import { isShpPath, withShapefileParts } from '../node/files/shapefile-parts';
import { readSmallFile } from '../node/files/small-file';
import { MAX_POINTS_MIB } from '../../src/formats/findings/format';
import { allCodePages } from '../node/files/code-pages';
import { type DataOptions, modelsOnDisk } from '../node/files/models';
import { nationalGeoid } from '../../src/crs/heights';
import { openInput } from '../../src/formats/convert/input';
import { inFile } from '../../src/formats/file-notices';
import type { TableOptions } from '../../src/formats/table';
import { axesOf } from '../../src/formats/table/axes';
import { ByteWriter } from '../../src/formats/records/byte-writer';
import { readUnpacked } from '../node/sources/file-bytes';
import { planColumns } from '../../src/formats/convert/columns';
import { type FormatContext, TABLE_FORMATS } from '../../src/formats/convert/formats';
import { checkHeights } from '../../src/formats/convert/heights';
import { createMapPlacer } from '../../src/formats/convert/map-place';
import { tellingOfTwins } from './twin';
import { Report } from './reports/convert';
import { createRowConverter } from '../../src/formats/convert/rows';

export interface FileOptions extends TableOptions, DataOptions {
  format: keyof typeof TABLE_FORMATS;
  decimals: number;
}

/** Few rows are alive at a time, so they die young and the heap stays small. */
const BATCH_BYTES = 1 << 14;

/** A file's bytes, and how much of it they have covered: NaN for a pipe or a packed file. */
async function openBytes(
  path: string,
  signal: AbortSignal,
): Promise<{ chunks: AsyncIterable<Uint8Array>; isLive: boolean; share(): number }> {
  // Reading explains a failure.
  const file = path === '-' ? undefined : await stat(path).catch(() => undefined);
  const size = file?.isFile() && !path.endsWith('.gz') ? file.size : NaN;
  let done = 0;
  async function* chunks(): AsyncGenerator<Uint8Array, void, void> {
    if (isShpPath(path))
      return yield await withShapefileParts(
        path,
        await readSmallFile(path, 'the points', MAX_POINTS_MIB * 1024),
      );
    for await (const chunk of readUnpacked(path, signal)) {
      for (let at = 0; at < chunk.length; at += BATCH_BYTES) {
        const batch = chunk.subarray(at, at + BATCH_BYTES);
        done += batch.length;
        yield batch;
      }
    }
  }
  return { chunks: chunks(), isLive: !file?.isFile(), share: () => done / size };
}

/** Resolves to whether stdout took the bytes. Why it did not reaches the caller as its `error` event. */
function send(out: ByteWriter): Promise<boolean> {
  return new Promise((resolve) =>
    process.stdout.write(out.contents(), (error) => {
      out.length = 0;
      resolve(!error);
    }),
  );
}

/**
 * @param path `-` is stdin.
 * @param signal Closes the input.
 * @returns Whether every row that was read could be converted.
 */
export async function convertFile(
  path: string,
  route: TransformerOptions,
  options: FileOptions,
  signal: AbortSignal,
): Promise<boolean> {
  const name = path === '-' ? 'the input' : path;
  const transformer = await tellingOfTwins(createTransformer(route), route, options.dataDir);
  const axes = axesOf(transformer.from, transformer.to);
  const models = modelsOnDisk(options.dataDir);
  const place: FormatContext['place'] =
    options.format === 'geojson' ? await createMapPlacer(route, transformer, models) : ({ point }) => point;
  const input = await openBytes(path, signal);
  const heightSystem = route.fromHeight ?? nationalGeoid(route.geoid)?.heights;
  const reading = { ...options, name, crs: route.from, models, codePages: allCodePages, heightSystem };
  const { table, notes, idAt, leftOut } = await openInput(
    input.chunks,
    axes,
    reading,
    input.isLive ? systemClock : undefined,
  );
  const heightNotes = checkHeights(table, name, transformer, route);
  const columns = planColumns(table, {
    to: transformer.to,
    decimals: options.decimals,
    hasGeoid: route.geoid !== undefined,
  });
  const report = new Report(name, transformer, { idAt, leftOut });
  const doubts = [...table.doubts, ...table.tellChoice(['position', 'height'])].map((inner) =>
    inFile(name, inner),
  );
  for (const note of [...notes, ...doubts, ...heightNotes, ...columns.notes]) report.tell(note);

  const convert = createRowConverter(transformer, axes, columns, report, route.geoid?.name);
  const format = TABLE_FORMATS[options.format](columns, { isTerminal: process.stdout.isTTY, place });
  const out = new ByteWriter();
  out.text(format.head);
  try {
    for await (const rows of table.rows) {
      for (const row of rows) {
        if ('problem' in row) report.fail(row.line, row.problem);
        else if ('skipped' in row) report.skip(row.line, row.skipped);
        else format.row(out, convert(row));
      }
      if (!(await send(out))) return !report.hasFailed;
      report.progress(input.share());
      await report.drain();
    }
  } finally {
    report.erase();
  }
  out.text(format.tail);
  if (await send(out)) {
    for (const note of [...table.lateNotes(), ...table.lateDoubts()]) report.tell(note);
    report.finish();
  }
  return !report.hasFailed;
}
