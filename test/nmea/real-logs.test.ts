// Other people's logs, read in place. A `.tpv` file is what gpsd reads from the log beside it.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { gridfix, jsonLines } from '../support/command';
import { TEST_DATA, testWith } from '../support/needs';
import { read } from '../support/pipeline';

const test = testWith('GRIDFIX_TEST_DATA');
const logPath = (name) => join(TEST_DATA, 'logs', name);
const logNames = () =>
  readFileSync(logPath('INDEX.tsv'), 'utf8')
    .trim()
    .split('\n')
    .slice(1)
    .map((row) => row.split('\t')[0]);

// How many positions only one side has. docs/nmea.md explains each kind.
const DIFFERENCES = {
  // gpsd also reads binary messages.
  'ublox-neo-m8l': { onlyGpsd: 207 },
  'ublox8-uniqid-monhw': { onlyGpsd: 13, onlyOurs: 1 },
  // gpsd lets RMC's fewer decimals replace GGA's.
  ac12_binary: { onlyGpsd: 7, onlyOurs: 5 },
  'tcp-test': { onlyGpsd: 1 },
  'udp-test': { onlyGpsd: 1 },
  // gpsd reports a position that GGA and RMC both call void.
  'myguide-3100': { onlyGpsd: 2 },
  'tr737A+': { onlyGpsd: 1 },
  // gpsd passes over an epoch when it loses or is still learning the cycle.
  bt451: { onlyOurs: 1 },
  'gp-320fw-2019-04-06-overflow': { onlyOurs: 1 },
  'humminbird-M37': { onlyOurs: 2 },
  'ublox-lea-5h': { onlyOurs: 1 },
};

test('every log gives the same records however it is cut', () => {
  const names = logNames();
  expect(names).toHaveLength(86);
  for (const name of names) {
    const log = readFileSync(logPath(name));
    const whole = JSON.stringify(read(log, { crs: 'utm', receiverFrame: 'auto' }));
    for (const sizes of [[1], [7, 64, 3, 1021], [4096]]) {
      const same = JSON.stringify(read(log, { crs: 'utm', receiverFrame: 'auto' }, sizes)) === whole;
      expect(same, `${name} in pieces of ${sizes}`).toBe(true);
    }
  }
}, 300_000);

test('the positions and times are those that gpsd reads', () => {
  const found = {};
  for (const name of logNames().filter((each) => each.startsWith('gpsd/'))) {
    const { fixes } = read(readFileSync(logPath(name)), { crs: 'utm', receiverFrame: 'auto' });
    const reports = jsonLines(readFileSync(`${logPath(name)}.tpv`, 'utf8')).filter(
      (report) => 'lat' in report,
    );
    const secondsOf = (report) => (Date.parse(report.time) % 864e5) / 1000;
    // gpsd prints nine decimals.
    const agree = (report, fix) =>
      Math.abs(report.lat - fix.latitude) < 1e-9 &&
      Math.abs(report.lon - fix.longitude) < 1e-9 &&
      (!report.time || Math.abs(secondsOf(report) - fix.timeOfDay) < 0.01);

    const onlyGpsd = reports.filter((report) => !fixes.some((fix) => agree(report, fix))).length;
    // gpsd is silent until it has found the receiver's cycle, and some .tpv files end before their log does.
    const matched = fixes.map((fix) => reports.some((report) => agree(report, fix)));
    const span = matched.includes(true)
      ? matched.slice(matched.indexOf(true), matched.lastIndexOf(true))
      : matched;
    const onlyOurs = span.filter((isMatched) => !isMatched).length;
    if (onlyGpsd + onlyOurs > 0) {
      found[name.slice('gpsd/'.length, -'.log'.length)] = {
        ...(onlyGpsd && { onlyGpsd }),
        ...(onlyOurs && { onlyOurs }),
      };
    }
  }
  expect(found).toEqual(DIFFERENCES);
});

test('two logs from Finland come out in TM35FIN', () => {
  // echo 65.050401667 25.472711667 | cs2cs -d 4 EPSG:4258 EPSG:3067, and the same for 60.084516667 23.5391
  const logs = [
    ['gpsd/nokia-ld-4w.log', 19, { easting: 428119.3963, northing: 7214940.464 }],
    ['signalk/plaka.log', 943, { easting: 307510.4615, northing: 6665864.9684 }],
  ];
  for (const [name, count, first] of logs) {
    const { stdout } = gridfix([
      'replay',
      logPath(name),
      '--crs',
      'tm35fin',
      '--receiver-frame',
      'euref-fin',
    ]);
    const fixes = jsonLines(stdout).filter((record) => record.type === 'fix');
    expect(fixes).toHaveLength(count);
    expect(fixes[0]).toMatchObject({
      easting: expect.closeTo(first.easting, 3),
      northing: expect.closeTo(first.northing, 3),
    });
  }
});
