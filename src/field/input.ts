// Checks the types of what comes in as JSON. Whether it makes sense is for the session to say.

import { GridfixError } from '../errors';

/** Returns the value, or throws `invalid-input` and calls the value by its `name`. */
export type Check<Value> = (value: unknown, name: string) => Value;

export type Fields = Record<string, Check<unknown>>;

type OptionalKeys<Of extends Fields> = {
  [Key in keyof Of]: undefined extends ReturnType<Of[Key]> ? Key : never;
}[keyof Of];

/** The object that passes the checks of `Of`. */
export type Checked<Of extends Fields> = {
  [Key in Exclude<keyof Of, OptionalKeys<Of>>]: ReturnType<Of[Key]>;
} & { [Key in OptionalKeys<Of>]?: ReturnType<Of[Key]> };

export const invalidInput = (message: string): GridfixError => new GridfixError('invalid-input', message);

function ofType<Value>(type: string): Check<Value> {
  return (value, name) => {
    if (typeof value !== type) throw invalidInput(`"${name}" must be a ${type}`);
    return value as Value;
  };
}

export const text = ofType<string>('string');
export const number = ofType<number>('number');
export const flag = ofType<boolean>('boolean');

export function oneOf<const Value extends string>(values: readonly Value[]): Check<Value> {
  return (value, name) => {
    if (values.includes(value as Value)) return value as Value;
    throw invalidInput(`"${name}" must be one of ${values.join(', ')}`);
  };
}

export function optional<Value>(check: Check<Value>): Check<Value | undefined> {
  return (value, name) => (value === undefined ? undefined : check(value, name));
}

export function nullable<Value>(check: Check<Value>): Check<Value | null> {
  return (value, name) => (value === null ? null : check(value, name));
}

export function listOf<Value>(check: Check<Value>): Check<Value[]> {
  return (value, name) => {
    if (!Array.isArray(value)) throw invalidInput(`"${name}" must be a list`);
    return value.map((item) => check(item, name));
  };
}

export function pairOf<Value>(check: Check<Value>): Check<[Value, Value]> {
  return (value, name) => {
    const [first, second, ...more] = listOf(check)(value, name);
    if (second === undefined || more.length > 0) throw invalidInput(`"${name}" must be a list of two`);
    return [first, second];
  };
}

/** Keys that have no check are dropped, and so are those without a value. */
export function shape<Of extends Fields>(fields: Of): Check<Checked<Of>> {
  return (value, whole) => {
    if (typeof value !== 'object' || value === null) throw invalidInput(`"${whole}" must be an object`);
    const given = value as Record<string, unknown>;
    const entries = Object.entries(fields).map(([name, check]) => [name, check(given[name], name)]);
    return Object.fromEntries(entries.filter(([, checked]) => checked !== undefined)) as Checked<Of>;
  };
}
