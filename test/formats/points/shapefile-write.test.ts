import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { findGrid } from '../../../src/crs/catalogue';
import { writePoints } from '../../../src/formats/points';
import { prjOf } from '../../../src/formats/shapefile/prj';
import { identifySystem, listSystems } from '../../../src';
import { scratchFolder } from '../../support/command';
import { testWith } from '../../support/needs';

const POINTS = [
  { id: 'Mojón 1', easting: 490_812.68, northing: 1_098_412.35, height: 1150.125, code: 'rajapyykki ä' },
  { id: '007', easting: 490_830.75, northing: 1_098_430.11, height: -2.5, code: '' },
];

/** What GDAL reads from the zip. */
async function throughGdal(points, crs, ...more) {
  const { bytes, notices } = await writePoints(points, 'shapefile', { crs, name: 'día 1' });
  const path = join(scratchFolder(), 'points.zip');
  writeFileSync(path, bytes);
  const text = execFileSync('ogr2ogr', ['-f', 'GeoJSON', ...more, '/vsistdout/', `/vsizip/${path}`], {
    encoding: 'utf8',
  });
  return { ...JSON.parse(text), notices };
}

testWith('ogr2ogr')('GDAL reads the places, names and heights of a Shapefile', async () => {
  const { name, features, notices } = await throughGdal(POINTS, 'crtm05');
  expect([name, notices]).toEqual(['día_1', []]);
  expect(features.map(({ geometry }) => geometry.coordinates)).toEqual(
    POINTS.map(({ easting, northing, height }) => [easting, northing, height]),
  );
  expect(features.map(({ properties }) => properties)).toEqual([POINTS[0], { ...POINTS[1], code: null }]);
  expect((await throughGdal([], 'crtm05')).features).toEqual([]);
});

testWith('ogr2ogr')('an unknown height is never 0, and a long name is cut between characters', async () => {
  const { features, notices } = await throughGdal(
    [POINTS[0], { ...POINTS[1], id: `a${'ä'.repeat(199)}`, height: null }],
    'crtm05',
  );
  expect(features.map(({ geometry }) => geometry.coordinates.length)).toEqual([2, 2]);
  expect(features.map(({ properties }) => properties.height)).toEqual([1150.125, null]);
  expect(features[1].properties.id).toBe(`a${'ä'.repeat(126)}`);
  expect(notices.map(({ code }) => code)).toEqual(['shapefile-flat', 'shapefile-text-cut']);
});

testWith('ogr2ogr', 'GRIDFIX_TEST_LONG')('GDAL finds the grid of each kind', async () => {
  const codes = {
    tm35fin: 3067,
    gk25: 3879,
    'gk25-short': 3132,
    ykj: 2393,
    crtm05: 5367,
    'crtm05-sirgas': 8908,
    'lambert-norte': 5456,
    utm16n: 32616,
  };
  for (const [crs, code] of Object.entries(codes)) {
    expect((await throughGdal(POINTS, crs)).crs.properties.name).toBe(`urn:ogc:def:crs:EPSG::${code}`);
  }
  expect((await throughGdal(POINTS, 'crtm05-sirgas-2019')).crs).toBeUndefined();
  // With the same projection on both sides, a point stays where it is.
  const own = '+proj=lcc +lat_1=9 +lat_2=11 +lat_0=8 +lon_0=-84 +x_0=500000 +y_0=900000 +ellps=GRS80';
  const [{ geometry }] = (await throughGdal(POINTS, own, '-t_srs', own)).features;
  expect(
    Math.hypot(geometry.coordinates[0] - 490_812.68, geometry.coordinates[1] - 1_098_412.35),
  ).toBeLessThan(1e-4);
});

test('the .prj of every grid is read back as that grid', () => {
  const ids = listSystems().flatMap(({ kind, id }) => (kind === 'grid' && id !== 'kkj3' ? id : []));
  for (const id of [...ids, 'utm16n', 'utm35s']) expect(identifySystem(prjOf(findGrid(id))).id).toBe(id);
});
