// All that the page can ask of a session, whether over HTTP or in the same process.

import { PURPOSES } from '../formats/job/records';
import { latestById } from '../formats/job/verdict';
import {
  type Check,
  type Checked,
  type Fields,
  flag,
  invalidInput,
  number,
  oneOf,
  optional,
  shape,
  text,
} from './input';
import type { PointColumns, StoredList } from './protocol';
import type { FieldSession, Target } from './types';

interface Action<Input, Result> {
  check: Check<Input>;
  /** `file` is empty unless one was sent. */
  run(session: FieldSession, input: Input, file: Uint8Array): Result | Promise<Result>;
}

function action<Of extends Fields, Result>(
  fields: Of,
  run: Action<Checked<Of>, Result>['run'],
): Action<Checked<Of>, Result> {
  return { check: shape(fields), run };
}

const STATIONS = { interval: optional(number), station: optional(number), offset: optional(number) };
const PATH = { name: text, ...STATIONS, corners: optional(flag), along: optional(number) };

const TARGETS = {
  point: { id: text },
  line: { from: text, to: text, ...STATIONS },
  nearest: {},
  polyline: PATH,
  alignment: PATH,
} satisfies Record<Target['kind'], Fields>;

const target: Check<Target | null> = (value, name) => {
  if (value === null) return null;
  const { kind } = Object(value) as Target;
  if (typeof kind === 'string' && Object.hasOwn(TARGETS, kind)) {
    return { kind, ...shape(TARGETS[kind])(value, name) } as Target;
  }
  throw invalidInput('"target" must be null, or of the kind point, line, polyline, alignment or nearest');
};

const columnsOf = new WeakMap<FieldSession, { revision: number; columns: PointColumns }>();

/** Frozen, so that one copy can serve every page. */
function pointColumns(session: FieldSession): PointColumns {
  const { revision } = session.state();
  const known = columnsOf.get(session);
  if (known?.revision === revision) return known.columns;
  const points = session.designPoints;
  const columns = Object.freeze({
    id: points.map((point) => point.id),
    easting: points.map((point) => point.easting),
    northing: points.map((point) => point.northing),
    height: points.map((point) => point.height),
    code: points.map((point) => point.code),
  });
  columnsOf.set(session, { revision, columns });
  return columns;
}

function storedList({ stakedIds, storedPoints }: FieldSession): StoredList {
  const latest = latestById(storedPoints);
  return {
    staked: [...stakedIds],
    points: [...latest.values()].map(({ id, code, easting, northing, height, quality, override }) => ({
      id,
      code,
      easting,
      northing,
      height,
      quality,
      override,
    })),
  };
}

const ACTIONS = {
  'design-points': action({}, pointColumns),
  'stored-points': action({}, storedList),

  target: action({ target }, (session, input) => session.setTarget(input.target)),
  next: action({}, (session) => session.next()),
  previous: action({}, (session) => session.previous()),
  nearest: action({}, (session) => session.nearest()),
  'antenna-height': action({ metres: number }, (session, { metres }) => session.setAntennaHeight(metres)),
  tolerance: action({ metres: number }, (session, { metres }) => session.setTolerance(metres)),

  store: action(
    {
      id: optional(text),
      code: optional(text),
      override: optional(flag),
      purpose: optional(oneOf(PURPOSES)),
    },
    (session, request) => session.store(request),
  ),
  cancel: action({}, (session) => session.cancel()),

  import: action({ name: text }, (session, { name }, file) => session.importPoints(file, name)),
};

export type ActionName = keyof typeof ACTIONS;
export type InputOf<Name extends ActionName> = ReturnType<(typeof ACTIONS)[Name]['check']>;
export type ResultOf<Name extends ActionName> = Awaited<ReturnType<(typeof ACTIONS)[Name]['run']>>;

export const ACTION_NAMES = Object.keys(ACTIONS) as ActionName[];

/** Checks the input, whatever its stated type, and only then calls the session. */
export async function perform<Name extends ActionName>(
  session: FieldSession,
  name: Name,
  input: unknown,
  file: Uint8Array = new Uint8Array(),
): Promise<ResultOf<Name>> {
  const chosen: Action<unknown, unknown> = ACTIONS[name];
  return (await chosen.run(session, chosen.check(input, 'input'), file)) as ResultOf<Name>;
}
