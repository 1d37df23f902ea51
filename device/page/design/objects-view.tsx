import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { ObjectSummary } from '../../../src/field/objects/summary';
import { isPathTarget } from '../../../src/survey/target';
import { useAnswer } from '../frame/answer';
import type { ViewProps } from '../frame/view';
import { IconButton } from '../parts/controls';
import { Rows } from '../parts/rows';
import { designWords } from '../words/design';
import { pointsWords } from '../words/points';
import { useSpeech } from '../words/speech';
import { JoinPoints } from './join-points';
import { ObjectRow } from './object-row';
import { FollowSheet, SurfaceSheet } from './sheets';

type Key = Pick<ObjectSummary, 'kind' | 'name'>;

/** The job's alignments, surfaces and lines. */
export function ObjectsView(view: ViewProps): JSX.Element {
  const { host, live, jobVersion, back } = view;
  const say = useSpeech(designWords);
  const { noMatches } = useSpeech(pointsWords);
  const objects = useAnswer(host, 'design-objects', {}, jobVersion).latest?.objects;
  const [query, setQuery] = useState('');
  const [opened, setOpened] = useState<Key>();
  const [isJoining, setJoining] = useState(false);
  const found = useMemo(() => {
    const wanted = query.trim().toLowerCase();
    return objects?.filter(({ name, code }) => `${name} ${code}`.toLowerCase().includes(wanted)) ?? [];
  }, [objects, query]);
  const { target = null, surface } = live.heard?.field ?? {};
  const isChosen = ({ kind, name }: Key): boolean =>
    kind === 'surface' ? surface?.name === name : isPathTarget(target) && target.name === name;
  const object = opened && objects?.find(({ kind, name }) => kind === opened.kind && name === opened.name);
  const close = (): void => setOpened(undefined);
  const joined = (name?: string): void => {
    setJoining(false);
    if (name) setOpened({ kind: 'polyline', name });
  };
  return (
    <main class="list objects-view" aria-label={say.tools.objects}>
      <div class="tools">
        <IconButton icon="previous" label={say.goBack} onClick={back} />
        <input
          type="search"
          aria-label={say.search}
          placeholder={say.search}
          value={query}
          onInput={(event) => setQuery(event.currentTarget.value)}
        />
        <button onClick={() => setJoining(true)}>{say.joinPoints}</button>
      </div>
      <Rows
        count={found.length}
        subject={query}
        row={(place) => (
          <ObjectRow
            key={place}
            object={found[place]}
            chosen={isChosen(found[place])}
            onClick={() => setOpened(found[place])}
          />
        )}
        empty={!objects ? '' : objects.length === 0 ? say.noObjects : noMatches}
      />
      {object?.kind === 'surface' && <SurfaceSheet {...view} object={object} onClose={close} />}
      {object && object.kind !== 'surface' && <FollowSheet {...view} object={object} onClose={close} />}
      {isJoining && <JoinPoints {...view} onClose={joined} />}
    </main>
  );
}
