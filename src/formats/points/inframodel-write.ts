// As-built points as Inframodel, buildingSMART Finland's profile of LandXML 1.2.

import { findGrid } from '../../crs/catalogue';
import { NoticeError } from '../../notice';
import type { DesignPoint } from '../../survey/design-point';
import { VERSION } from '../../version';
import { noticeFor, type Writer } from '../findings/format';
import { attributeWriter, coordinatesOf, stampOf } from './landxml-write';
import { notice as pointNotice } from '../findings/notices';
import { toUtf8 } from '../text/bytes';
import { notice } from '../design/notices';

/** The schema fixes every unit. */
const UNITS =
  'areaUnit="squareMeter" linearUnit="meter" volumeUnit="cubicMeter" temperatureUnit="celsius" ' +
  'pressureUnit="milliBars" diameterUnit="meter" widthUnit="meter" heightUnit="meter" elevationUnit="meter" ' +
  'velocityUnit="kilometersPerHour" angularUnit="radians" directionUnit="radians" latLongAngularUnit="radians" ' +
  'flowUnit="literPerSecond"';
/** What the schema's `nameType` has no room for. Its range from space to comma leaves the hyphen out. */
const NOT_IN_NAME = /[^a-zA-Z0-9 -,._]/g;
const LONGEST_STEM = 240;
/** Every name in a file must differ from all others, those of its header too. */
const OWN_NAMES = { dictionary: 'inframodel', project: 'as_built', application: 'gridfix' };

/** A name that fits is kept, whatever comes before it. */
function namesFor(points: readonly DesignPoint[]): string[] {
  const taken = new Set(Object.values(OWN_NAMES));
  const take = (name: string): boolean => !taken.has(name) && Boolean(taken.add(name));
  const fits = (id: string): boolean => id !== '' && id.length <= LONGEST_STEM && id.search(NOT_IN_NAME) < 0;
  const kept = points.map(({ id }) => fits(id) && take(id));
  return points.map(({ id }, index) => {
    if (kept[index]) return id;
    const stem =
      id.normalize('NFD').replace(/\p{M}/gu, '').replace(NOT_IN_NAME, '_').slice(0, LONGEST_STEM) || '_';
    let name = stem;
    for (let number = 2; !take(name); number++) name = `${stem}_${number}`;
    return name;
  });
}

export const write: Writer = (points, { crs, decimals, date, heightSystem }) => {
  if (date === undefined) throw new NoticeError('invalid-option', notice('inframodel-needs-date'));
  const changed = new Set<string>();
  const attribute = attributeWriter(changed);
  const optional = (name: string, text?: string | null): string => (text ? attribute(name, text) : '');
  const grid = findGrid(crs);
  const system =
    optional('epsgCode', grid.epsg?.[0]?.toString()) +
    attribute('horizontalCoordinateSystemName', grid.id) +
    optional('verticalCoordinateSystemName', heightSystem);
  const names = namesFor(points);
  const rows = points.map((point: DesignPoint & { time?: string | null }, index) => {
    const labels =
      attribute('name', names[index]) +
      optional('desc', names[index] === point.id ? '' : point.id) +
      optional('code', point.code) +
      // The schema's times have no leap second.
      optional('timeStamp', point.time?.replace(/:60(\.\d+)?Z$/, ':59.999Z'));
    return `      <CgPoint${labels} surveyOrder="${index + 1}">${coordinatesOf(point, decimals)}</CgPoint>`;
  });
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<LandXML xmlns="http://www.inframodel.fi/inframodel" version="1.2"${stampOf(date)}>`,
    `  <Units><Metric ${UNITS}/></Units>`,
    `  <CoordinateSystem${system}/>`,
    `  <FeatureDictionary name="${OWN_NAMES.dictionary}" version="4.0.3"/>`,
    `  <Project name="${OWN_NAMES.project}"/>`,
    `  <Application name="${OWN_NAMES.application}" manufacturer="gridfix" version="${VERSION}" manufacturerURL=""/>`,
    '  <Survey>',
    '    <SurveyHeader purpose="asbuilt"/>',
    '    <CgPoints>',
    ...rows,
    '    </CgPoints>',
    '  </Survey>',
    '</LandXML>\n',
  ];
  const renamed = points.flatMap(({ id }, index): [string, string][] =>
    id === names[index] ? [] : [[id, names[index]]],
  );
  return {
    bytes: toUtf8(lines.join('\n')),
    notices: [
      ...noticeFor(renamed, (some) => notice('inframodel-renamed', { names: some })),
      ...noticeFor(changed, (ids) => pointNotice('xml-controls', { ids })),
    ],
  };
};
