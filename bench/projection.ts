import { createGridPoint, createProjector, createTransformer } from 'gridfix';
import proj4 from 'proj4';
import { type Box, COSTA_RICA, FINLAND, scatter } from './inputs';
import { race, type Row, type Work } from './measure';

const COUNT = 100_000;
export const TM35FIN = '+proj=utm +zone=35 +ellps=GRS80';
const CRTM05 = '+proj=tmerc +lon_0=-84 +k=0.9999 +x_0=500000 +ellps=WGS84';
const KKJ = '+proj=longlat +ellps=intl +towgs84=-96.0617,-82.4278,-121.7535,4.80107,0.34543,-1.37646,1.4964';

function byProj4(box: Box, from: string, to: string): Work {
  const { latitudes, longitudes } = scatter(box, COUNT);
  const converter = proj4(from, to);
  return () => {
    let sum = 0;
    for (let index = 0; index < COUNT; index++) {
      const point = converter.forward({ x: longitudes[index], y: latitudes[index] });
      sum += point.x + point.y;
    }
    return sum;
  };
}

function forward(box: Box, crs: string): Work {
  const { latitudes, longitudes } = scatter(box, COUNT);
  const projector = createProjector(crs);
  const out = createGridPoint();
  return () => {
    let sum = 0;
    for (let index = 0; index < COUNT; index++) {
      projector.forward(latitudes[index], longitudes[index], out);
      sum += out.easting + out.northing + 1e-9 * (out.convergence + out.scale);
    }
    return sum;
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
  const finland = [forward(FINLAND, 'tm35fin'), byProj4(FINLAND, '+proj=longlat +ellps=GRS80', TM35FIN)];
  yield race('`forward`, Finland', 'proj4js', COUNT, finland, 1e-4);
  const costaRica = [
    forward(COSTA_RICA, 'crtm05'),
    byProj4(COSTA_RICA, '+proj=longlat +ellps=WGS84', CRTM05),
  ];
  yield race('`forward`, Costa Rica', 'proj4js', COUNT, costaRica, 1e-4);
  const shifted = [shiftAndProject(), byProj4(FINLAND, KKJ, `${TM35FIN} +towgs84=0,0,0`)];
  yield race('Helmert shift and projection', 'proj4js', COUNT, shifted, 1e-3);
}
