import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { linkState } from '../frame/status';
import { Facts, Sheet } from '../parts/controls';
import { Field, Form, TextField } from '../parts/form';
import { useSpeech } from '../words/speech';
import { Failure, useTask } from './parts';
import { remember, settings } from './settings';
import type { SideLink } from './side-link';
import { useWatched } from './watched';
import { sideLinkWords } from './words/side-links';
import type { Workday } from './workday';

interface Props {
  day: Workday;
  onClose: () => void;
}

interface RunningProps {
  link: SideLink;
  rows: [string, string][];
  onStop: () => Promise<void>;
  onClose: () => void;
}

function Running({ link, rows, onStop, onClose }: RunningProps): JSX.Element {
  const say = useSpeech(sideLinkWords);
  return (
    <>
      <Facts rows={[...rows, [say.state, linkState(link.state, say)]]} />
      {link.news && <p class="note">{say.notice(link.news)}</p>}
      <div class="buttons">
        <button onClick={() => void onStop().then(() => link.stop())}>{say.stop}</button>
        <button onClick={onClose}>{say.close}</button>
      </div>
    </>
  );
}

function RelayForm({ day, onClose }: Props): JSX.Element {
  const say = useSpeech(sideLinkWords);
  const { failure, run } = useTask();
  const [typed, setTyped] = useState(settings.relay);
  const [streams, setStreams] = useState<string[] | null>(null);
  const relay = { url: typed.url.trim(), token: typed.token.trim() };
  const type = (change: Partial<typeof typed>): void => {
    setTyped({ ...typed, ...change });
    setStreams(null);
  };
  const find = async (): Promise<void> =>
    setStreams(await (await import('../../browser/relay')).listStreams(relay));
  const start = async (stream: string): Promise<void> => {
    await day.startCorrections(relay, stream);
    await remember('relay', { ...relay, stream });
  };
  // The app's own server may be asked with no tap. Most are no relay, which is no fault.
  useEffect(() => void (relay.url.startsWith(`${location.origin}/`) && find().catch(() => {})), []);
  return (
    <>
      {streams?.map((stream) => (
        <button key={stream} class="primary" onClick={() => run(() => start(stream))}>
          {stream}
        </button>
      ))}
      <p class="note">{streams?.length === 0 ? say.noStreams : say.relayHint}</p>
      <Form valid submit={say.findStreams} onSubmit={() => run(find)} onCancel={onClose}>
        <TextField label={say.relayAddress} value={typed.url} onInput={(url) => type({ url })} />
        <SecretField label={say.token} value={typed.token} onInput={(token) => type({ token })} />
        <Failure error={failure} />
      </Form>
    </>
  );
}

function SecretField({
  label,
  value,
  onInput,
}: {
  label: string;
  value: string;
  onInput: (value: string) => void;
}): JSX.Element {
  return (
    <Field label={label}>
      <input
        type="password"
        autocomplete="off"
        value={value}
        onInput={(event) => onInput(event.currentTarget.value)}
      />
    </Field>
  );
}

export function CorrectionsSheet({ day, onClose }: Props): JSX.Element {
  const say = useSpeech(sideLinkWords);
  const link = useWatched(day.corrections);
  const stop = (): Promise<void> => remember('relay', { ...settings.relay, stream: null });
  return (
    <Sheet title={say.corrections} onClose={onClose}>
      {link.isOn ? (
        <Running link={link} rows={[[say.stream, link.peer]]} onStop={stop} onClose={onClose} />
      ) : (
        <RelayForm day={day} onClose={onClose} />
      )}
    </Sheet>
  );
}

function BrokerForm({ day, onClose }: Props): JSX.Element {
  const say = useSpeech(sideLinkWords);
  const { failure, run } = useTask();
  const [typed, setTyped] = useState(settings.mqtt);
  const type = (key: keyof typeof typed) => (value: string) => setTyped({ ...typed, [key]: value });
  const start = async (): Promise<void> => {
    const mqtt = {
      ...typed,
      url: typed.url.trim(),
      topic: typed.topic.trim(),
      username: typed.username.trim(),
      isOn: true,
    };
    await day.startMqtt(mqtt);
    await remember('mqtt', mqtt);
  };
  return (
    <Form valid submit={say.start} onSubmit={() => run(start)} onCancel={onClose}>
      <p class="note">{say.mqttHint}</p>
      <TextField label={say.brokerAddress} placeholder="wss://" value={typed.url} onInput={type('url')} />
      <TextField label={say.topic} value={typed.topic} onInput={type('topic')} />
      <div class="pair">
        <TextField label={say.username} value={typed.username} onInput={type('username')} />
        <SecretField label={say.password} value={typed.password} onInput={type('password')} />
      </div>
      <Failure error={failure} />
    </Form>
  );
}

export function MqttSheet({ day, onClose }: Props): JSX.Element {
  const say = useSpeech(sideLinkWords);
  const link = useWatched(day.mqtt);
  const stop = (): Promise<void> => remember('mqtt', { ...settings.mqtt, isOn: false });
  return (
    <Sheet title="MQTT" onClose={onClose}>
      {link.isOn ? (
        <Running link={link} rows={[[say.broker, link.peer]]} onStop={stop} onClose={onClose} />
      ) : (
        <BrokerForm day={day} onClose={onClose} />
      )}
    </Sheet>
  );
}
