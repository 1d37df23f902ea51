// fixtures/designs/road.xml runs north along E 327040 from station 1000 at N 6822770. Its profile and its surface
// both start at 111.5 m and rise 2%.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { extentOf, sketchOf } from '../../src/field/objects/sketch';
import { HERE, rowsOf } from '../survey/support';
import { bytesOf, flatGeoid, modelsOf, openDay, textOf } from './support';

const ROAD = readFileSync('fixtures/designs/road.xml', 'utf8');
const fileOf = (text = ROAD, name = 'road.xml') => ({ name, bytes: bytesOf(text) });
const near = (value) => expect.closeTo(value, 3);
const standAt = (day, station, offset, height) =>
  day.standAt(327_040 + offset - HERE.easting, 6_822_770 + station - 1000 - HERE.northing, height).stake;
const reportOf = async ({ session }) => rowsOf(textOf((await session.export('report')).bytes));
const onRoad = (more = {}) => {
  const file = fileOf();
  return openDay({ follow: { file, interval: 10, offset: -2 }, surface: { file, thickness: 0.1 }, ...more });
};

test('a stake carries its line, station, offset and cut into the job and the report', async () => {
  const day = await onRoad();
  standAt(day, 1020.01, -2.005, 111.85);
  const { point } = await day.store();
  expect(point).toMatchObject({ id: 'Road+1020L2', purpose: 'stake' });
  expect(point.design).toMatchObject({
    along: { name: 'Road', station: near(1020.01), offset: near(-2.005) },
    cut: near(0.05),
  });
  expect(await reportOf(day)).toMatchObject([
    {
      designName: 'Road',
      station: '1020.0100',
      offset: '-2.0050',
      designStation: '1020.0000',
      designOffset: '-2.0000',
      cut: '0.0498',
      surface: 'Top',
      layerThickness: '0.1000',
      withinTolerance: 'true',
    },
  ]);
  expect(day.session.designPoints).toEqual([]);
  standAt(day, 1020, 4, 112);
  expect((await day.store()).point).toMatchObject({ purpose: 'measure', design: null });
});

test('the job resumes with its line, offset, surface and thickness, and holds a file once', async () => {
  const first = await onRoad();
  const stake = standAt(first, 1031, 1, 112);
  const again = await first.reopen();
  expect(standAt(again, 1031, 1, 112)).toEqual(stake);
  expect(again.said).toContain(`guidance continues from the job's last use: "Top", "Road"`);
  const third = await again.reopen({ follow: { file: fileOf(), name: 'fence' } });
  expect(third.session.job.designs).toHaveLength(1);
  expect(third.session.state()).toMatchObject({ target: { kind: 'polyline', name: 'Fence' }, surface: null });
  third.session.setSurface({ name: 'Top' });
  third.session.setTarget(null);
  expect((await third.reopen()).session.state()).toMatchObject({
    target: null,
    surface: { name: 'Top', thickness: 0 },
  });
});

test('a mistyped name lists the objects, and changes no job', async () => {
  const day = await openDay();
  await expect(day.reopen({ follow: { file: fileOf(), name: 'Raod' } })).rejects.toThrow(
    'no alignment or line "Raod"; it has "Road", "Fence"',
  );
  await expect(day.reopen({ follow: { file: fileOf() }, surface: { name: 'Tip' } })).rejects.toThrow(
    'it has "Top"',
  );
  expect((await day.reopen()).session.designObjects).toEqual([]);
});

test('a preview lists the objects, a revision replaces them, and an undo brings them back', async () => {
  const day = await onRoad();
  standAt(day, 1020, 0, 112);
  const preview = await day.session.previewImport(
    bytesOf(ROAD.replaceAll(' 111.5<', ' 110.5<')),
    'road-2.xml',
  );
  expect(preview).toMatchObject({ count: 0, objectCount: 3, distance: expect.closeTo(18, -1) });
  expect(preview.objects).toMatchObject([
    { kind: 'alignment', from: 1000, to: near(1112.832), hasHeights: true },
    { kind: 'surface', faces: 3, area: near(1200) },
    { kind: 'polyline', name: 'Fence', to: 50, hasHeights: false },
  ]);
  await day.session.acceptImport(preview.token);
  expect([day.session.designObjects.length, day.tick().stake.designHeight]).toEqual([3, near(111.2)]);
  await day.session.undoImport();
  expect(day.tick().stake.designHeight).toEqual(near(111.8));
  await day.session.undoImport();
  expect(day.session.state()).toMatchObject({ target: null, surface: null, objectCount: 0 });
});

test("two surfaces' breaklines of one number both stay", async () => {
  const withBreakline = (name) =>
    bytesOf(
      ROAD.replace(
        '<Surface name="Top">',
        `<Surface name="${name}"><SourceData><Breaklines><Breakline name="1"><PntList2D>6822770 327030 6822780 327030</PntList2D></Breakline></Breaklines></SourceData>`,
      ),
    );
  const { session } = await openDay();
  for (const name of ['Top', 'Base', 'Top']) await session.importPoints(withBreakline(name), 'any.xml');
  expect(session.designObjects.map(({ name }) => name)).toEqual([
    'Road',
    'Fence',
    'Top',
    'Base',
    '1',
    '1 (Base)',
  ]);
});

test('on a surface alone a shot has a cut and no place; with a point, that point is staked', async () => {
  const day = await openDay({ surface: { file: fileOf() }, setup: { verticalTolerance: 0.03 } });
  standAt(day, 1010, 3, 111.72);
  await day.store();
  standAt(day, 1010, 30, 111.72);
  await day.store();
  expect(await reportOf(day)).toMatchObject([
    {
      id: 'M1',
      designName: 'Top',
      cut: '0.0200',
      distance: '',
      withinTolerance: '',
      withinVerticalTolerance: 'true',
    },
    { id: 'M2', purpose: 'measure', cut: '' },
  ]);
  await day.session.addDesignPoint({ id: 'A', easting: 327_040, northing: 6_822_790, height: 50 });
  standAt(day, 1020, 0, 112);
  expect((await day.store({ id: 'A' })).point.design).toMatchObject({ id: 'A', cut: near(0.1) });
  expect([...(await day.reopen()).session.stakedIds]).toEqual(['A']);
});

test('stored points in order make a line, whose corners can be staked', async () => {
  const day = await openDay();
  for (const [id, east, north] of [
    ['a', 0, 0],
    ['b', 0, 30],
    ['c', 40, 30],
  ] as const) {
    day.standAt(east, north);
    await day.store({ id });
  }
  const request = { name: 'Lot', corners: ['a', 'b', 'c'], closed: true };
  await day.session.addPolyline(request);
  await expect(day.session.addPolyline(request)).rejects.toThrow('already called "Lot"');
  await expect(day.session.addPolyline({ name: 'Dot', corners: ['a', 'a'] })).rejects.toThrow(
    'in different places',
  );
  const again = await day.reopen({ follow: { name: 'Lot', corners: true } });
  expect(again.standAt(4, 3).stake).toMatchObject({ target: 'Lot:1', station: near(115), distance: near(5) });
});

test('a point that is computed again gets a new station and cut, or none once its design has changed', async () => {
  const day = await onRoad();
  standAt(day, 1020, -2, 112);
  const { key } = (await day.store()).point;
  const siteAt = (north) => ({ ...SITE, to: { easting: HERE.easting, northing: HERE.northing + north } });
  const SITE = {
    name: 's',
    crs: 'tm35fin',
    from: HERE,
    rotation: 0,
    scale: 1,
    heightOffset: null,
    reach: 1000,
  };
  await day.session.changeSetup({ site: siteAt(5) });
  await day.session.recompute();
  await day.session.correctAntennaHeight({ from: key, to: key, metres: 0.5 });
  expect(day.session.storedPoints[0].design).toMatchObject({
    along: { station: near(1025) },
    height: near(111.9),
    cut: near(-0.4),
  });
  await day.session.importPoints(
    bytesOf(ROAD.replace('staStart="1000"', 'staStart="0"').replaceAll(' 111.5<', ' 110.5<')),
    'road.xml',
  );
  await day.session.changeSetup({ site: siteAt(6) });
  await day.session.recompute();
  expect(await reportOf(day)).toMatchObject([{ station: '', offset: '', cut: '' }]);
});

test('a road in N60 gives no height under a geoid of N2000, and its stations stay', async () => {
  const file = fileOf(ROAD.replace('N2000', 'N60'));
  const models = modelsOf({ 'fin2023n2000.gtx': flatGeoid(18.76) });
  for (const surface of [undefined, { file }]) {
    const day = await openDay({ follow: { file }, surface, models, setup: { geoid: 'fin2023n2000.gtx' } });
    expect(standAt(day, 1020, 1, 112)).toMatchObject({ station: near(1020), designHeight: null, cut: null });
    expect(day.said.join()).toMatch(/N60/i);
  }
});

test('a sketch has the lines in its window, and even stations on the alignment', async () => {
  const { designObjects } = (await onRoad()).session;
  const { strokes, stations } = sketchOf(designObjects, {
    easting: 327_040,
    northing: 6_822_780,
    reach: 12,
    metresPerPixel: 0.1,
  });
  expect(new Set(strokes.map(({ name }) => name))).toEqual(new Set(['Road', 'Top']));
  expect(stations).toMatchObject(
    [0, 10, 20].map((along) => ({ station: 1000 + along, northing: near(6_822_770 + along) })),
  );
  expect(extentOf(designObjects)).toEqual({
    west: 327_030,
    south: 6_822_770,
    east: near(327_080),
    north: near(6_822_860),
  });
});
