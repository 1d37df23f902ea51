const MAX_SIZE_LINE_BYTES = 256;
const SIZE_LINE = /^([\da-f]{1,8})[ \t]*(?:;[^]*)?$/i;
const CR = 0x0d;
const LF = 0x0a;

/** Undoes HTTP's chunked transfer coding (RFC 9112, section 7.1). Data passes through and is never held. */
export class ChunkDecoder {
  state: 'open' | 'ended' | 'malformed' = 'open';
  private remaining = 0;
  private line = '';

  constructor(private readonly onData: (bytes: Uint8Array) => void) {}

  push(bytes: Uint8Array): void {
    let at = 0;
    while (at < bytes.length && this.state === 'open') {
      if (this.remaining === 0) {
        this.readSizeLine(bytes[at++]);
      } else {
        const data = bytes.subarray(at, at + this.remaining);
        at += data.length;
        this.remaining -= data.length;
        this.onData(data);
      }
    }
  }

  private readSizeLine(byte: number): void {
    if (byte !== LF) {
      if (byte !== CR) this.line += String.fromCharCode(byte);
      if (this.line.length > MAX_SIZE_LINE_BYTES) this.state = 'malformed';
      return;
    }
    // The line end that follows a chunk's data.
    if (this.line === '') return;
    const size = SIZE_LINE.exec(this.line);
    this.line = '';
    this.remaining = size ? parseInt(size[1], 16) : 0;
    if (this.remaining === 0) this.state = size ? 'ended' : 'malformed';
  }
}
