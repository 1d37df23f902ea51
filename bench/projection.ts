import { createGridPoint, createProjector, createTransformer, type Projector } from 'gridfix';
import proj4 from 'proj4';
import { type Box, COSTA_RICA, FINLAND, scatter } from './inputs';
import { race, type Row, type Work } from './measure';

const COUNT = 100_000;
export const TM35FIN = '+proj=utm +zone=35 +ellps=GRS80';
const CRTM05 = '+proj=tmerc +lon_0=-84 +k=0.9999 +x_0=500000 +ellps=WGS84';
const LAMBERT_NORTE =
  '+proj=lcc +lat_1=10.466666666666667 +lat_0=10.466666666666667 +lon_0=-84.33333333333333 +k_0=0.99995696 ' +
  '+x_0=500000 +y_0=271820.522 +ellps=clrk66';
const BRITAIN = '+proj=tmerc +lat_0=49 +lon_0=-2 +k=0.9996012717 +x_0=400000 +y_0=-100000 +ellps=airy';
const FRANCE = '+proj=lcc +lat_0=46.5 +lon_0=3 +lat_1=49 +lat_2=44 +x_0=700000 +y_0=6600000 +ellps=GRS80';
const KKJ = '+proj=longlat +ellps=intl +towgs84=-96.0617,-82.4278,-121.7535,4.80107,0.34543,-1.37646,1.4964';

/** Each has its own PROJ string, and a box that covers its land. */
const GRIDS: [name: string, crs: string, definition: string, box: Box][] = [
  ['`tm35fin`', 'tm35fin', TM35FIN, FINLAND],
  ['`crtm05`', 'crtm05', CRTM05, COSTA_RICA],
  [
    'a whole UTM zone',
    'utm33n',
    '+proj=utm +zone=33 +ellps=GRS80',
    { south: 0, north: 84, west: 12, east: 18 },
  ],
  ["a user's transverse Mercator", BRITAIN, BRITAIN, { south: 50, north: 60, west: -8, east: 2 }],
  ['`lambert-norte`', 'lambert-norte', LAMBERT_NORTE, { south: 9.5, north: 11.3, west: -86.1, east: -82.4 }],
  ["a user's Lambert", FRANCE, FRANCE, { south: 42, north: 51, west: -5, east: 9 }],
];

/** Degrees are weighted to about metres, so that one tolerance serves both directions. */
const METRES_PER_DEGREE = 1e5;

function byProj4(xs: Float64Array, ys: Float64Array, from: string, to: string, weight = 1): Work {
  const converter = proj4(from, to);
  return () => {
    let sum = 0;
    for (let index = 0; index < COUNT; index++) {
      const point = converter.forward({ x: xs[index], y: ys[index] });
      sum += point.x + point.y;
    }
    return sum * weight;
  };
}

function forward({ forward }: Projector, latitudes: Float64Array, longitudes: Float64Array): Work {
  const out = createGridPoint();
  return () => {
    let sum = 0;
    for (let index = 0; index < COUNT; index++) {
      forward(latitudes[index], longitudes[index], out);
      sum += out.easting + out.northing + 1e-9 * (out.convergence + out.scale);
    }
    return sum;
  };
}

function inverse({ inverse }: Projector, eastings: Float64Array, northings: Float64Array): Work {
  const out = createGridPoint();
  return () => {
    let sum = 0;
    for (let index = 0; index < COUNT; index++) {
      inverse(eastings[index], northings[index], out);
      sum += out.latitude + out.longitude + 1e-14 * (out.convergence + out.scale);
    }
    return sum * METRES_PER_DEGREE;
  };
}

function shiftAndProject(): Work {
  const { latitudes, longitudes } = scatter(FINLAND, COUNT);
  const transformer = createTransformer({ from: 'kkj', to: 'tm35fin', shift: 'helmert' });
  const point = { latitude: NaN, longitude: NaN };
  return () => {
    let sum = 0;
    for (let index = 0; index < COUNT; index++) {
      point.latitude = latitudes[index];
      point.longitude = longitudes[index];
      const out = transformer.transform(point);
      sum += out.easting + out.northing;
    }
    return sum;
  };
}

export function* measure(): Generator<Row> {
  for (const [name, crs, definition, box] of GRIDS) {
    const { latitudes, longitudes } = scatter(box, COUNT);
    const projector = createProjector(crs);
    const [easting, northing] = [new Float64Array(COUNT), new Float64Array(COUNT)];
    projector.forwardMany(latitudes, longitudes, { easting, northing });
    const angles = `+proj=longlat ${/\+ellps=\S+/.exec(definition)![0]}`;
    const there = [
      forward(projector, latitudes, longitudes),
      byProj4(longitudes, latitudes, angles, definition),
    ];
    yield race(`\`forward\`, ${name}`, 'proj4js', COUNT, there, 1e-4);
    const back = [
      inverse(projector, easting, northing),
      byProj4(easting, northing, definition, angles, METRES_PER_DEGREE),
    ];
    yield race(`\`inverse\`, ${name}`, 'proj4js', COUNT, back, 1e-4);
  }
  const { latitudes, longitudes } = scatter(FINLAND, COUNT);
  const shifted = [shiftAndProject(), byProj4(longitudes, latitudes, KKJ, `${TM35FIN} +towgs84=0,0,0`)];
  yield race('Helmert shift and projection', 'proj4js', COUNT, shifted, 1e-3);
}
