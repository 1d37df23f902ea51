import type { JSX } from 'preact';
import { useAnswer } from '../frame/answer';
import { useKept } from '../frame/kept';
import type { ViewProps } from '../frame/view';
import { Facts } from '../parts/controls';
import { sexagesimal } from '../words/numbers';
import { Screen } from '../parts/screen';
import { type Picked, PointButton } from '../picking/picker';
import { measureWords } from '../words/measure';
import { useSpeech } from '../words/speech';

/** The distance, bearing and height difference between any two points. */
export function BetweenView(view: ViewProps): JSX.Element {
  const say = useSpeech(measureWords);
  const [ends, setEnds] = useKept<{ from?: Picked; to?: Picked }>(view.host, 'between', {});
  const version = ends.from && ends.to ? view.jobVersion : null;
  const { result, refusal } = useAnswer(view.host, 'between', ends as Required<typeof ends>, version);
  const bearing = result?.bearing ?? null;
  return (
    <Screen title={say.tools.between} onBack={view.back}>
      <section>
        {(['from', 'to'] as const).map((end) => (
          <PointButton
            {...view}
            key={end}
            label={say[end]}
            sources={['stored', 'design']}
            name={ends[end]?.id}
            onPick={(point) => setEnds({ ...ends, [end]: point })}
          />
        ))}
      </section>
      <section>
        {refusal && <p class="note caution">{say.failure(refusal)}</p>}
        {result?.notices.map((notice, index) => (
          <p key={index} class="note caution">
            {say.notice(notice)}
          </p>
        ))}
        <Facts
          rows={[
            [say.gridDistance, say.metres(result?.distance)],
            [say.levelDistance, say.metres(result?.groundDistance)],
            [
              say.gridBearing,
              sexagesimal(bearing) + (bearing === null ? '' : ` = ${say.number(bearing, 4)}°`),
            ],
            [say.rise, `${say.signed(result?.heightDifference)}\u00a0m`],
          ]}
        />
      </section>
    </Screen>
  );
}
