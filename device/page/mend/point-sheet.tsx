// One stored point: what it is, and the ways to mend it.

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { GridfixError } from '../../../src/errors';
import type { JobRow } from '../../../src/field/protocol';
import { failureMessage, type ViewProps } from '../frame/view';
import { Facts, Sheet } from '../parts/controls';
import { Form, NumberField, Question, TextField, useBusy, useNumber } from '../parts/form';
import { PointButton } from '../picking/picker';
import { isUnusualPole, POLE_RANGE } from '../parts/pole';
import { mendWords } from '../words/mend';
import { useSpeech } from '../words/speech';
import { recomputedMessage } from './recompute';

type Props = ViewProps & { point: JobRow; onClose: () => void };

function Edit({ host, tell, point, onClose }: Props): JSX.Element {
  const say = useSpeech(mendWords);
  const [id, setId] = useState(point.id);
  const [code, setCode] = useState(point.code);
  const [note, setNote] = useState(point.note);
  const [isTaken, setTaken] = useState(false);
  const save = async (supersede: boolean): Promise<void> => {
    const typed = Object.entries({ id: id.trim(), code: code.trim(), note: note.trim() });
    const changes = typed.filter(([name, value]) => value !== point[name as keyof JobRow]);
    try {
      if (changes.length > 0)
        await host.act('edit-point', { key: point.key, ...Object.fromEntries(changes), supersede });
      onClose();
    } catch (error) {
      const taken = error instanceof GridfixError && error.code === 'name-taken';
      setTaken(taken);
      if (!taken) tell(failureMessage(error, say));
    }
  };
  return (
    <>
      <Sheet title={`${say.edit}: ${point.id}`} onClose={onClose}>
        <Form valid={id.trim() !== ''} submit={say.save} onSubmit={() => save(false)} onCancel={onClose}>
          <TextField
            label={say.pointName}
            fault={id.trim() === '' && say.giveName}
            value={id}
            onInput={setId}
          />
          <TextField label={say.code} value={code} onInput={setCode} />
          <TextField label={say.note} value={note} onInput={setNote} />
        </Form>
      </Sheet>
      {isTaken && (
        <Question
          title={say.nameInUse}
          text={say.replaceStored(id.trim())}
          yes={say.replace}
          onYes={() => save(true)}
          onClose={() => setTaken(false)}
        />
      )}
    </>
  );
}

function PoleCorrection({ point, onClose, ...view }: Props): JSX.Element {
  const say = useSpeech(mendWords);
  const [ends, setEnds] = useState([point.key, point.key]);
  const pole = useNumber(null, { range: POLE_RANGE });
  const standing = view.points.stored.filter(({ status }) => status !== 'deleted');
  const places = ends.map((key) => standing.findIndex((other) => other.key === key));
  const run = standing.slice(Math.min(...places), Math.max(...places) + 1);
  const heights = [...new Set(run.map(({ antennaHeight }) => say.metres(antennaHeight)))];
  const correct = async (): Promise<void> => {
    const [from, to] = [run[0].key, run[run.length - 1].key];
    const done = await view.act('correct-antenna-height', { from, to, metres: pole.value! });
    if (!done) return;
    onClose();
    const message = recomputedMessage(done.result, say);
    // A height that was wrong for these points may well still be in force.
    const inForce = view.live.heard?.field.antennaHeight;
    const stays = inForce !== pole.value && run.some(({ antennaHeight }) => antennaHeight === inForce);
    view.tell(
      stays
        ? { ...message, tone: 'caution', text: `${message.text} ${say.poleStays(say.metres(inForce))}` }
        : message,
    );
  };
  return (
    <Sheet title={say.correctPole} onClose={onClose}>
      <Form valid={pole.valid && run.length > 0} submit={say.correct} onSubmit={correct} onCancel={onClose}>
        <div class="buttons">
          {[say.from, say.to].map((label, end) => (
            <PointButton
              {...view}
              key={label}
              label={label}
              sources={['shots']}
              name={standing[places[end]]?.id}
              onPick={({ key }) => setEnds(ends.map((other, at) => (at === end ? key! : other)))}
            />
          ))}
        </div>
        <p class="note">{say.runOfPoints(run.length, heights.join(' / '))}</p>
        <NumberField
          label={say.rightHeight}
          entry={pole}
          doubt={pole.value !== null && isUnusualPole(pole.value) && say.unusualHeight}
        />
      </Form>
    </Sheet>
  );
}

export function PointSheet(props: Props): JSX.Element {
  const { point, act, onClose } = props;
  const say = useSpeech(mendWords);
  const [task, setTask] = useState<'edit' | 'pole'>();
  const [busy, run] = useBusy();
  if (task) return task === 'edit' ? <Edit {...props} /> : <PoleCorrection {...props} />;
  const isDeleted = point.status === 'deleted';
  const toggle = async (): Promise<unknown> =>
    (await act(isDeleted ? 'restore-point' : 'delete-point', { key: point.key })) && onClose();
  const remarks = [say.purposes[point.purpose], point.code, point.note];
  return (
    <Sheet title={point.id} onClose={onClose}>
      {point.status !== 'current' && <p class="note caution">{say.statuses[point.status]}</p>}
      {point.isSimulated && <p class="note unreal">{say.simulated}</p>}
      <p>{remarks.filter(Boolean).join(' · ')}</p>
      <Facts
        rows={[
          [say.easting, say.metres(point.easting)],
          [say.northing, say.metres(point.northing)],
          [say.height, say.metres(point.height)],
          [say.antennaHeight, say.metres(point.antennaHeight)],
        ]}
      />
      {!isDeleted && (
        <div class="buttons">
          <button onClick={() => setTask('edit')}>{say.edit}</button>
          <button onClick={() => setTask('pole')}>{say.correctPole}</button>
        </div>
      )}
      <div class="buttons">
        <button onClick={onClose}>{say.close}</button>
        <button class={isDeleted ? 'primary' : 'caution'} disabled={busy} onClick={() => run(toggle)}>
          {isDeleted ? say.restore : say.delete}
        </button>
      </div>
    </Sheet>
  );
}
