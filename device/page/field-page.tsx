import type { JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { isSimulated } from '../../src/formats/job/verdict';
import { AntennaQuestion, AntennaSheet } from './setup/antenna';
import type { Host } from '../../src/field/host';
import { useGuidingBeep } from './frame/beep';
import { Icon, Sheet } from './parts/controls';
import { JobView } from './job/job-view';
import { type Speech, useSpeech } from './words/speech';
import { type Live, useLive } from './frame/live';
import { type PlanMemory, PlanView } from './plan/plan-view';
import { usePoints } from './frame/points';
import { PointsView } from './points/points-view';
import { PositionView } from './position/position-view';
import { usePreferences } from './frame/preferences';
import { StakeView } from './stake/stake-view';
import { Notices, StatusBar } from './frame/status';
import { StoringSheet, useStoring } from './store/storing';
import { Track } from './plan/track';
import { failureMessage, type Message, type Slots, type Tab, type ViewProps } from './frame/view';

function Tabs({ tab, open }: { tab: Tab; open: (tab: Tab) => void }): JSX.Element {
  const { tabs } = useSpeech();
  return (
    <nav>
      {(Object.keys(tabs) as Tab[]).map((name) => (
        <button key={name} aria-pressed={name === tab} onClick={() => open(name)}>
          <Icon name={name} />
          {tabs[name]}
        </button>
      ))}
    </nav>
  );
}

function MessageSheet({ message, onClose }: { message: Message; onClose: () => void }): JSX.Element {
  const say = useSpeech();
  return (
    <Sheet title={message.title} tone={message.tone} onClose={onClose}>
      {message.text && <p class="reason">{message.text}</p>}
      {message.details?.map((detail) => (
        <p key={detail} class="detail" lang="en">
          {detail}
        </p>
      ))}
      <button onClick={onClose}>{say.close}</button>
    </Sheet>
  );
}

/** Keeps the screen on while there is a fix. Browsers allow it on loopback only. */
function useWakeLock({ fix }: Live): void {
  useEffect(() => {
    if (!fix || !('wakeLock' in navigator)) return;
    const lock = navigator.wakeLock.request().catch(() => null);
    return () => void lock.then((held) => held?.release());
  }, [fix !== null]);
}

/** It holds through a dropout, so that the mark does not blink. */
function useSimulated({ fix }: Live): boolean {
  const simulated = useRef(false);
  if (fix) simulated.current = isSimulated(fix);
  return simulated.current;
}

/** Tells of what was set here and is lost in a restart, unless the server asks about it by itself. */
function useRestartWatch({ heard }: Live, say: Speech, tell: ViewProps['tell']): void {
  const last = useRef(heard);
  useEffect(() => {
    const before = last.current;
    last.current = heard;
    if (!before || !heard || before.run === heard.run) return;
    const isAsked = heard.field.formerAntennaHeight !== null;
    const lost = (isAsked ? (['tolerance'] as const) : (['antennaHeight', 'tolerance'] as const)).filter(
      (name) => before.field[name] !== heard.field[name],
    );
    if (lost.length === 0) return;
    tell({
      title: lost.map((name) => say[name]).join(' · '),
      tone: 'caution',
      text: lost
        .map((name) => say.restartedWith(say.metres(heard.field[name]), say.metres(before.field[name])))
        .join(' '),
    });
  }, [heard]);
}

/** The day's work on one session. It goes inside `Root`. */
export function FieldPage({ host, slots = {} }: { host: Host; slots?: Slots }): JSX.Element {
  const [preferences] = usePreferences();
  const [chosenTab, open] = useState<Tab>();
  const [message, tell] = useState<Message | null>(null);
  const [askingAntenna, setAskingAntenna] = useState(false);
  const live = useLive(host);
  const points = usePoints(host, live);
  const storing = useStoring(host, preferences.beep);
  const simulated = useSimulated(live);
  const memory = useMemo<PlanMemory>(() => ({ track: new Track(), camera: null, following: true }), []);
  useEffect(() => memory.track.add(live.fix), [live]);
  useGuidingBeep(preferences.beep && !storing.attempt, live);
  useWakeLock(live);

  const say = useSpeech();
  useRestartWatch(live, say, tell);
  const act: ViewProps['act'] = (name, input, file) =>
    host.act(name, input, file).then(
      (result) => ({ result }),
      (error: unknown) => void tell(failureMessage(error, say)),
    );
  const view: ViewProps = { host, slots, live, points, open, act, tell, store: storing.start };
  // The page opens on the guidance if there are design points, and else on the coordinates.
  const hasDesign = points.design.id.length > 0;
  const tab = chosenTab ?? (hasDesign ? 'stake' : 'position');
  useEffect(() => void (hasDesign && open((chosen) => chosen ?? 'stake')), [hasDesign]);

  return (
    <>
      <div class={live.fix ? 'app' : 'app dead'}>
        <StatusBar {...view} onAntenna={() => setAskingAntenna(true)} />
        <Notices {...view} simulated={simulated} />
        {tab === 'stake' && <StakeView {...view} />}
        {tab === 'position' && <PositionView {...view} />}
        {tab === 'plan' && <PlanView {...view} memory={memory} />}
        {tab === 'points' && <PointsView {...view} />}
        {tab === 'job' && <JobView {...view} />}
        <Tabs tab={tab} open={open} />
      </div>
      {askingAntenna ? (
        <AntennaSheet {...view} onClose={() => setAskingAntenna(false)} />
      ) : (
        <AntennaQuestion {...view} onOther={() => setAskingAntenna(true)} />
      )}
      <StoringSheet {...view} storing={storing} />
      {message && <MessageSheet message={message} onClose={() => tell(null)} />}
    </>
  );
}
