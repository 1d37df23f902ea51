// LandXML 1.2: each CgPoint holds "northing easting [height]".

import { findGrid } from '../../crs/catalogue';
import type { DesignPoint } from '../../survey/design-point';
import { VERSION } from '../../version';
import { toUtf8 } from '../text/bytes';
import { fixed, noticeFor, type Writer } from '../findings/format';
import { notice } from '../findings/notices';

/** What XML 1.0 cannot hold, even as a reference. */
const FORBIDDEN = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** Writes attributes, and keeps each text that had to be changed in `changed`. */
export const attributeWriter =
  (changed: Set<string>) =>
  (name: string, text: string): string => {
    const allowed = text.replace(FORBIDDEN, '\ufffd');
    if (allowed !== text) changed.add(allowed);
    return ` ${name}="${allowed.replace(/[&<>"\t\n\r]/g, (sign) => `&#${sign.charCodeAt(0)};`)}"`;
  };

export const stampOf = (date: number): string =>
  new Date(date).toISOString().replace(/(.*)T(.*)\..*/, ' date="$1" time="$2Z"');

export const coordinatesOf = ({ easting, northing, height }: DesignPoint, decimals: number): string =>
  [northing, easting, ...(height === null ? [] : [height])]
    .map((metres) => fixed(metres, decimals))
    .join(' ');

export const write: Writer = (points, { crs, decimals, date }) => {
  const changed = new Set<string>();
  const attribute = attributeWriter(changed);
  const stamp = date === undefined ? '' : stampOf(date);
  const grid = findGrid(crs);
  const epsg = grid.epsg?.[0];
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<LandXML xmlns="http://www.landxml.org/schema/LandXML-1.2" version="1.2"${stamp}>`,
    '  <Units>',
    '    <Metric areaUnit="squareMeter" linearUnit="meter" volumeUnit="cubicMeter" temperatureUnit="celsius" pressureUnit="HPA"/>',
    '  </Units>',
    `  <CoordinateSystem${attribute('name', grid.id)}${epsg ? ` epsgCode="${epsg}"` : ''}/>`,
    `  <Application name="gridfix" version="${VERSION}"/>`,
    '  <CgPoints>',
    ...points.map((point) => {
      const labels = attribute('name', point.id) + (point.code && attribute('code', point.code));
      return `    <CgPoint${labels}>${coordinatesOf(point, decimals)}</CgPoint>`;
    }),
    '  </CgPoints>',
    '</LandXML>\n',
  ];
  return {
    bytes: toUtf8(lines.join('\n')),
    notices: noticeFor(changed, (ids) => notice('xml-controls', { ids })),
  };
};
