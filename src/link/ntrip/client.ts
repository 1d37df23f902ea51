import { encodeGga, type ReceiverEpoch } from '../../nmea/encoder';
import type { Notice } from '../../notice';
import { printable } from '../../printable';
import type { StatusRecord } from '../../records';
import { byLikeness } from '../../spelling';
import { linkNotice } from '../notices';
import type { Listener, Sink } from '../sink';
import { every } from '../timing';
import type { Caster } from './address';
import { BaseWatch } from './base';
import { CasterConnection, type Ending, type Network } from './connection';
import { ntripNotice, type Offer } from './notices';
import { byDistance, type Mountpoint, type Place } from './source-table';

// Casters ban clients that hammer. The wait doubles from the first figure to the second, in seconds.
const AFTER_FAULT = [1, 30] as const;
const AFTER_REFUSAL = [15, 120] as const;
// A connection that has lasted this long starts the doubling afresh.
const STEADY_SECONDS = 20;
const SUGGESTIONS = 5;

/** Clients that use one login can share this. */
export interface LoginRecord {
  hasWorked: boolean;
}

export interface NtripContext extends Network {
  listener: Listener;
  /** What notices call the caster. The default is its host and port. */
  label?: string;
  login?: LoginRecord;
  /** Takes corrections for the receiver. It must not block, throw or queue without limit. */
  write: (bytes: Uint8Array) => void;
}

/** Keeps corrections flowing from a caster to the receiver. As a sink, it learns the position to tell the caster. */
export class NtripClient implements Sink {
  private connection: CasterConnection;
  private cancelRetry = (): void => {};
  private readonly base: BaseWatch;
  private readonly login: LoginRecord;
  private failures = 0;
  /** 401s since the login last worked. Other failures do not lengthen the wait after the first. */
  private loginRefusals = 0;
  private trouble = '';
  /** Renewed once a second at most, so that the other fixes cost nothing. */
  private here: (Place & { gga: string }) | undefined;
  private isRenewalDue = true;
  private readonly stopRenewing: () => void;
  /** Listed by the caster, and to be ranked by distance once there is a fix. */
  private unranked: Mountpoint[] = [];

  /** Without a mountpoint it lists the caster's, and stops. */
  constructor(
    private readonly caster: Caster,
    private readonly context: NtripContext,
  ) {
    this.base = new BaseWatch(context.listener);
    this.login = context.login ?? { hasWorked: false };
    this.stopRenewing = every(context.clock, 1000, () => (this.isRenewalDue = true));
    this.show('connecting');
    this.connection = this.connect(caster.mountpoint);
  }

  fix(fix: ReceiverEpoch): void {
    if (this.here && !this.isRenewalDue) return;
    this.isRenewalDue = false;
    this.here = { latitude: fix.latitude, longitude: fix.longitude, gga: encodeGga(fix) };
    this.base.moveTo(fix);
    this.connection.offerGga();
    this.suggestNearest();
  }

  status({ state }: StatusRecord): void {
    if (state === 'connected') return;
    this.here = undefined;
    this.base.moveTo();
  }

  close(): Promise<void> {
    this.stopRenewing();
    this.cancelRetry();
    this.connection.close();
    return Promise.resolve();
  }

  private connect(mountpoint: string): CasterConnection {
    const onlyLists = mountpoint === '';
    let isAccepted = false;
    return new CasterConnection(this.caster, mountpoint, this.context, {
      gga: () => this.here?.gga,
      onCorrections: (bytes) => {
        this.context.write(bytes);
        this.base.push(bytes);
      },
      onState: (state) => {
        if (state === 'streaming') this.noteLoginWorks();
        else if (state === 'waiting') isAccepted = true;
        if (state === 'streaming' && this.trouble) this.tell(ntripNotice('ntrip-flowing', this.named));
        if (state === 'streaming') this.trouble = '';
        this.show(state);
      },
      onEnd: (ending, secondsOpen) => {
        // A virtual base accepts the login and may send nothing. A 200 before a table or a web page proves nothing.
        if (isAccepted && !onlyLists && (ending.kind === 'closed' || ending.kind === 'failed'))
          this.noteLoginWorks();
        this.base.forgetBase();
        if (secondsOpen >= STEADY_SECONDS) this.failures = 0;
        if (onlyLists && this.caster.mountpoint !== '')
          this.miss(ending.kind === 'source-table' ? ending.mountpoints : []);
        else this.recover(ending);
      },
    });
  }

  private noteLoginWorks(): void {
    this.login.hasWorked = true;
    this.loginRefusals = 0;
  }

  private recover(ending: Ending): void {
    switch (ending.kind) {
      case 'closed':
        return this.tryAgain('down', linkNotice('peer-closed'), AFTER_FAULT);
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
    if (status === 401 && this.login.hasWorked) {
      const cause = ntripNotice('caster-refused-known-login');
      this.tryAgain('login refused', cause, AFTER_REFUSAL, this.loginRefusals++);
    } else if (status === 401) {
      const code = this.caster.password === undefined ? 'ntrip-login-needed' : 'ntrip-login-refused';
      this.show('login refused');
      this.tell(ntripNotice(code, this.named));
    } else if (status === 404 && this.caster.mountpoint !== '') {
      // Version 2 does not send its table unasked.
      this.connection = this.connect('');
    } else {
      const answer = ntripNotice('caster-answered', { status });
      this.tryAgain('refused', answer, status >= 500 ? AFTER_FAULT : AFTER_REFUSAL);
    }
  }

  /** A base that is off the air leaves the table, so a missing mountpoint is asked for again. */
  private miss(mountpoints: Mountpoint[]): void {
    const { mountpoint } = this.caster;
    const names = [...new Set(mountpoints.map(({ name }) => name))];
    const offer = shortList(byLikeness(mountpoint, names));
    const wasSaid = this.trouble;
    if (mountpoint === '') {
      this.show('no mountpoint');
      this.tell(ntripNotice('ntrip-mountpoint-needed', { ...this.named, ...offer }));
    } else {
      const cause = names.includes(mountpoint)
        ? ntripNotice('caster-mountpoint-idle', { mountpoint })
        : ntripNotice('caster-lacks-mountpoint', { mountpoint, ...offer });
      this.tryAgain('no mountpoint', cause, AFTER_REFUSAL);
    }
    if (wasSaid !== '' && wasSaid === this.trouble) return;
    this.unranked = mountpoints;
    this.suggestNearest();
  }

  private suggestNearest(): void {
    if (!this.here || this.unranked.length === 0) return;
    const nearest = byDistance(this.here, this.unranked)
      .slice(0, SUGGESTIONS)
      .map(({ name, kilometres }) => ({ name: printable(name), kilometres }));
    this.unranked = [];
    if (nearest.length > 0) this.tell(ntripNotice('ntrip-nearest', { ...this.named, nearest }));
  }

  private tryAgain(
    state: string,
    cause: Notice,
    [first, longest]: readonly [number, number],
    doublings = this.failures++,
  ): void {
    const seconds = Math.min(first * 2 ** doublings, longest);
    this.cancelRetry = this.context.clock.after(seconds * 1000, () => {
      this.connection = this.connect(this.caster.mountpoint);
    });
    this.show(state);
    if (cause.message !== this.trouble) this.tell(ntripNotice('ntrip-retrying', { ...this.named, cause }));
    this.trouble = cause.message;
  }

  private get named(): { caster: string } {
    return { caster: this.context.label ?? this.caster.name };
  }

  private show(state: string): void {
    this.context.listener.link('NTRIP', state);
  }

  private tell(notice: Notice): void {
    this.context.listener.tell(notice);
  }
}

function shortList(names: string[]): Offer {
  return {
    offered: names.slice(0, SUGGESTIONS).map(printable),
    more: Math.max(names.length - SUGGESTIONS, 0),
  };
}
