// The one place that decides whether the numbers are alive.

import { useEffect, useState } from 'preact/hooks';
import type { FixRecord, StakeRecord, State } from '../../../src/records';
import type { Snapshot } from '../../../src/field/protocol';
import { GridfixError } from '../../../src/errors';
import type { Host } from '../../../src/field/host';

/** An answer is believed for this long after its question was asked, however late it came. */
const TRUST_MS = 1500;
const WATCH_MS = 100;
const GIVE_UP_MS = 4000;
const RETRY_MS = 500;
/** Keeps a receiver at 100 Hz from draining the battery. */
const LEAST_INTERVAL_MS = 40;

type Loss = 'connecting' | 'no-server' | 'wrong-token' | 'too-many-pages';
/** Why there are no numbers. */
export type Trouble = Loss | Exclude<State, 'connected'> | 'waiting';

export interface Live {
  /** The last that was heard. It outlasts the link, so take no measurement from it. */
  heard: Omit<Snapshot, 'fix'> | null;
  linked: boolean;
  trouble: Trouble | null;
  /** Null whenever there is trouble. */
  fix: FixRecord | null;
  stake: StakeRecord | null;
}

function lost(heard: Live['heard'], trouble: Loss): Live {
  return { heard, linked: false, trouble, fix: null, stake: null };
}

function believed({ fix, ...heard }: Snapshot): Live {
  const { state } = heard.status;
  if (state !== 'connected' || !fix) {
    return {
      heard,
      linked: true,
      trouble: state === 'connected' ? 'waiting' : state,
      fix: null,
      stake: null,
    };
  }
  const current = heard.outdated ? { ...fix, height: null, ellipsoidalHeight: null, stake: undefined } : fix;
  return { heard, linked: true, trouble: null, fix: current, stake: current.stake ?? null };
}

/** By both clocks: one stops while the device sleeps, and the other can be set back. */
function stopwatch(): () => number {
  const [wall, steady] = [Date.now(), performance.now()];
  return () => Math.max(Date.now() - wall, performance.now() - steady);
}

const pause = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

function lossOf(error: unknown): Loss {
  const code = error instanceof GridfixError ? error.code : '';
  return code === 'wrong-token' || code === 'too-many-pages' ? code : 'no-server';
}

class Follower {
  private live = lost(null, 'connecting');
  private age = stopwatch();

  constructor(
    private readonly host: Host,
    private readonly show: (live: Live) => void,
  ) {}

  async follow(signal: AbortSignal): Promise<void> {
    const watching = setInterval(() => this.watch(), WATCH_MS);
    // The picture that a sleeping device wakes to must already be dead.
    document.addEventListener('visibilitychange', () => this.lose('connecting'), { signal });
    document.addEventListener('freeze', () => this.lose('connecting'), { signal });
    while (!signal.aborted) {
      if (document.hidden) await pause(WATCH_MS);
      else await this.ask();
    }
    clearInterval(watching);
  }

  private async ask(): Promise<void> {
    const age = stopwatch();
    const asking = new AbortController();
    const timer = setTimeout(() => asking.abort(), GIVE_UP_MS);
    try {
      const { linked, heard } = this.live;
      const snapshot = await this.host.state(linked && heard ? heard.serial : -1, asking.signal);
      if (age() > TRUST_MS || document.hidden) return this.watch();
      this.age = age;
      this.set(believed(snapshot));
      if (age() < LEAST_INTERVAL_MS) await pause(LEAST_INTERVAL_MS - age());
    } catch (error) {
      this.lose(lossOf(error));
      await pause(RETRY_MS);
    } finally {
      clearTimeout(timer);
    }
  }

  private watch(): void {
    const hopeful = this.live.linked || this.live.trouble === 'connecting';
    if (hopeful && !document.hidden && this.age() > TRUST_MS) this.lose('no-server');
  }

  private lose(loss: Loss): void {
    this.age = stopwatch();
    this.set(lost(this.live.heard, loss));
  }

  private set(live: Live): void {
    this.live = live;
    this.show(live);
  }
}

export function useLive(host: Host): Live {
  const [live, setLive] = useState(lost(null, 'connecting'));
  useEffect(() => {
    const following = new AbortController();
    const { signal } = following;
    void new Follower(host, (now) => signal.aborted || setLive(now)).follow(signal);
    return () => following.abort();
  }, [host]);
  return live;
}
