// In Node, the way to a missing or damaged model is `gridfix data fetch`.

import type { PHRASES } from '../../../src/formats/models/notices';
import type { Rewording } from '../../../src/notice';

/** The command that gets a model, as it would be typed. */
export function fetchCommand(name: string, dataDir: string | undefined): string {
  const folder = dataDir && /[^\w./:\\~-]/.test(dataDir) ? `'${dataDir}'` : dataDir;
  return `gridfix data fetch ${name}${folder ? ` --data-dir ${folder}` : ''}`;
}

export const MODEL_WORDS: Rewording<Pick<typeof PHRASES, 'model-not-found' | 'model-unusable'>> = {
  'model-not-found': ({ name, file, folders = [], ownFolder }) =>
    `the model ${name} (${file}) is not in ${folders.join(' or ')}; get it with "${fetchCommand(name, ownFolder)}"`,
  'model-unusable': ({ name, path, cause, ownFolder }, word) =>
    `cannot use ${path} as the model ${name}: ${word(cause)}; delete it and run "${fetchCommand(name, ownFolder)}"`,
};
