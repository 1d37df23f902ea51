import { parseUnsafeNmeaSentence } from 'nmea-simple';

export interface ConstellationCount {
  inView: number;
  /** Those with a signal. */
  tracked: number;
}

const BY_TALKER: Record<string, string> = {
  GL: 'GLONASS',
  GA: 'Galileo',
  GB: 'BeiDou',
  BD: 'BeiDou',
  GQ: 'QZSS',
  QZ: 'QZSS',
  GI: 'NavIC',
};

/** Under GP and GN the number tells: NMEA's ranges up to 96, then those that makers have added. */
const BY_NUMBER: [first: number, last: number, name: string][] = [
  [1, 32, 'GPS'],
  [33, 64, 'SBAS'],
  [65, 96, 'GLONASS'],
  [120, 158, 'SBAS'],
  [193, 200, 'QZSS'],
  [201, 263, 'BeiDou'],
  [301, 336, 'Galileo'],
  [401, 463, 'BeiDou'],
];

const HIGHEST_NUMBER = 999;
/** A satellite is still in view if it was listed this many seconds before the last list. */
const MEMORY = 10;
/** The lists for one satellite's several signals come within this many seconds. */
const ONE_CYCLE = 1;

function constellationOf(body: string, number: number): string {
  const talker = body.slice(0, 2);
  // Under Quectel's own talker, low numbers are not GPS. The last field may be NMEA's system id.
  if (talker === 'PQ' && number < 193) return body.endsWith(',4') ? 'BeiDou' : 'other';
  return (
    BY_TALKER[talker] ?? BY_NUMBER.find(([first, last]) => number >= first && number <= last)?.[2] ?? 'other'
  );
}

/** The satellites of the latest GSV sentences. One that is listed for several signals counts once. */
export class Sky {
  private readonly satellites = new Map<
    string,
    { constellation: string; listedAt: number; heardAt: number }
  >();
  private latest = 0;

  /** @param body A GSV sentence between `$` and `*`. @param at Seconds, on any clock that runs forward. */
  add(body: string, at: number): void {
    // nmea-simple would not decode the talker PQ.
    const packet = parseUnsafeNmeaSentence(`$GN${body.slice(2)}`);
    if (packet.sentenceId !== 'GSV') return;
    this.latest = at;
    // nmea-simple reads the signal id that NMEA 4.10 appends as one more satellite.
    const whole = Math.floor((body.split(',').length - 4) / 4);
    for (const { prnNumber, SNRdB } of packet.satellites.slice(0, Math.max(whole, 0))) {
      if (!(prnNumber >= 1 && prnNumber <= HIGHEST_NUMBER)) continue;
      const constellation = constellationOf(body, prnNumber);
      const key = `${constellation} ${prnNumber}`;
      const heardAt = SNRdB > 0 ? at : (this.satellites.get(key)?.heardAt ?? -Infinity);
      this.satellites.set(key, { constellation, listedAt: at, heardAt });
    }
  }

  counts(): Record<string, ConstellationCount> {
    const counts: Record<string, ConstellationCount> = {};
    for (const { constellation, listedAt, heardAt } of this.satellites.values()) {
      if (this.latest - listedAt >= MEMORY) continue;
      const count = (counts[constellation] ??= { inView: 0, tracked: 0 });
      count.inView++;
      if (listedAt - heardAt < ONE_CYCLE) count.tracked++;
    }
    return counts;
  }
}
