// One JSON object a line, as `convert` and `replay` write them. The keys stand for a header.

import { cutOf, type Cutter, MAX_COLUMNS } from './cells';
import type { Line } from './lines';
import { notice } from './notices';

function objectIn(text: string): Record<string, unknown> | undefined {
  if (!/^\s*\{/.test(text)) return undefined;
  try {
    return JSON.parse(text) as Record<string, unknown>;
  } catch {
    return undefined;
  }
}

function cellOf(value: unknown): string {
  if (value === null || value === undefined) return '';
  if (typeof value === 'string') return value;
  const isCodes = Array.isArray(value) && value.every((item) => /^[a-z-]+$/.test(String(item)));
  return isCodes ? value.join(' ') : JSON.stringify(value);
}

/** The keys of the sample's objects; none if it does not start with an object. */
export function keysIn(sample: Line[]): string[] {
  if (!objectIn(sample.find(({ text }) => text.trim() !== '')?.text ?? '')) return [];
  return [...new Set(sample.flatMap(({ text }) => Object.keys(objectIn(text) ?? {})))].slice(0, MAX_COLUMNS);
}

export function createJsonCutter(keys: string[]): Cutter {
  const known = new Set(keys);
  return (lines) =>
    lines.map((line) => {
      if (line.text.trim() === '') return cutOf(line, []);
      const object = objectIn(line.text);
      if (!object) return cutOf({ ...line, problem: notice('row-not-object') }, []);
      const late = Object.keys(object).find((key) => !known.has(key));
      const problem =
        late === undefined || object.type === 'status'
          ? undefined
          : notice('row-late-key', { key: late.slice(0, 40) });
      const cells = keys.map((key) => (Object.hasOwn(object, key) ? cellOf(object[key]) : ''));
      return cutOf({ ...line, problem }, cells);
    });
}
