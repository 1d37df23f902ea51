import { Counts } from './counts';
import { EpochAssembler, type EpochHandler } from './epochs';
import { ABSENT, fields } from './fields';
import { Framer, type SentenceHandler } from './framer';
import * as parsers from './parsers';
import { Reading } from './reading';
import { Receivers } from './receivers';
import { Sequencer } from './sequencer';
import { windowBytes, windowWords } from './window';

const COMMA = 44;
const P = 80;
/** No real talker. A gateway without a position sends 0, 0 by its own clock, under any talker. */
const NO_TALKER = 0;

/** The parser for a standard sentence, by the three letters after its talker. */
function standardParser(letters: number): parsers.Parser | undefined {
  switch (letters) {
    case 0x474741:
      return parsers.parseGga;
    case 0x524d43:
      return parsers.parseRmc;
    case 0x475354:
      return parsers.parseGst;
    case 0x475341:
      return parsers.parseGsa;
    case 0x565447:
      return parsers.parseVtg;
    case 0x474c4c:
      return parsers.parseGll;
    case 0x474e53:
      return parsers.parseGns;
    case 0x5a4441:
      return parsers.parseZda;
    case 0x44544d:
      return parsers.parseDtm;
  }
}

/** From bytes to epochs: framer → parsers → choice of receiver → order in time → assembler. */
export class NmeaReader implements SentenceHandler {
  readonly counts = new Counts();
  readonly framer: Framer;
  readonly epochs: EpochAssembler;
  readonly sequencer: Sequencer;
  readonly receivers: Receivers;
  private readonly reading = new Reading();

  constructor(handler: EpochHandler, allowMissingChecksum = false) {
    this.framer = new Framer(this, this.counts, allowMissingChecksum);
    this.epochs = new EpochAssembler(handler);
    this.sequencer = new Sequencer(this.epochs);
    this.receivers = new Receivers(this.sequencer, this.epochs, this.counts);
  }

  /** Delivers what is open or held. In a mere pause, what is known to be incomplete goes on waiting. */
  flush(isPause = false): void {
    this.receivers.flush(isPause);
    this.sequencer.flush(isPause);
  }

  /** The link was lost: nothing from before is joined to what follows. */
  reset(): void {
    this.framer.reset();
    this.flush();
    this.receivers.reset();
    this.epochs.reset();
  }

  sentence(start: number): void {
    const parse = this.parserFor(start);
    if (parse === undefined) return;
    const { reading } = this;
    reading.clear();
    fields.fault = 0;
    parse(reading);
    if (fields.fault !== 0) return this.framer.reject('malformed', fields.faultBase, fields.fault);
    reading.talker = (windowBytes[start] << 8) | windowBytes[start + 1];
    if (Number.isNaN(reading.latitude + reading.longitude)) reading.quality = null;
    else if (reading.latitude === 0 && reading.longitude === 0 && reading.quality !== null) {
      reading.quality = null;
      reading.day = ABSENT;
      reading.talker = NO_TALKER;
    }
    this.receivers.add(reading);
  }

  /** Also moves the field scanner past the address. */
  private parserFor(start: number): parsers.Parser | undefined {
    // No talker starts with P: Garmin's PGRMC is not an RMC.
    if (windowBytes[start] === P) {
      fields.start(start);
      if (fields.accept('PTNL,GGK,')) return parsers.parseGgk;
      if (fields.accept('PGFXS,')) return parsers.parseSimulation;
      return fields.accept('PUBX,00,') ? parsers.parsePubx : undefined;
    }
    const letters = windowWords.getInt32(start + 2);
    fields.start(start + 6);
    return (letters & 255) === COMMA ? standardParser(letters >> 8) : undefined;
  }
}
