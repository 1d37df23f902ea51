import { createCubicMap } from '../geodesy/cubic';
import { createGeocentricShift, type Drift } from '../geodesy/geocentric-shift';
import { type Affine, compose, helmertMatrix, IDENTITY, invert } from '../geodesy/helmert';
import { createMolodenskyShift } from '../geodesy/molodensky';
import { inSequence, type Step } from '../geodesy/position';
import { createSampler } from '../geodesy/raster';
import { createTriangleMap } from '../geodesy/triangulation';
import { projectionOf } from './projection';
import { endOf, type Leg, type Route, startOf } from './route';
import type { HelmertLink, RouteOptions } from './types';

type HelmertLeg = Leg & { link: HelmertLink };

function driftOf({ link: { drift }, reversed }: HelmertLeg, options: RouteOptions): Drift | undefined {
  if (!drift) return undefined;
  const timing = { since: drift.since, sign: reversed ? 1 : -1 };
  if (drift.velocity) {
    const { east, north } = options.velocity ?? drift.velocity;
    const velocity = Float64Array.of(east, north, 0);
    return { ...timing, velocityAt: () => velocity };
  }
  const raster = options.models?.velocity;
  return raster && { ...timing, velocityAt: createSampler(raster, 3) };
}

function legMatrix({ link, reversed }: HelmertLeg, epoch: number): Affine {
  const matrix = link.helmerts.map((helmert) => helmertMatrix(helmert, epoch)).reduce(compose, IDENTITY);
  return reversed ? invert(matrix) : matrix;
}

/** Consecutive Helmert legs as one matrix: a long route costs what one leg does. */
function helmertStep(legs: HelmertLeg[], options: RouteOptions): Step {
  return createGeocentricShift({
    from: startOf(legs[0]).ellipsoid,
    to: endOf(legs[legs.length - 1]).ellipsoid,
    matrixAt: (epoch) => legs.map((leg) => legMatrix(leg, epoch)).reduce(compose),
    defaultEpoch: legs[0].link.helmerts[0]?.referenceEpoch ?? 2000,
    drift: legs.map((leg) => driftOf(leg, options)).find(Boolean),
  });
}

/** Turns a route into one step from latitude, longitude and height to the same. Plane legs keep the height. */
export function compileRoute({ legs }: Route, options: RouteOptions): Step {
  const steps: Step[] = [];
  let run: HelmertLeg[] = [];
  legs.forEach(({ link, reversed }, index) => {
    if (link.method === 'helmert') {
      run.push({ link, reversed });
      // An old datum lies too far off for a velocity to be read, or applied, on its side of the link.
      const next = legs[index + 1]?.link;
      if (next?.method === 'helmert' && !next.isChoice && !link.isChoice) return;
      steps.push(helmertStep(run, options));
      run = [];
    } else if (link.method === 'molodensky') {
      const shift = createMolodenskyShift(link.parameters, link.from.ellipsoid, link.to.ellipsoid);
      steps.push(reversed ? shift.inverse : shift.forward);
    } else {
      const maps =
        link.method === 'polynomial'
          ? (reversed ? link.reverse : link.forward).map(createCubicMap)
          : [createTriangleMap(options.models![link.model]!, reversed)];
      steps.push(
        projectionOf(link.grids[+reversed]).forward,
        ...maps,
        projectionOf(link.grids[+!reversed]).inverse,
      );
    }
  });
  return inSequence(steps);
}
