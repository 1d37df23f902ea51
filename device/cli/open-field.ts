// From the options of a run to its field session.

import { resolve } from 'node:path';
import { GridfixError } from '../../src/errors';
import { openFieldSession } from '../../src/field/open';
import type { FieldModels, FieldOptions } from '../../src/field/options';
import type { FieldSession } from '../../src/field/types';
import type { Target } from '../../src/survey/target';
import { systemClock } from '../clock';
import { jobFile } from '../node/files/job';
import { modelsOnDisk } from '../node/files/models';
import { readPointsAside } from '../node/read-aside';
import { warnOfMissingFolder } from './options/datum';
import { type SetupFlags, setupOf } from './options/setup';
import { word } from './words';
import { namesObjects } from './options/objects';

type FieldFlags = SetupFlags & { allowMissingChecksum?: boolean };
type FindPoint = (id: string) => object | undefined;

/** Ids may hold commas themselves, so the split is where both sides are points. */
function lineEnds(text: string, findPoint: FindPoint): { from: string; to: string } {
  const splits = [...text.matchAll(/,/g)].map(({ index }) => ({
    from: text.slice(0, index).trim(),
    to: text.slice(index + 1).trim(),
  }));
  const ends = splits.find(({ from, to }) => findPoint(from) && findPoint(to));
  if (ends ?? splits.length === 1) return ends ?? splits[0];
  throw new GridfixError(
    'invalid-option',
    `--line is "${text}"; give the ids of two design points, as in A,B`,
  );
}

/** Ids are normalised as the readers of point files do it. */
function targetOf({ target, line, interval, offset }: FieldFlags, findPoint: FindPoint): Target {
  if (line !== undefined) return { kind: 'line', ...lineEnds(line.normalize(), findPoint), interval, offset };
  return { kind: 'point', id: target!.trim().normalize() };
}

async function designFileOf(path: string, flags: FieldFlags): Promise<FieldOptions['design']> {
  const { columns, separator, decimalMark, encoding } = flags;
  const { readPointsBytes } = await import('../node/files/points');
  const { allCodePages } = await import('../node/files/code-pages');
  const bytes = await readPointsBytes(path);
  return { bytes, name: path, codePages: allCodePages, columns, separator, decimalMark, encoding };
}

/** @param waitForSetup There is a page on which the user can make the set-up. */
export async function openField(
  flags: FieldFlags,
  { onNotice, waitForSetup }: Pick<FieldOptions, 'onNotice' | 'waitForSetup'>,
): Promise<FieldSession> {
  const { job, points, useSetup, allowMissingChecksum } = flags;
  let { dataDir } = flags;
  warnOfMissingFolder(dataDir);
  const modelsIn = (folder: string | undefined): FieldModels => ({
    ...modelsOnDisk(folder),
    folder: folder && resolve(folder),
    withFolder: (remembered) => modelsIn((dataDir = remembered)),
  });
  return openFieldSession({
    setup: await setupOf(flags),
    onConflict: useSetup === 'options' ? 'given' : useSetup,
    job: job === undefined ? undefined : jobFile(job),
    models: modelsIn(dataDir),
    clock: systemClock,
    design: points === undefined ? undefined : await designFileOf(points, flags),
    target:
      (flags.target ?? flags.line) === undefined ? undefined : (findPoint) => targetOf(flags, findPoint),
    ...(namesObjects(flags) && (await (await import('./object-files')).objectsOf(flags))),
    readPoints: (bytes, options) => readPointsAside(bytes, { ...options, dataDir }),
    ...{ allowMissingChecksum, onNotice, waitForSetup, word },
  });
}
