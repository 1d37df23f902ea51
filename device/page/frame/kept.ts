import { useState } from 'preact/hooks';
import type { Host } from '../../../src/field/host';

const kept = new WeakMap<Host, Map<string, unknown>>();

/** State that outlasts its view, so that a look at another tab loses nothing that was picked or typed. */
export function useKept<Value>(host: Host, name: string, initial: Value): [Value, (value: Value) => void] {
  const values = kept.get(host) ?? new Map<string, unknown>();
  kept.set(host, values);
  const [, redraw] = useState({});
  const keep = (value: Value): void => {
    values.set(name, value);
    redraw({});
  };
  return [values.has(name) ? (values.get(name) as Value) : initial, keep];
}
