// Which receiver feeds the open job. Keeping it connected is the work of src/link.

import type { FieldSession } from '../../../src/field/types';
import type { Connection } from '../../../src/link/connection';
import type { Link, Source } from '../../../src/link/source';
import { every } from '../../../src/link/timing';
import type { Notice } from '../../../src/notice';
import { openReceiver } from '../../browser/receiver';
import { Recording } from '../../browser/recording';
import { permittedSerialPorts } from '../../browser/serial';
import { systemClock } from '../../clock';
import { remember, settings } from './settings';
import { Watched } from './watched';

export interface Chosen {
  kind: 'serial' | 'bluetooth' | 'log' | 'simulator';
  source: Source;
}

/** A paired port is listed late, and a cable may be plugged in at any time. */
const LOOK_FOR_PORT_MS = 500;

/** A guess between two ports could put the base station's position on the screen. */
async function onlyFittingPort(): Promise<Source | undefined> {
  const { receiver } = settings;
  if (receiver?.kind === 'bluetooth') return undefined;
  const ports = await permittedSerialPorts().catch(() => []);
  const fitting = ports.filter(({ name }) => !receiver || name === receiver.name);
  return fitting.length === 1 ? fitting[0] : undefined;
}

/** It outlasts a change of job, so that no receiver is chosen twice and no recording is lost. */
class Receiver extends Watched {
  chosen: Chosen | null = null;
  connection: Connection | null = null;
  /** The latest opening. */
  link: Link | null = null;
  /** What ended the connection for good. */
  failure: unknown;
  recording: Recording | null = null;
  /** Gets the raw bytes, for the advice. */
  onBytes: ((bytes: Uint8Array) => void) | null = null;
  private day: { session: FieldSession; tell: (notice: Notice) => void } | null = null;
  private lastReal: Chosen | null = null;
  private stopLooking = (): void => {};
  private changes = Promise.resolve();

  /** Feeds a session from `first`, or else from the receiver that was used before. */
  async attach(session: FieldSession, tell: (notice: Notice) => void, first?: Chosen): Promise<void> {
    this.day = { session, tell };
    const chosen = first ?? this.lastReal;
    if (chosen) return this.connect(chosen);
    let isLooking = true;
    const look = async (): Promise<void> => {
      const source = await onlyFittingPort();
      if (source && isLooking) await this.use({ kind: 'serial', source });
    };
    const stopTimer = every(systemClock, LOOK_FOR_PORT_MS, () => void look());
    this.stopLooking = () => {
      isLooking = false;
      stopTimer();
    };
    void look();
  }

  async detach(): Promise<void> {
    await this.connect(null);
    this.day = null;
  }

  /** The user's choice. Null disconnects. */
  async use(chosen: Chosen | null): Promise<void> {
    const kind = chosen?.kind;
    const isReal = kind === 'serial' || kind === 'bluetooth';
    if (isReal || !chosen) this.lastReal = chosen;
    if (isReal) void remember('receiver', { kind, name: chosen!.source.name });
    await this.connect(chosen);
  }

  startRecording(): void {
    this.recording = new Recording((notice) => this.day?.tell(notice));
    this.changed();
  }

  forgetRecording(): void {
    this.recording = null;
    this.changed();
  }

  private connect(chosen: Chosen | null): Promise<void> {
    this.stopLooking();
    return (this.changes = this.changes.then(async () => {
      await this.disconnect();
      if (chosen) this.open(chosen);
      this.changed();
    }));
  }

  private async disconnect(): Promise<void> {
    const closed = this.connection?.close();
    this.chosen = this.connection = this.link = null;
    this.failure = undefined;
    // A Bluetooth port can take seconds to close, and its last fix must not stand on the screen meanwhile.
    this.day?.session.input.mark('disconnected');
    await closed;
  }

  private open(chosen: Chosen): void {
    if (!this.day) return;
    const { source } = chosen;
    const watched: Source = { ...source, open: async (context) => (this.link = await source.open(context)) };
    this.chosen = chosen;
    this.connection = openReceiver(watched, this.day.session.input, {
      onNotice: this.day.tell,
      onBytes: (bytes) => {
        this.recording?.write(bytes);
        this.onBytes?.(bytes);
      },
    });
    this.connection.ended.catch((error: unknown) => {
      this.failure = error;
      this.changed();
    });
  }
}

export const receiver = new Receiver();

addEventListener('beforeunload', (event) => receiver.recording?.length && event.preventDefault());
