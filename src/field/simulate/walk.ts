// Where the pole truly is at each epoch, and what state its receiver is in. No clock, and no geodesy.

import { type DesignPoint, distanceBetween, type Place } from '../../survey/design-point';
import type { Random } from './random';

/** Without a fix a receiver still sends sentences. Silent, as with a loose cable, it sends none. */
export type Reception = 'rtk-fixed' | 'rtk-float' | 'autonomous' | 'no-fix' | 'silent';

/** The pole's tip, in the grid. */
export interface Spot extends Place {
  height: number;
}

/** A place to walk to. Without a height, the walker stays at the present one. */
export type Goal = Pick<DesignPoint, 'easting' | 'northing' | 'height'>;

export interface Step extends Spot {
  reception: Reception;
  /** Metres a second. */
  speed: number;
  /** Degrees from grid north; NaN while standing. */
  bearing: number;
}

export interface WalkOptions {
  /** Epochs a second. */
  rate: number;
  /** Seconds on each point with a fixed solution. */
  dwell: number;
  /** No quality changes and no dropouts. */
  steady?: boolean;
  loop?: boolean;
}

/** Each reception, and for how many seconds. */
type Spell = readonly (readonly [Reception, number])[];

const COLD_START: Spell = [
  ['autonomous', 1],
  ['rtk-float', 2],
  ['rtk-fixed', 2],
];
const TROUBLES: Spell[] = [
  [['rtk-float', 5]],
  [
    ['no-fix', 2],
    ['autonomous', 1],
    ['rtk-float', 2],
  ],
  [['silent', 4]],
];
const UNTROUBLED: Spell = [['rtk-fixed', 1]];

/** Metres a second. Within a couple of metres the pace falls with the distance, as a surveyor's does. */
const PACE = { walking: 1.4, least: 0.05, perMetre: 0.9 };
/** Metres. A longer way is skipped, as if driven, and the walk begins again this far from the point. */
const LONGEST_WALK = 60;
const APPROACH = { east: -6, north: -8 };
const HEIGHT_WITHOUT_DESIGN = 100;

function withinReach(here: Step | undefined, goal: Spot): Step {
  if (here && !(distanceBetween(here, goal) > LONGEST_WALK)) return here;
  return {
    easting: goal.easting + APPROACH.east,
    northing: goal.northing + APPROACH.north,
    height: goal.height,
    reception: 'rtk-fixed',
    speed: 0,
    bearing: NaN,
  };
}

const epochsOf = (spell: Spell, rate: number): Reception[] =>
  spell.flatMap(([reception, seconds]) => Array<Reception>(Math.ceil(seconds * rate)).fill(reception));

/** Moves the walker for so many seconds, on an even slope. */
function advance(here: Step, goal: Spot, seconds: number): void {
  const distance = distanceBetween(here, goal);
  const pace = Math.min(PACE.walking, Math.max(PACE.least, PACE.perMetre * distance));
  const [east, north] = [goal.easting - here.easting, goal.northing - here.northing];
  here.speed = Math.min(pace, distance / seconds);
  here.bearing = distance > 0 ? (Math.atan2(east, north) * 180) / Math.PI : NaN;
  if (distance <= pace * seconds) return void Object.assign(here, goal);
  const share = (pace * seconds) / distance;
  here.easting += share * east;
  here.northing += share * north;
  here.height += share * (goal.height - here.height);
}

/** Every kind of trouble comes once in the first three legs, and after that once in six. */
function* troubles(random: Random): Generator<Spell, never> {
  for (let deck = [...TROUBLES]; ; deck = [...TROUBLES, [], [], []]) {
    while (deck.length > 0) yield random.draw(deck);
  }
}

/** Walks to each point in turn. Trouble comes on the way, and the dwell begins only when it is over. */
export function* walk(points: readonly DesignPoint[], options: WalkOptions, random: Random): Generator<Step> {
  const { rate, dwell, steady, loop } = options;
  const spells = troubles(random);
  const firstHeight = points.find(({ height }) => height !== null)?.height ?? HEIGHT_WITHOUT_DESIGN;
  let here: Step | undefined;
  do {
    for (const { easting, northing, height } of points) {
      const goal = { easting, northing, height: height ?? here?.height ?? firstHeight };
      const spell = steady ? [] : [...(here ? UNTROUBLED : COLD_START), ...spells.next().value];
      const receptions = epochsOf(spell, rate);
      here = withinReach(here, goal);
      for (let stood = 0; stood < Math.ceil(dwell * rate);) {
        advance(here, goal, 1 / rate);
        const troubled = receptions.shift();
        if (here.speed === 0 && !troubled) stood++;
        yield { ...here, reception: troubled ?? 'rtk-fixed' };
      }
    }
  } while (loop);
}

/** Walks for ever to whatever the goal is at each epoch, and stands on it. After the cold start there is no trouble. */
export function* follow(goalNow: () => Goal, { rate, steady }: WalkOptions): Generator<Step> {
  const receptions = epochsOf(steady ? [] : COLD_START, rate);
  let here: Step | undefined;
  for (;;) {
    const { easting, northing, height } = goalNow();
    const goal = { easting, northing, height: height ?? here?.height ?? HEIGHT_WITHOUT_DESIGN };
    here = withinReach(here, goal);
    advance(here, goal, 1 / rate);
    yield { ...here, reception: receptions.shift() ?? 'rtk-fixed' };
  }
}
