// Whether a line of a job is a whole record. One that is not counts as damaged, and is never half taken.

import type { DesignPoint } from '../../survey/design-point';
import { isSite } from '../../survey/site';
import {
  type CalibrationEvidence,
  type EditRecord,
  type JobRecord,
  type PointChange,
  type PointRecord,
  type PointSetup,
  PURPOSES,
  type SetupRecord,
  type StoredSetup,
} from './records';
import { unpack } from '../design/packed';

const isText = (value: unknown): boolean => typeof value === 'string';
const isNumberOrNull = (value: unknown): boolean => value === null || Number.isFinite(value);
const isObject = (value: unknown): boolean => typeof value === 'object' && value !== null;
const isListOf = <Item>(list: Item[], isItem: (item: Item) => boolean): boolean =>
  Array.isArray(list) && list.every(isItem);

function isDesignPoint(value: unknown): boolean {
  const { id, easting, northing, height, code } = (value ?? {}) as DesignPoint;
  const isPlace = Number.isFinite(easting) && Number.isFinite(northing) && isNumberOrNull(height);
  return isText(id) && id !== '' && isText(code) && isPlace;
}

function isPointSetup(setup: PointSetup): boolean {
  if (!isObject(setup?.datum) || !(setup.site === null || isSite(setup.site))) return false;
  const {
    receiverFrame = '',
    geoid = '',
    helmert = [],
    molodensky = [],
    pivot = [],
    velocity = [],
  } = setup.datum;
  const lists = [helmert, molodensky, pivot, velocity];
  return isText(receiverFrame) && isText(geoid) && lists.every((list) => isListOf(list, Number.isFinite));
}

export function isPoint(point: PointRecord): boolean {
  const { design, spread, purpose = 'measure', note = '' } = point;
  const designs = design === null ? [] : design?.line ? [design, design.line.from, design.line.to] : [design];
  return (
    [point, ...designs].every(isDesignPoint) &&
    [point.latitude, point.longitude, point.antennaHeight, spread?.horizontal].every(Number.isFinite) &&
    [point.receiverEllipsoidalHeight, point.receiverAltitude, point.epoch].every(isNumberOrNull) &&
    [point.warnings, point.override].every(Array.isArray) &&
    PURPOSES.includes(purpose) &&
    (purpose === 'measure' || design !== null) &&
    isText(note) &&
    (point.offset === undefined || (isObject(point.offset) && isNumberOrNull(point.offset.rise))) &&
    [design?.along, design?.surface].every((object) => object === undefined || isText(object?.name)) &&
    isPointSetup(point.setup)
  );
}

function isSetup(setup: StoredSetup): boolean {
  if (!isPointSetup(setup)) return false;
  const { antennaHeight, tolerance, epochs, gate, maxSpread } = setup;
  const limits = [gate?.sigmaHorizontal, gate?.sigmaVertical, gate?.correctionAge];
  const numbers = [antennaHeight, tolerance, epochs, ...limits, maxSpread?.horizontal, maxSpread?.vertical];
  return isText(setup.crs) && numbers.every(Number.isFinite) && isNumberOrNull(setup.verticalTolerance);
}

const SOME_PLACE = { id: 'any', code: '', easting: 0, northing: 0, height: null };
/** A whole point, on which the fields of a change are tried. */
const SOME_POINT = {
  ...{
    ...SOME_PLACE,
    design: SOME_PLACE,
    latitude: 0,
    longitude: 0,
    antennaHeight: 0,
    spread: { horizontal: 0 },
  },
  ...{ receiverEllipsoidalHeight: null, receiverAltitude: null, epoch: null, warnings: [], override: [] },
  setup: { datum: {}, site: null },
};
const ACTIONS: EditRecord['action'][] = ['amend', 'delete', 'restore', 'antenna-height', 'recompute'];

const isChange = (change: PointChange): boolean =>
  isText(change?.key) && isObject(change.set) && isPoint({ ...SOME_POINT, ...change.set } as PointRecord);

const isEvidence = (evidence: CalibrationEvidence): boolean =>
  isObject(evidence?.sigma) &&
  isListOf(evidence.excluded, isText) &&
  isListOf(evidence.control, (mark) => [mark?.measured, mark?.known, mark?.residual].every(isObject));

const isSetupRecord = ({
  setup,
  rejected,
  recomputed = [],
  calibration,
  models = {},
  modelFolder = '',
}: SetupRecord): boolean =>
  isSetup(setup) &&
  (rejected === undefined || isSetup(rejected)) &&
  (calibration === undefined || isEvidence(calibration)) &&
  isListOf(recomputed, isChange) &&
  isObject(models) &&
  isText(modelFolder);

export function isRecord(value: unknown): value is JobRecord {
  const record = value as JobRecord | null | undefined;
  switch (record?.type) {
    case 'point':
      return isPoint(record);
    case 'design':
      return (
        isListOf(record.points, isDesignPoint) &&
        isListOf(record.objects ?? [], (object) => isObject(object) && unpack(object) !== undefined)
      );
    case 'guidance':
      return [record.target, record.surface].every((choice) => !choice || isText(choice.name));
    case 'antenna':
      return Number.isFinite(record.antennaHeight);
    case 'setup':
      return isSetupRecord(record);
    case 'edit':
      return ACTIONS.includes(record.action) && isListOf(record.changes, isChange);
    case 'undo':
      return isText(record.key);
    case 'check-declined':
      return isText(record.due) && isNumberOrNull(record.baseStation);
    default:
      return false;
  }
}
