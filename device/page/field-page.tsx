import type { JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { isSimulated } from '../../src/formats/job/verdict';
import type { Host } from '../../src/field/host';
import { CalibrateView } from './calibrate/calibrate-view';
import { CheckBanner, CheckView } from './check/check-view';
import { type Live, useLive } from './frame/live';
import { NewsBanner } from './frame/news';
import { jobVersionOf, usePoints } from './frame/points';
import { usePreferences } from './frame/preferences';
import { Notices, StatusBar } from './frame/status';
import { failureMessage, type Message, type Place, type Slots, type Tab, type ViewProps } from './frame/view';
import { JobView } from './job/job-view';
import { BetweenView } from './measure/between-view';
import { CornerView } from './measure/corner-view';
import { TypePointView } from './mend/type-point';
import { ParcelView } from './parcel/parcel-view';
import { Icon, Sheet } from './parts/controls';
import { useWakeLock } from './parts/wake-lock';
import { type PlanMemory, PlanView } from './plan/plan-view';
import { Track } from './plan/track';
import { PointsView } from './points/points-view';
import { PositionView } from './position/position-view';
import { AntennaQuestion, AntennaSheet } from './setup/antenna';
import { awaitsSetup, SetupView } from './setup/setup-view';
import { useGuidingBeep } from './stake/guiding-beep';
import { StakeView } from './stake/stake-view';
import { StoringSheet, useStoring } from './store/storing';
import { type Speech, useSpeech } from './words/speech';
import { ObjectsView } from './design/objects-view';

const VIEWS: Record<Place, (props: ViewProps & { memory: PlanMemory }) => JSX.Element> = {
  stake: StakeView,
  position: PositionView,
  plan: PlanView,
  points: PointsView,
  job: JobView,
  setup: SetupView,
  check: CheckView,
  objects: ObjectsView,
  'type-point': TypePointView,
  corner: CornerView,
  between: BetweenView,
  calibrate: CalibrateView,
  parcel: ParcelView,
};

function Tabs({ tab, open }: { tab: Place; open: (tab: Tab) => void }): JSX.Element {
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
        <p key={detail} class="detail">
          {detail}
        </p>
      ))}
      <div class="buttons">
        <button onClick={onClose}>{say.close}</button>
      </div>
    </Sheet>
  );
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
  const [chosenTab, setTab] = useState<Tab>();
  /** The tasks that are open over the tab, the one in sight last. */
  const [tasks, setTasks] = useState<Place[]>([]);
  const [message, tell] = useState<Message | null>(null);
  const [askingAntenna, setAskingAntenna] = useState(false);
  const live = useLive(host);
  const points = usePoints(host, live);
  const storing = useStoring(host, preferences.beep);
  const simulated = useSimulated(live);
  const memory = useMemo<PlanMemory>(() => ({ track: new Track(), camera: null, following: true }), []);
  useEffect(() => memory.track.add(live.fix), [live]);
  useGuidingBeep(preferences.beep && !storing.attempt, live);
  useWakeLock(live.fix !== null);

  const say = useSpeech();
  useRestartWatch(live, say, tell);
  const act: ViewProps['act'] = (name, input, file) =>
    host.act(name, input, file).then(
      (result) => ({ result }),
      (error: unknown) => void tell(failureMessage(error, say)),
    );
  const open = (place: Place): void => {
    const isTab = place in say.tabs;
    if (isTab) setTab(place as Tab);
    setTasks((now) => (isTab ? [] : [...now.filter((task) => task !== place), place]));
  };
  const back = (): void => setTasks((now) => now.slice(0, -1));
  const jobVersion = jobVersionOf(live);
  const view: ViewProps = {
    host,
    slots,
    live,
    points,
    jobVersion,
    open,
    back,
    act,
    tell,
    store: storing.start,
  };
  // The page opens on the guidance if there are design points, and else on the coordinates.
  const hasDesign = points.design.id.length > 0 || Boolean(live.heard?.field.objectCount);
  const tab = chosenTab ?? (hasDesign ? 'stake' : 'position');
  useEffect(() => void (hasDesign && setTab((chosen) => chosen ?? 'stake')), [hasDesign]);
  const wanted = tasks[tasks.length - 1] ?? tab;
  // The Job tab stays in reach, for the language and for the host's own buttons.
  const place = wanted !== 'job' && awaitsSetup(live.heard?.field) ? 'setup' : wanted;
  const View = VIEWS[place];

  return (
    <>
      <div class={live.fix ? 'app' : 'app dead'}>
        <StatusBar {...view} onAntenna={() => setAskingAntenna(true)} />
        <Notices {...view} simulated={simulated}>
          {place in say.tabs && <CheckBanner {...view} />}
          <NewsBanner {...view} />
        </Notices>
        <View {...view} memory={memory} />
        <Tabs tab={place} open={open} />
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
