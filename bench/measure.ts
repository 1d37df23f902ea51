import { GCProfiler, getHeapStatistics } from 'node:v8';

export interface Row {
  work: string;
  ours: string;
  peer: string;
  result: string;
}

/** Does some work, and returns a number made from its results so that none of it can be optimised away. */
export type Work = () => number;

export function quantile(values: number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.round(share * (sorted.length - 1))];
}

const rounded = (value: number): string => String(Number(value.toPrecision(3)));

/** The median, and the quartiles around it. */
export function spread(values: number[], unit: string): string {
  const [low, median, high] = [0.25, 0.5, 0.75].map((share) => rounded(quantile(values, share)));
  return `${median}${unit} (${low}–${high})`;
}

/** Nanoseconds. With `GRIDFIX_BENCH_CPU`, for a busy machine, only this process's own time counts. */
function now(): number {
  if (!process.env.GRIDFIX_BENCH_CPU) return Number(process.hrtime.bigint());
  const { user, system } = process.cpuUsage();
  return (user + system) * 1000;
}

/** Nanoseconds for each of `count` items, round by round. The works take turns, so that noise hits all alike. */
export function interleave(works: Work[], count: number, rounds = 21, warmUps = 5): number[][] {
  const times = works.map((): number[] => []);
  for (let round = -warmUps; round < rounds; round++) {
    works.forEach((work, index) => {
      const start = now();
      const result = work();
      if (round >= 0) times[index].push((now() - start) / count);
      if (!Number.isFinite(result) || result === 0) throw new Error(`a benchmark's result is ${result}`);
    });
  }
  return times;
}

export function ratios(above: number[], below: number[]): string {
  return spread(
    above.map((time, round) => time / below[round]),
    '×',
  );
}

/** Both must give the same number, to within `tolerance` for each item, or they are not doing the same work. */
export function race(
  work: string,
  peer: string,
  count: number,
  [ours, theirs]: Work[],
  tolerance: number,
): Row {
  const gap = Math.abs(ours() - theirs()) / count;
  if (!(gap <= tolerance)) throw new Error(`${work}: ${peer} differs by ${gap} an item`);
  const [ourTimes, theirTimes] = interleave([ours, theirs], count);
  return {
    work,
    ours: spread(ourTimes, ' ns'),
    peer: `${peer}, ${spread(theirTimes, ' ns')}`,
    result: ratios(theirTimes, ourTimes),
  };
}

/** All that the work puts on the heap, including what is collected meanwhile. */
export function bytesAllocated(work: () => void): number {
  const profiler = new GCProfiler();
  profiler.start();
  const before = getHeapStatistics().used_heap_size;
  work();
  const after = getHeapStatistics().used_heap_size;
  const collected = profiler
    .stop()
    .statistics.map((gc) => gc.beforeGC.heapStatistics.usedHeapSize - gc.afterGC.heapStatistics.usedHeapSize);
  return collected.reduce((sum, bytes) => sum + bytes, after - before);
}
