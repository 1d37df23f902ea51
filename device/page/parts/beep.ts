// Sound, for eyes that are on the pole's bubble.

/** Hertz, one after another. */
const TUNES = {
  tick: [880],
  within: [1760, 1760],
  stored: [1047, 1319, 1568],
  trouble: [440, 330],
};
const NOTE_SECONDS = 0.09;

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
export function wakeAudio(): void {
  audio ??= new AudioContext();
  void audio.resume();
}
