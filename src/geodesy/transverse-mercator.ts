import { DEGREE } from './angles';
import type { Ellipsoid } from './ellipsoid';
import { createIsometric } from './isometric';
import { Position, type Projection } from './position';

/** Degrees and metres. */
export interface ProjectionParameters {
  readonly centralMeridian: number;
  readonly originLatitude: number;
  readonly scale: number;
  readonly falseEasting: number;
  readonly falseNorthing: number;
  /** The standard parallels of a Lambert conic, equal if it has one. Transverse Mercator has none. */
  readonly parallels?: readonly [number, number];
}

// Krüger's series, JHS 154 (07) and (06), carried to n⁶ as in Karney 2011, "Transverse Mercator with an
// accuracy of a few nanometers", (35) and (36). Row j holds the factors of nʲ, nʲ⁺¹ and so on.
const TO_GRID = [
  [1 / 2, -2 / 3, 5 / 16, 41 / 180, -127 / 288, 7891 / 37800],
  [13 / 48, -3 / 5, 557 / 1440, 281 / 630, -1983433 / 1935360],
  [61 / 240, -103 / 140, 15061 / 26880, 167603 / 181440],
  [49561 / 161280, -179 / 168, 6601661 / 7257600],
  [34729 / 80640, -3418889 / 1995840],
  [212378941 / 319334400],
];
const FROM_GRID = [
  [1 / 2, -2 / 3, 37 / 96, -1 / 360, -81 / 512, 96199 / 604800],
  [1 / 48, 1 / 15, -437 / 1440, 46 / 105, -1118711 / 3870720],
  [17 / 480, -37 / 840, -209 / 4480, 5569 / 90720],
  [4397 / 161280, -11 / 504, -830251 / 7257600],
  [4583 / 161280, -108847 / 3991680],
  [20648693 / 638668800],
];

/** In Earth radii from the central meridian. The series holds 1 µm to here, and fails soon after. */
const WIDEST = 1;

/** ζ = ξ + iη, north and east in Earth radii, and how the last series turned and stretched the plane there. */
class Plane {
  xi = NaN;
  eta = NaN;
  turn = NaN;
  stretch = NaN;

  /** ζ += Σ cⱼ sin 2jζ, JHS 154 (15) to (18), with its derivative. Each multiple angle comes from the last. */
  addSeries(coefficients: Float64Array): void {
    const sin2 = Math.sin(2 * this.xi);
    const cos2 = Math.cos(2 * this.xi);
    const exp2 = Math.exp(2 * this.eta);
    let sin = 0;
    let cos = 1;
    let exp = 1;
    let slopeRe = 1;
    let slopeIm = 0;
    for (let j = 1; j <= 6; j++) {
      const nextSin = sin * cos2 + cos * sin2;
      cos = cos * cos2 - sin * sin2;
      sin = nextSin;
      exp *= exp2;
      const cosh = (coefficients[j - 1] * (exp + 1 / exp)) / 2;
      const sinh = (coefficients[j - 1] * (exp - 1 / exp)) / 2;
      this.xi += sin * cosh;
      this.eta += cos * sinh;
      slopeRe += 2 * j * cos * cosh;
      slopeIm -= 2 * j * sin * sinh;
    }
    this.turn = Math.atan(slopeIm / slopeRe);
    this.stretch = Math.sqrt(slopeRe * slopeRe + slopeIm * slopeIm);
  }
}

const evaluateRows = (rows: number[][], n: number, sign: number): Float64Array =>
  Float64Array.from(rows, (row, j) => sign * n ** (j + 1) * row.reduceRight((sum, next) => sum * n + next));

/**
 * Gives NaN on the far side of the Earth and more than about 6,400 km from the central meridian.
 * Convergence and scale come from the derivative: JHS 154 (34) and (35) are only approximations.
 */
export function createTransverseMercator(ellipsoid: Ellipsoid, parameters: ProjectionParameters): Projection {
  const { centralMeridian, falseEasting } = parameters;
  const n = ellipsoid.f / (2 - ellipsoid.f);
  // JHS 154 (02), times the scale on the central meridian.
  const radius = ((parameters.scale * ellipsoid.a) / (1 + n)) * (1 + n ** 2 / 4 + n ** 4 / 64);
  const toGrid = evaluateRows(TO_GRID, n, 1);
  const fromGrid = evaluateRows(FROM_GRID, n, -1);
  const isometric = createIsometric(ellipsoid);
  const plane = new Plane();
  const equator = new Position();

  function forward(position: Position): void {
    isometric.forward(position);
    const sin = Math.sin((position.longitude - centralMeridian) * DEGREE);
    const cos = Math.cos((position.longitude - centralMeridian) * DEGREE);
    const sinh = Math.sinh(position.isometric);
    const norm = Math.sqrt(sinh * sinh + cos * cos);
    // JHS 154 (13) and (14), in forms that keep their precision at the pole.
    plane.xi = Math.atan2(sinh, cos);
    plane.eta = Math.asinh(sin / norm);
    if (cos < 0 || Math.abs(plane.eta) > WIDEST) plane.eta = NaN;
    plane.addSeries(toGrid);
    position.easting = falseEasting + radius * plane.eta;
    position.northing = equator.northing + radius * plane.xi;
    position.convergence = (Math.atan2(sinh * sin, Math.sqrt(1 + sinh * sinh) * cos) - plane.turn) / DEGREE;
    position.scale = (radius * plane.stretch) / (norm * position.parallelRadius);
  }

  function inverse(position: Position): void {
    plane.xi = (position.northing - equator.northing) / radius;
    plane.eta = (position.easting - falseEasting) / radius;
    if (Math.abs(plane.xi) > Math.PI / 2 || Math.abs(plane.eta) > WIDEST) plane.eta = NaN;
    plane.addSeries(fromGrid);
    const sin = Math.sin(plane.xi);
    const cos = Math.cos(plane.xi);
    const sinh = Math.sinh(plane.eta);
    const norm = Math.sqrt(sinh * sinh + cos * cos);
    position.isometric = Math.asinh(sin / norm);
    isometric.inverse(position);
    const longitude = centralMeridian + Math.atan2(sinh, cos) / DEGREE;
    position.longitude = longitude - 360 * Math.round(longitude / 360);
    position.convergence = (Math.atan2(sinh * sin, Math.sqrt(1 + sinh * sinh) * cos) + plane.turn) / DEGREE;
    position.scale = (radius * norm) / (plane.stretch * position.parallelRadius);
  }

  // Northings count from the origin's parallel: project it to find the equator's.
  equator.latitude = parameters.originLatitude;
  equator.longitude = centralMeridian;
  equator.northing = 0;
  forward(equator);
  equator.northing = parameters.falseNorthing - equator.northing;
  return { forward, inverse };
}
