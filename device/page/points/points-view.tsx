import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { DesignPoint, Target } from '../../../src/field/types';
import { Choice, Icon, useSize } from '../parts/controls';
import { useSpeech } from '../words/speech';
import { pointsWords } from '../words/points';
import { LengthSheet } from '../parts/length-sheet';
import { decimalsFor } from '../words/numbers';
import { pointAt, type Points } from '../frame/points';
import { searchKey, searchKeys } from './search';
import type { ViewProps } from '../frame/view';

/** As in the style sheet. */
const ROW_HEIGHT = 56;
/** Firefox lays out nothing taller than 17 million pixels. The search reaches the rest. */
const MAX_ROWS = 250_000;

type Filter = keyof typeof pointsWords.en.filters;

/** Indices into the design, or into the stored points. The name that is exactly the query comes first. */
function matches(points: Points, filter: Filter, query: string): number[] {
  const wanted = searchKey(query.trim());
  if (filter === 'stored') {
    const keys = points.stored.map(({ id, code }) => searchKey(`${id}\n${code}`));
    return [...keys.keys()].filter((index) => keys[index].includes(wanted)).reverse();
  }
  const keys = wanted === '' ? null : searchKeys(points.design);
  const whole = `${wanted}\n`;
  const exact: number[] = [];
  const others: number[] = [];
  for (let index = 0; index < points.staked.length; index++) {
    if (filter === 'unstaked' && points.staked[index]) continue;
    if (!keys) others.push(index);
    else if (keys[index].includes(wanted)) (keys[index].startsWith(whole) ? exact : others).push(index);
  }
  return exact.concat(others);
}

interface RowsProps {
  count: number;
  /** When it changes, the list returns to its top. */
  subject: string;
  row: (place: number) => JSX.Element;
  empty: string;
}

/** Only the rows in sight exist. */
function Rows({ count, subject, row, empty }: RowsProps): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const { height } = useSize(box);
  const [top, setTop] = useState(0);
  useLayoutEffect(() => void box.current?.scrollTo(0, 0), [subject]);
  const first = Math.max(0, Math.floor(top / ROW_HEIGHT) - 2);
  const length = Math.min(count - first, Math.ceil(height / ROW_HEIGHT) + 5);
  return (
    <div class="rows" ref={box} onScroll={(event) => setTop(event.currentTarget.scrollTop)}>
      <div style={{ height: `${count * ROW_HEIGHT}px`, paddingTop: `${first * ROW_HEIGHT}px` }}>
        {Array.from({ length }, (_, offset) => row(first + offset))}
      </div>
      {count === 0 && <p class="note">{empty}</p>}
    </div>
  );
}

function StoredRow({ point }: { point: Points['stored'][number] }): JSX.Element {
  const say = useSpeech(pointsWords);
  const remark = [point.code, say.quality[point.quality], point.override.length > 0 && say.overriddenShort];
  return (
    <div class="row stored">
      <span>
        <b>{point.id}</b> {remark.filter(Boolean).join(' · ')}
      </span>
      <small>
        E {say.number(point.easting)} &nbsp;N {say.number(point.northing)} &nbsp;H {say.number(point.height)}
      </small>
    </div>
  );
}

interface DesignRowProps extends Pick<ViewProps, 'live'> {
  point: DesignPoint;
  staked: boolean;
  chosen: boolean;
  onClick: () => void;
}

function DesignRow({ point, staked, chosen, live: { fix }, onClick }: DesignRowProps): JSX.Element {
  const say = useSpeech(pointsWords);
  const distance = Math.hypot(point.easting - (fix?.easting ?? NaN), point.northing - (fix?.northing ?? NaN));
  return (
    <button class="row" aria-pressed={chosen} onClick={onClick}>
      <span>
        <b>{point.id}</b>
        <small>{[staked && say.staked, point.code].filter(Boolean).join(' · ')}</small>
      </span>
      {staked && <Icon name="check" />}
      <output>{say.metres(distance, Math.min(decimalsFor(distance), 1))}</output>
    </button>
  );
}

export function PointsView({ live, points, act, open }: ViewProps): JSX.Element {
  const say = useSpeech(pointsWords);
  const [query, setQuery] = useState('');
  const [filter, setFilter] = useState<Filter>('all');
  /** The ends picked so far, while a line is being chosen. */
  const [ends, setEnds] = useState<string[] | null>(null);
  const found = useMemo(() => matches(points, filter, query), [points, filter, query]);

  const aim = (target: Target): void => {
    void act('target', { target }).then((done) => done && open('stake'));
  };
  const pick = (id: string): void => {
    if (!ends) return aim({ kind: 'point', id });
    setEnds(ends.includes(id) ? [] : [...ends, id]);
    setQuery('');
  };
  const row = (place: number): JSX.Element => {
    const index = found[place];
    if (filter === 'stored') return <StoredRow key={index} point={points.stored[index]} />;
    const point = pointAt(points.design, index);
    const chosen = ends ? ends.includes(point.id) : point.id === live.stake?.target;
    const staked = points.staked[index] === 1;
    return <DesignRow key={index} {...{ point, chosen, staked, live }} onClick={() => pick(point.id)} />;
  };
  const toggleLine = (): void => {
    setEnds(ends ? null : []);
    setFilter('all');
  };

  return (
    <main class="list">
      <div class="tools">
        <input
          type="search"
          aria-label={say.search}
          placeholder={say.search}
          value={query}
          onInput={(event) => setQuery(event.currentTarget.value)}
        />
        <button aria-pressed={ends !== null} onClick={toggleLine}>
          {say.line}
        </button>
        {live.heard?.field.target && !ends && (
          <button onClick={() => void act('target', { target: null })}>{say.stop}</button>
        )}
      </div>
      {ends ? (
        <p class="prompt">{ends.length === 0 ? say.lineStart : `${ends[0]} – ${say.lineEnd}`}</p>
      ) : (
        <Choice label={say.tabs.points} options={say.filters} chosen={filter} choose={setFilter} />
      )}
      <Rows
        count={Math.min(found.length, MAX_ROWS)}
        subject={`${filter} ${query}`}
        row={row}
        empty={points.design.id.length === 0 && filter !== 'stored' ? say.noPoints : say.noMatches}
      />
      {ends?.length === 2 && (
        <LengthSheet
          title={`${say.interval}: ${ends.join(' – ')}`}
          hint={say.intervalHint}
          value={null}
          range={[0.01, 10_000]}
          onDone={(metres) =>
            aim({ kind: 'line', from: ends[0], to: ends[1], interval: metres || undefined })
          }
          onClose={() => setEnds(null)}
        />
      )}
    </main>
  );
}
