import type { Notice } from '../../notice';
import { joinBytes } from '../text/bytes';
import { createDecoder, type Decoder, HEAD_BYTES, LINE_END, type TextOptions } from '../text/decoder';
import { notice } from './notices';

/** In characters. It bounds a cell too, also one that runs over several lines. */
export const MAX_LINE_LENGTH = 65_536;
const LINE_FEED = 10;

export interface Line {
  /** From 1, as an editor counts. */
  line: number;
  text: string;
  /** Why it cannot be read. */
  problem?: Notice;
}

export interface LineReader {
  /** The lines that these bytes complete. Without bytes, the input has ended. */
  read(bytes?: Uint8Array): Line[];
  encoding(): string;
}

export function createLineReader(options: TextOptions): LineReader {
  let head: Uint8Array = new Uint8Array();
  let decoder: Decoder | undefined;
  let rest = '';
  let endedInReturn = false;
  let count = 0;

  function finish(raw: string): Line {
    const line = ++count;
    if (raw.length > MAX_LINE_LENGTH) {
      return { line, text: '', problem: notice('row-too-long', { limit: MAX_LINE_LENGTH }) };
    }
    const text = decoder!.finishLine(raw);
    // Files that were joined have a byte-order mark in the middle.
    return { line, text: text.charCodeAt(0) === 0xfeff ? text.replace(/^\ufeff+/, '') : text };
  }

  function cut(text: string, isLast: boolean): Line[] {
    const pieces = (rest + (endedInReturn && text[0] === '\n' ? text.slice(1) : text)).split(LINE_END);
    if (text !== '') endedInReturn = text.endsWith('\r');
    rest = pieces.pop()!.slice(0, MAX_LINE_LENGTH + 1);
    // DOS ends a file with Ctrl-Z.
    if (isLast) pieces.push(rest.endsWith('\x1a') ? rest.slice(0, -1) : rest);
    return pieces.map(finish);
  }

  return {
    read(bytes) {
      const isLast = bytes === undefined;
      if (!decoder) {
        bytes = head = joinBytes(bytes ? [head, bytes] : [head]);
        if (!isLast && head.length < HEAD_BYTES && !head.includes(LINE_FEED, 4)) return [];
        decoder = createDecoder(head, options);
      }
      return cut((bytes ? decoder.write(bytes) : '') + (isLast ? decoder.end() : ''), isLast);
    },
    encoding: () => decoder?.name ?? 'UTF-8',
  };
}
