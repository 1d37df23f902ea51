/** The bytes in pieces of 1 to `longest`. The sizes follow from the bytes, so that a finding repeats. */
export function* cutUp(bytes: Uint8Array, longest: number): Generator<Uint8Array> {
  for (let at = 0; at < bytes.length;) {
    const size = 1 + ((bytes[at] + at) % longest);
    yield bytes.subarray(at, at + size);
    at += size;
  }
}
