import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command, Option } from 'commander';
import { expect, test } from 'vitest';
import { numberBetween } from '../../device/cli/options/arguments';
import { addConfigOption } from '../../device/cli/options/config';
import { scratchFolder } from '../support/command';

/** The options that an action sees. They are declared after `--config`, as a later release's would be. */
async function optionsFrom(contents, ...words) {
  const file = join(scratchFolder(), 'site.json');
  writeFileSync(file, contents);
  const command = addConfigOption(new Command('live'))
    .option('--antenna-height <m>', '', numberBetween(0, 100), 0)
    .addOption(new Option('--format <format>').choices(['jsonl', 'csv']))
    .option('--target <id>')
    .addOption(new Option('--line <ids>').conflicts('target'))
    .option('--web [port]')
    .option('--mqtt <url>')
    .option('--quiet')
    .option('--no-beep')
    .action(() => {});
  await command.parseAsync([...words, '--config', file], { from: 'user' });
  return { ...command.opts(), config: undefined };
}

const DEFAULTS = { antennaHeight: 0, beep: true };

test.each([
  ['{}', {}],
  ['{"version": 1, "antenna-height": 1.8, "source": "-"}', { antennaHeight: 1.8, source: '-' }],
  ['{"antennaHeight": "1,8", "format": "csv"}', { antennaHeight: 1.8, format: 'csv' }],
  ['{"target": 1.10}', { target: '1.10' }],
  ['{"web": true, "quiet": true, "no-beep": true}', { web: true, quiet: true, beep: false }],
  ['{"web": false, "quiet": false, "noBeep": false}', {}],
  ['{"web": 8080, "baud": 9600}', { web: '8080' }],
  ['// The pole.\n{"antenna-height": 2, /* m */}', { antennaHeight: 2 }],
])('%j is read', async (text, expected) => {
  expect(await optionsFrom(text)).toEqual({ ...DEFAULTS, ...expected });
});

test('the command line wins, also with a default value or an option that excludes the other', async () => {
  const text = '{"antenna-height": 2, "target": "P1", "format": "csv"}';
  const options = await optionsFrom(text, '--antenna-height', '0', '--line', 'A,B');
  expect(options).toEqual({ ...DEFAULTS, line: 'A,B', format: 'csv' });
});

const TEXT = '{\r\n\t"target": "Mäki"\r\n}\r\n';
test.each([
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16LE', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['UTF-16BE', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
  ['UTF-16LE with no mark', Buffer.from(TEXT, 'utf16le')],
])('a file saved as %s', async (_, bytes) => {
  expect((await optionsFrom(bytes)).target).toBe('Mäki');
});

test.each([
  [
    '{\n"antena-height": 2}',
    'line 2: "antena-height": live has no such option; the nearest is "antenna-height".',
  ],
  ['{"__proto__": "x"}', 'no such option'],
  ['{"config": "other.json"}', 'no such option'],
  ['{"antenna-height": -1}', '"antenna-height": Give a number from 0 to 100.'],
  ['{"format": "xml"}', 'Allowed choices are jsonl, csv.'],
  ['{"antenna-height": 1, "antennaHeight": 2}', 'given twice'],
  ['{"antenna-height": 1, "antenna-height": 2}', 'given twice'],
  ['{"target": "A", "line": "A,B"}', 'cannot be used with "target"'],
  ['{"quiet": "false"}', 'Give true or false'],
  ['{"target": true}', 'Give its value'],
  ['{"antenna-height": null}', 'Give its value'],
  ['{"mqtt": {"password": "secret"}}', 'Give its value'],
  ['{"later": [], "version": 2}', 'needs a newer gridfix'],
  ['{"mqtt": "mqtt://crew:secret@host"\n"web": true}', 'line 2: not JSON: comma expected'],
  ['{"mqtt": secret}', 'straight double quotes'],
  ['{"target": "C:\\secret"}', 'write each \\ as \\\\'],
  ['{"target": "C:\\temp"}', 'control character'],
  ['{"antenna-height": 1,8}', 'not JSON'],
  ['', 'one flat JSON object'],
  ['["secret"]', 'one flat JSON object'],
])('%j is refused, even where the command line would win', async (text, advice) => {
  const error = await optionsFrom(text, '--antenna-height', '1', '--format', 'csv').catch(
    (refusal) => refusal,
  );
  expect(error.code).toBe('invalid-option');
  expect(error.message).toContain(advice);
  expect(error.message).not.toContain('secret');
});

test('a code page is not guessed, and size and depth are limited', async () => {
  await expect(optionsFrom(Buffer.from(TEXT, 'latin1'))).rejects.toThrow('save the file as UTF-8');
  await expect(optionsFrom(`{}${' '.repeat(65_535)}`)).rejects.toThrow('over 64 KiB');
  await expect(optionsFrom('['.repeat(60_000))).rejects.toThrow('one flat JSON object');
});
