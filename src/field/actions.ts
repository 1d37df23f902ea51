// All that the page can ask of a session, whether over HTTP or in the same process.

import { modelsFor } from '../crs/needed-models';
import { PURPOSES } from '../formats/job/records';
import { MEASURED_QUALITIES } from '../survey/defaults';
import {
  type Check,
  type Checked,
  type Fields,
  flag,
  invalidInput,
  listOf,
  nullable,
  number,
  oneOf,
  optional,
  pairOf,
  shape,
  text,
} from './input';
import { jobPoints, pointColumns, storedList } from './point-lists';
import type { FieldSession, Target } from './types';
import { extentOf, sketchOf } from './objects/sketch';
import { summariesOf } from './objects/summary';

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

const maybe = <Value>(check: Check<Value>): Check<Value | null | undefined> => optional(nullable(check));

/** A site comes from a calibration, so here it can only be taken off. */
const nothing: Check<null> = (value, name) => {
  if (value === null) return null;
  throw invalidInput(`"${name}" must be null`);
};

const SETUP = {
  crs: optional(text),
  receiverFrame: optional(text),
  geoid: maybe(text),
  site: optional(nothing),
  antennaHeight: optional(number),
  tolerance: optional(number),
  verticalTolerance: maybe(number),
  gate: optional(
    shape({
      quality: optional(oneOf(MEASURED_QUALITIES)),
      sigmaHorizontal: optional(number),
      sigmaVertical: optional(number),
      correctionAge: optional(number),
    }),
  ),
  epochs: optional(number),
  maxSpread: optional(shape({ horizontal: optional(number), vertical: optional(number) })),
};

const NAMING = { id: optional(text), code: optional(text), note: optional(text), supersede: optional(flag) };

const STORE = {
  ...NAMING,
  override: optional(flag),
  purpose: optional(oneOf(PURPOSES)),
  offset: optional(shape({ bearing: number, distance: number, rise: optional(number) })),
};

const SITE = {
  pairs: listOf(shape({ mark: text, shot: text })),
  exclude: optional(listOf(text)),
  heights: optional(flag),
};

const column = nullable(number);
const columns = shape({ id: column, easting: column, northing: column, height: column, code: column });
const pointName = shape({ id: text, of: oneOf(['stored', 'design']) });

function routeModels(session: FieldSession): string[] {
  const { setup } = session.state();
  if (!setup) return [];
  const { receiverFrame: from, crs: to, shift, velocity, geoid } = setup;
  const route = { from, to, shift: shift ?? undefined, velocity: velocity ?? undefined };
  return modelsFor(geoid === null ? route : { ...route, geoid: { name: geoid } }).map(({ model }) => model);
}

const ACTIONS = {
  'design-points': action({}, pointColumns),
  'stored-points': action({}, storedList),
  'job-points': action({}, jobPoints),

  target: action({ target }, (session, input) => session.setTarget(input.target)),
  surface: action(
    { surface: nullable(shape({ name: text, thickness: optional(number) })) },
    (session, { surface }) => session.setSurface(surface),
  ),
  'design-objects': action({}, (session) => ({ objects: summariesOf(session.designObjects) })),
  'design-extent': action({}, (session) => ({ extent: extentOf(session.designObjects) })),
  'design-sketch': action(
    { easting: number, northing: number, reach: number, metresPerPixel: number, followed: optional(text) },
    (session, { followed, ...window }) => sketchOf(session.designObjects, window, followed),
  ),
  'add-polyline': action(
    { name: text, corners: listOf(pointName), closed: optional(flag) },
    (session, request) => session.addPolyline(request),
  ),
  next: action({}, (session) => session.next()),
  previous: action({}, (session) => session.previous()),
  nearest: action({}, (session) => session.nearest()),

  'antenna-height': action({ metres: number }, (session, { metres }) => session.setAntennaHeight(metres)),
  tolerance: action({ metres: number }, (session, { metres }) => session.setTolerance(metres)),
  'change-setup': action(SETUP, (session, change) => session.changeSetup(change)),
  'choose-setup': action({ choice: oneOf(['job', 'given']) }, (session, { choice }) =>
    session.chooseSetup(choice),
  ),
  'route-models': action({}, routeModels),
  'grid-twin': action({ crs: text }, async (_, { crs }) => (await import('./twin')).twinNoticeOf(crs)),

  store: action(STORE, (session, request) => session.store(request)),
  'store-by-distances': action(
    { ...NAMING, from: pairOf(shape({ id: text, distance: number })), side: oneOf(['left', 'right']) },
    (session, request) => session.storeByDistances(request),
  ),
  cancel: action({}, (session) => session.cancel()),
  'decline-check': action({}, (session) => session.declineCheck()),
  'apply-cause': action({ cause: number, slip: optional(number) }, (session, choice) =>
    session.applyCause(choice),
  ),

  import: action({ name: text }, (session, { name }, file) => session.importPoints(file, name)),
  'preview-import': action({ name: text }, (session, { name }, file) => session.previewImport(file, name)),
  'revise-import': action({ token: text, columns }, (session, request) => session.reviseImport(request)),
  'accept-import': action({ token: text }, (session, { token }) => session.acceptImport(token)),
  'discard-import': action({}, (session) => session.discardImport()),
  'undo-import': action({ key: optional(text) }, (session, { key }) => session.undoImport(key)),
  'add-design-point': action(
    {
      id: text,
      easting: number,
      northing: number,
      height: maybe(number),
      code: optional(text),
      replace: optional(flag),
    },
    (session, point) => session.addDesignPoint(point),
  ),

  'edit-point': action({ ...NAMING, key: text }, (session, request) => session.editPoint(request)),
  'delete-point': action({ key: text }, (session, { key }) => session.deletePoint(key)),
  'restore-point': action({ key: text }, (session, { key }) => session.restorePoint(key)),
  'correct-antenna-height': action({ from: text, to: text, metres: number }, (session, request) =>
    session.correctAntennaHeight(request),
  ),
  recompute: action({ keys: optional(listOf(text)) }, (session, request) => session.recompute(request)),

  between: action({ from: pointName, to: pointName }, (session, { from, to }) => session.between(from, to)),
  parcel: action({ corners: listOf(pointName) }, (session, { corners }) => session.parcel(corners)),
  'control-pairs': action({}, (session) => session.controlPairs()),
  'fit-site': action(SITE, (session, request) => session.fitSite(request)),
  'apply-site': action({ ...SITE, name: optional(text) }, (session, request) => session.applySite(request)),
};

export type ActionName = keyof typeof ACTIONS;
export type InputOf<Name extends ActionName> = ReturnType<(typeof ACTIONS)[Name]['check']>;
export type ResultOf<Name extends ActionName> = Awaited<ReturnType<(typeof ACTIONS)[Name]['run']>>;

export const ACTION_NAMES = Object.keys(ACTIONS) as ActionName[];

/** Checks the input, whatever its stated type, and only then calls the session. */
export async function perform<Name extends ActionName>(
  session: FieldSession,
  name: Name,
  input: unknown = {},
  file: Uint8Array = new Uint8Array(),
): Promise<ResultOf<Name>> {
  const chosen: Action<unknown, unknown> = ACTIONS[name];
  return (await chosen.run(session, chosen.check(input, 'input'), file)) as ResultOf<Name>;
}
