import { GRS80 } from '../../geodesy/ellipsoid';
import { fillGeocentric, Geocentric } from '../../geodesy/geocentric';
import { Position } from '../../geodesy/position';
import type { ReceiverEpoch } from '../../nmea/encoder';
import type { BaseDistance, Listener } from '../sink';
import { ntripNotice } from './notices';
import { type BaseStation, readBaseStations } from './rtcm';

/** Metres. A base under the same id that has moved by more than this is another. */
const SAME_PLACE = 100;

const between = (one: Geocentric, other: Geocentric): number =>
  Math.hypot(one.x - other.x, one.y - other.y, one.z - other.z);

/**
 * Tells how far the base is, from the corrections that pass by. It is the straight line between the antennas,
 * good to the metre or so by which the two frames may differ.
 */
export class BaseWatch {
  private read = this.newReader();
  private base: BaseStation | undefined;
  private announced: BaseStation | undefined;
  private rover: Geocentric | undefined;
  private shown: BaseDistance | null = null;

  constructor(private readonly listener: Listener) {}

  push(corrections: Uint8Array): void {
    this.read(corrections);
  }

  /** The corrections have ended. The next may come from another base. */
  forgetBase(): void {
    this.read = this.newReader();
    this.base = undefined;
    this.update();
  }

  /** Without an epoch, the receiver has no position. */
  moveTo(epoch?: ReceiverEpoch): void {
    this.rover = epoch && new Geocentric();
    if (epoch && this.rover) {
      const { latitude, longitude, receiverEllipsoidalHeight, receiverAltitude } = epoch;
      const height = receiverEllipsoidalHeight || receiverAltitude || 0;
      fillGeocentric(Object.assign(new Position(), { latitude, longitude, height }), GRS80, this.rover);
    }
    this.update();
  }

  private newReader(): (bytes: Uint8Array) => void {
    return readBaseStations((base) => {
      this.base = base;
      this.update();
    });
  }

  private update(): void {
    const { base, rover, announced, shown, listener } = this;
    const now =
      base && rover
        ? { station: base.station, isVirtual: base.isVirtual, metres: Math.round(between(base, rover)) }
        : null;
    if (now?.station !== shown?.station || now?.metres !== shown?.metres) listener.base?.((this.shown = now));
    if (!base || !now || (announced?.station === base.station && between(announced, base) < SAME_PLACE))
      return;
    this.announced = base;
    listener.tell(ntripNotice('base-distance', now));
  }
}
