// One open job, with all that runs for it. This is the app's counterpart of `gridfix live`.

import { SessionHost } from '../../../src/field/host';
import { openFieldSession } from '../../../src/field/open';
import type { FieldSession, Setup } from '../../../src/field/types';
import type { Source } from '../../../src/link/source';
import { StreamWatch } from '../../../src/link/stream/watch';
import type { Notice } from '../../../src/notice';
import { withoutPasswords } from '../../../src/printable';
import type { State, StatusRecord } from '../../../src/records';
import { browserJob } from '../../browser/jobs';
import { systemClock } from '../../clock';
import { appModels } from './app-models';
import { DEMO_JOB } from './job-files';
import { readAside } from './read-aside';
import { receiver } from './receiver';
import { type MqttSettings, type RelaySettings, settings } from './settings';
import { SideLink } from './side-link';

const MS_PER_DAY = 86_400_000;

export class Workday {
  readonly host: SessionHost;
  readonly corrections: SideLink;
  readonly mqtt: SideLink;
  state: State = 'disconnected';
  private simulatedSetup: Setup | null = null;

  private constructor(
    readonly name: string,
    readonly session: FieldSession,
  ) {
    const links = new Map<string, string>();
    this.host = new SessionHost({
      session,
      clock: systemClock,
      run: crypto.randomUUID(),
      links,
      get replay() {
        return receiver.chosen?.kind === 'log';
      },
    });
    const { tell } = this;
    session.addSink(new StreamWatch({ pipeline: session.input, tell, today: Date.now() / MS_PER_DAY }));
    session.addSink({ status: (status) => this.noteStatus(status) });
    session.addSink(this.host);
    session.onChange(() => this.followSetup());
    const parts = { session, links, host: this.host };
    this.corrections = new SideLink('NTRIP', parts);
    this.mqtt = new SideLink('MQTT', parts);
  }

  static async open(name: string): Promise<Workday> {
    const onOpening: Notice[] = [];
    const session = await openFieldSession({
      job: browserJob(name),
      models: appModels,
      clock: systemClock,
      readPoints: readAside,
      waitForSetup: true,
      onNotice: (notice) => onOpening.push(notice),
    });
    const day = new Workday(name, session);
    onOpening.forEach(day.tell);
    await (name === DEMO_JOB ? day.startDemo() : day.resume()).catch(async (error: unknown) => {
      await day.close();
      throw error;
    });
    return day;
  }

  readonly tell = (notice: Notice): void => this.host.tell(notice);

  async simulator(): Promise<Source> {
    this.simulatedSetup = this.session.state().setup;
    return (await import('./demo')).followingSimulator(this.session);
  }

  startCorrections({ url, token }: Omit<RelaySettings, 'stream'>, stream: string): Promise<void> {
    return this.corrections.start(stream, async (listener) => {
      const { openRelay } = await import('../../browser/relay');
      const write = (bytes: Uint8Array): void => receiver.connection?.write(bytes);
      return openRelay({ url, token, stream, write, listener, clock: systemClock });
    });
  }

  startMqtt({ url, topic, username, password }: MqttSettings): Promise<void> {
    return this.mqtt.start(withoutPasswords(url), async (listener) => {
      const { openMqtt } = await import('../../browser/mqtt');
      return openMqtt(url, { topic, username, password, listener });
    });
  }

  async close(): Promise<void> {
    await receiver.detach();
    await Promise.all([this.corrections.stop(), this.mqtt.stop(), this.host.close(), this.session.close()]);
  }

  /** The simulator aims through the set-up that it started with, and would miss the target under another. */
  private followSetup(): void {
    if (receiver.chosen?.kind !== 'simulator') return;
    const { setup } = this.session.state();
    if (!setup || JSON.stringify(setup) === JSON.stringify(this.simulatedSetup)) return;
    this.simulator().then(
      (source) => receiver.use({ kind: 'simulator', source }),
      () => receiver.use(null),
    );
  }

  private noteStatus({ state }: StatusRecord): void {
    this.state = state;
    const reason = receiver.connection?.reason;
    if (reason) this.host.reason(reason);
  }

  /** Made-up positions go to no relay or broker unless the user starts one. */
  private async startDemo(): Promise<void> {
    await (await import('./demo')).setUpDemo(this.session);
    await receiver.attach(this.session, this.tell, { kind: 'simulator', source: await this.simulator() });
  }

  private async resume(): Promise<void> {
    const { relay, mqtt } = settings;
    await receiver.attach(this.session, this.tell);
    await Promise.allSettled([
      relay.stream !== null && this.startCorrections(relay, relay.stream),
      mqtt.isOn && this.startMqtt(mqtt),
    ]);
  }
}
