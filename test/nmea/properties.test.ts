import fc from 'fast-check';
import { parseNmeaSentence } from 'nmea-simple';
import { expect, test } from 'vitest';
import { encodeEpoch, encodeGga } from '../../src/nmea/encoder';
import { sentence } from '../support/nmea';
import { read } from '../support/pipeline';

fc.configureGlobal({ seed: 154, numRuns: 300 });

const steps = (least, most, perUnit) =>
  fc.integer({ min: least * perUnit, max: most * perUnit }).map((n) => n / perUnit);
const angle = (limit) => fc.double({ min: -limit, max: limit, noNaN: true });
const QUALITIES = [
  'autonomous',
  'differential',
  'rtk-float',
  'rtk-fixed',
  'estimated',
  'manual',
  'simulated',
];

const anyEpochs = fc.record({
  day: fc.integer({ min: 4018, max: 40_000 }),
  timeOfDay: steps(0, 86_399, 100),
  quality: fc.constantFrom(...QUALITIES),
  latitude: fc.oneof(angle(90), steps(60, 70, 1e6)),
  longitude: fc.oneof(angle(180), steps(20, 31, 1e6)),
  receiverAltitude: steps(-400, 9000, 1000),
  receiverEllipsoidalHeight: steps(-400, 9000, 1000),
  satellites: fc.integer({ min: 0, max: 99 }),
  hdop: steps(1, 50, 10),
  correctionAge: steps(0, 99, 10),
  speed: steps(0, 300, 100),
  course: steps(0, 359, 10),
  sigmaEast: steps(1, 99, 1000),
  sigmaNorth: steps(1, 99, 1000),
  sigmaUp: steps(1, 99, 1000),
});
// Exactly 0, 0 is no position.
const epochs = anyEpochs.filter(({ latitude, longitude }) => Math.hypot(latitude, longitude) > 1e-9);
const sentences = fc
  .array(epochs, { maxLength: 6 })
  .map((all) => all.flatMap((one) => encodeEpoch(one).split(/(?<=\n)/)));
const noise = fc.uint8Array({ maxLength: 80 }).map((bytes) => Buffer.from(bytes).toString('latin1'));
const cuts = fc.array(fc.integer({ min: 1, max: 200 }), { minLength: 1 });

// Sentences with a sound checksum and damaged fields, so that the damage reaches the parsers.
const FIELDS = [
  '',
  '0',
  '-1',
  '.',
  '9999999999999',
  '1e9',
  'N',
  'W',
  'A',
  'V',
  '235960',
  '9000.0',
  '\0',
  'EHT',
  ' ',
];
const ADDRESSES = ['GGA', 'GNS', 'RMC', 'GLL', 'GST', 'GSA', 'VTG', 'ZDA', 'DTM'].map((kind) => `GP${kind}`);
const damaged = fc
  .tuple(
    sentences,
    fc.infiniteStream(fc.tuple(fc.nat(25), fc.constantFrom(...FIELDS, ...ADDRESSES, 'PTNL,GGK', 'PUBX,00'))),
  )
  .map(([all, changes]) =>
    all.map((text) => {
      const [index, value] = changes.next().value;
      const fields = text.slice(1, -5).split(',');
      fields[/^[GP]/.test(value) ? 0 : index] = value;
      return sentence(fields.join(','));
    }),
  );
const anything = fc
  .tuple(damaged, fc.infiniteStream(noise))
  .map(([all, junk]) => all.map((text) => text + junk.next().value).join(''));

test('encode then parse returns the fix', () => {
  fc.assert(
    fc.property(
      epochs,
      ({ day, receiverAltitude, receiverEllipsoidalHeight, latitude, longitude, speed, ...same }) => {
        const log = encodeEpoch({
          day,
          receiverAltitude,
          receiverEllipsoidalHeight,
          latitude,
          longitude,
          speed,
          ...same,
        });
        const { fixes } = read(log, { crs: 'utm', receiverFrame: 'itrf2020' });
        expect(fixes).toMatchObject([{ ...same, height: receiverAltitude }]);
        expect(Date.parse(fixes[0].time)).toBe(day * 864e5 + Math.round(same.timeOfDay * 1000));
        // Half of the last place of eight decimals of a minute, and of three of a knot.
        expect(Math.abs(fixes[0].latitude - latitude)).toBeLessThan(0.51e-8 / 60);
        expect(Math.abs(fixes[0].longitude - longitude)).toBeLessThan(0.51e-8 / 60);
        expect(Math.abs(fixes[0].speed - speed)).toBeLessThan(0.00026);
      },
    ),
  );
});

test('nmea-simple reads the same GGA', () => {
  fc.assert(
    fc.property(epochs, (epoch) => {
      const theirs = parseNmeaSentence(encodeGga(epoch).trim());
      expect(theirs.latitude).toBeCloseTo(epoch.latitude, 9);
      expect(theirs.longitude).toBeCloseTo(epoch.longitude, 9);
      expect(theirs.altitudeMeters + theirs.geoidalSeperation).toBeCloseTo(
        epoch.receiverEllipsoidalHeight,
        6,
      );
    }),
  );
});

test('any cutting of a stream gives the same records and counts', () => {
  fc.assert(
    fc.property(anything, cuts, fc.boolean(), (log, sizes, allowMissingChecksum) => {
      expect(read(log, { allowMissingChecksum }, sizes)).toEqual(read(log, { allowMissingChecksum }));
    }),
  );
});

test('noise between sentences changes nothing', () => {
  fc.assert(
    fc.property(sentences, fc.infiniteStream(noise), (all, junk) => {
      expect(read(all.map((text) => junk.next().value + text).join('')).fixes).toEqual(
        read(all.join('')).fixes,
      );
    }),
  );
});

test('no input throws or gives a number that is not finite', () => {
  fc.assert(
    fc.property(anything, fc.constantFrom('tm35fin', 'crtm05', 'utm'), (log, crs) => {
      for (const fix of read(log, { crs, receiverFrame: 'auto' }).fixes) {
        expect(Math.abs(fix.latitude)).toBeLessThanOrEqual(90);
        expect(Math.abs(fix.longitude)).toBeLessThanOrEqual(180);
        expect(
          Object.values(fix).filter((value) => typeof value === 'number' && !Number.isFinite(value)),
        ).toEqual([]);
      }
    }),
    { numRuns: 1000 },
  );
});
