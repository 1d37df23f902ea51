// Tells how a table was read.

import type { Notice } from '../../notice';
import { type ColumnLabel, labelOf, type Measure } from '../wording';
import { spellColumns } from './columns-option';
import type { Choice, Layout } from './layout';
import { notice } from './notices';
import type { Habits } from './numbers';
import type { Sample } from './position-columns';
import { SEPARATORS } from './separators';
import type { Structure } from './structure';

/** How a table is to be read. */
export interface Plan {
  structure: Structure;
  sample: Sample;
  layout: Layout;
  habits: Habits;
}

export function describe(
  { structure, sample, layout, habits }: Plan,
  encoding: string,
  sheet?: string,
): [form: Notice, columns: Notice] {
  const { axes, titles } = sample;
  const separator =
    Object.entries(SEPARATORS).find(([, sign]) => sign === structure.separator)?.[0] ?? structure.separator;
  const form = {
    encoding,
    separator,
    hasDecimalCommas: habits.useOf(',') === 'decimal',
    header: structure.header?.line ?? null,
  };
  const asText = separator ? notice('table-form', form) : notice('table-json-lines');
  const roles = [
    [axes.names.east, layout.east.start],
    [axes.names.north, layout.north.start],
    ['height', layout.height],
    ['ellipsoidalHeight', layout.ellipsoidalHeight],
  ] as const;
  const taken = roles.flatMap(([role, index]): [Measure, ColumnLabel][] =>
    index === undefined ? [] : [[role, labelOf(titles, index)]],
  );
  return [
    sheet === undefined ? asText : notice('table-sheet', { sheet, header: form.header }),
    notice('table-columns', { taken, isByValues: layout.basis === 'values' }),
  ];
}

export function tellChoice({ axes, titles }: Sample, layout: Layout, roles: Choice[]): Notice[] {
  const choices = layout.choices.filter((role) => roles.includes(role));
  const numberOf = (index?: number): number | undefined => (index === undefined ? undefined : index + 1);
  const columns = spellColumns({
    id: numberOf(layout.id),
    [axes.names.east]: numberOf(layout.east.start),
    [axes.names.north]: numberOf(layout.north.start),
    height: numberOf(layout.height),
    code: numberOf(layout.code),
  });
  const indexes = {
    position: [layout.east.start, layout.north.start],
    id: [layout.id!],
    height: [layout.height!],
  };
  const taken = choices.map((role): [Choice, ColumnLabel[]] => [
    role,
    indexes[role].map((index) => labelOf(titles, index)),
  ]);
  return choices.length > 0 ? [notice('columns-chosen', { taken, columns })] : [];
}
