// Other people's designs, read in place. What is expected is taken from their text here, by patterns of its own.
import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { endOf } from '../../../src/survey/paths/curve';
import { areaOf } from '../../../src/survey/surfaces/outline';
import { testWith } from '../../support/needs';
import { integrate, searchFaces } from '../../survey/roads';
import { expectNear, seeded } from '../../survey/support';
import { designPath, guideOn, M3_LINE, M3_TOP, readShared } from './support';

const test = testWith('GRIDFIX_TEST_DATA');
const textOf = (name) => readFileSync(designPath(name), 'latin1');
const apart = (one, other) => Math.hypot(one.easting - other.easting, one.northing - other.northing);
const bearing = (from, to) => Math.atan2(to.easting - from.easting, to.northing - from.northing);

function statedElements(alignment, metres) {
  let station = 0;
  return [...alignment.matchAll(/<(Line|Curve|Spiral)\b([^>]*)>(.*?)<\/\1>/gs)].map(
    ([, tag, labels, body]) => {
      const label = (name) => new RegExp(` ${name}="([^"]*)"`).exec(labels)?.[1];
      const size = (name) => Number(label(name)?.replace('INF', 'Infinity')) * metres;
      const [start, end, other] = ['Start', 'End', '(?:Center|PI)'].map((name) => {
        const [northing, easting] = (new RegExp(`<${name}>([^<]*)`).exec(body)?.[1] ?? '')
          .split(' ')
          .map((word) => word * metres);
        return { easting, northing };
      });
      const sign = label('rot') === 'cw' ? 1 : -1;
      const radii = { Line: [], Curve: ['radius', 'radius'], Spiral: ['radiusStart', 'radiusEnd'] }[tag];
      const shape = [size('length') || apart(start, end), ...radii.map((name) => sign * size(name))] as [
        number,
        number?,
        number?,
      ];
      const first =
        tag === 'Line'
          ? bearing(start, end)
          : bearing(start, other) - (tag === 'Curve' ? (sign * Math.PI) / 2 : 0);
      const own = label('staStart') ? size('staStart') : station;
      station = own + shape[0];
      return { start, end, shape, first, station: own, isSound: label('spiType') !== 'biquadraticParabola' };
    },
  );
}

test('breakline 42 of the top surface lies on M3 within 1 mm, in plan and in height', async () => {
  const [line, top] = [await readShared(M3_LINE), await readShared(M3_TOP)];
  expect(line.told + top.told).toBe('');
  const { corners } = top.objects.find(({ name }) => name === '42');
  const [onLine, onTop] = [guideOn(line.objects[0]), guideOn(top.objects[0])];
  expect(corners).toHaveLength(560);
  for (const corner of corners) {
    const stake = onLine(corner);
    expectNear(stake.offset, 0, 0.001);
    expectNear(stake.designHeight, corner.height, 0.001);
    expectNear(onTop(corner).designHeight, corner.height, 0.001);
  }
});

for (const [file, crs, metres, count] of [
  [M3_LINE, 'gk21', 1, 15],
  ['Y10_RS-CL.tg.xml', 'gk21', 1, 3],
  ['testfile_clothoid_and_parabola.xml', 'kkj2', 1, 79],
  ['testfile_simple.xml', 'kkj2', 1, 3],
  ['subdivision.xml', 'gk21', 0.3048, 29],
] as const) {
  test(`${file}: each sound element meets its end within 1 mm, and its stations an integral within 0.1 mm`, async () => {
    const alignments = (await readShared(file, crs)).objects.filter(({ kind }) => kind === 'alignment');
    const stated = textOf(file)
      .match(/<Alignment .*?<\/Alignment>/gs)
      .map((text) => statedElements(text, metres));
    expect(stated.flat()).toHaveLength(count);
    for (const [number, elements] of stated.entries()) {
      const at = guideOn(alignments[number]);
      for (const [index, { start, end, shape, first, station, isSound }] of elements.entries()) {
        if (isSound) expectNear(apart(endOf(alignments[number].elements[index]).end, end), 0, 0.001);
        for (const [share, offset] of [
          [0.2, -6],
          [0.5, 0],
          [0.8, 6],
        ]) {
          const stake = at(integrate(start, first, shape, share * shape[0], offset));
          if (!isSound) expect(stake).toBeUndefined();
          else {
            expectNear(stake.station, station + share * shape[0], 0.0001);
            expectNear(stake.offset, offset, 0.0001);
          }
        }
      }
    }
  });
}

test('what is wrong in the real files is told by name and station', async () => {
  const { told } = await readShared('testfile_clothoid_and_parabola.xml', 'kkj2');
  expect(told.match(/biquadraticParabola/g)).toHaveLength(8);
  expect(told).toContain('"1": element "Q141" at station 15338.482 gives no guidance');
  expect((await readShared('testfile_simple.xml', 'kkj2')).told).toContain(
    'length is given as 2372.489 m, but its elements add up to 664.833 m',
  );
  await expect(readShared('SugarGroveRd.xml')).rejects.toThrow(
    /"Sugar Grove Road": element "1" at station 15427.550 .* cannot be checked/,
  );
  const { points, told: more } = await readShared('subdivision.xml');
  expect(points.slice(638, 640).map(({ id }) => id)).toEqual([
    expect.not.stringMatching(/Struct/),
    'Struct1',
  ]);
  expect(more).toContain('6 pipe network structures');
  expect(more).not.toContain('gives no guidance');
});

for (const [file, metres] of [
  ['Survey.xml', 1],
  ['Example_Clean_without_schema.xml', 1],
  ['subdivision.xml', 0.3048],
  [M3_TOP, 1],
] as const) {
  test(`${file}: the visible faces have the stated area, and heights are those of a search of them all`, async () => {
    const surfaces = (await readShared(file)).objects.filter(({ kind }) => kind === 'surface');
    const areas = [...textOf(file).matchAll(/area2DSurf="([^"]*)"/g)].map(
      ([, area]) => Number(area) * metres ** 2,
    );
    areas.forEach((area, index) => expectNear(areaOf(surfaces[index]), area, 0.001));
    const { uniform } = seeded(11);
    for (const surface of surfaces) {
      const at = guideOn(surface);
      let inside = 0;
      for (let trial = 0; trial < 200; trial++) {
        const vertex = 3 * Math.floor((uniform() * surface.vertices.length) / 3);
        const [easting, northing] = [0, 1].map((axis) => surface.vertices[vertex + axis] + 6 * uniform() - 3);
        const height = searchFaces(surface, { easting, northing });
        expect(at({ easting, northing }).designHeight).toEqual(height && expect.closeTo(height, 5));
        if (height !== null) inside++;
      }
      expect(inside).toBeGreaterThan(50);
    }
  });
}

testWith('GRIDFIX_TEST_DATA', 'cs2cs')(
  'M3 converted to another grid keeps its own stations and heights',
  async () => {
    const { execFileSync } = await import('node:child_process');
    const [line, top] = [await readShared(M3_LINE, 'tm35fin'), await readShared(M3_TOP, 'tm35fin')];
    const own = guideOn((await readShared(M3_LINE)).objects[0]);
    const { corners } = (await readShared(M3_TOP)).objects.find(({ name }) => name === '42');
    const input = corners.map(({ easting, northing }) => `${northing} ${easting}\n`).join('');
    const moved = String(execFileSync('cs2cs', ['-f', '%.7f', 'EPSG:3875', 'EPSG:3067'], { input }))
      .trim()
      .split('\n');
    const [onLine, onTop] = [guideOn(line.objects[0]), guideOn(top.objects[0])];
    for (const [index, corner] of corners.slice(1, -1).entries()) {
      const [easting, northing] = moved[index + 1].split(/\s+/).map(Number);
      const stake = onLine({ easting, northing });
      for (const key of ['station', 'offset', 'designHeight'])
        expectNear(stake[key], own(corner)[key], 0.0001);
      expectNear(onTop({ easting, northing }).designHeight, corner.height, 0.001);
    }
  },
);
