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

/** The options that settle what a table leaves open. `file` names it in the help's heading. */
export function addTableOptions(command: Command, file: string): Command {
  return command
    .optionsGroup(`If ${file} is a table, and its layout is not detected:`)
    .option(
      '--columns <list>',
      'name all columns in order, as in point,northing,easting,height; or name some, as in northing=X,easting=Y,ellipsoidalHeight=4',
    )
    .option(
      '--separator <name>',
      `what is between the cells: ${Object.keys(SEPARATORS).join(', ')}`,
      signAmong(SEPARATORS),
    )
    .option(
      '--decimal-mark <name>',
      'point or comma; the other one then separates thousands',
      signAmong(MARKS),
    )
    .option('--encoding <name>', 'such as cp850 or macintosh; Unicode and Windows-1252 are detected');
}
