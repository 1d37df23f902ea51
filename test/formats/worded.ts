import { word } from '../../device/cli/words';

/** Throws the error with its message as the command would print it. */
export function asCommand(error) {
  if (error.notice) error.message = word(error.notice);
  throw error;
}

/** A reader's or a writer's result, with the command's words for its notices as `warnings`. */
export const worded = (promise) =>
  promise.then((result) => ({ ...result, warnings: result.notices.map(word) }), asCommand);
