// A design with any of its numbers or elements spoilt is read or refused, and what is read can be followed, drawn and kept.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { GridfixError } from '../../../src';
import { sketchOf } from '../../../src/field/objects/sketch';
import { summariesOf } from '../../../src/field/objects/summary';
import { pack, unpack } from '../../../src/formats/design/packed';
import { HERE, seeded } from '../../survey/support';
import { guideOn, read } from './support';

const MORE = `<Spiral length="20" radiusStart="40" radiusEnd="INF" rot="cw"><Start>6822860 327080</Start><PI>6822860 327087</PI>
  <End>6822856.690 327099.669</End></Spiral></CoordGeom><StaEquation staInternal="1030" staBack="1030" staAhead="1010"/>`;
const ROAD = readFileSync('fixtures/designs/road.xml', 'utf8')
  .replace('</CoordGeom>', MORE)
  .replace('<PVI>1100', '<CircCurve length="5" radius="500">1085 112.7</CircCurve><PVI>1100');
const SPOILT = [
  '',
  '0',
  '-1',
  'NaN',
  'INF',
  '1e308',
  '1e-300',
  '1e12',
  '0.001',
  '1,5',
  '1000',
  '327040',
  '6822820',
  '40',
];
const ROUNDS = 300;

test('a spoilt LandXML design never crashes, hangs or guides to no place', async () => {
  const { uniform } = seeded(13);
  const any = (list) => list[Math.floor(uniform() * list.length)];
  let followed = 0;
  for (let round = 0; round < ROUNDS; round++) {
    const text = ROAD.replace(/(?<=[ >"])\d[\d.]*(?=[ <"])/g, (number) =>
      uniform() < 0.03 ? any(SPOILT) : number,
    ).replace(/<(Start|End|Center|PI|PVI|F)>.*?<\/\1>| (length|radius|rot)="[^"]*"/g, (part) =>
      uniform() < 0.03 ? '' : part,
    );
    const { objects } = await read(text, round % 4 === 0 ? 'gk24' : 'tm35fin').catch((error) => {
      expect(error, text).toBeInstanceOf(GridfixError);
      return { objects: [] };
    });
    summariesOf(objects);
    sketchOf(objects, { ...HERE, reach: 200, metresPerPixel: 0.1 });
    for (const object of objects) {
      expect(unpack(JSON.parse(JSON.stringify(pack(object)))), text).toBeDefined();
      const stake = guideOn(object, any([{}, { interval: 10, offset: 2 }, { corners: true }]))(HERE);
      if (!stake || object.kind === 'surface') continue;
      expect(
        [stake.distance, stake.station, stake.offset, stake.designHeight ?? 0].every(Number.isFinite),
        text,
      ).toBe(true);
      followed++;
    }
  }
  expect(followed).toBeGreaterThan(ROUNDS / 2);
});
