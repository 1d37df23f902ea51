import { expect, test } from 'vitest';
import { createLineReducer, createProjector } from '../../src';
import { expectAllWithin, FINLAND, pointsIn, separations } from '../geodesy/oracles';
import { expectWorst, jhs154, RADIAN } from './printed';

const printed = jhs154();
const { forward, inverse } = createProjector('tm35fin');
const { between } = createLineReducer('tm35fin');
const points = pointsIn(FINLAND).map(({ latitude, longitude }) => forward(latitude, longitude));
const radians = ({ latitude, longitude }) => [latitude / RADIAN, longitude / RADIAN];
const GETA = forward(60 + 23 / 60 + 6.38474 / 3600, 19 + 50 / 60 + 53.29237 / 3600);

const lines = points.map((from, i) => {
  const to = inverse(from.easting + 15_000 * Math.sin(i), from.northing + 15_000 * Math.cos(i));
  return { from, to, exact: between(from, to), approximate: printed.line(from, to) };
});

test('(08) to (20), the projection: 1 µm', () => {
  expectAllWithin(
    1e-6,
    points.map((point) => {
      const [easting, northing] = printed.forward(...radians(point));
      return Math.hypot(easting - point.easting, northing - point.northing);
    }),
  );
});

test('(21) to (33), its inverse: 1 µm, with (31) settled or after the three rounds advised', () => {
  const misses = (rounds) =>
    points.map(({ easting, northing }) => {
      const [latitude, longitude] = printed.inverse(easting, northing, rounds).map((angle) => angle * RADIAN);
      return Math.hypot(...separations({ latitude, longitude }, inverse(easting, northing)));
    });
  expectAllWithin(1e-6, misses(20));
  expectAllWithin(1e-6, misses(3));
});

test('(34), convergence: 0.03″ at Geta in Åland, and 0.06″ at sea beyond it', () => {
  const miss = (point) => (printed.convergence(...radians(point)) * RADIAN - point.convergence) * 3600;
  expectWorst(0.03, [miss(GETA)]);
  expectWorst(0.06, points.map(miss));
});

test('(35), point scale: 1.4 ppm at Geta in Åland, and 4.4 ppm at sea beyond it', () => {
  const miss = (point) => (printed.scale(...radians(point)) - point.scale) * 1e6;
  expect(miss(GETA)).toBeCloseTo(1.4, 1);
  expectWorst(4.4, points.map(miss));
});

test('(36), line scale by Simpson’s rule from exact point scales: 0.002 ppm over 15 km', () => {
  expectWorst(
    0.002,
    lines.map(({ from, to, exact }) => {
      const middle = inverse((from.easting + to.easting) / 2, (from.northing + to.northing) / 2);
      return ((from.scale + 4 * middle.scale + to.scale) / 6 - exact.lineScale) * 1e6;
    }),
  );
});

test('(37), line scale from eastings: 3.1 ppm, and 10 mm on the check line', () => {
  expectWorst(
    3.1,
    lines.map(({ exact, approximate }) => (approximate.scale - exact.lineScale) * 1e6),
  );
  const [from, to] = [inverse(200_000, 6_700_000), inverse(206_000, 6_708_000)];
  expectWorst(0.011, [10_000 / printed.line(from, to).scale - between(from, to).ellipsoidDistance]);
});

test('(38) and (39), arc-to-chord: 0.02″ over 15 km', () => {
  expectWorst(
    0.02,
    lines.map(({ exact, approximate }) =>
      [approximate.forth * RADIAN - exact.arcToChord, approximate.back * RADIAN - exact.backArcToChord].map(
        (miss) => miss * 3600,
      ),
    ),
  );
});
