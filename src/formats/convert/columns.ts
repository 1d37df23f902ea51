// Which columns a converted table has: the input's others in their order, then the results.

import { lookUpFrame, lookUpGrid } from '../../crs/catalogue';
import type { End } from '../../crs/ends';
import type { TransformedPoint } from '../../crs/transformer';
import type { Notice } from '../../notice';
import type { Table } from '../table';
import { measuredColumns } from '../table/layout';
import { isBlank, readNumeral } from '../table/numbers';
import type { PointRow } from '../table/rows';
import {
  ANGLE_DECIMALS,
  type Column,
  fixed,
  POSITION_DECIMALS,
  SCALE_DECIMALS,
  text,
} from '../records/columns';
import { notice } from './notices';

export interface ConvertedRow {
  row: PointRow;
  point: TransformedPoint;
  warningBits: number;
}

export interface KeptColumn {
  /** In the input, from 0. */
  index: number;
  name: string;
  /** A label, such as the point 12 or 1.10, is text even where it looks like a number. */
  kind: 'text' | 'numbers' | 'comma-numbers';
}

export interface Columns {
  kept: KeptColumn[];
  results: Column<ConvertedRow>[];
  /** Where an earlier run's output tells of its heights and warnings; -1 if it does not. */
  earlier: Record<'heightSource' | 'warnings', number>;
  notes: Notice[];
}

/** What an earlier run said of coordinates that are now replaced. */
const DERIVED = [
  'convergence',
  'scale',
  'combinedScale',
  'heightSource',
  'shift',
  'shiftAccuracy',
  'warnings',
];

interface Wishes {
  to: End;
  decimals: number;
  hasGeoid: boolean;
}

function resultColumns({ layout }: Table, wishes: Wishes, namesSystem: boolean): Column<ConvertedRow>[] {
  const { to, decimals, hasGeoid } = wishes;
  type Result = Column<ConvertedRow>;
  const position: Result[] =
    to.kind === 'grid'
      ? [
          fixed('easting', decimals, ({ point }) => point.easting),
          fixed('northing', decimals, ({ point }) => point.northing),
          fixed('convergence', ANGLE_DECIMALS, ({ point }) => point.convergence),
          fixed('scale', SCALE_DECIMALS, ({ point }) => point.scale),
        ]
      : [
          fixed('latitude', POSITION_DECIMALS, ({ point }) => point.latitude),
          fixed('longitude', POSITION_DECIMALS, ({ point }) => point.longitude),
        ];
  const givesBoth = hasGeoid && (layout.height ?? layout.ellipsoidalHeight) !== undefined;
  const when = (isWanted: boolean, ...columns: Result[]): Result[] => (isWanted ? columns : []);
  return [
    ...position,
    ...when(
      givesBoth || layout.ellipsoidalHeight !== undefined,
      fixed('ellipsoidalHeight', decimals, ({ point }) => point.ellipsoidalHeight),
    ),
    ...when(
      givesBoth || layout.height !== undefined,
      fixed('height', decimals, ({ point }) => point.height),
      text('heightSource', ({ point }) => point.heightSource),
    ),
    ...when(
      namesSystem || to.id === 'utm',
      text('crs', ({ point }) => point.crs),
    ),
    text('shift', ({ point }) => point.shift),
    { name: 'warnings', kind: 'warnings', get: (row) => row.warningBits },
  ];
}

function kindOf({ layout, habits, sample }: Table, index: number): KeptColumn['kind'] {
  const cells = sample.map((row) => row[index] ?? '').filter((cell) => !isBlank(cell));
  const isLabel = index === layout.id || index === layout.code;
  if (isLabel || cells.some((cell) => /^0\d/.test(cell))) return 'text';
  // A stray word among numbers does not make them text.
  if (2 * cells.filter((cell) => readNumeral(cell)).length < cells.length) return 'text';
  return habits.useOf(',') === 'decimal' ? 'comma-numbers' : 'numbers';
}

export function planColumns(table: Table, wishes: Wishes): Columns {
  const { layout, sample } = table;
  const { names } = layout;
  const has = (...wanted: string[]): boolean => wanted.every((name) => names.includes(name));
  // A `scale` or a `shift` by itself is the user's own.
  const isOurs = has('shift', 'warnings') || has('convergence', 'scale');
  const crs = names.indexOf('crs');
  const namesSystem = sample.some(
    ({ [crs]: id = '' }) => /^[\w:-]+$/.test(id) && (lookUpGrid(id) ?? lookUpFrame(id)),
  );
  const results = resultColumns(table, wishes, namesSystem);

  const replaced = new Set(measuredColumns(layout));
  // A levelled height is not given up for one from a geoid.
  if (wishes.hasGeoid && layout.ellipsoidalHeight !== undefined && !isOurs) replaced.delete(layout.height!);
  if (namesSystem) replaced.add(crs);
  const derived = isOurs ? DERIVED : ['heightSource'];
  for (const name of derived) replaced.add(names.indexOf(name));

  const changes: [string, string][] = [];
  const written = new Set(results.map(({ name }) => name.toLowerCase()));
  const taken = new Set<string>();
  function nameOf(index: number): string {
    const given = names[index] || `column${index + 1}`;
    let name = given;
    if (written.has(name.toLowerCase())) name = `input_${name}`;
    while (taken.has(name)) name += `_${index + 1}`;
    taken.add(name);
    if (name !== given) changes.push([given, name]);
    return name;
  }
  const kept = [...names.keys()]
    .filter((index) => !replaced.has(index))
    .map((index) => ({ index, name: nameOf(index), kind: kindOf(table, index) }));
  const respelt = kept.filter(
    ({ index, kind }) => kind === 'comma-numbers' && sample.some((cells) => cells[index]?.includes(',')),
  );
  return {
    kept,
    results,
    earlier: {
      heightSource: names.indexOf('heightSource'),
      warnings: isOurs ? names.indexOf('warnings') : -1,
    },
    notes: [
      ...(changes.length > 0 ? [notice('convert-renamed', { changes })] : []),
      ...respelt.map(({ name }) => notice('convert-respelt', { title: name })),
    ],
  };
}
