// From what gpsd says of one receiver to NMEA.
//
// A receiver's own NMEA passes unchanged. For a binary receiver gpsd makes sentences up, and they are wrong for
// surveying: four decimals of a minute, no GST, and the receiver's altitude beside gpsd's own geoid, which puts the
// ellipsoidal height metres off. Those are dropped, and the first of these that is flowing is taken instead:
// the receiver's own GGA, its UBX solution, gpsd's JSON.

import type { Clock } from '../../clock';
import { encodeEpoch, type ReceiverEpoch } from '../../nmea/encoder';
import { epochOfReports, type Report } from './reports';
import { UbxEpochs } from './ubx';

/** gpsd writes a binary message as a line of hexadecimal digits. */
const UBX_LINE = /^b562(?:[\da-f]{2})+\s*$/;
/** gpsd's talker is always GP. Its lists of satellites are sound. */
const MAYBE_MADE_UP = /^\$GP(?!GSV)/;
const OWN_POSITION = /^\$G[^P](GGA|GNS),/;
/** For this long after its last epoch, a better kind is still taken to be flowing. */
const FLOWING_MS = 2500;

export class Translator {
  /** As gpsd has said, or as its lines show. */
  isBinary = false;
  private readonly ubx = new UbxEpochs((epoch) => this.takeUbx(epoch));
  private ownPositionAt = -Infinity;
  private ubxAt = -Infinity;
  private last: Report = {};
  private sky: Report = {};
  private gst: Report = {};

  constructor(
    private readonly clock: Clock,
    private readonly send: (nmea: string) => void,
  ) {}

  /** Any line that is not JSON, without its LF. */
  line(line: string): void {
    if (UBX_LINE.test(line)) {
      this.isBinary = true;
      return this.ubx.push(Uint8Array.from(line.match(/\w\w/g) ?? [], (pair) => parseInt(pair, 16)));
    }
    if (!/[$!]/.test(line) || (this.isBinary && MAYBE_MADE_UP.test(line))) return;
    if (OWN_POSITION.test(line)) this.ownPositionAt = this.clock.now();
    this.send(`${line}\n`);
  }

  report(report: Report): void {
    // Newer versions send the DOPs and the satellites in separate reports.
    if (report.class === 'SKY') {
      const { hdop = this.sky.hdop, uSat = this.sky.uSat, satellites = this.sky.satellites } = report;
      this.sky = { hdop, uSat, satellites };
    }
    if (report.class === 'GST') this.gst = report;
    if (report.class !== 'TPV' || !this.isBinary) return;
    // Until gpsd has learned which message ends a cycle, it reports an epoch several times.
    if (report.time !== undefined && report.time === this.last.time) return;
    // Sigmas never outlive a change of quality.
    if (report.status !== this.last.status && this.gst.time !== report.time) this.gst = {};
    this.last = report;
    if (this.isFlowing(this.ownPositionAt) || this.isFlowing(this.ubxAt)) return;
    this.send(encodeEpoch(epochOfReports(report, this.sky, this.gst)));
  }

  private takeUbx(epoch: ReceiverEpoch): void {
    this.ubxAt = this.clock.now();
    if (!this.isFlowing(this.ownPositionAt)) this.send(encodeEpoch(epoch));
  }

  private isFlowing(lastAt: number): boolean {
    return this.clock.now() - lastAt < FLOWING_MS;
  }
}
