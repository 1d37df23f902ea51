import type { JSX } from 'preact';
import { Bullseye, useRange } from './bullseye';
import { Icon, IconButton, type IconName } from '../parts/controls';
import { useSpeech } from '../words/speech';
import { stakeWords } from '../words/stake';
import { decimalsFor, roundLength } from '../words/numbers';
import { nameHere, StoreButton } from '../store/store-button';
import { ArrivalBar, arrivalOf } from './arrival';
import type { ViewProps } from '../frame/view';
import { isPathTarget } from '../../../src/survey/target';
import {
  Grade,
  isOnSurfaceAlone,
  NoGuidanceHere,
  pathTitle,
  StationAndOffset,
  SurfaceInUse,
} from '../design/readings';
import { designWords } from '../words/design';

interface ReadingProps {
  name: string;
  value: number | null | undefined;
  label: string;
  icon?: IconName;
  doubt?: string;
}

function Reading({ name, value, label, icon, doubt }: ReadingProps): JSX.Element {
  const say = useSpeech(stakeWords);
  const text = say.number(value, decimalsFor(value ?? 0));
  return (
    <div class={doubt ? 'reading caution' : 'reading'} data-reading={name}>
      <span>
        {label} {doubt && <small>{doubt}</small>}
      </span>
      <b class={text.length > 5 ? 'long' : undefined}>
        {icon && <Icon name={icon} />}
        {text}
      </b>
    </div>
  );
}

type Direction = [label: string, icon?: IconName];

interface WayProps extends Pick<ReadingProps, 'name' | 'value' | 'doubt'> {
  positive: Direction;
  negative: Direction;
  unknown?: string;
}

/** A signed length as a word and a size: a minus sign is lost in the sun. */
function Way({ value, positive, negative, unknown = positive[0], ...rest }: WayProps): JSX.Element {
  if (value === null || value === undefined) return <Reading {...rest} value={null} label={unknown} />;
  const [label, icon] = value < 0 ? negative : positive;
  return <Reading {...rest} value={Math.abs(value)} label={label} icon={icon} />;
}

function Guidance({ live }: ViewProps): JSX.Element {
  const { stake, fix, heard } = live;
  const { target = null, surface } = heard?.field ?? {};
  const say = useSpeech(stakeWords);
  const onReceiverGeoid = stake?.cut !== null && fix?.warnings.includes('receiver-geoid');
  return (
    <div class={surface || isPathTarget(target) ? 'guidance graded' : 'guidance'}>
      <Way
        name="north"
        value={stake?.deltaNorth}
        positive={[say.north, 'up']}
        negative={[say.south, 'down']}
      />
      <Way
        name="east"
        value={stake?.deltaEast}
        positive={[say.east, 'right']}
        negative={[say.west, 'left']}
      />
      <Reading name="distance" value={stake?.distance} label={say.distance} />
      <Way
        name="cut"
        value={stake?.cut}
        positive={[say.cut, 'cut']}
        negative={[say.fill, 'fill']}
        unknown={say.cutOrFill}
        doubt={onReceiverGeoid ? say.geoidDoubt : undefined}
      />
      {(target?.kind === 'line' || isPathTarget(target)) && <StationAndOffset live={live} />}
      <SurfaceInUse live={live} />
    </div>
  );
}

function lineBearing({ live, points }: ViewProps): number | null {
  const target = live.heard?.field.target;
  const [from, to] = target?.kind === 'line' ? [points.find(target.from), points.find(target.to)] : [];
  if (!from || !to) return null;
  return (Math.atan2(to.easting - from.easting, to.northing - from.northing) * 180) / Math.PI;
}

/** What covers the bullseye when there is no guidance. */
function Absence({
  live: { trouble, heard, linked, fix },
  points,
  open,
  slots,
}: ViewProps): JSX.Element | null {
  const say = useSpeech(stakeWords);
  if (trouble) {
    const reconnects = trouble === 'no-server' || trouble === 'disconnected';
    return (
      <div class="absence bad">
        <strong>{say.trouble[trouble]}</strong>
        {reconnects && <span>{say.reconnecting}</span>}
        {linked && heard?.reason && <small>{say.notice(heard.reason)}</small>}
        {slots.openReceiver && <button onClick={slots.openReceiver}>{say.receiver}</button>}
      </div>
    );
  }
  if (heard?.outdated) return null;
  if (fix?.easting === null) return <div class="absence caution">{say.refusals['no-position']}</div>;
  if (isPathTarget(heard?.field.target ?? null)) return <NoGuidanceHere />;
  const count = points.design.id.length;
  if (count === 0 && heard?.field.objectCount) {
    return (
      <div class="absence">
        <strong>{say.noTarget}</strong>
        <button onClick={() => open('objects')}>{say.tools.objects}</button>
      </div>
    );
  }
  return (
    <div class="absence">
      <strong>
        {count === 0 ? say.noPoints : points.stakedCount === count ? say.allStaked : say.noTarget}
      </strong>
      <button onClick={() => open(count === 0 ? 'job' : 'points')}>
        {count === 0 ? say.importPoints : say.chooseTarget}
      </button>
    </div>
  );
}

function Sight(props: ViewProps): JSX.Element {
  const say = useSpeech(stakeWords);
  const { stake, heard } = props.live;
  const tolerance = heard?.field.tolerance ?? 0;
  const range = useRange(stake?.distance, tolerance);
  const bearing = stake?.bearing ?? null;
  const arrival = arrivalOf(props.live);
  return (
    <div class={arrival === 'within' ? 'sight within' : 'sight'}>
      <Bullseye {...{ stake, range, tolerance }} lineBearing={lineBearing(props)} />
      {!stake && <Absence {...props} />}
      {stake && (
        <>
          <div class="corners top">
            <p>
              {say.bearing} <b>{say.number(bearing && Math.round(bearing) % 360, 0)}°</b>
            </p>
            <p>
              {say.ring} <b data-reading="ring">{roundLength(range)}</b>
            </p>
          </div>
          {arrival ? (
            <ArrivalBar arrival={arrival} />
          ) : (
            stake.forward !== null && (
              <div class="corners bottom">
                <Way name="forward" value={stake.forward} positive={[say.forward]} negative={[say.back]} />
                <Way name="right" value={stake.right} positive={[say.right]} negative={[say.left]} />
              </div>
            )
          )}
        </>
      )}
    </div>
  );
}

function TargetBar({ live, points, open, act }: ViewProps): JSX.Element {
  const { heard, stake, linked } = live;
  const onPath = pathTitle(live, useSpeech(designWords));
  const say = useSpeech(stakeWords);
  const target = heard?.field.target ?? null;
  const setName =
    target?.kind === 'point' ? target.id : target?.kind === 'line' ? `${target.from} – ${target.to}` : '';
  const name = stake?.target ?? setName;
  const hasStops = isPathTarget(target) && Boolean(target.interval ?? target.corners);
  const disabled = !linked || (onPath ? !hasStops : points.design.id.length === 0);
  const step = (action: 'previous' | 'next' | 'nearest'): JSX.Element => (
    <IconButton
      icon={action}
      label={say[action]}
      pressed={
        action === 'nearest' ? target?.kind === action || (hasStops && !('along' in target)) : undefined
      }
      disabled={disabled}
      onClick={() => void act(action)}
    />
  );
  return (
    <div class="target">
      {step('previous')}
      <button class="name" onClick={() => open(onPath || isOnSurfaceAlone(live) ? 'objects' : 'points')}>
        <b>{onPath?.[0] || name || (target ? say.nearest : say.noTarget)}</b>
        <small>
          {onPath?.[1] ??
            [points.find(name)?.code, points.isStaked(name) && say.staked].filter(Boolean).join(' · ')}
        </small>
      </button>
      {step('next')}
      {step('nearest')}
    </div>
  );
}

export function StakeView(props: ViewProps): JSX.Element {
  return (
    <main class={isOnSurfaceAlone(props.live) ? 'stake alone' : 'stake'}>
      <TargetBar {...props} />
      {isOnSurfaceAlone(props.live) ? (
        <Grade live={props.live} />
      ) : (
        <>
          <Sight {...props} />
          <Guidance {...props} />
        </>
      )}
      <StoreButton live={props.live} name={nameHere(props.live)} onClick={() => props.store({})} />
    </main>
  );
}
