// What is in sight on every view: whether the numbers live, how good they are, and what is wrong with them.

import type { ComponentChildren, JSX } from 'preact';
import type { FixRecord } from '../../../src/records';
import { Icon, IconButton } from '../parts/controls';
import { type Speech, useSpeech } from '../words/speech';
import type { Live } from './live';
import type { ViewProps } from './view';

const HEALTHY_LINKS = ['connected', 'streaming'];

/** Never rounded to a perfect 0. */
export const shownSigma = (sigma: number | null | undefined): number | null =>
  sigma === null || sigma === undefined ? null : Math.max(sigma, 0.001);

function precision(fix: FixRecord, say: Speech): string {
  const { sigmaEast, sigmaNorth, sigmaUp, satellites, correctionAge } = fix;
  const horizontal = sigmaEast === null || sigmaNorth === null ? null : Math.hypot(sigmaEast, sigmaNorth);
  const sigmas = [horizontal, sigmaUp]
    .map((sigma) => say.number(shownSigma(sigma), (sigma ?? 0) < 1 ? 3 : 1))
    .join('/');
  return [
    horizontal !== null && `±${sigmas}`,
    satellites !== null && `${satellites}\u00a0${say.sats}`,
    correctionAge !== null && `${say.number(correctionAge, 0)}\u00a0s`,
  ]
    .filter(Boolean)
    .join(' ·\u00a0');
}

export function StatusBar({
  live,
  slots,
  open,
  onAntenna,
}: ViewProps & { onAntenna: () => void }): JSX.Element {
  const say = useSpeech();
  const { fix, trouble, heard, linked } = live;
  const antennaHeight = linked ? heard?.field.setup?.antennaHeight : undefined;
  const tone = !fix ? 'bad' : heard?.verdict || heard?.field.check?.passed === false ? 'caution' : 'good';
  const State = slots.openReceiver ? 'button' : 'div';
  const title = fix ? say.quality[fix.quality] : say.trouble[trouble ?? 'waiting'];
  return (
    <header>
      <State class={`state ${tone}`} aria-label={slots.openReceiver && title} onClick={slots.openReceiver}>
        <strong role="status">{title}</strong>
        {fix && <span>{precision(fix, say)}</span>}
      </State>
      <button
        class={antennaHeight === 0 ? 'antenna caution' : 'antenna'}
        disabled={antennaHeight === undefined}
        onClick={onAntenna}
      >
        <small>{say.antenna}</small> {say.metres(antennaHeight)}
      </button>
      <IconButton icon="setup" label={say.setup} onClick={() => open('setup')} />
    </header>
  );
}

export const linkState = (state: string, say: Speech): string => say.linkStates[state] ?? state;

function cautions({ fix, heard, linked }: Live, say: Speech): string[] {
  if (!heard || !linked) return [];
  const { farPoints, job, checkDue } = heard.field;
  // These have a banner of their own, and each row here is taken from the guidance.
  const told = checkDue ? ['simulated', 'base-changed'] : ['simulated'];
  const links = Object.entries(heard.links).filter(([, state]) => !HEALTHY_LINKS.includes(state));
  return [
    ...(fix?.warnings ?? []).filter((code) => !told.includes(code)).map((code) => say.warnings[code][0]),
    ...links.map(([name, state]) => `${name} ${linkState(state, say)}`),
    farPoints?.swapped === true && say.swappedPoints,
    farPoints?.swapped === false && say.farPoints(`${say.number(farPoints.distance / 1000, 0)} km`),
    job === null && say.noJob,
  ].filter((text) => text !== false);
}

interface NoticesProps extends ViewProps {
  simulated: boolean;
  /** List items that ask for a tap. */
  children: ComponentChildren;
}

export function Notices({ live, slots, simulated, children }: NoticesProps): JSX.Element {
  const say = useSpeech();
  return (
    <ul class="notices">
      {simulated && <li class="unreal">{say.simulated}</li>}
      {live.heard?.replay && <li class="unreal">{say.replay}</li>}
      {cautions(live, say).map((text) => (
        <li key={text} class="caution">
          <Icon name="warning" />
          {text}
        </li>
      ))}
      {children}
      {slots.banner}
    </ul>
  );
}
