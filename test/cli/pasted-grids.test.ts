import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { gridfix, jsonLines, scratchFolder } from '../support/command';
import { testWith } from '../support/needs';

const TM35FIN = '+proj=utm +zone=35 +ellps=GRS80 +towgs84=0,0,0,0,0,0,0 +units=m +no_defs';
const replay = (crs, ...more) =>
  gridfix(['replay', 'examples/walk.nmea', '--crs', crs, '--format', 'jsonl', ...more]);
const firstFix = ({ stdout }) => jsonLines(stdout).find(({ type }) => type === 'fix');

testWith('projinfo')('a grid is taken from its WKT, pasted or as a .prj file', () => {
  const wkt = (code) =>
    execFileSync('projinfo', ['-q', '-o', 'WKT1_ESRI', `EPSG:${code}`], { encoding: 'utf8' });
  const path = join(scratchFolder(), 'plan.PRJ');
  writeFileSync(path, wkt(3067));
  const { stdout } = replay('tm35fin');
  expect([replay(wkt(3067)).stdout, replay(path).stdout]).toEqual([stdout, stdout]);
  expect(replay(wkt(3006))).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^gridfix: this WKT .*\n$/),
  });
});

test("a national grid's PROJ string is computed as it stands, and the distance to that grid is told", () => {
  const [own, official] = [TM35FIN, 'tm35fin'].map((crs) => replay(crs, '--receiver-frame', 'itrf2020'));
  const [one, other] = [own, official].map(firstFix);
  const metres = Math.hypot(one.easting - other.easting, one.northing - other.northing);
  expect(metres).toBeGreaterThan(0.8);
  expect(own.stderr.match(/here \S+ m from \w+/g)).toEqual([`here ${metres.toFixed(2)} m from tm35fin`]);
  expect(replay(TM35FIN.replace('35', '34')).stderr).not.toMatch(/PROJ string/);
});

test('convert tells the distance at its first point', () => {
  // By cct, this place is E 489033.8194, N 1094686.2557 unshifted, and 489033.6106, 1094685.9907 in crtm05.
  const to = '+proj=tmerc +lon_0=-84 +k=0.9999 +x_0=500000 +ellps=WGS84';
  const input = 'latitude,longitude,ellipsoidalHeight\n9.9,-84.1,1150\n9.8,-84.2,1150\n';
  const { stdout, stderr } = gridfix(['convert', '--from', 'itrf2020', '--epoch', '2026.5', '--to', to], {
    input,
  });
  expect(stdout).toContain('489033.8194,1094686.2557');
  expect(stderr.match(/here \S+ m from \w+/g)).toEqual(['here 0.34 m from crtm05']);
});

test('crs names the grid of a string, also of one that has no way to WGS 84', () => {
  expect(gridfix(['crs', TM35FIN]).stderr).toMatch(/here \d\.\d\d m from tm35fin/);
  const { stdout, status } = gridfix(['crs', '+proj=tmerc +lon_0=27 +x_0=3500000 +ellps=intl']);
  expect([status, stdout]).toEqual([0, expect.stringMatching(/Resembles +ykj/)]);
});
