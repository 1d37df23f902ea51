import type { Area } from '../geodesy/area';
import type { Cubic } from '../geodesy/cubic';
import type { Ellipsoid } from '../geodesy/ellipsoid';
import type { HelmertParameters } from '../geodesy/helmert';
import type { Geoid, Models } from '../geodesy/models';
import type { MolodenskyParameters } from '../geodesy/molodensky';
import type { ProjectionParameters } from '../geodesy/transverse-mercator';

/** What latitude, longitude and ellipsoidal height are counted in. */
export interface Frame {
  readonly id: string;
  readonly epsg?: readonly number[];
  readonly ellipsoid: Ellipsoid;
  /** A global frame has none. */
  readonly area?: Area;
  /** For an old datum: the frame that base stations and geoids use in its place. */
  readonly modern?: Frame;
  /** Only in a PROJ string's frame: its `+towgs84`, or null if it has none. */
  readonly toWgs84?: HelmertParameters | null;
}

export interface Grid {
  readonly id: string;
  readonly epsg?: readonly number[];
  readonly frame: Frame;
  readonly area: Area;
  readonly projection: ProjectionParameters;
}

/** Either end of a route. */
export type System = Grid | Frame;

export const isGrid = (system: System): system is Grid => 'frame' in system;
export const frameOf = (system: System): Frame => (isGrid(system) ? system.frame : system);

export type ShiftMethod = 'helmert' | 'molodensky' | 'polynomial' | 'triangulation' | 'none';

/** Of the ground in ITRF, in millimetres a year. */
export interface Velocity {
  readonly east: number;
  readonly north: number;
}

interface LinkBase {
  /** The key of its note. */
  readonly id: string;
  /** In the published direction. */
  readonly from: Frame;
  readonly to: Frame;
  /** In metres; NaN where none is stated. */
  readonly accuracy: number;
  /** Where that accuracy holds, if that is less than the whole country. */
  readonly area?: Area;
  /** One of several ways to an old datum, which `shift` chooses among. The first listed is the default. */
  readonly isChoice?: boolean;
}

export interface HelmertLink extends LinkBase {
  readonly method: 'helmert';
  readonly helmerts: readonly HelmertParameters[];
  /** Takes off (epoch − since) × velocity. Without a velocity of its own it reads the velocity model. */
  readonly drift?: { readonly since: number; readonly velocity?: Velocity };
  readonly accuracyWithoutModel?: number;
}

interface MolodenskyLink extends LinkBase {
  readonly method: 'molodensky';
  readonly parameters: MolodenskyParameters;
}

interface PolynomialLink extends LinkBase {
  readonly method: 'polynomial';
  readonly grids: readonly [Grid, Grid];
  /** Each direction has its own published maps, applied in the order given. */
  readonly forward: readonly Cubic[];
  readonly reverse: readonly Cubic[];
}

interface TriangulationLink extends LinkBase {
  readonly method: 'triangulation';
  readonly grids: readonly [Grid, Grid];
  readonly model: 'ykj';
}

/** One published way between two frames. A plane method's leads from the older to the newer. */
export type Link = HelmertLink | MolodenskyLink | PolynomialLink | TriangulationLink;

export type HeightSystem = 'n60' | 'n2000';

/** A geoid that holds in one frame only. */
export interface NationalGeoid {
  readonly name: string;
  readonly frame: Frame;
  readonly heights: HeightSystem;
}

export interface Country {
  readonly frames: readonly Frame[];
  /** What ITRF coordinates are taken to be when their epoch is unknown. */
  readonly undatedFrame: Frame;
  readonly links: readonly Link[];
  readonly geoids?: readonly NationalGeoid[];
  /** A triangulation between two height systems, and the grid that it is located in. */
  readonly levelling?: { from: HeightSystem; to: HeightSystem; grid: Grid; model: 'n60n2000' };
}

/** Prose for people, by id. It is kept apart from the numbers so that a bundle can leave it out. */
export interface Notes {
  readonly country: string | null;
  readonly names: Readonly<Record<string, string>>;
  readonly links: Readonly<Record<string, { description: string; source: string }>>;
}

/** A user's parameters. They lead from the source frame to the target's, and replace the whole route. */
export type OwnShift = (
  | ({ readonly method: 'helmert' } & HelmertParameters)
  | ({ readonly method: 'molodensky' } & MolodenskyParameters)
) & {
  /** The parameters are published from the target to the source: apply their exact inverse. */
  readonly inverse?: boolean;
  /** In metres, for `shiftAccuracy`, which is otherwise unknown. */
  readonly accuracy?: number;
};

export interface RouteOptions {
  /** By default the official method. `none` takes the coordinates as if they were in the target's frame. */
  shift?: ShiftMethod | OwnShift;
  /** Replaces a country's default velocity, in Costa Rica. */
  velocity?: Velocity;
  /** Gives heights above sea level from ellipsoidal ones. */
  geoid?: Geoid;
  models?: Models;
}

/** Planning a route only asks which models there are. */
export interface PlanOptions extends Pick<RouteOptions, 'shift' | 'velocity'> {
  models?: { readonly [Name in keyof Models]?: object | boolean };
}
