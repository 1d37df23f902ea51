// Expected places come from Simpson's rule over the bearing, in steps of at most 5 cm: no code of the product's.
import { describe, expect, test } from 'vitest';
import { checkAlignment, createStakeout } from '../../src';
import { road } from './roads';
import { expectNear, fixAt, HERE, point, seeded } from './support';

const guide = (stakeout, { easting, northing }, more = {}) => {
  const fix = fixAt(0, 0, { easting, northing, ...more });
  stakeout.apply(fix);
  return fix.toRecord().stake;
};
const near = (east, north) => ({ easting: HERE.easting + east, northing: HERE.northing + north });

function follow(stated, target = {}) {
  const { alignment, faults } = checkAlignment(stated);
  const stakeout = createStakeout({
    objects: [alignment],
    target: { kind: 'alignment', name: 'R', ...target },
  });
  return { stakeout, faults, at: (place, more = {}) => guide(stakeout, place, more) };
}

function stopsOf(stakeout, place) {
  const names = [];
  for (;;) {
    stakeout.next();
    const { target } = guide(stakeout, place);
    if (target === names.at(-1)) return names;
    names.push(target);
  }
}

// Length, and the radius at each end; positive to the right.
const WINDING = [
  [100],
  [60, Infinity, 200],
  [80, 200, 200],
  [45, 200, 90],
  [30, 90, 90],
  [50, 90, Infinity],
  [70, Infinity, -150],
  [120, -150, -150],
  [40],
];
const HAIRPIN = [[200], [20, Infinity, 12], [12 * Math.PI - 20, 12, 12], [20, 12, Infinity], [200]];

describe('station and offset', () => {
  test.for([
    ['a winding road', WINDING, 40],
    ['a hairpin', HAIRPIN, 11],
    ['a loop ramp', [[30], [150, Infinity, 40], [120, 40, 40]], 6],
  ] as const)('on %s agree with the integral within 0.01 mm, from anywhere', ([, shapes, width]) => {
    const { stated, placeAt, length } = road(shapes, { startStation: -35 });
    const { at, faults } = follow(stated);
    const { uniform } = seeded(7);
    expect(faults).toEqual([]);
    for (let trial = 0; trial < 300; trial++) {
      const [along, offset] = [uniform() * length, (2 * uniform() - 1) * width];
      const stake = at(placeAt(along, offset));
      expectNear(stake.station, along - 35, 1e-5);
      expectNear(stake.offset, offset, 1e-5);
      expectNear(stake.distance, Math.abs(offset), 1e-5);
    }
  });

  test('between the legs of a hairpin, the present one is kept until the other is clearly nearer', () => {
    const { stated, placeAt, length } = road(HAIRPIN);
    const { at } = follow(stated);
    const [one, other] = [placeAt(100), placeAt(length - 100)];
    const middle = Math.hypot(one.easting - other.easting, one.northing - other.northing) / 2;
    const stations = [-3, -0.1, 0.1, -0.1, 0.2, 0.4, -0.1, -0.4].map((past) =>
      Math.round(at(placeAt(100, middle + past)).station),
    );
    const back = Math.round(length - 100);
    expect(stations).toEqual([100, 100, 100, 100, 100, back, back, 100]);
  });

  test('beyond an end they go on, the guidance leads to the end, and there is no height', () => {
    const { stated } = road([[100]], {
      bearing: 0,
      profile: [
        { station: 0, height: 10 },
        { station: 100, height: 11 },
      ],
    });
    const stake = follow(stated).at(near(3, 104));
    expect(stake.designHeight).toBeNull();
    for (const [key, value] of Object.entries({ station: 104, offset: 3, distance: 5 }))
      expectNear(stake[key], value, 1e-8);
  });
});

describe('station equations', () => {
  const equations = [
    { station: 1130, back: 1130, ahead: 1205 },
    { back: 1375, ahead: 1350 },
  ];
  const { stated, placeAt } = road(WINDING, { startStation: 1000, equations });

  test.for([
    [129.99, 1129.99],
    [130.01, 1205.01],
    [299.99, 1374.99],
    [300.01, 1350.01],
    [500, 1550],
  ])('%d m along is station %d', ([along, station]) => {
    const { at, faults } = follow(stated);
    expect(faults).toEqual([]);
    for (const offset of [-4, 4]) expectNear(at(placeAt(along, offset)).station, station, 1e-5);
  });

  test('the steps are the even stations of each stretch, the equations and the ends of elements', () => {
    const { stakeout } = follow(stated, { interval: 60 });
    const names = stopsOf(stakeout, HERE).map((name) => name.slice(2));
    expect(names.join(' ')).toBe(
      '1000 1020 1080 1100 1205 1235 1260 1315 1320 1360 1350~2 1365~2 1380 1415 1440 1485 1500 1560 1605 1620 1645',
    );
    stakeout.previous();
    expect(stakeout.target).toMatchObject({ station: 1620, along: 570 });
  });

  test('a station in the gap of an equation is refused', () => {
    expect(() => follow(stated, { station: 1150 })).toThrow('has no valid station 1150');
    expectNear(follow(stated, { station: 1210 }).at(placeAt(135)).distance, 0, 1e-5);
  });

  test('a kilometre post changes nothing, and stations may count down', () => {
    const posts = [
      { station: -698, back: NaN, ahead: -698 },
      { station: 30, back: 1003.4, ahead: 30 },
    ];
    const down = { station: 60, ahead: 500, decreasing: true };
    const { at, faults } = follow(road([[100]], { bearing: 0, equations: [...posts, down] }).stated, {
      interval: 25,
    });
    expect(faults).toEqual([]);
    expect([at(near(0, 49)).target, at(near(0, 84)).target]).toEqual(['R+50', 'R+475']);
  });
});

test('with an offset the guidance leads to the parallel, and station and offset stay the centre line’s', () => {
  const { stated, placeAt } = road(WINDING);
  const { at, stakeout } = follow(stated, { interval: 20, offset: -3.5 });
  const [here, aim] = [placeAt(203, -3), placeAt(200, -3.5)];
  const stake = at(here);
  expect(stake.target).toBe('R+200L3.5');
  expectNear(stake.offset, -3, 1e-5);
  expectNear(stake.deltaEast, aim.easting - here.easting, 1e-5);
  expectNear(stake.deltaNorth, aim.northing - here.northing, 1e-5);
  expect(stakeout.designAt(here).along).toMatchObject({
    name: 'R',
    station: expect.closeTo(203, 4),
    aimStation: 200,
    aimOffset: -3.5,
  });
  expectNear(follow(stated, { offset: 2 }).at(placeAt(130, 2)).distance, 0, 1e-5);
  const line = { kind: 'line', from: 'A', to: 'B', offset: 2 } as const;
  const straight = createStakeout({ points: [point('A', 0, 0), point('B', 0, 10)], target: line });
  expect(guide(straight, near(5, 5))).toMatchObject({ offset: 5, deltaEast: -3, deltaNorth: 0 });
});

describe('a profile', () => {
  const along = (...profile) => {
    const { at, faults } = follow(road([[400]], { bearing: 0, profile }).stated);
    return { faults, heightAt: (station) => at(near(1, station)).designHeight };
  };
  const ends = (curve) => [
    { station: 50, height: 16 },
    { station: 200, height: 10, curve },
    { station: 350, height: 16 },
  ];

  test('a parabola passes length × grade change / 8 above its break, and ends with the profile', () => {
    const { heightAt } = along(...ends({ kind: 'parabola', lengthIn: 50, lengthOut: 50 }));
    for (const [station, height] of [
      [100, 14],
      [150, 12],
      [175, 11.25],
      [200, 11],
      [250, 12],
    ])
      expectNear(heightAt(station), height, 1e-9);
    expect([heightAt(49.9), heightAt(350.1)]).toEqual([null, null]);
  });

  test('an unsymmetrical one passes in × out × grade change / (2 length) above it', () => {
    const { heightAt } = along(...ends({ kind: 'parabola', lengthIn: 20, lengthOut: 80 }));
    for (const [station, height] of [
      [180, 10.8],
      [200, 10.64],
      [240, 11.76],
      [280, 13.2],
    ])
      expectNear(heightAt(station), height, 1e-9);
  });

  test.for([1500, -1500])('a circle of radius %d is a circle, whatever the sign', (radius) => {
    const { heightAt } = along(...ends({ kind: 'circle', radius }));
    const centre = 10 + 1500 * Math.hypot(1, 0.04);
    for (const run of [-55, 0, 30])
      expectNear(heightAt(200 + run), centre - Math.sqrt(1500 ** 2 - run ** 2), 1e-9);
  });

  const twoCurves = (half) => {
    const curve = { kind: 'parabola', lengthIn: half, lengthOut: half };
    return along(
      { station: 0, height: 10 },
      { station: 150, height: 13, curve },
      { station: 250, height: 11, curve },
      { station: 400, height: 14 },
    );
  };

  test('curves that overlap by centimetres are told, and fail nothing', () => {
    const { faults, heightAt } = twoCurves(50.02);
    expect(faults).toEqual([
      { reason: 'curves-overlap', station: expect.closeTo(199.98), metres: expect.closeTo(0.04) },
    ]);
    expectNear(heightAt(200), 12, 1e-5);
  });

  test('curves that contradict each other or themselves give no height', () => {
    const { faults, heightAt } = twoCurves(80);
    expect(faults).toEqual([{ reason: 'no-height', station: 70, to: 330 }]);
    expect([60, 100, 300, 350].map(heightAt)).toEqual([expect.closeTo(11.2), null, null, expect.closeTo(13)]);
    expect([100, 200].map(along(...ends({ kind: 'circle', radius: 1500, length: 80 })).heightAt)).toEqual([
      expect.closeTo(14),
      null,
    ]);
  });
});

describe('the check', () => {
  const moved = (place, metres) => ({ ...place, easting: place.easting + metres });
  const broken = (change, target = {}) => {
    const { stated, placeAt } = road(WINDING);
    change(stated.elements, stated);
    return { ...follow(stated, target), placeAt };
  };

  test.for([
    ['misses-end', (elements) => (elements[3].endRadius = 100)],
    ['misses-end', (elements) => (elements[3].length += 0.006)],
    ['misses-end', (elements) => (elements[3].turn = 'left')],
    ['unknown-spiral', (elements) => (elements[3].type = 'biquadraticParabola')],
    ['incomplete', (elements) => delete elements[3].end],
    ['incomplete', (elements) => (elements[3].length = NaN)],
  ] as const)('%s: that element gives no guidance, and the rest does', ([reason, change]) => {
    const { faults, at, placeAt } = broken(change);
    expect(faults).toMatchObject([{ reason, element: '4', station: 240 }]);
    for (const along of [240.2, 260, 284.8]) expect(at(placeAt(along, 2))).toBeUndefined();
    for (const along of [50, 239, 286, 500]) expectNear(at(placeAt(along, 2)).station, along, 1e-5);
  });

  test('a gap of 6 mm to the next element fails, and one of 4 mm does not', () => {
    const shift = (metres) => (elements) => {
      const last = elements.at(-1);
      Object.assign(last, { start: moved(last.start, metres), end: moved(last.end, metres) });
    };
    expect(broken(shift(0.006)).faults).toMatchObject([{ reason: 'misses-next', element: '8' }]);
    expect(broken(shift(0.004)).faults).toEqual([]);
  });

  test('the steps pass over a failed element', () => {
    const { stakeout } = broken((elements) => (elements[3].type = 'bloss'), { interval: 25, station: 225 });
    expect(stopsOf(stakeout, HERE).slice(0, 3)).toEqual(['R+240', 'R+285', 'R+300']);
  });

  test('a wrong total length is told, and an arc without length is passed over', () => {
    const { faults, at, placeAt } = broken((elements, stated) => {
      stated.length = 600;
      elements.splice(1, 0, {
        kind: 'arc',
        turn: 'left',
        radius: 50,
        length: 0,
        start: elements[0].end,
        end: elements[0].end,
      });
    });
    expect(faults).toEqual([{ reason: 'total-length', stated: 600, computed: 595 }]);
    expectNear(at(placeAt(100, 1)).station, 100, 1e-5);
  });
});

describe('a polyline', () => {
  const corner = (east, north, height = null, bulge = 0) => ({ ...near(east, north), height, bulge });
  // A square of 10 m, clockwise, whose third side is a half circle outwards.
  const corners = [
    corner(0, 0, 5),
    corner(0, 10, 6),
    corner(10, 10, null, -1),
    corner(10, 0),
    corner(0, 0, 5),
  ];
  const lot = (target = {}) =>
    createStakeout({
      objects: [{ kind: 'polyline', name: 'L', code: '', corners }],
      target: { kind: 'polyline', name: 'L', ...target },
    });

  test.for([
    [[1, 4], 4, 1, 5.4],
    [[-3, 14], 10, -5, 6],
    [[17, 5], 20 + 2.5 * Math.PI, -2, null],
    [[0.3, 9.99], 10.3, 0.01, null],
  ] as const)('at %j the station is %d and the offset %d', ([[east, north], station, offset, height]) => {
    const stakeout = lot();
    guide(stakeout, near(0.01, 9));
    const stake = guide(stakeout, near(east, north));
    expectNear(stake.station, station, 1e-8);
    expectNear(stake.offset, offset, 1e-8);
    expect(stake.designHeight).toEqual(height && expect.closeTo(height, 8));
  });

  test('its corners are staked by number, and are no design points', () => {
    const stakeout = lot({ corners: true });
    expect(stopsOf(stakeout, HERE)).toEqual(['L:1', 'L:2', 'L:3', 'L:4', 'L:1']);
    stakeout.nearest();
    expect(guide(stakeout, near(1, 8))).toMatchObject({
      target: 'L:2',
      designHeight: 6,
      deltaNorth: expect.closeTo(2),
    });
    expect(stakeout.points).toEqual([]);
  });

  test('the corner of a parallel is where its two sides meet, also at an arc', () => {
    const stake = guide(lot({ corners: true, offset: -2 }), near(0, 10));
    expect(stake).toMatchObject({
      target: 'L:2L2',
      deltaEast: expect.closeTo(-2, 6),
      deltaNorth: expect.closeTo(2, 6),
    });
    // North along E = 0, then a half circle of radius 5 about (0, 5): the parallels are E = 1 and the radius 4.
    const bent = [corner(0, -20), corner(0, 10, null, -1), corner(0, 0)];
    const target = { kind: 'polyline', name: 'D', offset: 1, station: 30 } as const;
    const mitre = guide(
      createStakeout({ objects: [{ kind: 'polyline', name: 'D', code: '', corners: bent }], target }),
      HERE,
    );
    expectNear(mitre.deltaEast, 1, 1e-6);
    expectNear(mitre.deltaNorth, 5 + Math.sqrt(15), 1e-6);
  });

  test('the nearest of 2,000 tangled sides is that of a search of them all', () => {
    const { uniform } = seeded(3);
    const tangle = [corner(0, 0)];
    while (tangle.length <= 2000) {
      const { easting, northing } = tangle.at(-1);
      tangle.push({
        ...tangle[0],
        easting: easting + 20 * uniform() - 10,
        northing: northing + 20 * uniform() - 10,
      });
    }
    const stakeout = createStakeout({
      objects: [{ kind: 'polyline', name: 'T', code: '', corners: tangle }],
    });
    for (let trial = 0; trial < 25; trial++) {
      const here = near(400 * uniform() - 200, 400 * uniform() - 200);
      const gaps = tangle.slice(1).map((to, index) => {
        const [x, y, dx, dy] = [
          here.easting - to.easting,
          here.northing - to.northing,
          tangle[index].easting - to.easting,
          tangle[index].northing - to.northing,
        ];
        const share = Math.min(Math.max((x * dx + y * dy) / (dx * dx + dy * dy), 0), 1);
        return Math.hypot(x - share * dx, y - share * dy);
      });
      stakeout.setTarget(null);
      stakeout.setTarget({ kind: 'polyline', name: 'T' });
      expectNear(guide(stakeout, here).distance, Math.min(...gaps), 1e-7);
    }
  });
});
