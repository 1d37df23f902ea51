// Expected values are the fields of each made-up sentence, worked out by plain arithmetic.

import { expect, test } from 'vitest';
import { gga, sentence, TAMPERE } from '../support/nmea';
import { read } from '../support/pipeline';

const fixesOf = (...bodies) => read(bodies.map(sentence).join('')).fixes;
const ggaWith = (place, rest = '1,08,1.0,10.0,M,20.0,M,,') => `GPGGA,101500,${place},${rest}`;

test.for([
  ['6130.5,N,02345.25,E', 61 + 30.5 / 60, 23 + 45.25 / 60],
  ['6130,N,2345,E', 61.5, 23.75],
  ['0030.,S,00045.0,W', -0.5, -0.75],
  ['30.0,N,45.0,E', 0.5, 0.75],
  ['9000.0,N,18000.0,W', 90, -180],
  ['6130.123456789012,N,02345.0,E', 61 + 30.123456789 / 60, 23.75],
])('reads the position %s', ([place, latitude, longitude]) => {
  const [fix] = fixesOf(ggaWith(place));
  expect(fix.latitude).toBeCloseTo(latitude, 12);
  expect(fix.longitude).toBeCloseTo(longitude, 12);
});

test.for([
  ggaWith('0000.0,N,00000.0,E'),
  ggaWith('6160.0,N,02345.0,E'),
  ggaWith('9000.1,N,02345.0,E'),
  ggaWith('6130.0,N,18000.1,E'),
  ggaWith('6130.0,E,02345.0,N'),
  ggaWith('6130.0,N,02345.0,'),
  ggaWith('6130.0,N,,E'),
  ggaWith('-6130.0,N,02345.0,E'),
  ggaWith('6130.0.0,N,02345.0,E'),
  ggaWith('61e30,N,02345.0,E'),
  ggaWith('6.5,N,02345.0,E'),
  ggaWith('4294973426.0,N,02345.0,E'),
  ggaWith(TAMPERE, ',08,1.0,10.0,M,20.0,M,,'),
  ggaWith(TAMPERE, '1.5,08,1.0,10.0,M,20.0,M,,'),
  ggaWith(TAMPERE, '1,08,1.0,10.0,F,20.0,M,,'),
  ggaWith(TAMPERE, '1,08,1.0,NaN,M,20.0,M,,'),
  ggaWith(TAMPERE, '1,08,10.0,M,20.0,M,,'),
  `GPGGA,246000,${TAMPERE},1`,
  `GPGGA,101560,${TAMPERE},1`,
  `GPGGA,1015,${TAMPERE},1`,
  `GPRMC,101500,A,${TAMPERE},0,0,300226,,,A`,
  `GPRMC,101500,A,${TAMPERE},0,0,020726,,,N`,
  `GPRMC,101500,V,${TAMPERE},0,0,020726,,,A`,
  `GPGLL,${TAMPERE},101500,V,A`,
  `GPGLL,${TAMPERE},1015`,
  `GNGNS,101500,${TAMPERE},NNN,08,1.0,10.0,20.0,,`,
  `PTNL,GGK,101500.00,070226,${TAMPERE},0,18,1.4,EHT131.105,M`,
  `PUBX,00,101500.00,${TAMPERE},131.105,NF,1,1,0,0,0,,1,1,1,8,0,0`,
  `PGRMC,101500,A,${TAMPERE},0,0,020726,,,A`,
])('%s gives no fix', (body) => {
  expect(fixesOf(body)).toEqual([]);
});

test('names each quality', () => {
  const qualities = (codes, body) => codes.map((code) => fixesOf(body(code))[0].quality).join(' ');
  expect(qualities([1, 2, 3, 4, 5, 6, 7, 8, 9, 10], (code) => ggaWith(TAMPERE, code))).toBe(
    'autonomous differential autonomous rtk-fixed rtk-float estimated manual simulated differential unknown',
  );
  expect(qualities([1, 2, 3, 4, 5, 6, 7, 16], (code) => `PTNL,GGK,101500,070226,${TAMPERE},${code}`)).toBe(
    'autonomous rtk-float rtk-fixed differential differential rtk-float rtk-fixed unknown',
  );
  expect(qualities([...'ADRFEMS', ''], (mode) => `GPRMC,101500,A,${TAMPERE},,,,,,${mode}`)).toBe(
    'autonomous differential rtk-fixed rtk-float estimated manual simulated unknown',
  );
  expect(qualities(['NA', 'ADN', 'AFR', 'NE'], (modes) => `GNGNS,101500,${TAMPERE},${modes}`)).toBe(
    'autonomous differential rtk-fixed estimated',
  );
});

test('PUBX,00 gives the ellipsoidal height, and no sigmas', () => {
  const [fix] = fixesOf(
    `PUBX,00,101500.00,${TAMPERE},131.105,D3,0.5,0.8,3.6,54.7,0.01,1.0,0.6,1.1,0.8,18,0,0`,
  );
  expect(fix).toMatchObject({
    quality: 'differential',
    ellipsoidalHeight: 131.105,
    height: null,
    sigmaUp: null,
  });
  expect(fix).toMatchObject({ speed: 1, course: 54.7, correctionAge: 1, hdop: 0.6, satellites: 18 });
});

test('GLL takes its speed from VTG and its dilution from GSA', () => {
  const [fix] = fixesOf(
    `GPGLL,${TAMPERE},101500,A,A`,
    'GPVTG,54.7,T,,M,3.6,N,6.7,K,A',
    'GPGSA,A,3,29,12,30,23,04,31,16,,,,,,2.2,1.2,1.9',
  );
  expect(fix).toMatchObject({ course: 54.7, hdop: 1.2, height: null, heightSource: null });
  expect(fix.speed).toBeCloseTo(1.852, 12);
});

test('a GSA with another count of satellites gives no dilution rather than the wrong one', () => {
  const [fix] = fixesOf(`GPGLL,${TAMPERE},101500,A,A`, 'GPGSA,A,3,29,12,30,23,04,31,16,,,,,,,2.2,1.2,1.9');
  expect(fix.hdop).toBeNull();
});

test('a GLL from before NMEA 2.0 has no time', () => {
  expect(fixesOf(`GPGLL,${TAMPERE}`, `GPGLL,${TAMPERE}`).map((fix) => fix.timeOfDay)).toEqual([null, null]);
});

test('a sigma of 0 is unknown', () => {
  const [fix] = fixesOf(ggaWith(TAMPERE), 'GPGST,101500,0,0,0,0,0.000,0.012,');
  expect(fix).toMatchObject({ sigmaNorth: null, sigmaEast: 0.012, sigmaUp: null });
});

test('a local datum is warned of until DTM takes it back, unless the frame is declared', () => {
  const log =
    sentence('GPDTM,999,,0.1,N,0.1,E,0,W84') + gga(1) + gga(2) + sentence('GPDTM,W84,,,,,,,W84') + gga(3);
  const warned = (receiverFrame) =>
    read(log, { receiverFrame }).fixes.map((fix) => fix.warnings.includes('local-datum'));
  expect(warned('auto')).toEqual([true, true, false]);
  expect(warned('kkj')).toEqual([false, false, false]);
});

test('a position on the equator or on the prime meridian is one', () => {
  expect(fixesOf(ggaWith('0000.0,N,02345.0,E'))).toHaveLength(1);
  expect(fixesOf(ggaWith('5130.0,N,00000.0,E'))).toHaveLength(1);
});

test.for([
  (age) => ggaWith(TAMPERE, `5,08,1.0,10.0,M,20.0,M,${age},0000`),
  (age) => `GNGNS,101500,${TAMPERE},FF,08,1.0,10.0,20.0,${age},0000`,
  (age) => `PUBX,00,101500.00,${TAMPERE},131.105,D3,0.5,0.8,3.6,54.7,0.01,${age},0.6,1.1,0.8,18,0,0`,
])('a negative correction age is read as its size (%#)', (body) => {
  expect(['-0.0', '-12.5'].map((age) => fixesOf(body(age))[0].correctionAge)).toEqual([0, 12.5]);
});

test('the base station is a number or null, and never makes a sentence malformed', () => {
  const stationOf = (code, id) =>
    fixesOf(ggaWith(TAMPERE, `${code},08,1.0,10.0,M,20.0,M,1.0,${id}`))[0].baseStation;
  const ids = ['0007', '4095', '0000', '', 'TSTR', '12AB', '1.5', '-1', '12345678901'];
  expect(ids.map((id) => stationOf(4, id))).toEqual([7, 4095, 0, null, null, null, null, null, null]);
  expect(stationOf(1, '0000')).toBeNull();
  expect(fixesOf(`GNGNS,101500,${TAMPERE},RR,08,1.0,10.0,20.0,1.0,0412`)[0].baseStation).toBe(412);
  const byConstellation = [`GNGNS,101500,${TAMPERE},RR,08,1.0,10.0,20.0,,`, 'GPGNS,101500,,,,,,6,,,,1.0,31'];
  expect(fixesOf(...byConstellation)).toMatchObject([{ baseStation: 31, satellites: 8 }]);
});

test('the same six digits are another date in RMC than in GGK, and a bad date is bad every time', () => {
  const dateOf = (body) => read(sentence(body)).fixes[0]?.time.slice(0, 10);
  const inRmc = (date) => dateOf(`GNRMC,101500,A,${TAMPERE},0,0,${date},,,A`);
  const inGgk = (date) => dateOf(`PTNL,GGK,101500,${date},${TAMPERE},3`);
  expect([inRmc('070226'), inGgk('070226'), inRmc('070226')]).toEqual([
    '2026-02-07',
    '2026-07-02',
    '2026-02-07',
  ]);
  expect([inGgk('123126'), inRmc('123126'), inRmc('123126')]).toEqual(['2026-12-31', undefined, undefined]);
});

test('numbers of any length give what Number gives for their first nine decimals', () => {
  for (let count = 1; count <= 20; count++) {
    const decimals = '98765432109876543210'.slice(0, count);
    const kept = decimals.slice(0, 9);
    const [fix] = read(
      sentence(`GNGGA,101500,6130.${decimals},N,02345.0,E,4,18,0.6,-12.${decimals},M`),
    ).fixes;
    expect(fix.height).toBe(Number(`-12.${kept}`));
    expect(fix.latitude).toBeCloseTo(61 + Number(`30.${kept}`) / 60, 13);
  }
});
