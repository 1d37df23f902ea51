// Reads a design file, which can take seconds, away from the thread that shows the fixes. An entry of the build.

import { readPoints } from '../../../src/formats/points';
import { appModels } from './app-models';
import type { Answer, Question } from './read-aside';

/** The page takes each message in one go. This many points hold it for a few milliseconds. */
const POINTS_AT_ONCE = 2000;

const answer = (message: Answer): void => postMessage(message);

async function read({ bytes, options }: Question): Promise<void> {
  const { points, ...rest } = await readPoints(bytes, { ...options, models: appModels });
  for (let at = 0; at < points.length; at += POINTS_AT_ONCE)
    answer({ points: points.slice(at, at + POINTS_AT_ONCE) });
  answer({ rest });
}

onmessage = ({ data }: MessageEvent<Question>) =>
  read(data).catch((error: Error) => answer({ failure: { ...error, message: error.message } }));
