// Made-up LandXML in the ways that design programs write it. The road runs 100 m north, turns right on a radius of
// 50 m, and runs 100 m east, so every expected value is plain geometry.
import { describe, expect, test } from 'vitest';
import { guideOn, read } from './support';

const [EAST, NORTH] = [385_000, 6_672_000];
const QUARTER = 25 * Math.PI;
const near = (east, north) => ({ easting: EAST + east, northing: NORTH + north });
const at = (east, north, height: number | '' = '') => `${NORTH + north} ${EAST + east} ${height}`;
const close = (value) => expect.closeTo(value, 6);
const ends = (from, to) => `<Start>${from}</Start><End>${to}</End>`;
const line = (from, to, labels = '') => `<Line ${labels}>${ends(from, to)}</Line>`;
const curve = (labels, body) => `<Curve ${labels}>${body}</Curve>`;

const [ENDS, CENTRE, PI] = [
  ends(at(0, 100), at(50, 150)),
  `<Center>${at(50, 100)}</Center>`,
  `<PI>${at(0, 150)}</PI>`,
];
const [FIRST, ARC, LAST] = [
  line(at(0, 0), at(0, 100)),
  curve('rot="cw"', ENDS + CENTRE),
  line(at(50, 150), at(150, 150)),
];
/** 2 m to the right of the middle of each element. */
const BESIDE = [near(2, 50), near(50 - 48 * Math.SQRT1_2, 100 + 48 * Math.SQRT1_2), near(100, 148)];
const MIDDLES = [50, 100 + QUARTER / 2, 150 + QUARTER];

async function road(elements, { labels = '', more = '', before = '', tag = 'Alignment' } = {}) {
  const { objects, told } = await read(
    `<LandXML>${before}<${tag} name="A" ${labels}><CoordGeom>${elements}</CoordGeom>${more}</${tag}></LandXML>`,
  );
  const stakeAt = (place) => guideOn(objects[0])(place);
  return { told, stakeAt, stations: BESIDE.map((place) => stakeAt(place)?.station) };
}

describe.for(['Alignment', 'PlanFeature'])('%s', (tag) => {
  test.for([
    ['its arcs after its lines', FIRST + LAST + ARC],
    ['its elements from last to first', LAST + ARC + FIRST],
    ['an arc with a PI and a radius alone', FIRST + curve('rot="cw" radius="50"', PI) + LAST],
    ['an arc with its ends and a PI alone', FIRST + curve('rot="cw"', ENDS + PI) + LAST],
    ['an arc of no length', FIRST + curve('rot="cw"', ends(at(0, 100), at(0, 100))) + ARC + LAST],
  ])('with %s', async ([, elements]) => {
    const { told, stakeAt } = await road(elements, { tag });
    expect(told).toBe('');
    expect(BESIDE.map(stakeAt)).toMatchObject(
      MIDDLES.map((station) => ({ station: close(station), offset: close(2) })),
    );
  });

  test.for([
    ['a radius that its tangents contradict', curve('rot="cw" radius="51"', PI), 'misses the end'],
    ['the wrong turn about its PI', curve('rot="ccw" radius="50"', PI), 'misses the end'],
    ['the wrong turn about its centre', curve('rot="ccw"', ENDS + CENTRE), 'it starts backwards'],
    ['a PI and no radius', curve('rot="cw"', PI), 'it lacks a start, an end or a size'],
  ])('gives no guidance on an arc with %s', async ([, arc, cause]) => {
    const { told, stations } = await road(FIRST + arc + LAST, { tag });
    expect(told).toMatch(new RegExp(`element "2" at station 100.000 gives no guidance: .*${cause}`));
    expect(stations.slice(0, 2)).toEqual([close(50), undefined]);
  });
});

test('an arc is not dropped in silence between lines that run to its PI', async () => {
  const { told } = await road(
    line(at(0, 0), at(0, 150)) + curve('rot="cw" radius="50"', PI) + line(at(0, 150), at(150, 150)),
  );
  expect(told).toContain('element "2" at station 150.000 gives no guidance');
});

test('elements that fork keep their order, and the gaps are told', async () => {
  const { told } = await road(FIRST + LAST + ARC + line(at(0, 100), at(-40, 100)));
  expect(told).toContain(`element "1" at station 0.000 gives no guidance: it misses the next one's start`);
});

describe('stations after an element that failed', () => {
  const mistyped = FIRST + curve('rot="cw" length="87.54"', ENDS + CENTRE);

  test("are mended by the total length, or by the next one's own station", async () => {
    for (const { told, stations } of [
      await road(mistyped + LAST, { labels: `length="${200 + QUARTER}"` }),
      await road(mistyped + line(at(50, 150), at(150, 150), `staStart="${100 + QUARTER}"`)),
    ]) {
      expect(stations).toEqual([close(50), undefined, close(150 + QUARTER)]);
      expect(told).not.toContain('check a known station');
    }
  });

  test('are told as doubtful where nothing confirms them', async () => {
    expect((await road(mistyped + LAST)).told).toContain(
      'stations and heights after station 187.540 depend on the length of an element that failed',
    );
    expect((await road(FIRST + LAST)).told).toContain('after station 100.000 depend on the length');
  });
});

describe('a profile', () => {
  const STRAIGHT = line(at(0, 0), at(0, 300));
  const profile = (body, labels = '') => `<Profile><ProfAlign ${labels}>${body}</ProfAlign></Profile>`;
  const breaks = (...points) => points.map((point) => `<PVI>${point}</PVI>`).join('');
  async function heightAt(north, more) {
    const { told, stakeAt } = await road(STRAIGHT, { more });
    return [stakeAt(near(0, north)).designHeight, told];
  }

  // Between grades of +2 % and -2 %, a parabola of 40 m passes 40 × 0.04 / 8 = 0.2 m under its break.
  const [PLAIN, ROUND] = [breaks('100 12'), '<ParaCurve length="40">100 12</ParaCurve>'];
  test.for([
    [PLAIN + ROUND, 11.8],
    [ROUND + PLAIN, 11.8],
    [PLAIN + PLAIN, 12],
  ] as const)('has one break for %s', async ([middle, height]) => {
    const more = profile(breaks('0 10', '0 10') + middle + breaks('300 8'));
    expect(await heightAt(100, more)).toEqual([close(height), '']);
  });

  test('that is the design is taken before the ground, a ditch and an empty one', async () => {
    const level = (height, labels) => profile(breaks(`0 ${height}`, `300 ${height}`), labels);
    const ground = level(1, 'name="A"').replace('<Profile>', '<Profile state="existing">');
    const more = ground + profile('', 'name="A"') + level(2, 'name="ditch"') + level(3, 'name="A"');
    expect(await heightAt(9, more)).toEqual([3, 'plan.x: "A" has 3 profiles; heights come from "A"']);
  });

  test.for([
    ['internal stations', 1100, breaks('0 10', '250 15'), 14, ''],
    ['own stations to the end', 1100, breaks('0 10', '1300 16'), 14, ''],
    ['own stations that stop short', 1100, breaks('0 10', '1250 15'), 14, 'fits only with'],
    ['own stations that go back', 20, breaks('0 10', '90 10', '30 10', '170 17'), 14.5, 'fits only with'],
  ] as const)('is read in %s', async ([, ahead, body, height, told]) => {
    const more = `<StaEquation staInternal="100" staAhead="${ahead}"/>${profile(body)}`;
    expect(await heightAt(200, more)).toEqual([close(height), told && expect.stringContaining(told)]);
  });
});

describe('a surface', () => {
  const CORNERS = [at(0, 0, 20), at(10, 0, 21), at(10, 10, 21), at(0, 10, 20)];
  const FACES = '<Faces><F>1 2 3</F><F>1 3 4</F></Faces>';
  const each = (places, write) => places.map((place, index) => write(index + 1, place)).join('');
  const vertices = (places) => `<Pnts>${each(places, (id, place) => `<P id="${id}">${place}</P>`)}</Pnts>`;
  const REFERENCES = `<Pnts>${each(CORNERS, (id) => `<P id="${id}" pntRef="p${id}"/>`)}</Pnts>`;
  const POINTS = each(CORNERS, (id, place) => `<CgPoint name="p${id}">${place}</CgPoint>`);
  const LOST = expect.stringContaining('1 face with a missing or unreadable corner');

  test.for([
    ['with its faces first', FACES + vertices(CORNERS), '', [20.8, 20.2], ''],
    ['of points that come later', REFERENCES + FACES, POINTS, [20.8, 20.2], ''],
    [
      'of a point whose name another has',
      REFERENCES + FACES,
      `${POINTS}<CgPoint name="p4">${at(0, 10, 25)}</CgPoint>`,
      [20.8, null],
      LOST,
    ],
    ['with a stray 0', vertices([...CORNERS.slice(0, 3), at(0, 10, 0)]) + FACES, '', [20.8, null], LOST],
    [
      'that rises from 0',
      vertices([at(0, 0, 0), at(10, 0, 20), at(10, 10, 20), at(0, 10, 0)]) + FACES,
      '',
      [16, 4],
      '',
    ],
  ] as const)('%s', async ([, body, after, heights, expected]) => {
    const { objects, told } = await read(
      `<LandXML><Surface name="S"><Definition>${body}</Definition></Surface>${after}</LandXML>`,
    );
    expect([near(8, 2), near(2, 8)].map((place) => guideOn(objects[0])(place).designHeight)).toEqual(
      heights.map((height) => height && close(height)),
    );
    expect(told).toEqual(expected);
  });
});

test('a reference may lead through another, and never to one of two points', async () => {
  const byName = `<Line><Start pntRef="b"/><End>${at(0, 100)}</End></Line>${ARC}${LAST}`;
  const before = `<CgPoint name="b" pntRef="a"/><CgPoint name="a">${at(0, 0)}</CgPoint>`;
  expect((await road(byName, { before })).stations).toEqual(MIDDLES.map(close));

  const twice = `${before}<CgPoint name="a">${at(0, 9)}</CgPoint>`;
  expect((await road(byName, { before: twice })).told).toContain('element "1" at station 0.000 gives no');
  const { points } = await read(`<LandXML>${twice}</LandXML>`);
  expect(points.map(({ id }) => id)).toEqual(['a', 'a~2']);
});

test("a line's corner at 0 among others has no height", async () => {
  const coordinates = [5, 0, 7].map((height, index) => [EAST + 10 * index, NORTH, height]);
  const crs = { type: 'name', properties: { name: 'EPSG:3067' } };
  const features = [{ type: 'Feature', geometry: { type: 'LineString', coordinates } }];
  const { objects } = await read(JSON.stringify({ type: 'FeatureCollection', crs, features }));
  expect(objects[0]).toMatchObject({ corners: [{ height: 5 }, { height: null }, { height: 7 }] });
});
