// A u-blox's own solution, from the UBX messages that gpsd passes on. Layouts: u-blox F9 interface description.
// gpsd 3.22 reads the same messages, but shows RTK as differential and drops the high-precision digits.

import { SECONDS_PER_DAY } from '../../nmea/calendar';
import type { ReceiverEpoch } from '../../nmea/encoder';
import type { Quality } from '../../records';
import { BinaryFrames } from '../binary-frames';

/** By class and id, with the least length of the payload. */
const NAV_PVT = { id: 0x0107, length: 84 };
const NAV_DOP = { id: 0x0104, length: 18 };
const NAV_HPPOSLLH = { id: 0x0114, length: 36 };
const HEADER_BYTES = 6;
const CHECKSUM_BYTES = 2;

/** Seconds. NAV-PVT gives the corrections' age as a class; these are the classes' upper ends. */
const AGES = [NaN, 1, 2, 5, 10, 15, 20, 30, 45, 60, 90, 120];
const FIX_TYPE = { deadReckoning: 1, withoutHeight: 2, withDeadReckoning: 4 };

/** `time` is in milliseconds since 1970. Sentences have hundredths of a second. */
export function dayAndTime(time: number): { day: number; timeOfDay: number } {
  const hundredths = Math.round(time / 10);
  return {
    day: Math.floor(hundredths / (100 * SECONDS_PER_DAY)),
    timeOfDay: (hundredths % (100 * SECONDS_PER_DAY)) / 100,
  };
}

/** The horizontal accuracy is the root of the sum of both axes' variances. */
export const sigmasOf = (horizontal: number, vertical: number): Partial<ReceiverEpoch> => ({
  sigmaEast: horizontal / Math.SQRT2,
  sigmaNorth: horizontal / Math.SQRT2,
  sigmaUp: vertical,
});

function qualityOf(pvt: DataView): Quality | null {
  const [fixType, flags] = [pvt.getUint8(20), pvt.getUint8(21)];
  const isValid = (flags & 1) === 1 && (pvt.getUint8(78) & 1) === 0;
  if (!isValid || fixType < FIX_TYPE.deadReckoning || fixType > FIX_TYPE.withDeadReckoning) return null;
  if (fixType === FIX_TYPE.deadReckoning) return 'estimated';
  const carrier = flags >> 6;
  if (carrier === 1 || carrier === 2) return carrier === 2 ? 'rtk-fixed' : 'rtk-float';
  return flags & 2 ? 'differential' : 'autonomous';
}

function timeOf(pvt: DataView): Partial<ReceiverEpoch> {
  const [month, date, hours, minutes, seconds, valid] = [6, 7, 8, 9, 10, 11].map((at) => pvt.getUint8(at));
  const whole = Date.UTC(pvt.getUint16(4, true), month - 1, date, hours, minutes, seconds);
  const { day, timeOfDay } = dayAndTime(whole + pvt.getInt32(16, true) / 1e6);
  return { day: valid & 1 ? day : NaN, timeOfDay: valid & 2 ? timeOfDay : NaN };
}

/**
 * Longitude, latitude, height and altitude stand in this order in both messages, in 1e-7 degrees and millimetres.
 * NAV-HPPOSLLH adds a byte to each, in hundredths and tenths of those.
 */
function placeOf(pvt: DataView, fine: DataView | undefined): number[] {
  return [1e7, 1e7, 1000, 1000].map((units, index) => {
    if (!fine) return pvt.getInt32(24 + 4 * index, true) / units;
    return (fine.getInt32(8 + 4 * index, true) + fine.getInt8(24 + index) / (index < 2 ? 100 : 10)) / units;
  });
}

function epochOf(pvt: DataView, fine: DataView | undefined, hdop: number): ReceiverEpoch {
  const quality = qualityOf(pvt);
  const common = { ...timeOf(pvt), quality, satellites: pvt.getUint8(23) };
  if (quality === null) return { ...common, latitude: NaN, longitude: NaN };
  const [longitude, latitude, height, altitude] = placeOf(
    pvt,
    fine && fine.getUint8(3) & 1 ? undefined : fine,
  );
  const hasHeight = pvt.getUint8(20) !== FIX_TYPE.withoutHeight;
  return {
    ...common,
    latitude,
    longitude,
    receiverEllipsoidalHeight: hasHeight ? height : NaN,
    receiverAltitude: hasHeight ? altitude : NaN,
    ...sigmasOf(pvt.getUint32(40, true) / 1000, hasHeight ? pvt.getUint32(44, true) / 1000 : NaN),
    hdop,
    correctionAge: AGES[Math.min((pvt.getUint8(78) >> 1) & 15, AGES.length - 1)],
    speed: pvt.getInt32(60, true) / 1000,
    course: pvt.getInt32(64, true) / 1e5,
  };
}

export class UbxEpochs {
  private readonly frames = new BinaryFrames((protocol, frame) => protocol === 'UBX' && this.read(frame));
  /** The latest of each. They are of one epoch if their times of week agree. */
  private pvt: DataView | undefined;
  private fine: DataView | undefined;
  private hdop = NaN;

  constructor(private readonly onEpoch: (epoch: ReceiverEpoch) => void) {}

  push(bytes: Uint8Array): void {
    this.frames.push(bytes);
  }

  private read(frame: Uint8Array): void {
    const payload = new DataView(frame.slice(HEADER_BYTES, -CHECKSUM_BYTES).buffer);
    const is = ({ id, length }: typeof NAV_PVT): boolean =>
      id === ((frame[2] << 8) | frame[3]) && payload.byteLength >= length;
    if (is(NAV_DOP)) this.hdop = payload.getUint16(12, true) / 100;
    if (is(NAV_HPPOSLLH)) this.fine = payload;
    if (is(NAV_PVT)) {
      // The one before is still waiting, so the receiver has stopped sending the finer position.
      if (this.pvt) this.deliver((this.fine = undefined));
      this.pvt = payload;
    }
    const { pvt, fine } = this;
    if (pvt && (!fine || fine.getUint32(4, true) === pvt.getUint32(0, true))) this.deliver(fine);
  }

  private deliver(fine: DataView | undefined): void {
    if (this.pvt) this.onEpoch(epochOf(this.pvt, fine, this.hdop));
    this.pvt = undefined;
  }
}
