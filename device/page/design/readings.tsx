// What the stake view shows of a line or a surface.

import type { JSX } from 'preact';
import { doubtOf, isHeightSure } from '../../../src/field/stake-doubt';
import { isPathTarget } from '../../../src/survey/target';
import type { Live } from '../frame/live';
import type { ViewProps } from '../frame/view';
import { Icon } from '../parts/controls';
import { designWords } from '../words/design';
import { decimalsFor } from '../words/numbers';
import { useSpeech } from '../words/speech';
import { type DesignSpeech, offsetText, stationText } from './stations';

/** With a surface and nothing to go to, the height is all that there is to show. */
export const isOnSurfaceAlone = ({ stake }: Live): boolean =>
  stake !== null && !Number.isFinite(stake.distance);

/** The target's name without its station, and then where on it the guidance leads. Null for a point. */
export function pathTitle({ heard, stake }: Live, say: DesignSpeech): [title: string, detail: string] | null {
  const target = heard?.field.target ?? null;
  if (!isPathTarget(target)) return null;
  const { name, offset } = target;
  const stop = stake?.target.startsWith(name) ? stake.target.slice(name.length) : '';
  const [, sign, number] = /^([+:]?)(-?[\d.]+)/.exec(stop) ?? [];
  const parallel = offset ? offsetText(offset, say, 3).replace(/[.,]?0+$/, '') : '';
  if (!number) return [name, parallel];
  const place = sign === ':' ? `#${number}` : stationText(Number(number), say, number.includes('.') ? 3 : 0);
  return [`${place} ${parallel}`.trim(), name];
}

export function StationAndOffset({ live: { stake } }: Pick<ViewProps, 'live'>): JSX.Element {
  const say = useSpeech(designWords);
  const offset = stake?.offset;
  return (
    <p class="on-line">
      <span>
        {say.station} <b data-reading="station">{stationText(stake?.station, say)}</b>
      </span>
      <span>
        {say.offset} <b data-reading="offset">{offsetText(offset, say, decimalsFor(offset ?? 0))}</b>
      </span>
    </p>
  );
}

/** Says what the cut or fill is measured from, so that a surface is never in use unseen. */
export function SurfaceInUse({ live: { stake, heard } }: Pick<ViewProps, 'live'>): JSX.Element | null {
  const say = useSpeech(designWords);
  const surface = heard?.field.surface;
  if (!surface) return null;
  return (
    <p class="on-surface">
      <span>{surface.name}</span>
      {surface.thickness !== 0 && <b>{say.signed(-surface.thickness)}</b>}
      <b data-reading="design-height">
        {stake?.designHeight === null
          ? say.offSurface
          : `${say.designHeight} ${say.number(stake?.designHeight)}`}
      </b>
    </p>
  );
}

/** Fills the view with the cut or fill. */
export function Grade({ live }: Pick<ViewProps, 'live'>): JSX.Element {
  const { stake, fix, heard } = live;
  const say = useSpeech(designWords);
  const cut = stake?.cut ?? null;
  const warnings = fix?.warnings ?? [];
  const doubt = cut === null ? undefined : doubtOf(warnings, true, heard?.field);
  const isDoubtful = doubt !== undefined;
  const isOnGrade = stake?.withinVerticalTolerance === true;
  const isSure = isOnGrade && isHeightSure(warnings, heard?.field);
  const way = cut === null ? null : cut < 0 ? 'fill' : 'cut';
  return (
    <div class={`sight grade${isSure ? ' within' : ''}${isDoubtful ? ' caution' : ''}`} data-reading="cut">
      <span>
        {way && <Icon name={way} />} {way ? say[way] : say.cutOrFill}{' '}
        {doubt === 'receiver-geoid' && <small>{say.geoidDoubt}</small>}
      </span>
      <b>{say.number(cut && Math.abs(cut), decimalsFor(cut ?? 0))}</b>
      <SurfaceInUse live={live} />
      {isOnGrade && (
        <p class={isSure ? 'arrived' : 'arrived doubtful'}>
          <Icon name={isSure ? 'check' : 'warning'} />
          {isSure ? say.onGrade : say.perhapsOnGrade}
        </p>
      )}
    </div>
  );
}

export function NoGuidanceHere(): JSX.Element {
  const say = useSpeech(designWords);
  return (
    <div class="absence caution">
      <strong>{say.onFailed}</strong>
      <span>{say.onFailedHint}</span>
    </div>
  );
}
