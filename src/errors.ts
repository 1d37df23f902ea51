/** Every failure that is the input's fault. The message is one line: the cause, then the way out. */
export class GridfixError extends Error {
  override readonly name = 'GridfixError';

  /** @param code A stable kebab-case name, such as `unknown-grid`, for programs to branch on. */
  constructor(
    readonly code: string,
    message: string,
    options?: { cause?: unknown },
  ) {
    super(message, options);
  }
}

/** Throws `invalid-option` unless the value is a finite number within the bounds. */
export function requireInRange(name: string, value: number, least: number, most: number): number {
  if (typeof value === 'number' && value >= least && value <= most) return value;
  throw new GridfixError(
    'invalid-option',
    `${name} is ${String(value)}; give a number from ${least} to ${most}`,
  );
}
