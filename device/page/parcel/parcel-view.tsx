import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { ResultOf } from '../../../src/field/actions';
import { useAnswer } from '../frame/answer';
import { useKept } from '../frame/kept';
import type { Points } from '../frame/points';
import type { ViewProps } from '../frame/view';
import { Facts } from '../parts/controls';
import { sexagesimal } from '../words/numbers';
import { Screen } from '../parts/screen';
import { Table } from '../parts/table';
import { type Picked, PointPicker } from '../picking/picker';
import { parcelWords } from '../words/parcel';
import { useSpeech } from '../words/speech';

const LEAST_CORNERS = 3;

/** A stored corner is known by its key, so that it is still the same corner after its name is mended. */
const presentName = ({ id, of, key }: Picked, { stored }: Points): Picked => ({
  id: (key !== undefined && stored.find((point) => point.key === key)?.id) || id,
  of,
  key,
});

function Figures({ parcel }: { parcel: ResultOf<'parcel'> }): JSX.Element {
  const say = useSpeech(parcelWords);
  const area = (value: number | null): string => `${say.number(value, 2)}\u00a0m²`;
  return (
    <>
      <Facts
        rows={[
          [say.gridArea, area(parcel.gridArea)],
          [say.ellipsoidArea, area(parcel.ellipsoidArea)],
          [say.groundArea, area(parcel.groundArea)],
          [say.perimeter, say.metres(parcel.perimeter)],
        ]}
      />
      {parcel.notices.map((notice, index) => (
        <p key={index} class="note caution">
          {say.notice(notice)}
        </p>
      ))}
    </>
  );
}

export function ParcelView(view: ViewProps): JSX.Element {
  const say = useSpeech(parcelWords);
  const [picked, setPicked] = useKept<Picked[]>(view.host, 'corners', []);
  const [picking, setPicking] = useState(false);
  const corners = picked.map((corner) => presentName(corner, view.points));
  const names = corners.map(({ id, of }) => ({ id, of }));
  const version = corners.length >= LEAST_CORNERS ? view.jobVersion : null;
  const { result, refusal } = useAnswer(view.host, 'parcel', { corners: names }, version);
  const toggle = (point: Picked): void => {
    const others = corners.filter(({ id, of }) => id !== point.id || of !== point.of);
    setPicked(others.length < corners.length ? others : [...corners, point]);
  };

  return (
    <Screen title={say.tools.parcel} onBack={view.back}>
      <section>
        <p class="note">{corners.length === 0 ? say.cornersHint : corners.map(({ id }) => id).join(' – ')}</p>
        <div class="buttons">
          <button class="primary" onClick={() => setPicking(true)}>
            {say.pickCorners}
          </button>
          {corners.length > 0 && <button onClick={() => setPicked([])}>{say.clear}</button>}
        </div>
        {refusal && (
          <p class="note bad" role="alert">
            {say.failure(refusal)}
          </p>
        )}
        {result && <Figures parcel={result} />}
      </section>
      {result && (
        <section>
          <Table
            label={say.side}
            head={[say.side, say.gridAzimuth, say.gridLength]}
            rows={result.sides.map(({ from, to, gridBearing, length }) => [
              `${from} – ${to}`,
              sexagesimal(gridBearing),
              say.number(length),
            ])}
          />
          <Table
            label={say.trueAzimuth}
            head={[say.side, say.trueAzimuth, say.groundLength]}
            rows={result.sides.map(({ from, to, azimuth, groundDistance }) => [
              `${from} – ${to}`,
              sexagesimal(azimuth),
              say.number(groundDistance),
            ])}
          />
        </section>
      )}
      {picking && (
        <PointPicker
          {...view}
          label={say.pickCorners}
          sources={['stored', 'design']}
          chosen={corners}
          onPick={toggle}
          onClose={() => setPicking(false)}
        />
      )}
    </Screen>
  );
}
