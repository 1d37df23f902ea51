import { findGrid } from '../../crs/catalogue';
import { createProjector } from '../../crs/projector';
import type { DesignPoint } from '../../survey/design-point';

/** A grid's middle may be at sea, where no geoid or triangulation reaches. */
const TOWNS = [
  { latitude: 61.5, longitude: 23.75 }, // Tampere
  { latitude: 60.1, longitude: 19.94 }, // Mariehamn
  { latitude: 60.87, longitude: 26.7 }, // Kouvola
  { latitude: 62.67, longitude: 30.93 }, // Ilomantsi
  { latitude: 9.93, longitude: -84.08 }, // San José
  { latitude: 9.37, longitude: -83.7 }, // San Isidro
];
const SIDE = 10;

/** The walk where no points are given: four corners on round coordinates, clockwise from the south-west. */
export function squareIn(crs: string): DesignPoint[] {
  const { south, north, west, east } = findGrid(crs).area;
  const { latitude, longitude } = TOWNS.find(
    (town) =>
      town.latitude > south && town.latitude < north && town.longitude > west && town.longitude < east,
  ) ?? { latitude: (south + north) / 2, longitude: (west + east) / 2 };
  const { easting, northing } = createProjector(crs).forward(latitude, longitude);
  return [0, 1, 2, 3].map((corner) => ({
    id: String(corner + 1),
    easting: 100 * Math.round(easting / 100) + (corner >= 2 ? SIDE : 0),
    northing: 100 * Math.round(northing / 100) + (corner === 1 || corner === 2 ? SIDE : 0),
    height: null,
    code: '',
  }));
}
