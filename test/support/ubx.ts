// A made-up u-blox receiver's binary messages, laid out as in the u-blox F9 interface description.

function message(group, id, payload) {
  const body = Buffer.concat([Buffer.from([group, id, payload.length & 255, payload.length >> 8]), payload]);
  let [low, high] = [0, 0];
  for (const byte of body) high = (high + (low = (low + byte) & 255)) & 255;
  return Buffer.concat([Buffer.from([0xb5, 0x62]), body, Buffer.from([low, high])]);
}

const GPS_START = Date.UTC(1980, 0, 6);
const LEAP_MS = 18_000;
const WEEK_MS = 7 * 86_400_000;
const FLAGS = { none: 0, autonomous: 0x01, differential: 0x03, 'rtk-float': 0x43, 'rtk-fixed': 0x83 };

/** One epoch: NAV-PVT, NAV-DOP, NAV-HPPOSLLH if `precise`, and NAV-EOE. Degrees and metres; `time` in ms since 1970. */
export function ubxEpoch({
  time,
  latitude,
  longitude,
  height,
  altitude,
  quality = 'rtk-fixed',
  precise = false,
}) {
  const date = new Date(time);
  const [pvt, dop, fine, end] = [92, 18, 36, 4].map((length) => Buffer.alloc(length));
  const timeOfWeek = (time + LEAP_MS - GPS_START) % WEEK_MS;
  for (const payload of [pvt, dop, end]) payload.writeUInt32LE(timeOfWeek);

  pvt.writeUInt16LE(date.getUTCFullYear(), 4);
  pvt.set(
    [
      date.getUTCMonth() + 1,
      date.getUTCDate(),
      date.getUTCHours(),
      date.getUTCMinutes(),
      date.getUTCSeconds(),
      7,
    ],
    6,
  );
  pvt.writeInt32LE(date.getUTCMilliseconds() * 1e6, 16);
  pvt.set([quality === 'none' ? 0 : 3, FLAGS[quality], 0, 21], 20);
  const units = [longitude * 1e7, latitude * 1e7, height * 1000, altitude * 1000];
  units.forEach((value, index) => pvt.writeInt32LE(Math.round(value), 24 + 4 * index));
  // Accuracies of 14 mm in plan and 20 mm in height.
  pvt.writeUInt32LE(14, 40);
  pvt.writeUInt32LE(20, 44);
  pvt.writeUInt16LE(120, 76);
  [140, 120, 70, 100, 60, 45, 40].forEach((hundredths, index) =>
    dop.writeUInt16LE(hundredths, 4 + 2 * index),
  );

  fine.writeUInt32LE(timeOfWeek, 4);
  pvt.copy(fine, 8, 24, 40);
  units.forEach((value, index) =>
    fine.writeInt8(Math.round((value - Math.round(value)) * (index < 2 ? 100 : 10)), 24 + index),
  );
  fine.writeUInt32LE(140, 28);
  fine.writeUInt32LE(200, 32);
  return Buffer.concat([
    message(1, 0x07, pvt),
    message(1, 0x04, dop),
    ...(precise ? [message(1, 0x14, fine)] : []),
    message(1, 0x61, end),
  ]);
}
