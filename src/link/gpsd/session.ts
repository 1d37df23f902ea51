import { linkNotice } from '../notices';
import type { OpenContext } from '../source';
import { isReport, parseReport, type Report } from './reports';
import { Translator } from './translator';

/** gpsd lists its sources of corrections and of time among its devices. */
const NO_RECEIVER = /^(ntrip:|dgpsip:|\/dev\/pps)/i;
/** A device's `flags`: what kinds of data gpsd has had from it. */
const SEEN_POSITION = 1;
const SEEN_OTHER = 2 | 4 | 8;

function isReceiver({ path, flags, driver }: Report): boolean {
  const seen = Number(flags);
  if (typeof path !== 'string' || NO_RECEIVER.test(path)) return false;
  return (seen & SEEN_POSITION) !== 0 || ((seen & SEEN_OTHER) === 0 && !/^(RTCM|PPS)/.test(String(driver)));
}

const isBinary = ({ native, driver }: Report): boolean =>
  native === 1 || (driver === 'u-blox' && native !== 0);

/** One connection to gpsd. It gives the NMEA of one receiver: that which was asked for, or else the first. */
export class GpsdSession {
  /** The latest report of each, by its path. */
  private readonly receivers = new Map<string, Report>();
  private readonly translator: Translator;
  private device: string;
  /** Until gpsd has confirmed a choice of device, its sentences may be any receiver's. */
  private choosing = false;
  private nmea = '';

  constructor(
    private readonly name: string,
    private readonly asked: string,
    private readonly context: OpenContext,
    private readonly send: (command: string) => void,
  ) {
    this.device = asked;
    this.translator = new Translator(context.clock, (nmea) => (this.nmea += nmea));
    this.watch();
  }

  /** Takes gpsd's lines without their LF, and returns the sentences that they come to. */
  read(lines: string[]): string {
    this.nmea = '';
    for (const line of lines) {
      if (line.startsWith('{')) this.hear(parseReport(line));
      else if (!this.choosing) this.translator.line(line);
    }
    return this.nmea;
  }

  private watch(): void {
    const wanted = { enable: true, nmea: true, json: true, raw: 1, device: this.device || undefined };
    this.send(`?WATCH=${JSON.stringify(wanted)};\n`);
  }

  private hear(report: Report): void {
    if (report.class === 'WATCH') {
      if (report.device === this.device) this.choosing = false;
    } else if (report.class === 'DEVICES' && Array.isArray(report.devices)) {
      this.receivers.clear();
      for (const device of report.devices.filter(isReport)) this.note(device);
      this.review();
    } else if (report.class === 'DEVICE') {
      // A chosen receiver that is unplugged is waited for: another would be somewhere else.
      if (report.activated) this.note(report);
      else if (!this.device) this.receivers.delete(String(report.path));
      if (!this.asked) this.review();
      this.noteMode();
    } else if (!this.choosing && (report.device ?? this.followed) === this.followed) {
      this.translator.report(report);
    }
  }

  private get followed(): string | undefined {
    return this.device || [...this.receivers.keys()][0];
  }

  private note(device: Report): void {
    const path = String(device.path);
    if (isReceiver(device)) this.receivers.set(path, device);
    else this.receivers.delete(path);
  }

  private noteMode(): void {
    const device = this.receivers.get(this.followed ?? '');
    if (device?.driver !== undefined) this.translator.isBinary = isBinary(device);
  }

  private review(): void {
    const { name: source, asked, device } = this;
    const { tell } = this.context;
    const devices = [...this.receivers.keys()];
    if (devices.length === 0) {
      tell(linkNotice('gpsd-no-receiver', { source }));
    } else if (asked) {
      if (!devices.includes(asked)) tell(linkNotice('gpsd-receiver-absent', { device: asked, devices }));
    } else if (device ? !devices.includes(device) : devices.length > 1) {
      // The first may also have turned out to give only corrections.
      if (devices.length > 1) tell(linkNotice('gpsd-several-receivers', { source, devices }));
      this.device = devices[0];
      this.choosing = true;
      this.watch();
    }
    this.noteMode();
  }
}
