/** By the byte-order mark, or without one by the zero byte of a first character in ASCII. */
export function unicodeEncodingOf(bytes: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' {
  if ((bytes[0] === 0xfe && bytes[1] === 0xff) || bytes[0] === 0) return 'utf-16be';
  return (bytes[0] === 0xff && bytes[1] === 0xfe) || bytes[1] === 0 ? 'utf-16le' : 'utf-8';
}

/** UTF-8 or UTF-16, with or without a byte-order mark. What is neither gives U+FFFD. */
export function decodeUnicode(bytes: Uint8Array): string {
  return new TextDecoder(unicodeEncodingOf(bytes)).decode(bytes);
}

let utf8: InstanceType<typeof TextDecoder> | undefined;

/** Undefined unless the bytes are valid UTF-8. A byte-order mark is kept. */
export function utf8Of(bytes: Uint8Array): string | undefined {
  const text = (utf8 ??= new TextDecoder('utf-8', { ignoreBOM: true })).decode(bytes);
  // A fatal decoder would throw, which takes ten times as long as this. A file may hold U+FFFD itself.
  let replaced = 0;
  for (let at = text.indexOf('\ufffd'); at >= 0; at = text.indexOf('\ufffd', at + 1)) replaced++;
  if (replaced === 0) return text;
  for (let at = bytes.indexOf(0xef); at >= 0; at = bytes.indexOf(0xef, at + 1)) {
    if (bytes[at + 1] === 0xbf && bytes[at + 2] === 0xbd) replaced--;
  }
  return replaced === 0 ? text : undefined;
}
