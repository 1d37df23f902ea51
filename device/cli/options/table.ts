import { type Command, InvalidArgumentError } from 'commander';
import type { Mark } from '../../../src/formats/table/numbers';
import { SEPARATORS } from '../../../src/formats/table/separators';

const MARKS: Record<string, Mark> = { point: '.', comma: ',' };

/** A parser for a sign, which may be given by its name. */
function signAmong<Sign extends string>(signs: Record<string, Sign>): (text: string) => Sign {
  return (text) => {
    const typed = text === '\\t' ? '\t' : text.toLowerCase();
    const found = Object.entries(signs).find((spellings) => spellings.includes(typed));
    if (found) return found[1];
    throw new InvalidArgumentError(`Give one of ${Object.keys(signs).join(', ')}.`);
  };
}

/** The options that settle what a table leaves open. */
export function addTableOptions(command: Command): Command {
  return command
    .option(
      '--columns <list>',
      'all in order, as point,northing,easting,height; or some, as northing=X,easting=Y,ellipsoidalHeight=4',
    )
    .option('--separator <name>', Object.keys(SEPARATORS).join(', '), signAmong(SEPARATORS))
    .option('--decimal-mark <name>', 'point or comma; the other then groups thousands', signAmong(MARKS))
    .option('--encoding <name>', 'such as cp850 or macintosh; Unicode and Windows-1252 are detected');
}
