import type { FieldSink } from '../../../src/field/fix-flow';
import type { SessionHost } from '../../../src/field/host';
import type { FieldSession } from '../../../src/field/types';
import type { Listener } from '../../../src/link/sink';
import type { Notice } from '../../../src/notice';
import { Watched } from './watched';

type Opener = (listener: Listener) => Promise<FieldSink & { close(): Promise<void> }>;

interface Parts {
  session: FieldSession;
  host: SessionHost;
  /** The states that the views show, by name. */
  links: Map<string, string>;
}

/** The corrections or MQTT: a link beside the receiver's, which the user starts and stops. */
export class SideLink extends Watched {
  /** The stream or the broker, as it may be shown. */
  peer = '';
  /** The last thing that it said. */
  news: Notice | undefined;
  private stopRunning: (() => Promise<void>) | undefined;

  constructor(
    private readonly name: string,
    private readonly parts: Parts,
  ) {
    super();
  }

  get isOn(): boolean {
    return this.stopRunning !== undefined;
  }

  get state(): string {
    return this.parts.links.get(this.name) ?? 'connecting';
  }

  async start(peer: string, open: Opener): Promise<void> {
    await this.stop();
    this.peer = peer;
    const { session, host, links } = this.parts;
    const sink = await open({
      base: (base) => host.base(base),
      tell: (notice) => {
        this.news = notice;
        host.tell(notice);
        this.changed();
      },
      link: (_name, state) => {
        links.set(this.name, state);
        this.changed();
      },
    });
    const removeSink = session.addSink(sink);
    this.stopRunning = () => {
      removeSink();
      return sink.close();
    };
    this.changed();
  }

  async stop(): Promise<void> {
    const { stopRunning } = this;
    this.stopRunning = undefined;
    await stopRunning?.().catch(() => {});
    this.parts.links.delete(this.name);
    this.news = undefined;
    this.changed();
  }
}
