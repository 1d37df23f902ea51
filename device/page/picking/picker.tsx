// Choosing a point for a task: a mark, a corner, an end of a line.

import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { DesignPoint } from '../../../src/field/types';
import { isCurrentPoint, pointAt, type Points } from '../frame/points';
import type { ViewProps } from '../frame/view';
import { Choice, Icon, Sheet } from '../parts/controls';
import { Rows } from '../parts/rows';
import { pointsWords } from '../words/points';
import { useSpeech } from '../words/speech';
import { distanceFrom, matchingDesign, matchingStored } from './search';

/** `stored` has the latest point of each name, and `shots` also the checks and the points that were replaced. */
type Source = 'stored' | 'shots' | 'design';

export interface Picked {
  id: string;
  of: 'stored' | 'design';
  /** Of a stored point. */
  key?: string;
}

interface PickerProps extends Pick<ViewProps, 'live' | 'points'> {
  label: string;
  sources: Source[];
  /** Lists the design points by their distance from here. */
  nearestFirst?: boolean;
  onPick: (point: Picked) => void;
}

interface PickerSheetProps extends PickerProps {
  /** With it, the points picked so far are marked, and the sheet's button says that the list is done. */
  chosen?: Picked[];
  onClose: () => void;
}

function matching({ points, live, nearestFirst }: PickerProps, source: Source, query: string): number[] {
  if (source === 'design') {
    const found = matchingDesign(points, query);
    if (!nearestFirst) return found;
    const distances = points.design.id.map((_, index) =>
      distanceFrom(live.fix, pointAt(points.design, index)),
    );
    return found.sort((one, other) => distances[one] - distances[other] || 0);
  }
  return matchingStored(points, query).filter((index) => {
    const point = points.stored[index];
    return source === 'shots' ? point.status !== 'deleted' : isCurrentPoint(point);
  });
}

const pointOf = (points: Points, source: Source, index: number): DesignPoint & Picked =>
  source === 'design'
    ? { ...pointAt(points.design, index), of: 'design' }
    : { ...points.stored[index], of: 'stored' };

export function PointPicker(props: PickerSheetProps): JSX.Element {
  const { label, sources, points, live, chosen, onPick, onClose } = props;
  const say = useSpeech(pointsWords);
  const [query, setQuery] = useState('');
  const [source, setSource] = useState(
    () =>
      sources.find((one) => matching({ ...props, nearestFirst: false }, one, '').length > 0) ?? sources[0],
  );
  const found = useMemo(() => matching(props, source, query), [points, source, query]);

  const row = (place: number): JSX.Element => {
    const point = pointOf(points, source, found[place]);
    const { id, of, key } = point;
    const order = chosen?.findIndex((other) => other.id === id && other.of === of) ?? -1;
    return (
      <button
        key={found[place]}
        type="button"
        class="row"
        aria-pressed={chosen && order >= 0}
        onClick={() => onPick({ id, of, key })}
      >
        <span>
          <b>{id}</b> <small>{point.code}</small>
        </span>
        {order >= 0 && <Icon name="check" />}
        <output>{order >= 0 ? order + 1 : say.far(distanceFrom(live.fix, point))}</output>
      </button>
    );
  };
  const names = Object.fromEntries(
    sources.map((one) => [one, one === 'design' ? say.design : say.filters.stored]),
  );

  return (
    <Sheet title={label} onClose={onClose}>
      <div class="picker">
        <input
          type="search"
          aria-label={say.search}
          placeholder={say.search}
          value={query}
          onInput={(event) => setQuery(event.currentTarget.value)}
          onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
        />
        {sources.length > 1 && (
          <Choice
            label={say.tabs.points}
            options={names as Record<Source, string>}
            chosen={source}
            choose={setSource}
          />
        )}
        <Rows count={found.length} subject={`${source} ${query}`} row={row} empty={say.noMatches} />
        <button type="button" class={chosen && 'primary'} onClick={onClose}>
          {chosen ? say.done : say.cancel}
        </button>
      </div>
    </Sheet>
  );
}

/** Shows the `name` of the point that is chosen, and opens the picker. */
export function PointButton({ name, ...picker }: PickerProps & { name: string | undefined }): JSX.Element {
  const say = useSpeech();
  const [picking, setPicking] = useState(false);
  const pick = (point: Picked): void => {
    setPicking(false);
    picker.onPick(point);
  };
  return (
    <>
      <button type="button" class="two-lines named" onClick={() => setPicking(true)}>
        <small>{picker.label}</small> <b>{name ?? say.choose}</b>
      </button>
      {picking && <PointPicker {...picker} onPick={pick} onClose={() => setPicking(false)} />}
    </>
  );
}
