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
