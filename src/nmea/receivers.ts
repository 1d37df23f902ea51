// Lets one receiver through where a gateway has put two in one stream.
//
// The talker alone does not tell them apart: one receiver changes its talker as constellations come and go, and
// mixes talkers within an epoch. So a position from any talker but the last one is compared with our receiver's trail:
//
//   it agrees                        the same receiver: passed on
//   it differs, and is better        another receiver, which is followed from here on
//   it differs, at the same time     another receiver: ignored
//   it differs, at another time      held until our receiver speaks again, which settles it, or stays silent
//
// Two receivers under one talker show themselves by two different positions in one kind of sentence at one time.

import type { Counts } from './counts';
import { elapsed } from './date-keeper';
import { ABSENT } from './fields';
import { POSITION_SENTENCES, Reading, RMC, SIGMAS } from './reading';
import { ReadingQueue } from './reading-queue';
import type { Sequencer } from './sequencer';
import { Trail } from './trail';

const MAX_TALKERS = 16;
/** Values of `Talker.trust`. A foreign talker must agree three times in a row to be taken for ours again. */
const FOREIGN = -3;
const UNKNOWN = 0;
const OURS = 1;
/** Milliseconds past its next epoch after which our receiver has stopped. A new talker is probably the same one. */
const SILENCE = 1000;
const SILENCE_BEFORE_FOREIGN = 4000;
/** For a talker whose time stands still or is missing, each sentence counts as this many milliseconds. */
const UNTIMED_STEP = 200;

class Talker {
  trail = new Trail();
  trust = UNKNOWN;
  /** For how long it has spoken since our receiver did, by its own clock. */
  aloneFor = 0;
  /** The count of our receiver's sentences when it last spoke. */
  heard = -1;

  /** @param order Its receiver's place among the talkers, by their first position sentences. */
  constructor(
    readonly id: number,
    public order: number,
  ) {}
}

/** The latest disagreement. Talkers are two character codes, the first in the high byte. */
export interface Rivalry {
  followed: number;
  ignored: number;
  /** Metres between the two. */
  distance: number;
  /** How many times the other receiver has been taken in place of the one followed. */
  switches: number;
}

export interface Receivers {
  add(sentence: Reading): void;
  /** Without our receiver's next word, a held talker is ours if it came in place of our next epoch. */
  flush(isPause: boolean): void;
}

export function createReceivers(next: Sequencer, counts: Counts, rivalry: Rivalry): Receivers {
  const talkers: Talker[] = [];
  /** The second receiver under the current talker. */
  const twin = new Talker(ABSENT, MAX_TALKERS);
  let twinSpokeLast = false;
  /** The talker of the last position that was passed on, and the trail of its whole receiver. */
  let current = new Talker(ABSENT, MAX_TALKERS);
  let trail = new Trail();
  /** Counts our receiver's position sentences, modulo 2³⁰. */
  let heard = 0;
  /** Doubtful sentences, each talker's from one of its positions on. */
  const held = new ReadingQueue();
  /** Whose GST was last passed on. A new talker's waits until a position shows that it is ours. */
  let sigmaTalker = ABSENT;
  const heldSigmas = new Reading();

  function add(sentence: Reading): void {
    const kind = sentence.contents & POSITION_SENTENCES;
    if (kind === 0) return addDetail(sentence);
    if (sentence.talker !== current.id) return addOther(sentence, kind, talkerOf(sentence.talker));
    twinSpokeLast = (twin.trust < UNKNOWN || trail.isRepeat(sentence)) && isTwin(sentence);
    if (twinSpokeLast) addOther(sentence, kind, twin);
    else pass(sentence, kind);
  }

  function flush(isPause: boolean): void {
    if (held.length === 0) return;
    const { first } = held;
    if (isPause && Math.abs(trail.timeTo(first) / trail.interval - 1) > 0.1) return;
    if (trail.isBetweenEpochs(first)) settleHeld(first, false);
    else follow(talkerOf(first.talker), first, false);
  }

  function find(id: number): Talker | undefined {
    for (let index = 0; index < talkers.length; index++) if (talkers[index].id === id) return talkers[index];
  }

  /** Past the limit, which only noise reaches, a new talker takes the place of one that is not in use. */
  function talkerOf(id: number): Talker {
    let order = Math.min(talkers.length, MAX_TALKERS - 1);
    if (talkers[order] === current) order--;
    return find(id) ?? (talkers[order] = new Talker(id, order));
  }

  /** Sigmas, dates and the like go the way of their talker's positions. */
  function addDetail(sentence: Reading): void {
    const id = sentence.talker;
    const isSigmas = sentence.contents === SIGMAS;
    const trust = id === current.id ? (twinSpokeLast ? FOREIGN : OURS) : find(id)?.trust;
    if (trust !== OURS) {
      if (trust === UNKNOWN && held.length > 0) return held.push(sentence);
      if (isSigmas && sigmaTalker !== ABSENT && sigmaTalker !== id) return heldSigmas.copy(sentence);
      if ((trust ?? UNKNOWN) < UNKNOWN) return;
    }
    if (isSigmas) sigmaTalker = id;
    next.add(sentence);
  }

  function isTwin(sentence: Reading): boolean {
    if (trail.agreesWith(sentence, false) || Number.isNaN(trail.distance)) return false;
    if (trail.isRepeat(sentence)) return true;
    if (Math.abs(twin.trail.timeTo(sentence)) > SILENCE_BEFORE_FOREIGN) twin.trust = UNKNOWN;
    twin.trail.agreesWith(sentence, false);
    return twin.trust < UNKNOWN && twin.trail.distance < trail.distance / 2;
  }

  /** Passes on a position sentence of our receiver. */
  function pass(sentence: Reading, kind: number): void {
    const { time, interval } = trail;
    trail.note(sentence, kind);
    heard = (heard + 1) & 0x3fffffff;
    if (held.length > 0 && (trail.time !== time || time === ABSENT)) {
      settleHeld(sentence, elapsed(time, trail.time) > 1.8 * interval);
    }
    if (talkers.length > 1) reviewForeign(sentence);
    next.add(sentence);
  }

  /** Compares the foreign talkers that have already spoken in this epoch. */
  function reviewForeign(sentence: Reading): void {
    for (let index = 0; index < talkers.length; index++) {
      const talker = talkers[index];
      if (talker.trust >= UNKNOWN || talker.trail.time !== sentence.time) continue;
      talker.trust = talker.trail.agreesWith(sentence, false) ? talker.trust + 1 : FOREIGN;
    }
  }

  function addOther(sentence: Reading, kind: number, talker: Talker): void {
    const isValid = sentence.quality !== null;
    const isAlone = isOursSilent(talker, sentence);
    talker.trail.note(sentence, kind);
    const isForeign = talker.trust < UNKNOWN;
    const isSameTime = trail.hasTimeOf(sentence);
    const agrees = trail.agreesWith(sentence, talker.trust === OURS);
    // Where either side is void, there is nothing to compare.
    const differs = !agrees && !Number.isNaN(trail.distance);
    const advantage = talker.trail.score - trail.score || current.order - talker.order;

    if (
      !isForeign &&
      talker !== twin &&
      (agrees || (talker.trust === OURS && (!differs || trail.isLate(sentence))))
    ) {
      join(talker);
      makeCurrent(talker);
      pass(sentence, kind);
    } else if ((isValid && advantage > 0) || isAlone || (trail.score < 0 && !isForeign)) {
      const isRival = differs && !isAlone && (isSameTime || trail.isBetweenEpochs(sentence));
      follow(talker, sentence, isForeign || isRival);
      pass(sentence, kind);
    } else if (isForeign || (isSameTime && differs)) {
      if (isSameTime) talker.trust = agrees ? talker.trust + 1 : FOREIGN;
      ignore(sentence);
    } else if (!isSameTime) held.push(sentence);
    else if (isValid || mayVoid(kind)) next.add(sentence);
  }

  /** Whether the talker has now spoken alone for so long that our receiver must have stopped. */
  function isOursSilent(talker: Talker, sentence: Reading): boolean {
    const step = talker.trail.timeTo(sentence);
    if (talker.heard !== heard) talker.aloneFor = 0;
    else if (step > 0) talker.aloneFor += step;
    else if (talker.trail.kinds & sentence.contents) talker.aloneFor += UNTIMED_STEP;
    talker.heard = heard;
    return talker.aloneFor >= trail.interval + (talker.trust < UNKNOWN ? SILENCE_BEFORE_FOREIGN : SILENCE);
  }

  /** Another talker's void GGA must not void an epoch that our receiver has a GGA for. */
  function mayVoid(kind: number): boolean {
    return kind <= RMC || kind > trail.mainKind;
  }

  /**
   * Passes on what was held from our receiver, now that `latest` has come from it.
   * @param hasGap Whether it has left out an epoch. Where positions cannot tell, what fills a gap is ours.
   */
  function settleHeld(latest: Reading, hasGap: boolean): void {
    while (held.length > 0) {
      const sentence = held.shift();
      const kind = sentence.contents & POSITION_SENTENCES;
      const talker = talkerOf(sentence.talker);
      if (kind !== 0 && talker !== current && talker.trust >= UNKNOWN) {
        const isSameTime = latest.talker !== talker.id && talker.trail.hasTimeOf(latest);
        const agrees = isSameTime ? talker.trail.agreesWith(latest, false) : trail.agreesWith(sentence, true);
        if (isSameTime) trail.distance = talker.trail.distance;
        const fits = trail.hasTimeOf(sentence) ? mayVoid(kind) : hasGap;
        if (agrees) join(talker);
        else if (!(Number.isNaN(trail.distance) && fits)) talker.trust = FOREIGN;
      }
      if (talker.trust < UNKNOWN) ignore(sentence);
      else next.add(sentence);
    }
  }

  function ignore(sentence: Reading): void {
    if (sentence.quality === null) return;
    counts.otherReceiver++;
    noteRivalry(current.id, sentence.talker);
  }

  function noteRivalry(followed: number, ignored: number): void {
    rivalry.followed = followed;
    rivalry.ignored = ignored;
    rivalry.distance = trail.distance;
  }

  function join(talker: Talker): void {
    current.trust = talker.trust = OURS;
    current.order = talker.order = Math.min(current.order, talker.order);
  }

  function makeCurrent(talker: Talker): void {
    current = talker;
    if (heldSigmas.talker !== talker.id) return;
    next.add(heldSigmas);
    heldSigmas.talker = ABSENT;
  }

  /** @param isRival False where the talker may be the same receiver under a new name. */
  function follow(talker: Talker, sentence: Reading, isRival: boolean): void {
    if (isRival) {
      noteRivalry(sentence.talker, current.id);
      rivalry.switches++;
      sigmaTalker = ABSENT;
      next.changeReceiver(sentence.time);
    }
    // The talkers of the two receivers change places, and so do their trails.
    for (let index = 0; index < talkers.length; index++) {
      const other = talkers[index];
      const wasOurs = other.trust === OURS || other === current;
      if (wasOurs) other.trail.mainKind = 0;
      if (wasOurs) other.trust = isRival ? FOREIGN : UNKNOWN;
      else if (other.trust < UNKNOWN) other.trust = UNKNOWN - 1;
    }
    const oldTrail = trail;
    const loser = talker === twin ? twin : current;
    trail = talker.trail;
    talker.trail = loser.trail;
    loser.trail = oldTrail;
    if (talker === twin) twin.trust = FOREIGN;
    else makeCurrent(talker);
    current.trust = UNKNOWN;
    twinSpokeLast = false;
    settleHeld(sentence, false);
  }

  return { add, flush };
}
