// What both the links and the formats need of bytes.

/** Arguments to one call: engines refuse many more. */
const CALL_LENGTH = 8192;

/** Each byte as the character of that number. `TextDecoder`'s "latin1" is Windows-1252 in most engines. */
export function fromLatin1(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += CALL_LENGTH) {
    text += String.fromCharCode.apply(null, bytes.subarray(at, at + CALL_LENGTH) as unknown as number[]);
  }
  return text;
}

export function joinBytes(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}
