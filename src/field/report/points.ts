// The stored points: stakes with their differences, measured points, overrides and edits.

import type { JobPoint } from '../../formats/job/records';
import { onLine } from '../../formats/job/verdict';
import { distanceBetween } from '../../survey/design-point';
import type { JobState } from '../job-state';
import type { Edit, PointSummary } from '../point-history';
import { isFault, verdictOf } from '../stake-verdict';
import { type Column, type Content, fault, markup, section, table } from './markup';
import type { Voice } from './voice';

/** Of an edit that moves many points at once, the rest are only counted. */
const MOST_ROWS_OF_EDIT = 50;

function remarksOf({ note, offset, recomputed }: JobPoint, say: Voice): string {
  const corner =
    offset &&
    ('bearing' in offset
      ? say.byBearing(say.number(offset.bearing, 2), say.metres(offset.distance))
      : say.byDistances(
          offset.distances.map(({ id, distance }) => `${id} ${say.metres(distance)}`).join('; '),
        ));
  return [note, corner, recomputed && say.recomputed].filter(Boolean).join('; ');
}

const nameColumns = (say: Voice): Column<JobPoint>[] => [
  { title: say.point, cell: ({ id }) => id },
  { title: say.code, cell: ({ code }) => code },
];

const placeColumns = (say: Voice): Column<JobPoint>[] =>
  (['easting', 'northing', 'height'] as const).map((axis) => ({
    title: say[axis],
    isNumber: true,
    cell: (point) => say.number(point[axis]),
  }));

export function stakeSection(stakes: readonly JobPoint[], say: Voice): Content {
  if (stakes.length === 0) return null;
  const inPlan = (title: string, cell: (point: JobPoint) => string): Column<JobPoint> => ({
    title,
    isNumber: true,
    cell: (point) => !point.design!.surface?.isAlone && cell(point),
  });
  const stationing = (axis: 'station' | 'offset'): Column<JobPoint> => ({
    title: say[axis],
    isNumber: true,
    cell(point) {
      const value = onLine(point)?.[axis];
      return value !== undefined && (axis === 'offset' ? say.signed : say.number)(value);
    },
  });
  const designOf = ({ id, design }: JobPoint): string =>
    [
      design!.along?.name ?? (design!.id !== id && !design!.surface?.isAlone && design!.id),
      design!.surface?.name,
    ]
      .filter(Boolean)
      .join(', ');
  const list = table(stakes, [
    ...nameColumns(say),
    { title: say.design, cell: designOf },
    stationing('station'),
    stationing('offset'),
    ...placeColumns(say),
    inPlan(say.deltaEast, ({ easting, design }) => say.signed(easting - design!.easting)),
    inPlan(say.deltaNorth, ({ northing, design }) => say.signed(northing - design!.northing)),
    {
      title: say.deltaHeight,
      isNumber: true,
      cell: ({ height, design }) => say.signed((height ?? NaN) - (design!.height ?? NaN)),
    },
    inPlan(say.distance, (point) => say.number(distanceBetween(point, point.design!))),
    {
      title: say.tolerances,
      isNumber: true,
      cell: ({ design }) =>
        `${say.number(design!.surface?.isAlone ? null : design!.tolerance)} / ${say.number(design!.verticalTolerance)}`,
    },
    {
      title: say.result,
      cell(point) {
        const verdict = verdictOf(point);
        return isFault(verdict) ? fault(say.verdicts[verdict]) : say.verdicts[verdict];
      },
    },
    { title: say.remarks, cell: (point) => remarksOf(point, say) },
  ]);
  return section(say.stakes, markup`<p>${say.measuredMinusDesign}</p>`, list);
}

export function measuredSection(title: string, points: readonly JobPoint[], say: Voice): Content {
  const list = table(points, [
    ...nameColumns(say),
    ...placeColumns(say),
    { title: say.quality, cell: ({ quality }) => say.qualities[quality] },
    { title: say.pole, isNumber: true, cell: ({ antennaHeight }) => say.number(antennaHeight) },
    { title: say.time, cell: ({ time }) => say.when(time) },
    { title: say.remarks, cell: (point) => remarksOf(point, say) },
  ]);
  return points.length > 0 && section(title, list);
}

export function overrideSection({ points }: JobState, say: Voice): Content {
  const overridden = points.filter(({ override }) => override.length > 0);
  const list = table(overridden, [
    ...nameColumns(say),
    { title: say.time, cell: ({ time }) => say.when(time) },
    { title: say.quality, cell: ({ quality }) => say.qualities[quality] },
    {
      title: say.spread,
      isNumber: true,
      cell: ({ spread }) => `${say.number(spread.horizontal)} / ${say.number(spread.vertical)}`,
    },
    {
      title: say.inSpiteOf,
      cell: ({ override }) => override.map((reason) => say.overrideReasons[reason] ?? reason).join('; '),
    },
  ]);
  return overridden.length > 0 && section(say.overrides, list);
}

function changeOf({ before, after }: Edit['points'][number], say: Voice): string {
  const spell = (point: PointSummary): [string, string][] => [
    [say.name, point.id],
    [say.code, point.code],
    [say.note, point.note ?? ''],
    [say.purpose, say.purposes[point.purpose]],
    [say.pole, say.number(point.antennaHeight)],
    [say.easting, say.number(point.easting)],
    [say.northing, say.number(point.northing)],
    [say.height, say.number(point.height)],
  ];
  const old = spell(before).map(([, value]) => value);
  return spell(after)
    .flatMap(([name, value], index) =>
      value === old[index] ? [] : `${name}: ${old[index] || '–'} → ${value || '–'}`,
    )
    .join('; ');
}

export function editSection({ edits }: JobState, say: Voice): Content {
  const rows = edits.flatMap(({ time, action, points }) => {
    const listed = points
      .slice(0, MOST_ROWS_OF_EDIT)
      .map((point) => ({ id: point.before.id, change: changeOf(point, say) }));
    const rest = points.length - listed.length;
    return [...listed, ...(rest > 0 ? [{ id: '…', change: say.andMore(rest) }] : [])].map((row) => ({
      ...row,
      time,
      action,
    }));
  });
  const list = table(rows, [
    { title: say.time, cell: ({ time }) => say.when(time) },
    { title: say.point, cell: ({ id }) => id },
    { title: say.edit, cell: ({ action }) => say.editActions[action] },
    { title: say.change, cell: ({ change }) => change },
  ]);
  return rows.length > 0 && section(say.edits, list);
}
