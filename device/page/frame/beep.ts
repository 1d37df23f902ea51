// Sound, for eyes that are on the pole's bubble.

import { useEffect, useRef } from 'preact/hooks';
import type { Live } from './live';

/** Hertz, one after another. */
const TUNES = {
  tick: [880],
  within: [1760, 1760],
  stored: [1047, 1319, 1568],
  trouble: [440, 330],
};
const NOTE_SECONDS = 0.09;
const TICKING_METRES = 2;

let audio: AudioContext | undefined;

export function play(tune: keyof typeof TUNES): void {
  // A note given to a suspended context would sound later, when it is no longer true.
  if (audio?.state !== 'running') return;
  for (const [index, frequency] of TUNES[tune].entries()) {
    const oscillator = new OscillatorNode(audio, { type: 'triangle', frequency });
    const start = audio.currentTime + index * NOTE_SECONDS;
    oscillator.connect(audio.destination);
    oscillator.start(start);
    oscillator.stop(start + 0.7 * NOTE_SECONDS);
  }
}

/** A browser allows sound only after a touch. */
function wakeAudio(): void {
  audio ??= new AudioContext();
  void audio.resume();
}

/** Ticks faster as the target nears, beeps twice a time within tolerance, and falls when the fix is lost. */
export function useGuidingBeep(on: boolean, { stake, trouble }: Live): void {
  const soundedAt = useRef(-Infinity);
  useEffect(() => {
    if (!on) return;
    wakeAudio();
    addEventListener('click', wakeAudio);
    return () => removeEventListener('click', wakeAudio);
  }, [on]);
  useEffect(() => {
    if (!on || !stake || stake.distance > TICKING_METRES) return;
    const gapMs = stake.withinTolerance ? 900 : 200 + 500 * stake.distance;
    if (performance.now() - soundedAt.current < gapMs) return;
    soundedAt.current = performance.now();
    play(stake.withinTolerance ? 'within' : 'tick');
  }, [stake]);
  useEffect(() => {
    if (on && trouble) play('trouble');
  }, [trouble === null]);
}
