// Turns bytes of a named encoding into text.

import { fromLatin1, joinBytes } from './bytes';

/** Decodes one stream, piece by piece. */
export interface TextStream {
  write(bytes: Uint8Array): string;
  end(): string;
}

/** A host's own decoders, by an encoding's name. Undefined for one that it does not know. */
export type CodePages = (encoding: string) => TextStream | undefined;

const BEYOND_ASCII = /[\x80-\xff]/g;

/** The characters from byte 128 on. Node 20 gets Windows-1252 wrong, and no browser has the two of DOS. */
const UPPER_HALVES: Record<string, string> = {
  1252: '€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ',
  437:
    `ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐` +
    '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0',
  850:
    `ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐` +
    '└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\xad±‗¾¶§÷¸°¨·¹³²■\xa0',
};

/** From a text that has one character for each byte. Past the end of its table, a code page is Latin-1. */
export const fromCodePage = (latin1: string, codePage: string): string =>
  latin1.replace(BEYOND_ASCII, (byte) => UPPER_HALVES[codePage][byte.charCodeAt(0) - 128] ?? byte);

/** Without a byte-order mark or `isBigEndian`, the order is little-endian. */
function utf32(isBigEndian: boolean): TextStream {
  let rest: Uint8Array = new Uint8Array();
  let isFirst = true;
  return {
    write(fresh) {
      const bytes = joinBytes([rest, fresh]);
      const view = new DataView(bytes.buffer);
      let [text, at] = ['', 0];
      for (; at + 4 <= bytes.length; at += 4, isFirst = false) {
        if (isFirst && view.getUint32(at) === 0xfeff) isBigEndian = true;
        const code = view.getUint32(at, !isBigEndian);
        if (!isFirst || code !== 0xfeff) text += String.fromCodePoint(code > 0x10ffff ? 0xfffd : code);
      }
      rest = bytes.subarray(at);
      return text;
    },
    end: () => '',
  };
}

/** What every host has: Unicode, the encodings of the web, and the two of DOS. */
export const commonCodePages: CodePages = (encoding) => {
  const name = encoding.toLowerCase().replace(/[\s_-]/g, '');
  const number = /^(?:cp|ibm|win|windows)?(\d+)$/.exec(name)?.[1];
  if (number && number in UPPER_HALVES) {
    return { write: (bytes) => fromCodePage(fromLatin1(bytes), number), end: () => '' };
  }
  if (/^utf32([bl]e)?$/.test(name)) return utf32(name.endsWith('be'));
  try {
    const decoder = new TextDecoder(encoding);
    return { write: (bytes) => decoder.decode(bytes, { stream: true }), end: () => decoder.decode() };
  } catch {
    return undefined;
  }
};
