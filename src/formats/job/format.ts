// A job is JSON lines: a header, then records that each stand alone, so that damage to one spoils no other.

import { type Notice, NoticeError } from '../../notice';
import type { DesignPoint } from '../../survey/design-point';
import { isSite } from '../../survey/site';
import { toUtf8 } from '../text/bytes';
import { decodeUnicode, unicodeEncodingOf } from '../text/unicode';
import { damageNotice, notice } from './notices';
import type { JobRecord, PointRecord } from './records';

const FORMAT = 'gridfix-job';
const VERSION = 1;
const HEADER_START = `{"format":"${FORMAT}"`;
const LINE_FEED = 10;

export interface Job {
  crs: string;
  records: JobRecord[];
}

interface JobContents {
  /** Null where not even the header was written. */
  crs: string | null;
  records: JobRecord[];
  /** Counted from 1. */
  damagedLines: number[];
  /** How many bytes come before a torn last line, or all. */
  soundLength: number;
}

export const headerLine = (crs: string): string =>
  `${JSON.stringify({ format: FORMAT, version: VERSION, crs })}\n`;

export const recordLine = (record: JobRecord): string => `${JSON.stringify(record)}\n`;

export const writeJob = ({ crs, records }: Job): Uint8Array =>
  toUtf8(headerLine(crs) + records.map(recordLine).join(''));

export const looksLikeJob = (bytes: Uint8Array): boolean =>
  decodeUnicode(bytes.subarray(0, 400)).includes(`"${FORMAT}"`);

const isNumberOrNull = (value: unknown): boolean => value === null || Number.isFinite(value);

function isDesignPoint(value: unknown): boolean {
  const { id, easting, northing, height, code } = (value ?? {}) as DesignPoint;
  const isPlace = Number.isFinite(easting) && Number.isFinite(northing) && isNumberOrNull(height);
  return typeof id === 'string' && id !== '' && typeof code === 'string' && isPlace;
}

function isPoint(point: PointRecord): boolean {
  const { design, setup, spread } = point;
  const designs = design === null ? [] : design?.line ? [design, design.line.from, design.line.to] : [design];
  return (
    [point, ...designs].every(isDesignPoint) &&
    [point.latitude, point.longitude, point.antennaHeight, spread?.horizontal].every(Number.isFinite) &&
    [point.receiverEllipsoidalHeight, point.receiverAltitude, point.epoch].every(isNumberOrNull) &&
    [point.warnings, point.override].every(Array.isArray) &&
    Boolean(setup?.datum) &&
    (setup.site === null || isSite(setup.site))
  );
}

function isRecord(value: unknown): value is JobRecord {
  const record = value as JobRecord | null | undefined;
  if (record?.type === 'point') return isPoint(record);
  if (record?.type === 'antenna') return Number.isFinite(record.antennaHeight);
  return record?.type === 'design' && Array.isArray(record.points) && record.points.every(isDesignPoint);
}

function parseLine(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function gridOfHeader(header: unknown, name: string): string {
  const { format, version, crs } = (header ?? {}) as Record<string, unknown>;
  if (format === FORMAT && typeof version === 'number' && version > VERSION) {
    throw new NoticeError('newer-format', notice('job-newer', { name, version, known: VERSION }));
  }
  if (format === FORMAT && version === VERSION && typeof crs === 'string') return crs;
  throw new NoticeError('not-a-job', notice('job-foreign', { name }));
}

/** A crash leaves the start of the last line, and a power cut may leave zeros in place of any part of it. */
export function parseJob(bytes: Uint8Array, name: string): JobContents {
  const decoder = new TextDecoder();
  const job: JobContents = { crs: null, records: [], damagedLines: [], soundLength: bytes.length };
  for (let start = 0, number = 1, end; start < bytes.length; start = end, number++) {
    end = bytes.indexOf(LINE_FEED, start) + 1 || bytes.length;
    const text = decoder.decode(bytes.subarray(start, end)).trim();
    if (text === '') continue;
    const value = parseLine(text);
    const isLast = end === bytes.length;
    if (value === undefined && isLast && (job.crs !== null || isTornHeader(text))) job.soundLength = start;
    else if (job.crs === null) job.crs = gridOfHeader(value, name);
    else if (isRecord(value)) job.records.push(value);
    else job.damagedLines.push(number);
  }
  return job;
}

function isTornHeader(text: string): boolean {
  const written = text.replaceAll('\0', '');
  return text.length < 4096 && HEADER_START.startsWith(written.slice(0, HEADER_START.length));
}

/**
 * Reads a job, also one that is being written. `notices` tell of the lines that are left out.
 * @param name The file's, for messages.
 */
export function readJob(bytes: Uint8Array, name: string): Job & { notices: Notice[] } {
  const utf8 = unicodeEncodingOf(bytes) === 'utf-8' ? bytes : toUtf8(decodeUnicode(bytes));
  const { crs, records, damagedLines, soundLength } = parseJob(utf8, name);
  if (crs === null) throw new NoticeError('not-a-job', notice('job-empty', { name }));
  const notices = damagedLines.length > 0 ? [damageNotice(name, damagedLines)] : [];
  if (soundLength < utf8.length) notices.push(notice('job-torn', { name }));
  return { crs, records, notices };
}
