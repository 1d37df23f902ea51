import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { createGridPoint, createProjector, listSystems } from '../../src';
import { testWith } from '../support/needs';
import {
  cct,
  COSTA_RICA,
  expectAllWithin,
  expectNumbers,
  failureOf,
  FINLAND,
  numbersFrom,
  pointsIn,
  rowsOf,
  separations,
} from './oracles';

const GRS80 = ['6378137', '1/298.257222101'];
const WGS84 = ['6378137', '1/298.257223563'];
const HAYFORD = ['6378388', '1/297'];
const numbered = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => first + index);

// Id, ellipsoid, central meridian, scale, false easting, area.
const MERCATORS = [
  ['crtm05', WGS84, -84, 0.9999, 5e5, COSTA_RICA],
  ['crtm05-sirgas', GRS80, -84, 0.9999, 5e5, COSTA_RICA],
  ['crtm05-sirgas-2019', GRS80, -84, 0.9999, 5e5, COSTA_RICA],
  ['crtm90', WGS84, -84, 0.9996, 5e5, COSTA_RICA],
  ['crtm98', WGS84, -84, 0.9996, 5e5, COSTA_RICA],
  ['tm35fin', GRS80, 27, 0.9996, 5e5, FINLAND],
  ['ykj', HAYFORD, 27, 1, 3.5e6, FINLAND],
  ...numbered(19, 31).map((n) => [`gk${n}`, GRS80, n, 1, n * 1e6 + 5e5, FINLAND]),
  ...numbered(0, 5).map((n) => [`kkj${n}`, HAYFORD, 18 + 3 * n, 1, n * 1e6 + 5e5, FINLAND]),
  ['utm33n', GRS80, 15, 0.9996, 5e5, { south: -80.5, north: 84.5, west: 3, east: 27 }],
  ['utm60n', GRS80, 177, 0.9996, 5e5, { south: 0, north: 84.5, west: -180, east: -172 }],
  [
    '+proj=tmerc +lon_0=-60 +k=0.99 +ellps=intl',
    HAYFORD,
    -60,
    0.99,
    0,
    { south: -89.9, north: 89.9, west: -72, east: -48 },
  ],
  ['utm31n', GRS80, 3, 0.9996, 5e5, { south: -89.9, north: 89.9, west: -42, east: 48 }],
];

function expectExact(projector, points, exact, falseEasting, falseNorthing = 0) {
  const forward = points.map(({ latitude, longitude }) => projector.forward(latitude, longitude));
  const inverse = exact.map(([x, y]) => projector.inverse(x + falseEasting, y + falseNorthing));
  const closed = forward.map(({ easting, northing }) => projector.inverse(easting, northing));
  expectAllWithin(
    1e-6,
    forward.map(({ easting, northing }, i) =>
      Math.hypot(easting - falseEasting - exact[i][0], northing - falseNorthing - exact[i][1]),
    ),
  );
  expectAllWithin(
    1e-6,
    inverse.map((point, i) => Math.hypot(...separations(point, points[i]))),
  );
  expectAllWithin(
    1e-6,
    closed.map((point, i) => Math.hypot(...separations(point, points[i]))),
  );
  for (const results of [forward, inverse]) {
    expectAllWithin(
      1e-4,
      results.map(({ convergence }, i) => (convergence - exact[i][2]) * 3600),
    );
    expectAllWithin(
      1e-3,
      results.map(({ scale }, i) => (scale - exact[i][3]) * 1e6),
    );
  }
}

const anglesOf = (points) => points.map(({ latitude, longitude }) => [latitude, longitude]);

describe('against GeographicLib, to 1 µm, 0.0001″ and 0.001 ppm', () => {
  for (const [id, ellipsoid, meridian, scale, falseEasting, area] of MERCATORS) {
    testWith('TransverseMercatorProj')(id, () => {
      const ownArea = listSystems().find((system) => system.id === id)?.area ?? area;
      const points = [...pointsIn(area, 500), ...pointsIn(ownArea, 500)];
      const args = ['-l', `${meridian}`, '-k', `${scale}`, '-e', ...ellipsoid, '-p', '10'];
      expectExact(
        createProjector(id),
        points,
        numbersFrom('TransverseMercatorProj', args, anglesOf(points)),
        falseEasting,
      );
    });
  }

  for (const [id, latitude, meridian, falseNorthing] of [
    ['lambert-norte', '10:28', '-84:20', 271820.522],
    ['lambert-sur', '9', '-83:40', 327987.436],
  ]) {
    testWith('ConicProj')(id, () => {
      const points = pointsIn(COSTA_RICA);
      const clarke = ['6378206.4', `${(6378206.4 - 6356583.8) / 6378206.4}`];
      const args = [
        '-c',
        latitude,
        latitude,
        '-l',
        meridian,
        '-k',
        '0.99995696',
        '-e',
        ...clarke,
        '-p',
        '10',
      ];
      expectExact(
        createProjector(id),
        points,
        numbersFrom('ConicProj', args, anglesOf(points)),
        5e5,
        falseNorthing,
      );
    });
  }
});

testWith('ConicProj')("a user's Lambert agrees with GeographicLib over its whole area", () => {
  for (const [first, second, south, north] of [
    [44, 49, 34, 59],
    [-18, -36, -46, -8],
    [75, 80, 65, 89],
  ]) {
    const points = pointsIn({ south, north, west: -42, east: 48 }, 1000);
    const args = ['-c', `${first}`, `${second}`, '-l', '3', '-e', ...GRS80, '-p', '10'];
    const exact = numbersFrom('ConicProj', args, anglesOf(points));
    // ConicProj counts northings from the parallel of least scale, and gridfix here from the first one.
    const [[, origin]] = numbersFrom('ConicProj', args, [[first, 3]]);
    const projector = createProjector(`+proj=lcc +lat_0=${first} +lat_1=${first} +lat_2=${second} +lon_0=3`);
    expectExact(projector, points, exact, 0, -origin);
  }
});

describe('check values', () => {
  // From PROJ 9.1.1 and GeographicLib 2.1.2.
  test.each([
    [
      'tm35fin',
      60 + 23 / 60 + 6.38474 / 3600,
      19 + 50 / 60 + 53.29237 / 3600,
      106256.35961,
      6715706.37707,
      -6.225508156,
      1.001500273091,
    ],
    ['crtm05', 9.9, -84.1, 489033.81942, 1094686.25569, -0.017192927, 0.999901487585],
  ])('%s', (id, latitude, longitude, easting, northing, convergence, scale) => {
    const point = createProjector(id).forward(latitude, longitude);
    expectNumbers(point, { easting, northing }, 5);
    expectNumbers(point, { convergence, scale }, 9);
    expectNumbers(
      createProjector(id).inverse(easting, northing),
      { latitude, longitude, convergence, scale },
      9,
    );
  });

  test('the CR05 manual’s 34 stations agree within 0.7 mm, both ways', () => {
    const rows = readFileSync(new URL('../../fixtures/cr05-stations.csv', import.meta.url), 'utf8')
      .trim()
      .split('\n')
      .slice(2);
    const crtm05 = createProjector('crtm05');
    expect(rows).toHaveLength(34);
    const differences = rows.map((row) => {
      const [, latitude, longitude, , northing, easting] = row.split(',').map(Number);
      const point = crtm05.forward(latitude, longitude);
      return [
        point.easting - easting,
        point.northing - northing,
        ...separations(crtm05.inverse(easting, northing), { latitude, longitude }),
      ];
    });
    expectAllWithin(0.0007, differences);
  });
});

describe('PROJ strings', () => {
  for (const [text, area] of [
    ['+proj=tmerc +lat_0=49 +lon_0=-2 +k=0.9996012717 +x_0=400000 +y_0=-100000 +ellps=airy', [50, 60, -8, 2]],
    ['+proj=tmerc +lat_0=-90 +lon_0=-60 +x_0=5500000 +a=6378388 +rf=297', [-50, -25, -63, -57]],
    ['+proj=etmerc +lon_0=179 +k_0=0.99 +a=6378206.4 +b=6356583.8 +units=m +no_defs', [-20, -10, -179, -175]],
    ['+proj=tmerc +lon_0=15 +ellps=bessel +a=6377000', [55, 65, 10, 20]],
    ['+proj=utm +zone=19 +south +ellps=krass', [-55, -1, -73, -65]],
    ['+proj=lcc +lat_0=46.5 +lon_0=3 +lat_1=49 +lat_2=44 +x_0=700000 +y_0=6600000', [41, 52, -6, 10]],
    ['+proj=lcc +lon_0=134 +lat_1=-18 +lat_2=-36 +k_0=0.9999 +datum=WGS84', [-44, -9, 112, 154]],
    ['+proj=lcc +lat_1=18 +lon_0=-77 +x_0=250000 +ellps=clrk66', [17, 19, -79, -76]],
    ['+proj=lcc +lat_0=90 +lon_0=4.37 +lat_1=51.17 +lat_2=49.83 +y_0=5400088 +ellps=intl', [49, 52, 2, 7]],
  ]) {
    testWith('cct')(`${text} agrees with cct`, () => {
      const [south, north, west, east] = area;
      const points = pointsIn({ south, north, west, east }, 50);
      const exact = cct([text.replaceAll('+', '')], rowsOf(points));
      const { forward, inverse } = createProjector(text);
      expectAllWithin(
        1e-6,
        points.map((point, i) => {
          const { easting, northing } = forward(point.latitude, point.longitude);
          return [
            easting - exact[i][0],
            northing - exact[i][1],
            ...separations(inverse(exact[i][0], exact[i][1]), point),
          ];
        }),
      );
    });
  }

  test.each([
    ['+pm=paris', '+pm=paris'],
    ['+axis=neu', '+axis=neu'],
    ['+units=ft', '+units=ft'],
    ['+to_meter=0.3048', '+to_meter=0.3048'],
    ['+nadgrids=@null', '+nadgrids=@null'],
    ['+geoidgrids=egm96_15.gtx', '+geoidgrids'],
    ['+datum=NAD27', '+datum=NAD27'],
    ['+ellps=mars', '+ellps=mars'],
    ['+south', '+south'],
    ['+lat_1=60', '+lat_1=60'],
    ['+rf=297', '+rf=297'],
    ['+towgs84=1,2,3,4', '+towgs84'],
  ])('%s is refused by name', (extra, name) => {
    const failure = failureOf(() => createProjector(`+proj=tmerc +lon_0=27 ${extra}`));
    expect(failure).toMatch(/^unsupported-parameter/);
    expect(failure).toContain(name);
  });

  test.each([
    ['+proj=merc', /use tmerc, utm or lcc/],
    ['+proj=tmerc +lon_0=27,5', /\+lon_0 is "27,5"/],
    ['+proj=tmerc +lon_0=', /\+lon_0 is ""/],
    ['+proj=tmerc +k=1 +k=0.9996', /\+k is given twice/],
    ['+proj=tmerc +towgs84=1,,3', /\+towgs84 is ""/],
    ['+proj=utm', /\+zone/],
    ['+proj=utm +zone=35.5', /\+zone=35.5/],
    ['+proj=lcc +lat_1=10 +lat_2=-10', /\+lat_1/],
    ['+proj=lcc +lat_1=10 +lat_0=-90', /\+lat_0/],
  ])('%s is refused', (text, message) => expect(failureOf(() => createProjector(text))).toMatch(message));

  test('spacing and plus signs do not matter', () => {
    const point = createProjector(' proj = utm\n  +zone=35\t+ellps=GRS80 +axis=enu +type=crs ').forward(
      61.5,
      23.75,
    );
    expectNumbers(point, { easting: 327041.2803, northing: 6822794.3144 });
  });
});

describe('the projector', () => {
  test('takes ids in any letter case, and EPSG codes', () => {
    const ids = {
      TM35FIN: 'tm35fin',
      'EPSG:5048': 'tm35fin',
      'epsg:3879': 'gk25',
      'epsg:2393': 'ykj',
      'epsg:3387': 'kkj5',
      'Epsg:5457': 'lambert-sur',
      'epsg:32716': 'utm16s',
      UTM05N: 'utm5n',
    };
    for (const [asked, id] of Object.entries(ids)) expect(createProjector(asked).id).toBe(id);
  });

  test('lists the grids when it does not know one', () => {
    for (const id of ['tm36', 'utm61n', 'epsg:4326', undefined]) {
      expect(failureOf(() => createProjector(id))).toMatch(/^unknown-grid: .*crtm05, .*tm35fin/);
    }
    expect(failureOf(() => createProjector('utm'))).toMatch(/needs a zone/);
  });

  test.each(['tm35fin', 'lambert-norte'])('%s never makes coordinates of bad numbers', (id) => {
    const { forward, inverse } = createProjector(id);
    for (const angles of [
      [NaN, 25],
      [60, NaN],
      [90.1, 25],
      [60, 385],
      [Infinity, 0],
      [null, 25],
      [60, null],
      ['60', 25],
      [],
    ]) {
      expect(forward(...angles)).toMatchObject({ easting: NaN, northing: NaN, convergence: NaN, scale: NaN });
    }
    for (const metres of [
      [NaN, 1e6],
      [5e5, NaN],
      [null, 1e6],
      [5e5, Infinity],
      [5e5, 67e6],
    ]) {
      expect(inverse(...metres)).toMatchObject({
        latitude: NaN,
        longitude: NaN,
        convergence: NaN,
        scale: NaN,
      });
    }
  });

  test('gives NaN where Krüger’s series fails', () => {
    const { forward, inverse } = createProjector('tm35fin');
    expect(forward(0, 110).easting).toBeNaN();
    expect(forward(9.9, -84.1).easting).toBeNaN();
    expect(inverse(25_500_000, 6_700_000).latitude).toBeNaN();
  });

  test('fills and returns the point that it is given, or else a new one', () => {
    const { forward, inverse } = createProjector('tm35fin');
    const out = createGridPoint();
    expect(forward(60, 25, out)).toBe(out);
    expect(inverse(4e5, 7e6, out)).toBe(out);
    expect(forward(60, 25)).not.toBe(forward(60, 25));
  });

  test('gives the same in batches, in place too', () => {
    const projector = createProjector('tm35fin');
    const latitude = Float64Array.of(60, 91, 50, 69);
    const longitude = Float64Array.of(25, 25, 10, 21);
    const [easting, northing, convergence, scale] = Array.from({ length: 4 }, () => new Float64Array(4));
    const row = (i) => ({
      easting: easting[i],
      northing: northing[i],
      convergence: convergence[i],
      scale: scale[i],
    });
    projector.forwardMany(latitude, longitude, { easting, northing, convergence, scale });
    latitude.forEach((_, i) => expect(projector.forward(latitude[i], longitude[i])).toMatchObject(row(i)));
    const singly = [...easting].map((_, i) => projector.inverse(easting[i], northing[i]));
    projector.inverseMany(easting, northing, { latitude: easting, longitude: northing, scale });
    singly.forEach((point, i) =>
      expect(point).toMatchObject({ latitude: easting[i], longitude: northing[i], scale: scale[i] }),
    );
    expect(
      failureOf(() => projector.forwardMany(latitude, longitude, { easting, northing: scale.subarray(1) })),
    ).toMatch(/one length/);
  });
});
