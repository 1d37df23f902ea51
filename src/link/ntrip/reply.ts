import type { Notice } from '../../notice';
import { ChunkDecoder } from './chunks';
import { ntripNotice } from './notices';
import { type Mountpoint, SourceTableReader } from './source-table';

const MAX_HEADER_BYTES = 16 * 1024;
const LF = 0x0a;

const STATUS_STARTS = ['icy ', 'http/', 'sourcetable ', 'error'];
const STATUS_LINE = /^(ICY|SOURCETABLE|HTTP\/\d(?:\.\d)?) +(\d{3})\b/i;
// An ICY line is followed by corrections, by a blank line, or by headers: only how a line starts tells which.
const ICY_LINE_STARTS = [
  ...['\n', '\r\n', 'server:', 'date:', 'connection:', 'content-', 'ntrip-'],
  ...['cache-control:', 'pragma:', 'transfer-encoding:', 'expires:', 'via:', 'x-', 'icy-'],
];
// Some casters, and the login pages of public networks, answer 200 with no usable content type.
const TABLE_STARTS = ['str;', 'cas;', 'net;', 'endsourcetable'];
const PAGE_STARTS = ['<!doctype', '<html'];
const TEXT_STARTS = [...TABLE_STARTS, ...PAGE_STARTS];

/** How a reply ended. */
export type Outcome =
  | { kind: 'closed' }
  | { kind: 'refused'; status: number }
  | { kind: 'source-table'; mountpoints: Mountpoint[] }
  | { kind: 'malformed'; problem: Notice };

export interface ReplyListener {
  /** The caster has said 200. */
  onAccepted(): void;
  onCorrections(bytes: Uint8Array): void;
  /** The last call. */
  onEnd(outcome: Outcome): void;
}

/** Reads a caster's reply, of NTRIP version 1 or 2. The result does not depend on how the bytes are cut. */
export class ReplyParser {
  private part: 'status' | 'headers' | 'icy-headers' | 'body' | 'over' = 'status';
  /** The header line so far, or the start of a body whose kind is not yet known. A character a byte. */
  private held = '';
  private isLineRecognised = false;
  private headerBytes = 0;
  private chunks: ChunkDecoder | undefined;
  private table: SourceTableReader | undefined;
  private isPage = false;
  private isStreaming = false;

  constructor(private readonly listener: ReplyListener) {}

  push(bytes: Uint8Array): void {
    let at = 0;
    while (at < bytes.length && this.part !== 'body' && this.part !== 'over') this.readHeader(bytes[at++]);
    if (this.part === 'body') this.readBody(bytes.subarray(at));
  }

  /** No more will come. */
  end(): void {
    // Some casters hang up after an error without ending its line.
    if (this.part === 'status' && this.isLineRecognised) this.readStatus(this.held);
    this.finish(
      this.table ? { kind: 'source-table', mountpoints: this.table.mountpoints } : { kind: 'closed' },
    );
  }

  private readHeader(byte: number): void {
    if (++this.headerBytes > MAX_HEADER_BYTES) {
      return this.reject(ntripNotice('caster-header-too-long', { kibibytes: MAX_HEADER_BYTES / 1024 }));
    }
    this.held += String.fromCharCode(byte);
    if (this.part !== 'headers' && !this.isLineRecognised) {
      const match = matchStart(this.held, this.part === 'status' ? STATUS_STARTS : ICY_LINE_STARTS);
      this.isLineRecognised = match === 'yes';
      if (match === 'no' && this.part === 'status') return this.reject(ntripNotice('caster-not-ntrip'));
      if (match === 'no') {
        this.part = 'body';
        return this.readBody(this.takeHeld());
      }
    }
    if (byte !== LF) return;
    const line = this.held.trim();
    this.held = '';
    this.isLineRecognised = false;
    if (this.part === 'status') this.readStatus(line);
    else this.readField(line);
  }

  private readStatus(line: string): void {
    if (/^ERROR\W+Bad Password/i.test(line)) return this.finish({ kind: 'refused', status: 401 });
    if (/^ERROR\W+Bad Mount/i.test(line)) return this.finish({ kind: 'refused', status: 404 });
    const parts = STATUS_LINE.exec(line.toUpperCase());
    if (!parts) return this.reject(ntripNotice('caster-not-ntrip'));
    const [, protocol, status] = parts;
    if (status !== '200') return this.finish({ kind: 'refused', status: Number(status) });
    this.part = protocol === 'ICY' ? 'icy-headers' : 'headers';
    if (protocol === 'SOURCETABLE') this.table = new SourceTableReader();
    else this.listener.onAccepted();
  }

  private readField(line: string): void {
    if (line === '') {
      this.part = 'body';
    } else if (/^transfer-encoding:.*chunked/i.test(line)) {
      this.chunks = new ChunkDecoder((bytes) => this.readContent(bytes));
    } else if (/^content-type:\s*gnss\/sourcetable/i.test(line)) {
      this.table ??= new SourceTableReader();
    } else if (!this.table && /^content-type:\s*text\/html/i.test(line)) {
      this.isPage = true;
    } else if (this.table && /^((STR|CAS|NET);|ENDSOURCETABLE)/.test(line)) {
      // A table with no blank line before it.
      this.part = 'body';
      this.held = `${line}\n`;
      this.readContent(this.takeHeld());
    }
  }

  private readBody(bytes: Uint8Array): void {
    if (!this.chunks) return this.readContent(bytes);
    this.chunks.push(bytes);
    if (this.chunks.state === 'ended') this.end();
    if (this.chunks.state === 'malformed') this.reject(ntripNotice('caster-chunks-broken'));
  }

  private readContent(bytes: Uint8Array): void {
    if (this.part === 'over' || bytes.length === 0) return;
    if (this.isStreaming) return this.listener.onCorrections(bytes);
    if (!this.table) return this.identifyContent(bytes);
    this.table.push(bytes);
    if (this.table.isDone) this.end();
  }

  private identifyContent(bytes: Uint8Array): void {
    for (let at = 0; at < bytes.length; at++) {
      this.held += String.fromCharCode(bytes[at]);
      const match = matchStart(this.held, TEXT_STARTS);
      if (match === 'maybe') continue;
      if (match === 'no' && !this.isPage) this.isStreaming = true;
      else if (matchStart(this.held, TABLE_STARTS) === 'yes') this.table = new SourceTableReader();
      else return this.reject(ntripNotice('caster-sent-page'));
      this.readContent(this.takeHeld());
      return this.readContent(bytes.subarray(at + 1));
    }
  }

  private takeHeld(): Uint8Array {
    const bytes = Uint8Array.from(this.held, (character) => character.charCodeAt(0));
    this.held = '';
    return bytes;
  }

  private reject(problem: Notice): void {
    this.finish({ kind: 'malformed', problem });
  }

  private finish(outcome: Outcome): void {
    if (this.part === 'over') return;
    this.part = 'over';
    this.listener.onEnd(outcome);
  }
}

/** Whether the text starts with one of the lower-case `starts`, or still could. */
function matchStart(text: string, starts: string[]): 'yes' | 'maybe' | 'no' {
  const lower = text.toLowerCase();
  if (starts.some((start) => lower.startsWith(start))) return 'yes';
  return starts.some((start) => start.startsWith(lower)) ? 'maybe' : 'no';
}
