// Made-up sentences, written without the product's encoder.

export function sentence(body) {
  const sum = [...body].reduce((xor, character) => xor ^ character.charCodeAt(0), 0);
  return `$${body}*${sum.toString(16).toUpperCase().padStart(2, '0')}\r\n`;
}

export function clock(seconds) {
  const two = (value) => String(Math.floor(value)).padStart(2, '0');
  return two(seconds / 3600) + two((seconds / 60) % 60) + (seconds % 60).toFixed(2).padStart(5, '0');
}

/** 61.5° N, 23.75° E: E 327041.2803, N 6822794.3144 in tm35fin. */
export const TAMPERE = '6130.00000000,N,02345.00000000,E';

export const gga = (seconds, quality = 4, place = TAMPERE) =>
  sentence(`GNGGA,${clock(seconds)},${place},${quality},18,0.6,112.345,M,18.760,M,0.8,0001`);

export const rmc = (seconds, date = '020726', place = TAMPERE) =>
  sentence(`GNRMC,${clock(seconds)},A,${place},0.01,,${date},,,R,V`);

export const gst = (seconds) => sentence(`GNGST,${clock(seconds)},12,0.014,0.009,31,0.010,0.012,0.019`);

export const epoch = (seconds) => rmc(seconds) + gga(seconds) + gst(seconds);

/** A place this many metres north of TAMPERE. A minute of latitude is 1,857.3 m there. */
const northOf = (metres, decimals = 8) =>
  `${(6130 + metres / 1857.3).toFixed(decimals)},N,${(2345).toFixed(decimals).padStart(5 + 1 + decimals, '0')},E`;

/** The sentences of one made-up receiver. What is given for the receiver may be given again for one sentence. */
export function receiver(usual = {}) {
  const defaults = {
    talker: 'GN',
    north: 0,
    code: 4,
    mode: 'R',
    station: '0007',
    separation: '18.760',
    sigma: 0.01,
  };
  const writer =
    (write) =>
    (seconds, own = {}) => {
      const all = { ...defaults, ...usual, ...own };
      return sentence(write(clock(seconds), all.place ?? northOf(all.north, all.decimals), all));
    };
  return {
    gga: writer(
      (time, place, { talker, code, station, separation }) =>
        `${talker}GGA,${time},${place},${code},18,0.6,112.345,M,${separation},M,0.8,${station}`,
    ),
    rmc: writer(
      (time, place, { talker, mode }) => `${talker}RMC,${time},A,${place},0.01,,020726,,,${mode},V`,
    ),
    gll: writer((time, place, { talker }) => `${talker}GLL,${place},${time},A,D`),
    ggk: writer((time, place, { code }) => `PTNL,GGK,${time},070226,${place},${code},18,1.4,EHT131.105,M`),
    gst: writer(
      (time, _, { talker, sigma }) => `${talker}GST,${time},12,0.014,0.009,31,${sigma},${sigma},${sigma}`,
    ),
  };
}

/** With one digit changed, so that its checksum fails. */
export const damaged = (text) =>
  text.replace(/(,\d+\.\d)(\d)/, (_, start, digit) => start + ((+digit + 1) % 10));

/** The text of `count` epochs. */
export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');
