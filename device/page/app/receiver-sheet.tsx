import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Source } from '../../../src/link/source';
import { chooseBluetoothDevice } from '../../browser/bluetooth';
import { savedLog } from '../../browser/log';
import type { Recording } from '../../browser/recording';
import { chooseSerialPort } from '../../browser/serial';
import { whyUnsupported } from '../../browser/support';
import { Facts, Sheet } from '../parts/controls';
import { download } from '../parts/download';
import { useSpeech } from '../words/speech';
import { Advice } from './advice';
import { Failure, FileButton, sizeOf, useTask } from './parts';
import { type Chosen, receiver } from './receiver';
import { today } from './save';
import { settings } from './settings';
import { useWatched } from './watched';
import { receiverWords } from './words/receiver';
import type { Workday } from './workday';

interface Props {
  day: Workday;
  onClose: () => void;
}

/** The baud rate and the recording's size change without a word. */
function useTicking(): void {
  const [, redraw] = useState({});
  useEffect(() => {
    const timer = setInterval(() => redraw({}), 500);
    return () => clearInterval(timer);
  }, []);
}

async function saveRecording(recording: Recording): Promise<void> {
  const bytes = recording.bytes();
  if (bytes.length > 0)
    await download({ name: `receiver-${today()}.nmea`, mediaType: 'application/octet-stream', bytes });
  receiver.forgetRecording();
}

function Chooser({ day, onClose }: Props): JSX.Element {
  const say = useSpeech(receiverWords);
  const { failure, run } = useTask();
  const choose = (kind: Chosen['kind'], ask: () => Promise<Source | null> | Source): void =>
    run(async () => {
      const source = await ask();
      if (!source) return;
      await receiver.use({ kind, source });
      if (kind === 'log' || kind === 'simulator') onClose();
    });
  const [noSerial, noBluetooth] = [whyUnsupported('serial'), whyUnsupported('bluetooth')];
  const wasBluetooth = settings.receiver?.kind === 'bluetooth';
  return (
    <>
      <button
        class={wasBluetooth ? '' : 'primary'}
        disabled={!!noSerial}
        onClick={() => choose('serial', chooseSerialPort)}
      >
        {say.serial}
      </button>
      <p class="note">{noSerial ? say.notice(noSerial) : say.serialHint}</p>
      <button
        class={wasBluetooth ? 'primary' : ''}
        disabled={!!noBluetooth}
        onClick={() => choose('bluetooth', chooseBluetoothDevice)}
      >
        {say.bluetooth}
      </button>
      {(noBluetooth || wasBluetooth) && (
        <p class="note">{noBluetooth ? say.notice(noBluetooth) : say.chooseAgain}</p>
      )}
      <div class="buttons">
        <FileButton onFile={(file) => choose('log', () => savedLog(file))}>{say.log}</FileButton>
        <button
          disabled={!day.session.state().setup}
          onClick={() => choose('simulator', () => day.simulator())}
        >
          {say.simulator}
        </button>
      </div>
      <Failure error={failure} />
    </>
  );
}

function Connected({ day, chosen: { kind, source } }: { day: Workday; chosen: Chosen }): JSX.Element {
  const say = useSpeech(receiverWords);
  const { link, connection, failure, recording } = receiver;
  const rows: [string, string][] = [[say.link, kind === 'simulator' ? say.simulator : source.name]];
  if (link?.baud) rows.push([say.baud, link.searching ? say.searching : String(link.baud)]);
  const trouble = day.state === 'stale' || day.state === 'disconnected' ? connection?.reason : undefined;
  return (
    <>
      <Facts rows={rows} />
      <Failure error={failure} />
      {trouble && !failure && <p class="note bad">{say.notice(trouble)}</p>}
      {link && day.state !== 'disconnected' && kind !== 'simulator' && <Advice source={source} link={link} />}
      {!recording && <button onClick={() => receiver.startRecording()}>{say.record}</button>}
    </>
  );
}

export function ReceiverSheet({ day, onClose }: Props): JSX.Element {
  const say = useSpeech(receiverWords);
  const { chosen, recording } = useWatched(receiver);
  useTicking();
  return (
    <Sheet title={say.receiver} onClose={onClose}>
      {chosen ? <Connected day={day} chosen={chosen} /> : <Chooser day={day} onClose={onClose} />}
      {recording && (
        <button class="caution" onClick={() => void saveRecording(recording)}>
          {say.saveRecording(sizeOf(recording.length, say))}
        </button>
      )}
      <div class="buttons">
        {chosen && <button onClick={() => void receiver.use(null)}>{say.disconnect}</button>}
        <button onClick={onClose}>{say.close}</button>
      </div>
    </Sheet>
  );
}
