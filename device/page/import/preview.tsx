// A look at a file of points before anything is taken from it.

import type { JSX } from 'preact';
import type { InputOf } from '../../../src/field/actions';
import type { ImportPreview } from '../../../src/field/types';
import { Facts, Sheet } from '../parts/controls';
import { Select } from '../parts/form';
import { Table } from '../parts/table';
import { gridName } from '../setup/names';
import { importWords } from '../words/import';
import { useSpeech } from '../words/speech';
import { ObjectList } from '../design/object-row';

export type Columns = InputOf<'revise-import'>['columns'];

/** Metres. Points farther than this are more likely in another grid than on another site. */
const FARTHEST_USUAL = 10_000;
const SAMPLE_ROWS = 3;
const SAMPLE_OBJECTS = 5;
const NO_COLUMNS: Columns = { id: null, easting: null, northing: null, height: null, code: null };

interface ColumnsProps {
  table: NonNullable<ImportPreview['table']>;
  columns: Columns;
  revise: (columns: Columns) => void;
}

function ColumnChoices({ table: { titles, rows }, columns, revise }: ColumnsProps): JSX.Element {
  const say = useSpeech(importWords);
  const labels = {
    easting: say.easting,
    northing: say.northing,
    height: say.height,
    id: say.pointName,
    code: say.code,
  };
  const roles = Object.keys(labels) as (keyof Columns)[];
  const count = Math.max(titles.length, ...rows.map((cells) => cells.length));
  const options = Array.from({ length: count }, (_, index): [string, string] => [
    String(index + 1),
    `${titles[index] || index + 1}: ${rows[0]?.[index] ?? ''}`,
  ]);
  // A column has one role, so the role that had it gets the other's: one tap swaps east and north.
  const choose = (role: keyof Columns, column: number | null): void => {
    const holder = roles.find((other) => column !== null && columns[other] === column);
    revise({ ...columns, ...(holder && { [holder]: columns[role] }), [role]: column });
  };
  return (
    <div class="pair" role="group" aria-label={say.columns}>
      {roles.map((role) => (
        <Select
          key={role}
          label={labels[role]}
          options={[['', say.none], ...options]}
          value={String(columns[role] ?? '')}
          onChange={(value) => choose(role, Number(value) || null)}
        />
      ))}
    </div>
  );
}

function Findings({ preview }: { preview: ImportPreview }): JSX.Element {
  const say = useSpeech(importWords);
  const { count, added, crs, fileCrs, distance, swapped, movedCount, moved, notices } = preview;
  const isConverted = fileCrs !== null && fileCrs !== crs;
  const cautions = [
    swapped
      ? say.swappedPoints
      : distance !== null && distance > FARTHEST_USUAL && say.farPoints(say.far(distance)),
    ...notices.map(say.notice),
  ];
  return (
    <>
      <Facts
        rows={[
          count > 0
            ? [say.tabs.points, say.countAndNew(count, added)]
            : [say.tools.objects, String(preview.objectCount)],
          [
            say.grid,
            isConverted
              ? `${gridName(fileCrs)} → ${gridName(crs)}`
              : gridName(crs) + (fileCrs ? '' : ` (${say.assumed})`),
          ],
          [say.nearestPoint, say.far(distance)],
          ...(count > 0 ? [[say.wouldMove, String(movedCount)] as [string, string]] : []),
        ]}
      />
      {cautions.filter(Boolean).map((text, index) => (
        <p key={index} class="note caution">
          {text}
        </p>
      ))}
      <ObjectList objects={preview.objects.slice(0, SAMPLE_OBJECTS)} count={preview.objectCount} />
      {movedCount > 0 && (
        <div class="moved">
          {' '}
          <Table
            label={say.wouldMove}
            head={[say.pointName, say.distance, 'ΔH']}
            rows={moved.map(({ id, staked, ...move }) => [
              staked ? `${id} (${say.staked})` : id,
              say.number(move.distance),
              say.signed(move.rise),
            ])}
          />
        </div>
      )}
      {movedCount > moved.length && <p class="note">{say.andMore(movedCount - moved.length)}</p>}
    </>
  );
}

function Sample({ sample }: Pick<ImportPreview, 'sample'>): JSX.Element {
  const say = useSpeech(importWords);
  return (
    <Table
      label={say.firstPoints}
      head={[say.pointName, 'E', 'N', 'H']}
      rows={sample
        .slice(0, SAMPLE_ROWS)
        .map(({ id, easting, northing, height }) => [
          id,
          ...[easting, northing, height].map((value) => say.number(value)),
        ])}
    />
  );
}

interface PreviewProps extends Omit<ColumnsProps, 'table' | 'columns'> {
  preview: ImportPreview;
  /** As the user has set them, which may be a choice that cannot be read yet. */
  columns: Columns | undefined;
  busy: boolean;
  accept: () => void;
  discard: () => void;
}

export function PreviewSheet({ preview, columns, busy, revise, accept, discard }: PreviewProps): JSX.Element {
  const say = useSpeech(importWords);
  const { name, failure, table } = preview;
  return (
    <Sheet title={name} tone={failure ? 'bad' : undefined} onClose={discard}>
      {failure ? <p class="note caution">{say.notice(failure)}</p> : <Findings preview={preview} />}
      {table && (
        <ColumnChoices table={table} columns={columns ?? table.columns ?? NO_COLUMNS} revise={revise} />
      )}
      {preview.sample.length > 0 && <Sample sample={preview.sample} />}
      <div class="buttons">
        <button onClick={discard}>{say.cancel}</button>
        <button class="primary" disabled={busy || failure !== null} onClick={accept}>
          {say.import}
        </button>
      </div>
    </Sheet>
  );
}
