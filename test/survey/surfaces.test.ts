import { expect, test } from 'vitest';
import { createStakeout } from '../../src';
import { areaOf, outlineOf } from '../../src/survey/surfaces/outline';
import { searchFaces } from './roads';
import { expectNear, fixAt, HERE, point, seeded } from './support';

const guide = (stakeout, fix) => (stakeout.apply(fix), fix.toRecord().stake);

/** Squares of 1 m, with a hole of 2 m × 2 m from (4, 4). */
function terrain(side, heightAt) {
  const [vertices, faces] = [[], []];
  for (let row = 0; row <= side; row++) {
    for (let column = 0; column <= side; column++) {
      const first = vertices.push(HERE.easting + column, HERE.northing + row, heightAt(column, row)) / 3 - 1;
      const isHole = [row, column].every((at) => at === 4 || at === 5);
      if (row < side && column < side && !isHole)
        faces.push(first, first + 1, first + side + 1, first + 1, first + side + 1, first + side + 2);
    }
  }
  return {
    kind: 'surface' as const,
    name: 'S',
    code: '',
    vertices: new Float64Array(vertices),
    faces: new Uint32Array(faces),
  };
}
const slope = terrain(10, (east, north) => 20 + east / 10 + north / 100);

test('heights are those of a search of all faces, and null in the hole and outside', () => {
  const { uniform } = seeded(2);
  const surface = terrain(23, () => 10 * uniform());
  const stakeout = createStakeout({ objects: [surface], surface: { name: 'S' } });
  for (let trial = 0; trial < 1000; trial++) {
    const fix = fixAt(25 * uniform() - 1, 25 * uniform() - 1);
    const expected = searchFaces(surface, fix);
    expect(guide(stakeout, fix).designHeight).toEqual(expected && expect.closeTo(expected, 7));
  }
  const heightAt = (east, north) => guide(stakeout, fixAt(east, north)).designHeight;
  expect([heightAt(4.001, 5), heightAt(-0.001, 3)]).toEqual([null, null]);
  expectNear(heightAt(0, 0), surface.vertices[2], 1e-7);
  expectNear(heightAt(1, 1), surface.vertices[3 * 25 + 2], 1e-7);
});

test('alone it gives a cut, less the layer, and no way to go', () => {
  const stakeout = createStakeout({
    objects: [slope],
    surface: { name: 'S', thickness: 0.25 },
    verticalTolerance: 0.02,
  });
  const stake = JSON.parse(JSON.stringify(guide(stakeout, fixAt(2, 1, { height: 19.97 }))));
  expect(stake).toMatchObject({
    target: 'S',
    designHeight: expect.closeTo(19.96, 8),
    cut: expect.closeTo(0.01, 8),
  });
  expect(stake).toMatchObject({
    distance: null,
    bearing: null,
    withinTolerance: false,
    withinVerticalTolerance: true,
  });
  expect(stakeout.designAt(HERE)).toMatchObject({
    height: 19.75,
    surface: { name: 'S', thickness: 0.25, isAlone: true },
  });
});

test("with a target, the height is the surface's under the pole and never the target's", () => {
  const stakeout = createStakeout({
    points: [point('A', 9, 9, 50)],
    objects: [slope],
    surface: { name: 'S' },
  });
  expect(guide(stakeout, fixAt(2, 1))).toMatchObject({ target: 'A', designHeight: expect.closeTo(20.21, 8) });
  expect(guide(stakeout, fixAt(5, 5, { height: 20 }))).toMatchObject({ designHeight: null, cut: null });
  expect(stakeout.designAt(HERE, 'A')).toMatchObject({ id: 'A', height: 20, surface: { isAlone: false } });
  stakeout.setObjects([]);
  expect(guide(stakeout, fixAt(2, 1)).designHeight).toBe(50);
});

test('faces one above the other give no height', () => {
  const twice = {
    ...slope,
    faces: new Uint32Array([0, 10, 110, 0, 1, 11]),
    vertices: slope.vertices.with(5, 30),
  };
  const stakeout = createStakeout({ objects: [twice], surface: { name: 'S' } });
  expect([0.3, 2].map((at) => guide(stakeout, fixAt(at, at)).designHeight)).toEqual([
    null,
    expect.closeTo(20.22, 8),
  ]);
});

test('the outline is the outer edge and the hole, and the area leaves the hole out', () => {
  expect(outlineOf(slope).map((ring) => ring.length - 1)).toEqual([40, 8]);
  expectNear(areaOf(slope), 96, 1e-6);
});

test('an object that is not whole, or not there, is refused by name', () => {
  expect(() => createStakeout({ objects: [{ ...slope, faces: new Uint32Array([0, 1, 999]) }] })).toThrow(
    '"S" is not a valid',
  );
  expect(() => createStakeout({ objects: [slope], surface: { name: 'T' } })).toThrow(
    'no surface "T"; the list starts S',
  );
});
