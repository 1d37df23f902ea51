import { expect, test } from 'vitest';
import { expectPoints, idsOf, point, read, writePoints } from './support';

const landXml = (points, head = '', encoding = 'UTF-8') =>
  `<?xml version="1.0" encoding="${encoding}"?>
<LandXML xmlns="http://www.landxml.org/schema/LandXML-1.2">${head}<CgPoints>${points}</CgPoints></LandXML>`;
const ONE = '<CgPoint name="A">6672000.5 385000.25 10</CgPoint>';

test('north comes first, in nested groups, and a reference is no second point', async () => {
  const { points, warnings } = await read(
    landXml(`<CgPoints name="wells"><CgPoint name="007" desc="kaivo &amp; &#xE4;&#228; &amp;lt;">
      6672000.5\t385000.25 10.125 </CgPoint></CgPoints>
      <!-- <CgPoint name="gone">6672000 385000</CgPoint> -->
      <CgPoint oID="8" code="c" desc="d"><![CDATA[6672001 385001]]></CgPoint>
      <CgPoints><CgPoint pntRef="007"/><CgPoint name="same" pntRef="8"/></CgPoints>`),
  );
  expect(points).toEqual([
    point('007', 385_000.25, 6_672_000.5, 10.125, 'kaivo & ää &lt;'),
    point('8', 385_001, 6_672_001, null, 'c'),
    point('same', 385_001, 6_672_001),
  ]);
  expect(warnings).toEqual([]);
});

test('a namespace prefix and a declared code page are followed', async () => {
  expect(
    idsOf(
      await read(
        landXml(ONE)
          .replace(/<(\/?)(?=[A-Z])/g, '<$1lx:')
          .replace('xmlns', 'xmlns:lx'),
      ),
    ),
  ).toEqual(['A']);
  const bytes = Buffer.from(landXml(ONE.replace('"A"', '"\xa6"'), '', 'ISO-8859-15'), 'latin1');
  expect(idsOf(await read(bytes))).toEqual(['Š']);
});

test.for([
  ['<Imperial linearUnit="USSurveyFoot"/>', 1200 / 3937, 1200 / 3937],
  ['<Imperial linearUnit="foot" elevationUnit="meter"/>', 0.3048, 1],
  ['<Metric linearUnit="millimeter"/>', 0.001, 0.001],
])('%s is converted', async ([units, plane, height]) => {
  const text = `<CgPoint name="A">${6_672_000 / plane} ${385_000 / plane} ${10 / height}</CgPoint>`;
  const { points, warnings } = await read(landXml(text, `<Units>${units}</Units>`));
  expectPoints(points, [point('A', 385_000, 6_672_000, 10)]);
  expect(warnings).toEqual([expect.stringMatching(/converted to metres/)]);
});

test('the declared system is converted, refused or warned of', async () => {
  // echo 6673000 25496000 | cs2cs -f %.4f EPSG:3879 EPSG:3067
  const { points } = await read(
    landXml('<CgPoint name="A">6673000 25496000</CgPoint>', '<CoordinateSystem epsgCode="3879"/>'),
  );
  expectPoints(points, [point('A', 385031.2523, 6672132.3453)], 0.0001);
  await expect(read(landXml(ONE, '<CoordinateSystem epsgCode="2393"/>'))).rejects.toThrow(/it is in ykj/);
  const warningsOf = async (name) =>
    (await read(landXml(ONE, `<CoordinateSystem name="${name}" epsgCode=""/>`))).warnings;
  expect(await warningsOf('ETRS-GK25')).toEqual([expect.stringMatching(/names another grid, "ETRS-GK25"/)]);
  expect(await warningsOf('ETRS89 / TM35FIN(E,N)')).toEqual([]);
});

test('a point that is not two or three plain numbers is left out by name', async () => {
  const result = await read(
    landXml(`${ONE}<CgPoint name="B">6672000,5 385000,5</CgPoint><CgPoint name="C" pntRef="Z"/>`),
  );
  expect(idsOf(result)).toEqual(['A']);
  expect(result.warnings[0]).toMatch(/2 of 3 points left out: CgPoint "B": .*decimal points; CgPoint "C"/);
});

test('entities, a torn file, an unknown unit and other XML are refused', async () => {
  const withEntity = landXml(ONE.replace('"A"', '"&a;"')).replace(
    '?>',
    '?><!DOCTYPE LandXML [<!ENTITY a "text">]>',
  );
  await expect(read(withEntity)).rejects.toThrow(/entities, which gridfix does not expand/);
  await expect(read(landXml(ONE + ONE).slice(0, -40))).rejects.toThrow(/XML is damaged or cut short/);
  await expect(read(landXml(ONE, '<Units><Metric linearUnit="vara"/></Units>'))).rejects.toThrow(
    /unit "vara"/,
  );
  await expect(read('<svg><g/></svg>')).rejects.toThrow(/XML, but not LandXML/);
});

test('it is written north first with its EPSG code, and says what XML cannot hold', async () => {
  const design = [point('<A\x07>', 489_000.25, 1_094_000.5, 10, 'c'), point('B', 489_001, 1_094_001)];
  const { bytes, warnings } = await writePoints(design, 'landxml', { crs: 'crtm05', decimals: 3 });
  expect(String(bytes)).toContain('epsgCode="5367"');
  expect(String(bytes)).toContain(
    '<CgPoint name="&#60;A\ufffd&#62;" code="c">1094000.500 489000.250 10.000</CgPoint>',
  );
  expect(String(bytes)).toContain('<CgPoint name="B">1094001.000 489001.000</CgPoint>');
  expect(warnings).toEqual([expect.stringMatching(/control characters/)]);
});
