import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { DEGREE } from '../../../src/geodesy/angles';
import type { StakeRecord } from '../../../src/records';
import { roundUp } from '../words/numbers';

/** Of the outer ring, in the drawing's units. */
const RADIUS = 100;

/** The metres to the outer ring. It zooms in later than out, so that noise does not make it flutter. */
export function useRange(distance: number | undefined, tolerance: number): number {
  const range = useRef(1);
  if (distance !== undefined) {
    const closest = roundUp(Math.max(1.4 * distance, 2 * tolerance, 0.01));
    if (distance > range.current || closest < range.current || range.current < 2 * tolerance) {
      range.current = closest;
    }
  }
  return range.current;
}

interface BullseyeProps {
  stake: StakeRecord | null;
  range: number;
  tolerance: number;
  /** The grid bearing of the line that is being staked, in degrees. */
  lineBearing: number | null;
}

/** A dot, or while walking an arrowhead in the direction of travel. */
function Pole({ stake, scale }: { stake: StakeRecord; scale: number }): JSX.Element {
  const { deltaEast, deltaNorth, bearing, forward, right } = stake;
  const [x, y] = [-deltaEast * scale, deltaNorth * scale];
  const heading =
    bearing === null || forward === null || right === null
      ? null
      : bearing - Math.atan2(right, forward) / DEGREE;
  return (
    <g>
      <line class="way" x1={x} y1={y} x2={0} y2={0} />
      <g class="pole" transform={`translate(${x} ${y}) rotate(${heading ?? 0})`}>
        {heading === null ? <circle r={9} /> : <path d="M0-15 11 11 0 5-11 11z" />}
      </g>
    </g>
  );
}

/** The target is at the centre and grid north is up. */
export function Bullseye({ stake, range, tolerance, lineBearing }: BullseyeProps): JSX.Element {
  const scale = RADIUS / range;
  return (
    <svg class="bullseye" viewBox="-116 -116 232 232" aria-hidden="true">
      <circle class="face" r={RADIUS} />
      <circle class="tolerance" r={Math.min(Math.max(tolerance * scale, 4), RADIUS)} />
      <circle class="thin" r={RADIUS / 2} />
      <path class="thin" d="M-100 0H100M0-100V100" />
      {lineBearing !== null && (
        <path class="line" d="M0 100V-100M-7-84 0-100 7-84" transform={`rotate(${lineBearing})`} />
      )}
      <text y={-104}>N</text>
      {stake && <Pole stake={stake} scale={scale} />}
    </svg>
  );
}
