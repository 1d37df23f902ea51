import { linkNotice } from '../notices';
import type { OpenContext } from '../source';
import { isReport, parseReport, type Report } from './reports';
import { Translator } from './translator';

/** gpsd lists its sources of corrections and of time among its devices. */
const NO_RECEIVER = /^(ntrip:|dgpsip:|\/dev\/pps)/i;
/** In a device's `flags`: gpsd has had a position from it. */
const SEEN_POSITION = 1;
const DRIVER_WITHOUT_POSITION = /^(RTCM|AIVDM|PPS)/;

/** `driver` follows the latest kind of message, so a receiver that also sends RTCM can look like this for a moment. */
const lacksPosition = ({ flags, driver }: Report): boolean =>
  (Number(flags) & SEEN_POSITION) === 0 && DRIVER_WITHOUT_POSITION.test(String(driver));

/** One connection to gpsd. It gives the NMEA of one receiver: that which was asked for, or else the first. */
export class GpsdSession {
  /** The latest report of each, by its path. */
  private readonly devices = new Map<string, Report>();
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
      this.devices.clear();
      for (const device of report.devices.filter(isReport)) this.note(device);
      this.review();
    } else if (report.class === 'DEVICE') {
      // A chosen receiver that is unplugged is waited for: another would be somewhere else.
      if (report.activated) this.note(report);
      else if (!this.device) this.devices.delete(String(report.path));
      if (!this.asked) this.review();
      this.noteMode();
    } else if (!this.choosing && (report.device ?? this.followed) === this.followed) {
      this.translator.report(report);
    }
  }

  private get receivers(): string[] {
    const paths = [...this.devices.keys()];
    const likely = paths.filter((path) => !lacksPosition(this.devices.get(path) ?? {}));
    return likely.length > 0 ? likely : paths;
  }

  private get followed(): string | undefined {
    return this.device || this.receivers[0];
  }

  private note(device: Report): void {
    const { path } = device;
    if (typeof path === 'string' && !NO_RECEIVER.test(path)) this.devices.set(path, device);
  }

  private noteMode(): void {
    const { driver, native } = this.devices.get(this.followed ?? '') ?? {};
    if (typeof driver !== 'string' || DRIVER_WITHOUT_POSITION.test(driver)) return;
    this.translator.isBinary = native === 1 || (driver === 'u-blox' && native !== 0);
  }

  private review(): void {
    const { name: source, asked, device, receivers: devices } = this;
    const { tell } = this.context;
    if (devices.length === 0) {
      tell(linkNotice('gpsd-no-receiver', { source }));
    } else if (asked) {
      if (!this.devices.has(asked)) tell(linkNotice('gpsd-receiver-absent', { device: asked, devices }));
    } else if (device ? !devices.includes(device) : devices.length > 1) {
      // The one that was chosen may have turned out to give only corrections.
      tell(
        linkNotice('gpsd-several-receivers', { source, devices: device ? [...devices, device] : devices }),
      );
      this.device = devices[0];
      this.choosing = true;
      this.watch();
    }
    this.noteMode();
  }
}
