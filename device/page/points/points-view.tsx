import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { DesignPoint, Target } from '../../../src/field/types';
import { Choice, Icon } from '../parts/controls';
import { Rows } from '../parts/rows';
import { useSpeech } from '../words/speech';
import { pointsWords } from '../words/points';
import { LengthSheet } from '../parts/length-sheet';
import { decimalsFor } from '../words/numbers';
import { FAULTY, isCurrentPoint, pointAt, STAKED } from '../frame/points';
import { PointSheet } from '../mend/point-sheet';
import { distanceFrom, matchingDesign, matchingStored } from '../picking/search';
import { StoredRow } from './stored-row';
import type { ViewProps } from '../frame/view';

type Filter = keyof typeof pointsWords.en.filters;

interface DesignRowProps extends Pick<ViewProps, 'live'> {
  point: DesignPoint;
  staked: number;
  simulated: boolean;
  chosen: boolean;
  onClick: () => void;
}

function DesignRow({
  point,
  staked,
  simulated,
  chosen,
  live: { fix },
  onClick,
}: DesignRowProps): JSX.Element {
  const say = useSpeech(pointsWords);
  const distance = distanceFrom(fix, point);
  return (
    <button class={staked === FAULTY ? 'row faulty' : 'row'} aria-pressed={chosen} onClick={onClick}>
      <span>
        <b>{point.id}</b>
        <small>
          {[
            simulated && say.quality.simulated,
            staked === STAKED && say.staked,
            staked === FAULTY && say.faultyStake,
            point.code,
          ]
            .filter(Boolean)
            .join(' · ')}
        </small>
      </span>
      {staked > 0 && <Icon name={staked === FAULTY ? 'warning' : 'check'} />}
      <output>{say.metres(distance, Math.min(decimalsFor(distance), 1))}</output>
    </button>
  );
}

export function PointsView(view: ViewProps): JSX.Element {
  const { live, points, act, open } = view;
  const say = useSpeech(pointsWords);
  const objectCount = live.heard?.field.objectCount ?? 0;
  const [query, setQuery] = useState('');
  const [filter, setFilter] = useState<Filter>('all');
  /** The ends picked so far, while a line is being chosen. */
  const [ends, setEnds] = useState<string[] | null>(null);
  const [mendedKey, mend] = useState<string>();
  const mended = mendedKey !== undefined && points.stored.find(({ key }) => key === mendedKey);
  const found = useMemo(
    () =>
      filter === 'stored'
        ? matchingStored(points, query)
        : matchingDesign(points, query, filter === 'unstaked'),
    [points, filter, query],
  );
  // A try with the simulator must not pass for a stake in the ground.
  const simulatedIds = useMemo(
    () => new Set(points.stored.filter((row) => row.isSimulated && isCurrentPoint(row)).map(({ id }) => id)),
    [points],
  );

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
    if (filter === 'stored') {
      const stored = points.stored[index];
      return <StoredRow key={stored.key} point={stored} onClick={() => mend(stored.key)} />;
    }
    const point = pointAt(points.design, index);
    const chosen = ends ? ends.includes(point.id) : point.id === live.stake?.target;
    const staked = points.staked[index];
    const simulated = staked > 0 && simulatedIds.has(point.id);
    return (
      <DesignRow key={index} {...{ point, chosen, staked, simulated, live }} onClick={() => pick(point.id)} />
    );
  };
  const toggleLine = (): void => {
    setEnds(ends ? null : []);
    setFilter('all');
  };

  return (
    <main class={objectCount > 0 ? 'list with-objects' : 'list'}>
      {objectCount > 0 && (
        <button onClick={() => open('objects')}>{`${say.tools.objects} (${objectCount})`}</button>
      )}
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
        count={found.length}
        subject={`${filter} ${query}`}
        row={row}
        empty={points.design.id.length === 0 && filter !== 'stored' ? say.noPoints : say.noMatches}
      />
      {mended && <PointSheet {...view} point={mended} onClose={() => mend(undefined)} />}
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
