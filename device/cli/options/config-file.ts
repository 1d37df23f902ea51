import { type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { GridfixError } from '../../../src/errors';
import { decodeUnicode } from '../../../src/formats/text/unicode';
import { readSmallFile } from '../../node/files/small-file';

const FORMAT_VERSION = 1;
const MAX_FILE_KIB = 64;
// The parser recurses, and a setting is never a list or an object.
const MAX_BRACKETS = 1000;
const NOT_AN_OBJECT = 'it must hold one flat JSON object, such as {"crs": "tm35fin"}';

export interface Setting {
  key: string;
  /** A number is kept as it was typed: point 1.10 is not point 1.1. */
  value: string | boolean;
  /** The file and line, for messages. */
  place: string;
}

/** The settings of a configuration file, in order. No error quotes the file's text, which may hold passwords. */
export async function readSettings(file: string): Promise<Setting[]> {
  const text = decodeUnicode(await readSmallFile(file, '--config', MAX_FILE_KIB));
  if (text.split(/[[{]/).length > MAX_BRACKETS) refuse(file, NOT_AN_OBJECT);
  const placeOf = (offset: number): string =>
    `${file}, line ${text.slice(0, offset).split(/\r\n?|\n/).length}`;
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true });
  if (root && errors.length > 0) refuse(placeOf(errors[0].offset), `not JSON: ${describe(errors[0])}`);
  if (root?.type !== 'object') refuse(file, NOT_AN_OBJECT);

  const properties = (root.children ?? []).map(({ offset, children = [] }) => ({
    key: children[0].value as string,
    node: children[1],
    place: placeOf(offset),
  }));
  // First, because a later format's file would otherwise be refused for its keys.
  for (const { key, node, place } of properties) {
    if (key === 'version' && String(node.value) !== String(FORMAT_VERSION)) {
      refuse(
        place,
        `this gridfix reads "version": ${FORMAT_VERSION} only; a later version needs a newer gridfix`,
      );
    }
  }
  return properties
    .filter(({ key }) => key !== 'version')
    .map(({ key, node, place }) => ({ key, place, value: valueOf(node, text, `${place}: "${key}"`) }));
}

function valueOf(node: Node, text: string, place: string): Setting['value'] {
  if (node.type === 'number') return text.slice(node.offset, node.offset + node.length);
  if (node.type === 'boolean') return node.value as boolean;
  if (node.type !== 'string') refuse(place, 'Give its value as on the command line, or leave it out.');
  // "C:\temp\north.csv" is valid JSON, with a tab and a line feed in it.
  if (/\p{Cc}/u.test(node.value as string)) refuse(place, 'It holds a control character; write \\ as \\\\.');
  if ((node.value as string).includes('\ufffd')) refuse(place, 'It is not Unicode; save the file as UTF-8.');
  return node.value as string;
}

function describe({ error }: ParseError): string {
  const name = printParseErrorCode(error);
  if (/^Invalid(EscapeCharacter|Unicode)$/.test(name)) return 'write each \\ as \\\\';
  if (name === 'InvalidSymbol') return 'put names and text in straight double quotes';
  return name.replace(/(?<=[a-z])(?=[A-Z])/g, ' ').toLowerCase();
}

function refuse(place: string, problem: string): never {
  throw new GridfixError('invalid-option', `${place}: ${problem}`);
}
