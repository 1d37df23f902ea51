// LandXML 1.x: each CgPoint holds "northing easting [height]".

import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { findGrid } from '../../crs/catalogue';
import { isSameGrid } from '../../survey/same-grid';
import { axesFor } from './area';
import { VERSION } from '../../version';
import { refuseFile } from '../file-notices';
import { toUtf8 } from '../text/bytes';
import { brief } from '../wording';
import { decodeFile } from './decode';
import { decimalOf, type Findings, fixed, noFindings, type Reader, noticeFor, type Writer } from './format';
import { adoptSystem, isGeographic } from './grids';
import { notice } from './notices';

/** As the parser gives it in document order: the children under the tag's name, the attributes under `:@`. */
type XmlNode = Record<string, unknown>;

interface Element {
  attributes: Record<string, string | undefined>;
  children: XmlNode[];
}

const METRES = new Map(
  Object.entries({
    millimeter: 0.001,
    centimeter: 0.01,
    meter: 1,
    kilometer: 1000,
    inch: 0.0254,
    foot: 0.3048,
    feet: 0.3048,
    ussurveyfoot: 1200 / 3937,
    mile: 1609.344,
    miles: 1609.344,
  }),
);
const ESCAPES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
/** What XML 1.0 cannot hold, even as a reference. */
const FORBIDDEN = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** XML's own five names and numbered characters, in one pass. The parser expands nothing. */
function unescaped(text = ''): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(amp|lt|gt|quot|apos|#\d{1,7}|#x[\da-fA-F]{1,6});/g, (whole, name: string) => {
    const code = Number(name.replace('#', '0'));
    return ESCAPES[name] ?? (code <= 0x10ffff ? String.fromCodePoint(code) : whole);
  });
}

function parse(text: string, name: string): XmlNode[] {
  if (text.includes('<!ENTITY')) refuseFile(name, notice('xml-entities'));
  const verdict = XMLValidator.validate(text);
  if (verdict !== true) {
    const detail = verdict.err.msg.replace(/\s+/g, ' ').slice(0, 100);
    refuseFile(name, notice('xml-damaged', { line: verdict.err.line, detail }));
  }
  const parser = new XMLParser({
    preserveOrder: true,
    ignoreAttributes: false,
    attributeNamePrefix: '',
    removeNSPrefix: true,
    parseTagValue: false,
    processEntities: false,
    stopNodes: ['LandXML.Surfaces'],
  });
  try {
    return parser.parse(text) as XmlNode[];
  } catch (error) {
    return refuseFile(name, notice('xml-unreadable', { detail: (error as Error).message.slice(0, 100) }));
  }
}

/** The elements of a name at any depth, in document order. */
function findAll(nodes: XmlNode[], tag: string, found: Element[] = []): Element[] {
  for (const node of nodes) {
    for (const key in node) {
      const children = node[key] as XmlNode[];
      if (key === tag) found.push({ attributes: (node[':@'] ?? {}) as Element['attributes'], children });
      else if (Array.isArray(children)) findAll(children, tag, found);
    }
  }
  return found;
}

function readUnits(root: XmlNode[], name: string, { notices }: Findings): { plane: number; height: number } {
  const units = findAll(root, 'Units')[0]?.children ?? [];
  const { linearUnit = 'meter', elevationUnit = linearUnit } =
    [...findAll(units, 'Metric'), ...findAll(units, 'Imperial')][0]?.attributes ?? {};
  const [plane, height] = [linearUnit, elevationUnit].map(
    (unit) =>
      METRES.get(unit.toLowerCase().replace('metre', 'meter')) ??
      refuseFile(name, notice('landxml-unknown-unit', { unit: brief(unit) })),
  );
  if (plane !== 1 || height !== 1) {
    notices.push(notice('landxml-units', { plane: linearUnit, height: elevationUnit }));
  }
  return { plane, height };
}

/** The id of a grid that a name such as "ETRS-GK25" or "CRTM05" holds. */
const gridIn = (title: string): string | undefined =>
  /tm35fin|gk(19|2\d|3[01])|kkj[0-5]|ykj|crtm(05|9[08])/.exec(
    title.toLowerCase().replace(/[\s_-]/g, ''),
  )?.[0];

export const read: Reader = async (bytes, options) => {
  const { name, crs } = options;
  const xml = decodeFile(bytes, options, (head) => /<\?xml[^>]*encoding=["']([\w-]+)/.exec(head)?.[1]);
  const [landXml] = findAll(parse(xml, name), 'LandXML');
  if (!landXml) refuseFile(name, notice('landxml-expected'));
  const root = landXml.children;
  const findings = noFindings();
  const units = readUnits(root, name, findings);
  const elements = findAll(root, 'CgPoint').map(({ attributes, children }) => ({
    attributes,
    id: unescaped(attributes.name ?? attributes.oID),
    text: children
      .map((child) => (child['#text'] as string | undefined) ?? '')
      .join(' ')
      .trim(),
  }));
  const texts = new Map(elements.filter(({ text }) => text !== '').map(({ id, text }) => [id, text]));
  for (const [index, { attributes, id, text }] of elements.entries()) {
    const reference = unescaped(attributes.pntRef);
    // A point group lists its members by reference.
    if (text === '' && texts.has(reference) && (id === '' || id === reference)) continue;
    const content = text || ((reference && texts.get(reference)) ?? '');
    const numbers = content.split(/\s+/).map(decimalOf);
    if ((numbers.length !== 2 && numbers.length !== 3) || !numbers.every(Number.isFinite)) {
      findings.problems.push(
        notice('landxml-bad-point', { id: brief(id), number: index + 1, content: brief(content) }),
      );
      continue;
    }
    findings.points.push({
      id,
      easting: numbers[1] * units.plane,
      northing: numbers[0] * units.plane,
      height: numbers.length === 3 ? numbers[2] * units.height : null,
      code: unescaped(attributes.code || attributes.desc),
    });
  }

  const system = findAll(root, 'CoordinateSystem')[0]?.attributes ?? {};
  const epsg = Number(/\d+/.exec(system.epsgCode ?? '')?.[0]);
  const title = system.horizontalCoordinateSystemName ?? system.name ?? '';
  const named = gridIn(title);
  const grid = axesFor(crs).id;
  // A frame's code beside plane coordinates names their datum alone.
  if (epsg > 0 && !isGeographic(epsg)) {
    findings.notices.push(...(await adoptSystem(findings.points, epsg, options)));
  } else if (named && !isSameGrid(named, crs) && !grid.startsWith(named)) {
    findings.notices.push(notice('declared-other-name', { title: brief(title), grid }));
  }
  return findings;
};

export const write: Writer = (points, { crs, decimals, date }) => {
  const changed = new Set<string>();
  function attribute(name: string, text: string): string {
    const allowed = text.replace(FORBIDDEN, '\ufffd');
    if (allowed !== text) changed.add(allowed);
    return ` ${name}="${allowed.replace(/[&<>"\t\n\r]/g, (sign) => `&#${sign.charCodeAt(0)};`)}"`;
  }

  const stamp =
    date === undefined ? '' : new Date(date).toISOString().replace(/(.*)T(.*)\..*/, ' date="$1" time="$2Z"');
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
    ...points.map(({ id, easting, northing, height, code }) => {
      const numbers = [northing, easting, ...(height === null ? [] : [height])].map((metres) =>
        fixed(metres, decimals),
      );
      return `    <CgPoint${attribute('name', id)}${code && attribute('code', code)}>${numbers.join(' ')}</CgPoint>`;
    }),
    '  </CgPoints>',
    '</LandXML>\n',
  ];
  return {
    bytes: toUtf8(lines.join('\n')),
    notices: noticeFor(changed, (ids) => notice('xml-controls', { ids })),
  };
};
