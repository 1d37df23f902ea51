import type { JSX } from 'preact';
import { Facts } from '../parts/controls';
import { type Speech, useSpeech } from '../words/speech';
import { positionWords } from '../words/position';
import type { Live } from '../frame/live';
import { UNKNOWN } from '../words/numbers';
import { linkState, shownSigma } from '../frame/status';
import { NewsList } from '../frame/news';
import { Measuring } from '../measure/measuring';
import type { ViewProps } from '../frame/view';

/** Of a usual one, so that the digits keep their size through a dropout. */
const NORTHING_LENGTH = 11;

function facts({ fix, stake, heard, linked }: Live, say: Speech<typeof positionWords>): [string, string][] {
  const withUnit = (value: number | null | undefined, decimals: number, unit: string): string =>
    value === null || value === undefined ? UNKNOWN : say.number(value, decimals) + unit;
  const source = fix?.heightSource === 'receiver' ? say.receiversOwn : fix?.heightSource;
  const base = fix && heard?.base;
  const seconds = fix?.timeOfDay ?? null;
  const rows: [string, string | undefined | null][] = [
    [say.grid, fix?.crs ?? heard?.field.crs],
    [say.heightSource, source],
    [say.ellipsoidalHeight, withUnit(fix?.ellipsoidalHeight, 3, ' m')],
    [say.groundDistance, withUnit(stake?.groundDistance, 3, ' m')],
    [say.convergence, withUnit(fix?.convergence, 5, '°')],
    [say.scale, withUnit(fix?.scale, 8, '')],
    [say.combinedScale, withUnit(fix?.combinedScale, 8, '')],
    [say.latitude, withUnit(fix?.latitude, 9, '°')],
    [say.longitude, withUnit(fix?.longitude, 9, '°')],
    [say.frame, fix?.receiverFrame],
    [say.shift, fix && (fix.shift === 'none' ? say.noShift : fix.shift)],
    [say.shiftAccuracy, withUnit(fix?.shiftAccuracy, 2, ' m')],
    [say.satellites, withUnit(fix?.satellites, 0, '')],
    ['HDOP', withUnit(fix?.hdop, 1, '')],
    [say.correctionAge, withUnit(fix?.correctionAge, 1, ' s')],
    [say.baseStation, withUnit(fix?.baseStation ?? base?.station, 0, '')],
    [
      base?.isVirtual ? say.virtualBaseDistance : say.baseDistance,
      base && withUnit(base.metres / 1000, 3, ' km'),
    ],
    [say.time, seconds === null ? null : new Date(seconds * 1000).toISOString().slice(11, 19)],
  ];
  if (fix?.site !== undefined) rows.splice(1, 0, [say.site, fix.site]);
  for (const [name, state] of Object.entries(heard?.links ?? {})) {
    rows.push([name, linked ? linkState(state, say) : null]);
  }
  return rows.map(([name, value]) => [name, value ?? UNKNOWN]);
}

function Readout({ live: { fix } }: ViewProps): JSX.Element {
  const say = useSpeech(positionWords);
  const rows = [
    ['easting', fix?.sigmaEast],
    ['northing', fix?.sigmaNorth],
    ['height', fix?.sigmaUp],
  ] as const;
  const characters = Math.max(NORTHING_LENGTH, ...rows.map(([name]) => say.number(fix?.[name]).length));
  return (
    <div class="readout" style={{ '--characters': characters }}>
      {rows.map(([name, sigma]) => (
        <div key={name} class="reading" data-reading={name}>
          <span>
            {say[name]} <small>± {say.metres(shownSigma(sigma))}</small>
          </span>
          <b>{say.number(fix?.[name])}</b>
        </div>
      ))}
    </div>
  );
}

export function PositionView(props: ViewProps): JSX.Element {
  const say = useSpeech(positionWords);
  return (
    <main class="columns">
      <section>
        <Readout {...props} />
        <Measuring {...props} />
      </section>
      <section>
        {props.live.fix?.warnings.map((code) => (
          <p key={code} class="note caution">
            <b>{say.warnings[code][0]}.</b> {say.warnings[code][1]}
          </p>
        ))}
        <NewsList {...props} />
        <Facts rows={facts(props.live, say)} />
      </section>
    </main>
  );
}
