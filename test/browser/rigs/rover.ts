// A made-up receiver that sends an epoch at each tick of the real clock, through any rig.

/** `sentencesAt(seconds)` gets the epoch's time of day. Returns the way to stop. */
export function startRover(send, sentencesAt, rate = 10) {
  const start = performance.now();
  let count = 0;
  const timer = setInterval(() => {
    while (count <= ((performance.now() - start) * rate) / 1000) send(sentencesAt(36_000 + count++ / rate));
  }, 4);
  return () => clearInterval(timer);
}
