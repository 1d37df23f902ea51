// The views of `live --web`, with the app's own buttons and sheets in their slots.

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { FieldPage } from '../field-page';
import type { Slots } from '../frame/view';
import { useWakeLock } from '../parts/wake-lock';
import { useSpeech } from '../words/speech';
import { GetModelSheet, type ModelWanted, ModelsSheet, wantModel } from './models-sheet';
import { UpdateButton, useTask } from './parts';
import { receiver } from './receiver';
import { ReceiverSheet } from './receiver-sheet';
import { saveExport } from './save';
import { CorrectionsSheet, MqttSheet } from './side-link-sheets';
import { useWatched } from './watched';
import { jobsWords } from './words/jobs';
import type { Workday } from './workday';

export { Workday } from './workday';

const SHEETS = {
  receiver: ReceiverSheet,
  corrections: CorrectionsSheet,
  mqtt: MqttSheet,
  models: ModelsSheet,
};

export function WorkdayView({ day, onLeave }: { day: Workday; onLeave: () => Promise<void> }): JSX.Element {
  const say = useSpeech(jobsWords);
  const [sheet, show] = useState<keyof typeof SHEETS | null>(null);
  const [wanted, setWanted] = useState<ModelWanted | null>(null);
  const leaving = useTask();
  const { chosen, recording } = useWatched(receiver);
  // Through a dropout too: Android freezes the page of a dark screen, and then nothing reconnects.
  useWakeLock(chosen !== null);

  const slots: Slots = {
    job: (
      <div class="pair device-buttons">
        <UpdateButton />
        <button disabled={leaving.busy} onClick={() => leaving.run(onLeave)}>
          {say.jobs}
        </button>
        <button onClick={() => show('receiver')}>{say.receiver}</button>
        <button onClick={() => show('corrections')}>{say.corrections}</button>
        <button onClick={() => show('mqtt')}>MQTT</button>
        <button class="wide" onClick={() => show('models')}>
          {say.models}
        </button>
      </div>
    ),
    banner: (
      <>
        {recording && <li class="caution">{say.recording}</li>}
        {!chosen && (
          <li class="choose-receiver">
            <button class="primary" onClick={() => show('receiver')}>
              {say.chooseReceiver}
            </button>
          </li>
        )}
      </>
    ),
    openReceiver: () => show('receiver'),
    save: (file) => saveExport(day.name, file),
    getModel: (name) => wantModel(name, setWanted),
  };
  const OpenSheet = sheet && SHEETS[sheet];
  return (
    <>
      <FieldPage host={day.host} slots={slots} />
      {OpenSheet && <OpenSheet day={day} onClose={() => show(null)} />}
      {wanted && <GetModelSheet {...wanted} />}
    </>
  );
}
