import { elapsed } from '../../nmea/date-keeper';
import { ABSENT } from '../../nmea/fields';
import { NmeaReader } from '../../nmea/reader';
import { POSITION_SENTENCES, type Reading } from '../../nmea/reading';
import { windowBytes } from '../../nmea/window';
import type { Quality } from '../../records';
import { BinaryFrames } from '../binary-frames';
import { fromLatin1 } from '../../bytes';
import { Sky } from './sky';

const STAR = 42;
/** The `$`, the checksum and the line end. */
const FRAME_BYTES = 6;
const MAX_KINDS = 200;
/** This much of a stream's start tells whether it is text. */
const SAMPLE_BYTES = 4096;
const LONGEST_STEP_MS = 60_000;

const ADDRESS = /^(?:(?:PTNL|PUBX|PASHR|PSSN),(?:[A-Z]{2,4}|\d\d)(?=,)|[A-Z][A-Z\d]{2,11}(?=,|$))/;

const increase = <Key>(counts: Map<Key, number>, key: Key): unknown =>
  counts.set(key, (counts.get(key) ?? 0) + 1);

/** The pipeline's own reader, so that `inspect` judges as `live` does, with a look at each sound sentence. */
class WatchedReader extends NmeaReader {
  constructor(private readonly tally: Tally) {
    super(tally);
  }

  override sentence(start: number): void {
    super.sentence(start);
    this.tally.sentence(fromLatin1(windowBytes.subarray(start, windowBytes.indexOf(STAR, start))));
  }
}

/** Counts what a stream holds, in memory that does not grow with it. */
export class Tally {
  readonly sentences = new Map<string, number>();
  readonly qualities = new Map<Quality, number>();
  /** How often each step between two epochs occurred, in milliseconds. */
  readonly steps = new Map<number, number>();
  readonly binary = new BinaryFrames();
  readonly sky = new Sky();
  /** How many fixes had each property. */
  readonly fixesWith = {
    sigmas: 0,
    altitude: 0,
    ellipsoidalHeight: 0,
    zeroSeparation: 0,
    date: 0,
    localDatum: 0,
  };
  epochs = 0;
  fixes = 0;
  sentenceBytes = 0;
  /** Days since 1970 of the last fix that had a date. */
  day = ABSENT;
  /** The receiver has said that its output buffer is full. */
  overflowed = false;
  /** Whether the stream begins as plain text. */
  isText = true;

  private readonly reader = new WatchedReader(this);
  readonly counts = this.reader.counts;
  readonly evidence = { samples: this.reader.framer.samples, rivalry: this.reader.receivers.rivalry };
  private start = '';
  private readonly decimalsByRank: number[] = [];
  private lastTime = ABSENT;
  private seconds = 0;

  push(bytes: Uint8Array): void {
    if (this.counts.bytes < SAMPLE_BYTES) this.sample(bytes.subarray(0, SAMPLE_BYTES - this.counts.bytes));
    this.reader.framer.push(bytes);
    this.binary.push(bytes);
  }

  end(): void {
    this.reader.flush();
    this.binary.end();
  }

  /** The start of the first whole line that a person can read. */
  get firstLine(): string | undefined {
    const lines = this.start.split('\n').slice(0, -1);
    return lines.map((line) => /^\s*([!-~][ -~]{1,59})[ -~]*\s*$/.exec(line)?.[1]).find(Boolean);
  }

  /** Of a minute of arc, in the sentence that gives the position. */
  get decimals(): number | undefined {
    return this.decimalsByRank.find((decimals) => decimals !== undefined);
  }

  sentence(body: string): void {
    this.sentenceBytes += body.length + FRAME_BYTES;
    const address = ADDRESS.exec(body)?.[0] ?? 'other';
    increase(
      this.sentences,
      this.sentences.has(address) || this.sentences.size < MAX_KINDS ? address : 'other',
    );
    if (/^..GSV$/.test(address)) this.sky.add(body, this.seconds);
    if (address.endsWith('TXT') && body.includes('txbuf alloc')) this.overflowed = true;
  }

  epoch(epoch: Reading): void {
    this.epochs++;
    const step = epoch.time === ABSENT || this.lastTime === ABSENT ? NaN : elapsed(this.lastTime, epoch.time);
    if (step > 0 && step <= LONGEST_STEP_MS) increase(this.steps, step);
    this.seconds += step > 0 ? step / 1000 : 1;
    this.lastTime = epoch.time;
    if (epoch.quality !== null) this.fix(epoch, epoch.quality);
  }

  private fix(epoch: Reading, quality: Quality): void {
    const { fixesWith } = this;
    this.fixes++;
    increase(this.qualities, quality);
    // The sentence with the highest flag gives the position.
    const rank = Math.clz32(epoch.contents & POSITION_SENTENCES);
    this.decimalsByRank[rank] = Math.max(this.decimalsByRank[rank] ?? 0, epoch.decimals);
    if (epoch.sigmaEast > 0) fixesWith.sigmas++;
    if (!Number.isNaN(epoch.altitude)) fixesWith.altitude++;
    if (!Number.isNaN(epoch.ellipsoidalHeight)) fixesWith.ellipsoidalHeight++;
    if (epoch.ellipsoidalHeight === epoch.altitude) fixesWith.zeroSeparation++;
    if (epoch.localDatum) fixesWith.localDatum++;
    if (epoch.day === ABSENT) return;
    fixesWith.date++;
    this.day = epoch.day;
  }

  private sample(bytes: Uint8Array): void {
    if (bytes.filter((byte) => byte < 9 || byte > 126).length > bytes.length / 10) this.isText = false;
    this.start += fromLatin1(bytes);
  }
}
