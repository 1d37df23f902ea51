import { STATUS_CODES } from 'node:http';
import type { Fix } from '../../fix';
import { encodeGga } from '../../nmea/encoder';
import type { StatusRecord } from '../../records';
import type { Endpoint } from '../../../device/node/net/endpoint';
import type { Reporter, Sink } from '../sink';
import { byLikeness } from '../../spelling';
import { printable } from '../../printable';
import { CasterConnection, type Ending } from './connection';
import { byDistance, type Mountpoint, type Place } from './source-table';

// Casters ban clients that hammer. The wait doubles from the first figure to the second, in seconds.
const AFTER_FAULT = [1, 30] as const;
const AFTER_REFUSAL = [15, 120] as const;
// A connection that has lasted this long starts the doubling afresh.
const STEADY_SECONDS = 20;
const SUGGESTIONS = 5;

export interface NtripContext {
  reporter: Reporter;
  /** Takes corrections for the receiver. It must not block, throw or queue without limit. */
  write: (bytes: Uint8Array) => void;
}

/** Keeps corrections flowing from a caster to the receiver. As a sink, it learns the position to tell the caster. */
export class NtripClient implements Sink {
  private connection: CasterConnection;
  private retry: NodeJS.Timeout | undefined;
  private failures = 0;
  private trouble = '';
  /** Renewed once a second at most, so that the other fixes cost nothing. */
  private here: (Place & { gga: string }) | undefined;
  private isRenewalDue = true;
  private readonly renewal = setInterval(() => (this.isRenewalDue = true), 1000);
  /** Listed by the caster, and to be ranked by distance once there is a fix. */
  private unranked: Mountpoint[] = [];

  /** With an empty `mountpoint` it lists the caster's, and stops. */
  constructor(
    private readonly caster: Endpoint,
    private readonly mountpoint: string,
    private readonly context: NtripContext,
  ) {
    this.show('connecting');
    this.connection = this.connect(mountpoint);
  }

  fix(fix: Fix): void {
    if (this.here && !this.isRenewalDue) return;
    this.isRenewalDue = false;
    this.here = { latitude: fix.latitude, longitude: fix.longitude, gga: encodeGga(fix) };
    this.connection.offerGga();
    this.suggestNearest();
  }

  status({ state }: StatusRecord): void {
    if (state !== 'connected') this.here = undefined;
  }

  close(): Promise<void> {
    clearInterval(this.renewal);
    clearTimeout(this.retry);
    this.connection.close();
    return Promise.resolve();
  }

  private connect(mountpoint: string): CasterConnection {
    const onlyLists = mountpoint === '';
    return new CasterConnection(this.caster, mountpoint, {
      gga: () => this.here?.gga,
      onCorrections: (bytes) => this.context.write(bytes),
      onState: (state) => {
        if (state === 'streaming' && this.trouble) this.say('corrections are flowing');
        if (state === 'streaming') this.trouble = '';
        this.show(state);
      },
      onEnd: (ending, secondsOpen) => {
        if (secondsOpen >= STEADY_SECONDS) this.failures = 0;
        if (onlyLists && this.mountpoint !== '')
          this.miss(ending.kind === 'source-table' ? ending.mountpoints : []);
        else this.recover(ending);
      },
    });
  }

  private recover(ending: Ending): void {
    switch (ending.kind) {
      case 'closed':
        return this.tryAgain('down', 'it closed the connection', AFTER_FAULT);
      case 'failed':
      case 'malformed':
        return this.tryAgain('down', ending.problem, AFTER_FAULT);
      case 'source-table':
        return this.miss(ending.mountpoints);
      case 'refused':
        return this.takeRefusal(ending.status);
    }
  }

  private takeRefusal(status: number): void {
    if (status === 401) {
      const advice =
        this.caster.password === undefined
          ? 'give a user name in the address, and the password there or in GRIDFIX_NTRIP_PASSWORD'
          : 'check the user name and password';
      this.show('login refused');
      this.say(`it refused the login (401); ${advice}, then start again`);
    } else if (status === 404 && this.mountpoint !== '') {
      // Version 2 does not send its table unasked.
      this.connection = this.connect('');
    } else {
      const answer = `it answered ${status} ${STATUS_CODES[status] ?? ''}`.trim();
      this.tryAgain('refused', answer, status >= 500 ? AFTER_FAULT : AFTER_REFUSAL);
    }
  }

  /** A base that is off the air leaves the table, so a missing mountpoint is asked for again. */
  private miss(mountpoints: Mountpoint[]): void {
    const names = [...new Set(mountpoints.map(({ name }) => name))];
    const offered = names.length === 0 ? '' : `; it has ${shortList(byLikeness(this.mountpoint, names))}`;
    const wasSaid = this.trouble;
    if (this.mountpoint === '') {
      this.show('no mountpoint');
      this.say(`end the address with /MOUNTPOINT${offered}`);
    } else if (names.includes(this.mountpoint)) {
      this.tryAgain(
        'no mountpoint',
        `mountpoint ${this.mountpoint} is listed but not sending`,
        AFTER_REFUSAL,
      );
    } else {
      this.tryAgain('no mountpoint', `no mountpoint ${this.mountpoint}${offered}`, AFTER_REFUSAL);
    }
    if (wasSaid !== '' && wasSaid === this.trouble) return;
    this.unranked = mountpoints;
    this.suggestNearest();
  }

  private suggestNearest(): void {
    if (!this.here || this.unranked.length === 0) return;
    const nearest = byDistance(this.here, this.unranked).slice(0, SUGGESTIONS);
    this.unranked = [];
    const list = nearest.map(({ name, kilometres }) => `${name} (${kilometres.toFixed(0)} km)`).join(', ');
    if (list) this.say(`nearest to here: ${list}`);
  }

  private tryAgain(state: string, trouble: string, [first, longest]: readonly [number, number]): void {
    const seconds = Math.min(first * 2 ** this.failures++, longest);
    this.retry = setTimeout(() => (this.connection = this.connect(this.mountpoint)), seconds * 1000);
    this.show(state);
    if (trouble !== this.trouble) this.say(`${trouble} (retrying)`);
    this.trouble = trouble;
  }

  private show(state: string): void {
    this.context.reporter.link('NTRIP', state);
  }

  private say(message: string): void {
    this.context.reporter.say(printable(`NTRIP caster ${this.caster.name}: ${message}`));
  }
}

function shortList(names: string[]): string {
  const rest = names.length - SUGGESTIONS;
  return names.slice(0, SUGGESTIONS).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}
