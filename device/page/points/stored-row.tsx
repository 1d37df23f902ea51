import type { JSX } from 'preact';
import type { JobRow } from '../../../src/field/protocol';
import { pointsWords } from '../words/points';
import { useSpeech } from '../words/speech';

export function StoredRow({ point, onClick }: { point: JobRow; onClick: () => void }): JSX.Element {
  const say = useSpeech(pointsWords);
  const remarks = [
    point.status !== 'current' && say.shortStatuses[point.status],
    point.isSimulated && say.quality.simulated,
    point.purpose === 'check' && say.purposes.check,
    point.isFaulty && point.override.length === 0 && say.faultyStake,
    point.code,
    !point.isSimulated && say.quality[point.quality],
    point.override.length > 0 && say.overriddenShort,
    point.note,
  ];
  return (
    <button class={`row stored ${point.status}`} onClick={onClick}>
      <span>
        <b>{point.id}</b> {remarks.filter(Boolean).join(' · ')}
      </span>
      <small>
        E {say.number(point.easting)} &nbsp;N {say.number(point.northing)} &nbsp;H {say.number(point.height)}
      </small>
    </button>
  );
}
