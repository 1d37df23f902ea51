// The command's wording of the notices whose way out is one of its flags. Each area has a file here.

import { type Word, wordingOf } from '../../../src/notice';
import { MODEL_WORDS } from '../../node/files/model-words';
import { STREAM_WORDS } from './stream';
import { LINK_WORDS } from './link';
import { FORMAT_WORDS } from './formats';
import { FIELD_WORDS } from './field';
import { OBJECT_WORDS } from './objects';

export const word: Word = wordingOf({
  // One line for each area.
  ...MODEL_WORDS,
  ...STREAM_WORDS,
  ...LINK_WORDS,
  ...FORMAT_WORDS,
  ...FIELD_WORDS,
  ...OBJECT_WORDS,
});
