// What the panel says, as plain lines. Drawing them is for panel.ts.

import { type Arrival, arrivalAt, isHeightSure, type Judging } from '../../../src/field/stake-doubt';
import type { FixRecord, Quality, StakeRecord } from '../../../src/records';
import { printable } from '../../../src/printable';

export const WIDTH = 40;
export const HEIGHT = 16;

export type Tone = 'plain' | 'strong' | 'good' | 'caution' | 'bad';

export interface Line {
  text: string;
  tone: Tone;
}

export interface PanelView {
  crs: string;
  /** LIVE, STALE and so on. */
  state: Line;
  /** Absent whenever it is not the present position. */
  fix?: FixRecord;
  reason?: string;
  alarm?: string | null;
  field?: Judging;
  links: Map<string, string>;
  decimals: number;
}

const UNKNOWN = '--';
const QUALITY_NAMES: Record<Quality, string> = {
  autonomous: 'Autonomous',
  differential: 'Differential',
  'rtk-float': 'RTK float',
  'rtk-fixed': 'RTK fixed',
  estimated: 'ESTIMATED',
  manual: 'MANUAL',
  simulated: 'SIMULATED',
  unknown: 'Quality unknown',
};

const ARRIVALS: Record<Arrival, string> = {
  within: 'IN TOLERANCE',
  'too-high': 'TOO HIGH',
  'too-low': 'TOO LOW',
  'height-unknown': 'NO HEIGHT',
  'check-failed': 'CHECK FAILED',
  'geoid-in-doubt': 'IN TOLERANCE?',
  'place-in-doubt': 'IN TOLERANCE?',
};

const line = (text: string, tone: Tone = 'plain'): Line => ({ text, tone });

function decimal(value: number | null, decimals: number): string {
  return value === null ? UNKNOWN : value.toFixed(decimals).replace(/^-(?=[0.]+$)/, '');
}

export function signed(value: number | null, decimals: number): string {
  return decimal(value, decimals).replace(/^(?=\d)/, '+');
}

/** Degrees, minutes and seconds to 0.01″, rounded before they are split so that 59.999″ carries. */
export function degreesMinutesSeconds(degrees: number): string {
  const hundredths = Math.round(Math.abs(degrees) * 360_000);
  const minutes = String(Math.floor(hundredths / 6000) % 60).padStart(2, '0');
  const seconds = ((hundredths % 6000) / 100).toFixed(2).padStart(5, '0');
  return `${degrees < 0 && hundredths > 0 ? '-' : '+'}${Math.floor(hundredths / 360_000)}°${minutes}'${seconds}"`;
}

/** Counts what is not Latin, Greek or Cyrillic as two cells, which is at worst too many. */
function cells(text: string): number {
  return [...text].reduce((sum, character) => sum + (/[^\0-\u10ff\u2026\ufffd]/u.test(character) ? 2 : 1), 0);
}

function clip(text: string, width: number): string {
  if (cells(text) <= width) return text;
  const characters = [...text].slice(0, width);
  while (characters.length > 0 && cells(characters.join('')) >= width) characters.pop();
  return `${characters.join('')}…`;
}

/** The right side is kept whole. */
function apart(left: string, right: string): string {
  const kept = clip(left, WIDTH - cells(right) - 1);
  return kept + ' '.repeat(Math.max(1, WIDTH - cells(kept) - cells(right))) + right;
}

function wrap(words: string[], tone: Tone): Line[] {
  const lines: Line[] = [];
  for (const word of words) {
    const last = lines.at(-1);
    if (last && cells(last.text) + 1 + cells(word) <= WIDTH) last.text += ` ${word}`;
    else lines.push(line(word, tone));
  }
  return lines;
}

function clock(fix: FixRecord | undefined): string {
  if (!fix || fix.timeOfDay === null) return '';
  return `${(fix.time ?? new Date(fix.timeOfDay * 1000).toISOString()).slice(11, 19)}Z `;
}

function coordinateLines({ fix, decimals }: PanelView): Line[] {
  const row = (label: string, value: number | null = null, sigma: number | null = null): Line => {
    // Rounded up, so that a sigma never reads as perfect.
    const spread = decimal(sigma === null ? null : Math.max(sigma, 0.001), 3);
    return line(
      apart(label.padEnd(9) + decimal(value, decimals).padStart(10 + decimals), `± ${spread} m`),
      'strong',
    );
  };
  return [
    row('Easting', fix?.easting, fix?.sigmaEast),
    row('Northing', fix?.northing, fix?.sigmaNorth),
    row('Height', fix?.height, fix?.sigmaUp),
  ];
}

function scaleLine(label: string, scale: number | null): Line {
  return line(
    apart(
      label.padEnd(13) + decimal(scale, 8),
      `${signed(scale === null ? null : (scale - 1) * 1e6, 1)} ppm`,
    ),
  );
}

function detailLines(fix: FixRecord): Line[] {
  const qualityTone = fix.quality === 'rtk-fixed' ? 'good' : 'caution';
  const accuracy = fix.shiftAccuracy === null ? '± ? m' : `± ${Number(fix.shiftAccuracy.toPrecision(2))} m`;
  const route = `${fix.receiverFrame}, ${fix.shift === 'none' ? 'no shift' : fix.shift}`;
  const age = fix.correctionAge === null ? UNKNOWN : `${decimal(fix.correctionAge, 1)} s`;
  return [
    line(apart(`  from ${fix.heightSource ?? UNKNOWN}`, `ellipsoidal ${decimal(fix.ellipsoidalHeight, 3)}`)),
    line(`Convergence  ${fix.convergence === null ? UNKNOWN : degreesMinutesSeconds(fix.convergence)}`),
    scaleLine('Scale', fix.scale),
    scaleLine('Combined', fix.combinedScale),
    line(apart(QUALITY_NAMES[fix.quality], `${decimal(fix.satellites, 0)} sats  age ${age}`), qualityTone),
    line(apart(route, fix.shiftAccuracy === 0 ? '' : accuracy).trimEnd()),
  ];
}

function stakeLines(stake: StakeRecord, fix: FixRecord, field: Judging | undefined): Line[] {
  const bearing =
    stake.bearing === null ? '' : ` ${(Math.round(stake.bearing) % 360).toString().padStart(3, '0')}°`;
  const arrival = arrivalAt(fix, field);
  const way = `${arrival ? `${ARRIVALS[arrival]} ` : ''}${decimal(stake.distance, 3)} m${bearing}`;
  const receiverGeoid = fix.warnings.includes('receiver-geoid');
  const earthwork =
    stake.cut === null
      ? `cut ${UNKNOWN}`
      : `${stake.cut < 0 ? 'fill' : 'cut'} ${decimal(Math.abs(stake.cut), 3)}${receiverGeoid ? '?' : ''}`;
  if (!Number.isFinite(stake.distance)) {
    const isOnGrade = stake.withinVerticalTolerance === true;
    const isSure = isHeightSure(fix.warnings, field);
    const design =
      stake.designHeight === null ? 'no surface here' : `design ${decimal(stake.designHeight, 3)}`;
    return [
      line(
        apart(`On ${printable(stake.target)}`, isOnGrade ? `ON GRADE${isSure ? '' : '?'}` : ''),
        isOnGrade ? (isSure ? 'good' : 'caution') : 'strong',
      ),
      line(apart(design, earthwork), 'strong'),
    ];
  }
  const moving =
    stake.forward === null ? '' : `fwd ${signed(stake.forward, 2)} right ${signed(stake.right, 2)}`;
  return [
    line(
      apart(`To ${printable(stake.target)}`, way),
      arrival ? (arrival === 'within' ? 'good' : 'caution') : 'strong',
    ),
    line(apart(`E ${signed(stake.deltaEast, 3)} N ${signed(stake.deltaNorth, 3)}`, earthwork), 'strong'),
    line(apart(moving, `ground ${decimal(stake.groundDistance, 3)}`)),
    ...(stake.station === null
      ? []
      : [line(`station ${decimal(stake.station, 3)} offset ${signed(stake.offset, 3)}`)]),
  ];
}

/** At most HEIGHT lines of WIDTH cells. */
export function panelLines(view: PanelView): Line[] {
  const { fix, state } = view;
  const title = fix ? fix.crs + (fix.site === undefined ? '' : ` site ${fix.site}`) : view.crs;
  const lines = [
    line(apart(printable(title), clock(fix) + state.text), state.tone),
    ...(view.alarm ? [line(view.alarm, 'bad')] : []),
    ...coordinateLines(view),
  ];
  const base = typeof fix?.baseStation === 'number' ? [`[base #${fix.baseStation}]`] : [];
  const notices = [
    ...wrap(fix?.warnings ?? [], 'caution'),
    ...wrap([...base, ...[...view.links].map(([name, status]) => `[${name} ${status}]`)], 'plain'),
  ];
  if (fix) {
    const guidance = fix.stake ? stakeLines(fix.stake, fix, view.field) : [];
    const details = detailLines(fix);
    // When all does not fit, the grid's factors give way: a warning never does.
    const excess = lines.length + details.length + guidance.length + notices.length - HEIGHT;
    details.splice(1, Math.min(Math.max(excess, 0), 3));
    lines.push(...details, ...guidance, ...notices);
  } else lines.push(line(''), ...notices, ...wrap(view.reason?.split(' ') ?? [], 'plain'));
  return lines.slice(0, HEIGHT).map(({ text, tone }) => line(clip(printable(text), WIDTH), tone));
}
