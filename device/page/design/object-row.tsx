import type { JSX } from 'preact';
import type { ObjectSummary } from '../../../src/field/objects/summary';
import { Icon } from '../parts/controls';
import { designWords } from '../words/design';
import { useSpeech } from '../words/speech';
import { type DesignSpeech, stationText } from './stations';

export function describeObject(object: ObjectSummary, say: DesignSpeech): string {
  const facts =
    object.kind === 'surface'
      ? [`${say.number(object.area, 0)}\u00a0m²`, say.faces(object.faces)]
      : [
          object.hasFailed && say.partlyFailed,
          object.kind === 'polyline'
            ? say.metres(object.to, 1)
            : [object.from, object.to].map((station) => stationText(station, say, 0)).join(' – '),
          !object.hasHeights && say.noHeights,
          object.kind === 'polyline' && object.code,
        ];
  return [say.kinds[object.kind], ...facts].filter(Boolean).join(' · ');
}

export function ObjectRow({
  object,
  chosen,
  onClick,
}: {
  object: ObjectSummary;
  chosen: boolean;
  onClick: () => void;
}): JSX.Element {
  const say = useSpeech(designWords);
  return (
    <button class="row" aria-pressed={chosen} onClick={onClick}>
      <span>
        <b>{object.name}</b>
        <small>{describeObject(object, say)}</small>
      </span>
      {chosen && <Icon name="check" />}
    </button>
  );
}

/** The first objects of a file, for a look before it is imported. */
export function ObjectList({
  objects,
  count,
}: {
  objects: ObjectSummary[];
  count: number;
}): JSX.Element | null {
  const say = useSpeech(designWords);
  if (count === 0) return null;
  return (
    <ul class="objects" aria-label={say.tools.objects}>
      {objects.map((object) => (
        <li key={object.kind + object.name}>
          <b>{object.name}</b> <small>{describeObject(object, say)}</small>
        </li>
      ))}
      {count > objects.length && <li>{say.andMore(count - objects.length)}</li>}
    </ul>
  );
}
