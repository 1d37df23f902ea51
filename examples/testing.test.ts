// Three ways to test an application of your own without a receiver.

import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { ReadlineParser } from '@serialport/parser-readline';
import { createPipeline, type FixRecord, replay } from 'gridfix';
import { createFakePort } from 'gridfix/device';
import { expect, test } from 'vitest';

const log = readFileSync(new URL('walk.nmea', import.meta.url));
const options = { crs: 'tm35fin', receiverFrame: 'euref-fin' };

test('a whole log in one call', () => {
  const fixes = replay(log, options);

  expect(fixes).toHaveLength(60);
  expect(fixes[0].easting).toBeCloseTo(327041.2803, 3);
  expect(fixes[0].northing).toBeCloseTo(6822794.3144, 3);
  expect(fixes.find((fix) => fix.quality === 'rtk-fixed')?.time).toBe('2026-07-02T10:15:03.000Z');
});

test('a fake port in place of a SerialPort', async () => {
  const fixes: FixRecord[] = [];
  const pipeline = createPipeline({ ...options, onFix: (fix) => fixes.push(fix.toRecord()) });

  const port = createFakePort(log, { speed: 100 });
  port.on('data', (bytes) => pipeline.push(bytes));
  await once(port, 'end');
  pipeline.flush();

  expect(fixes).toEqual(replay(log, options));
});

test('lines from a ReadlineParser', async () => {
  const fixes: FixRecord[] = [];
  const pipeline = createPipeline({ ...options, onFix: (fix) => fixes.push(fix.toRecord()) });

  const port = createFakePort(log);
  const lines = port.pipe(new ReadlineParser());
  lines.on('data', (line) => pipeline.pushLine(line));
  await once(lines, 'end');
  pipeline.flush();

  expect(fixes).toEqual(replay(log, options));
});
