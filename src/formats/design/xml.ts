// One streaming pass over an XML file. It builds a tree, but for the elements that the caller takes as they come.

import { SaxesParser } from 'saxes';
import { refuseFile } from '../file-notices';
import { decodeFile } from '../text/whole-file';
import type { ReadOptions } from '../findings/format';
import { notice } from '../findings/notices';
import { fromLatin1 } from '../text/bytes';
import { unicodeEncodingOf } from '../text/unicode';

export interface XmlElement {
  /** Without its namespace prefix. */
  tag: string;
  attributes: Record<string, string | undefined>;
  text: string;
  children: XmlElement[];
}

/** Gets each element at its end, with those that it lies in. True keeps it among its parent's children. */
export type XmlVisitor = (element: XmlElement, parents: readonly XmlElement[]) => boolean;

const CHUNK_BYTES = 1 << 16;
const MAX_DEPTH = 200;
const OPENING = 0x3c;
/** An ampersand that starts none of XML's own references, as in "Road & rail". */
const BARE_AMPERSAND = /&(?!(amp|lt|gt|quot|apos|#\d{1,7}|#x[\da-fA-F]{1,6});)/g;
/** Faults that leave no doubt about what was meant. */
const HARMLESS =
  /disallowed character\.|malformed character entity|malformed comment|XML declaration|"\]\]>"|(version|encoding|standalone) (number|value)/;

/** The text in parts that each start at a tag, so that a large file is never in memory twice. */
function* decodeInParts(bytes: Uint8Array, options: ReadOptions): Generator<string> {
  const declared = /<\?xml[^>]*encoding=["']([\w-]+)/.exec(fromLatin1(bytes.subarray(0, 4096)))?.[1];
  const canCut = unicodeEncodingOf(bytes) === 'utf-8';
  for (let start = 0, end; start < bytes.length; start = end) {
    end = canCut ? bytes.indexOf(OPENING, start + CHUNK_BYTES) : -1;
    if (end < 0) end = bytes.length;
    // The white space at the end of a part is trimmed, and its line ends are put back for the count of lines.
    const part = bytes.subarray(start, end);
    const tail = end < bytes.length ? /\s*$/.exec(fromLatin1(part.subarray(-64)))![0] : '';
    yield decodeFile(part, options, () => declared) + tail;
  }
}

export function readXml(bytes: Uint8Array, options: ReadOptions, visit: XmlVisitor): void {
  const parser = new SaxesParser();
  const open: XmlElement[] = [];
  const refuse = (detail: string): never =>
    refuseFile(options.name, notice('xml-damaged', { line: parser.line, detail: detail.slice(0, 100) }));
  parser.on(
    'error',
    ({ message }) => HARMLESS.test(message) || refuse(message.replace(/^\d+:\d+: |\.$/g, '')),
  );
  parser.on('opentag', ({ name, attributes }) => {
    if (open.length === MAX_DEPTH) refuse(`over ${MAX_DEPTH} levels of elements`);
    open.push({ tag: name.slice(name.indexOf(':') + 1), attributes, text: '', children: [] });
  });
  const addText = (text: string): void => {
    const element = open.at(-1);
    // The white space between a million children is of no use.
    if (element && /\S/.test(text)) element.text += element.text === '' ? text : ` ${text}`;
  };
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('closetag', () => {
    const element = open.pop()!;
    if (visit(element, open)) open.at(-1)?.children.push(element);
  });
  for (const text of decodeInParts(bytes, options)) {
    if (text.includes('<!ENTITY')) refuseFile(options.name, notice('xml-entities'));
    parser.write(text.replace(BARE_AMPERSAND, '&amp;'));
  }
  parser.close();
}

export const childOf = ({ children }: XmlElement, tag: string): XmlElement | undefined =>
  children.find((child) => child.tag === tag);

export const childrenOf = ({ children }: XmlElement, tag: string): XmlElement[] =>
  children.filter((child) => child.tag === tag);

export const wordsOf = ({ text }: XmlElement): string[] => (text === '' ? [] : text.trim().split(/\s+/));
