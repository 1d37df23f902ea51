// A job is JSON lines: a header, then records that each stand alone, so that damage to one spoils no other.

import { type Notice, NoticeError } from '../../notice';
import { toUtf8 } from '../text/bytes';
import { decodeUnicode, unicodeEncodingOf } from '../text/unicode';
import { damageNotice, notice } from './notices';
import type { JobRecord } from './records';
import { isRecord } from './validity';

const FORMAT = 'gridfix-job';
export const JOB_VERSION = 2;
const HEADER_START = `{"format":"${FORMAT}"`;
const LINE_FEED = 10;

export interface Job {
  /** Of the format: 1 or 2. */
  version: number;
  crs: string;
  records: JobRecord[];
}

interface JobContents {
  version: number;
  /** Null where not even the header was written. */
  crs: string | null;
  records: JobRecord[];
  /** Counted from 1. */
  damagedLines: number[];
  /** How many bytes come before a torn last line, or all. */
  soundLength: number;
}

export const headerLine = (version: number, crs: string): string =>
  `${JSON.stringify({ format: FORMAT, version, crs })}\n`;

/**
 * A version 1 job keeps its header, so a gridfix that knows only version 1 still opens it, and tells of each line
 * that it does not know as damaged. That is right for an edit or an undo, without which its results are wrong.
 * The records that change no result travel inside an empty import, which it passes over.
 */
export function recordLine(record: JobRecord, version: number): string {
  const isHarmless =
    ['check-declined', 'guidance'].includes(record.type) || (record.type === 'setup' && !record.recomputed);
  const carrier = { type: 'design', origin: 'import', source: '', points: [], carries: record };
  return `${JSON.stringify(version === 1 && isHarmless ? carrier : record)}\n`;
}

export const writeJob = ({ version, crs, records }: Job): Uint8Array =>
  toUtf8(headerLine(version, crs) + records.map((record) => recordLine(record, version)).join(''));

export const looksLikeJob = (bytes: Uint8Array): boolean =>
  decodeUnicode(bytes.subarray(0, 400)).includes(`"${FORMAT}"`);

/** The record that a line holds, if it is whole. */
function recordOf(value: unknown): JobRecord | undefined {
  const { carries = value } = (value ?? {}) as { carries?: unknown };
  return isRecord(carries) ? carries : undefined;
}

function parseLine(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function headerOf(header: unknown, name: string): Pick<Job, 'version' | 'crs'> {
  const { format, version, crs } = (header ?? {}) as Record<string, unknown>;
  if (format === FORMAT && typeof version === 'number' && version > JOB_VERSION) {
    throw new NoticeError('newer-format', notice('job-newer', { name, version, known: JOB_VERSION }));
  }
  if (format === FORMAT && (version === 1 || version === JOB_VERSION) && typeof crs === 'string')
    return { version, crs };
  throw new NoticeError('not-a-job', notice('job-foreign', { name }));
}

/** A crash leaves the start of the last line, and a power cut may leave zeros in place of any part of it. */
export function parseJob(bytes: Uint8Array, name: string): JobContents {
  const decoder = new TextDecoder();
  const job: JobContents = {
    version: JOB_VERSION,
    crs: null,
    records: [],
    damagedLines: [],
    soundLength: bytes.length,
  };
  for (let start = 0, number = 1, end; start < bytes.length; start = end, number++) {
    end = bytes.indexOf(LINE_FEED, start) + 1 || bytes.length;
    const text = decoder.decode(bytes.subarray(start, end)).trim();
    if (text === '') continue;
    const value = parseLine(text);
    const record = job.crs === null ? undefined : recordOf(value);
    const isLast = end === bytes.length;
    if (value === undefined && isLast && (job.crs !== null || isTornHeader(text))) job.soundLength = start;
    else if (job.crs === null) Object.assign(job, headerOf(value, name));
    else if (record) job.records.push(record);
    else job.damagedLines.push(number);
    // A job that is still empty may have been given another grid.
    if (record?.type === 'setup') job.crs = record.setup.crs;
  }
  return job;
}

function isTornHeader(text: string): boolean {
  const written = text.replaceAll('\0', '');
  return text.length < 4096 && HEADER_START.startsWith(written.slice(0, HEADER_START.length));
}

/** An editor may have saved a job in UTF-16, to which no line can be appended. */
export const jobInUtf8 = (bytes: Uint8Array): Uint8Array =>
  unicodeEncodingOf(bytes) === 'utf-8' ? bytes : toUtf8(decodeUnicode(bytes));

/**
 * Reads a job, also one that is being written. `notices` tell of the lines that are left out.
 * @param name The file's, for messages.
 */
export function readJob(bytes: Uint8Array, name: string): Job & { notices: Notice[] } {
  const utf8 = jobInUtf8(bytes);
  const { version, crs, records, damagedLines, soundLength } = parseJob(utf8, name);
  if (crs === null) throw new NoticeError('not-a-job', notice('job-empty', { name }));
  const notices = damagedLines.length > 0 ? [damageNotice(name, damagedLines)] : [];
  if (soundLength < utf8.length) notices.push(notice('job-torn', { name }));
  return { version, crs, records, notices };
}
