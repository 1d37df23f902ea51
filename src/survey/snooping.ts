// Baarda's data snooping: test each point's residual against the known precision, and set the worst aside.

/** A least-squares fit that can be tested. */
export interface Fit<Point> {
  /** By how much the sum of squared residuals would fall without this point: v² / (1 − leverage), in m². */
  misfit(point: Point): number;
}

export interface Snooped<Point, Result> {
  fit: Result;
  blunders: Point[];
  /** False if the points disagree and no few of them are clearly at fault. The fit is then of them all. */
  agrees: boolean;
}

/** In variances. A lead of 4 makes the worst point e² = 7 times as likely to be at fault as the next. */
const CLEAR_LEAD = 4;

/** @param critical The χ² value that a sound point's misfit, in variances, stays under. */
export function snoop<Point, Result extends Fit<Point>>(
  points: readonly Point[],
  solve: (points: readonly Point[]) => Result,
  { sigma, critical }: { sigma: number; critical: number },
): Snooped<Point, Result> {
  // Whoever may drop more than a third can make any points agree.
  const mostBlunders = Math.floor(points.length / 3);
  const blunders: Point[] = [];
  let kept = points;
  let lead = Infinity;
  while (blunders.length <= mostBlunders) {
    const fit = solve(kept);
    const [worst, next] = kept
      .map((point) => ({ point, test: fit.misfit(point) / sigma ** 2 }))
      .sort((one, other) => other.test - one.test);
    if (worst.test <= critical && lead >= CLEAR_LEAD) return { fit, blunders, agrees: true };
    if (worst.test <= critical) break;
    lead = worst.test - next.test;
    blunders.push(worst.point);
    kept = kept.filter((point) => point !== worst.point);
  }
  return { fit: solve(points), blunders: [], agrees: false };
}
