import { useEffect, useRef } from 'preact/hooks';
import type { Live } from '../frame/live';
import { play, wakeAudio } from '../parts/beep';
import { arrivalOf } from './arrival';

const TICKING_METRES = 2;

/** Ticks faster as the target nears, beeps twice a time within tolerance, and falls when the fix is lost. */
export function useGuidingBeep(on: boolean, live: Live): void {
  const { stake, trouble } = live;
  const soundedAt = useRef(-Infinity);
  useEffect(() => {
    if (!on) return;
    wakeAudio();
    addEventListener('click', wakeAudio);
    return () => removeEventListener('click', wakeAudio);
  }, [on]);
  useEffect(() => {
    if (!on || !stake || !((stake.distance ?? NaN) <= TICKING_METRES)) return;
    const isWithin = arrivalOf(live) === 'within';
    const gapMs = isWithin ? 900 : 200 + 500 * stake.distance;
    if (performance.now() - soundedAt.current < gapMs) return;
    soundedAt.current = performance.now();
    play(isWithin ? 'within' : 'tick');
  }, [stake]);
  useEffect(() => {
    if (on && trouble) play('trouble');
  }, [trouble === null]);
}
