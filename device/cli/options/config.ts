import { type Command, InvalidArgumentError, type Option } from 'commander';
import { GridfixError } from '../../../src/errors';
import { byLikeness } from '../../../src/spelling';
import type { Setting } from './config-file';

// A replay passes over these, so that an installation's file also serves to replay its recordings.
const LIVE_ONLY = ['source', 'baud', 'record', 'ntrip', 'ntrip-ca'];

/** Adds `--config`. Before the action runs, the file gives every option that the command line did not. */
export function addConfigOption(command: Command): Command {
  return command
    .optionsGroup('Other options:')
    .option('--config <file>', 'read options from a JSON file; the command line overrides it')
    .hook('preAction', async () => {
      const file = command.getOptionValue('config') as string | undefined;
      if (file === undefined) return;
      const { readSettings } = await import('./config-file');
      const named = new Set<string>();
      for (const setting of await readSettings(file)) {
        try {
          apply(command, setting, named);
        } catch (error) {
          if (!(error instanceof InvalidArgumentError || error instanceof GridfixError)) throw error;
          throw new GridfixError('invalid-option', `${setting.place}: "${setting.key}": ${error.message}`);
        }
      }
    });
}

function apply(command: Command, { key, value }: Setting, named: Set<string>): void {
  const name = key.replace(/(?<=[a-z])[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
  if (named.has(name)) throw new InvalidArgumentError('It is given twice; keep one.');
  named.add(name);

  const options = command.options.filter((option) => option.name() !== 'config');
  const option = options.find((candidate) => candidate.name() === name);
  if (option) return setOption(command, option, value);
  // `"mqtt-retain": false` is --no-mqtt-retain.
  const negated = options.find((candidate) => candidate.name() === `no-${name}`);
  if (negated) return setOption(command, negated, typeof value === 'boolean' ? !value : value);
  if (name === 'source') command.setOptionValueWithSource(name, textOf(value), 'config');
  if (LIVE_ONLY.includes(name)) return;
  const [nearest] = byLikeness(name, ['version', 'source', ...options.map((known) => known.name())]);
  throw new InvalidArgumentError(`${command.name()} has no such option; the nearest is "${nearest}".`);
}

function setOption(command: Command, option: Option, value: Setting['value']): void {
  const attribute = option.attributeName();
  if (value === false && !option.required) return;
  // Checked even where the command line wins, so that a mistake does not wait for the day it is left out there.
  const parsed = parse(option, value);
  const rivals = command.options.filter((other) => excludes(option, other) || excludes(other, option));
  const givenBy = (source: string) => (other: Option) =>
    command.getOptionValueSource(other.attributeName()) === source;
  const rival = rivals.find(givenBy('config'));
  if (rival) throw new InvalidArgumentError(`It cannot be used with "${rival.name()}"; keep one.`);
  if (![option, ...rivals].some(givenBy('cli')))
    command.setOptionValueWithSource(attribute, parsed, 'config');
}

function parse(option: Option, value: Setting['value']): unknown {
  const isFlag = !option.required && !option.optional;
  if (isFlag && value !== true) throw new InvalidArgumentError('Give true or false, without quotes.');
  const isBare = value === true && !option.required;
  if (isBare && option.presetArg === undefined) return !option.negate;
  const text = isBare ? (option.presetArg as string) : textOf(value);
  return option.parseArg ? option.parseArg<unknown>(text, option.defaultValue) : text;
}

function textOf(value: Setting['value']): string {
  if (typeof value === 'string' && value !== '') return value;
  throw new InvalidArgumentError('Give its value as on the command line, or leave it out.');
}

function excludes(option: Option, other: Option): boolean {
  return (option as Option & { conflictsWith: string[] }).conflictsWith.includes(other.attributeName());
}
