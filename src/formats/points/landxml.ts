// LandXML 1.x and Inframodel: each CgPoint holds "northing easting [height]". ../design reads the rest.

import { isSameGrid } from '../../survey/same-grid';
import { type LandXmlDocument, readLandXml } from '../design/landxml-document';
import type { Units } from '../design/landxml-geometry';
import { objectsOf } from '../design/landxml-objects';
import { notice as designNotice } from '../design/notices';
import { placesOf } from '../design/places';
import { childOf, type XmlElement } from '../design/xml';
import { refuseFile } from '../file-notices';
import { brief } from '../wording';
import { axesFor } from './area';
import { decimalOf, type Findings, noFindings, type Reader } from './format';
import { adoptSystem, isGeographic } from './grids';
import { notice } from './notices';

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

function readUnits({ units }: LandXmlDocument, name: string, { notices }: Findings): Units {
  const { linearUnit = 'meter', elevationUnit = linearUnit } = units ?? {};
  const [plane, height] = [linearUnit, elevationUnit].map(
    (unit) =>
      METRES.get(unit.trim().toLowerCase().replace('metre', 'meter')) ??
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

const idOf = ({ attributes }: XmlElement): string => (attributes.name ?? attributes.oID ?? '').trim();

function addPoint(
  element: XmlElement,
  content: string,
  number: number,
  units: Units,
  findings: Findings,
): boolean {
  const id = idOf(element);
  const numbers = content.split(/\s+/).map(decimalOf);
  if ((numbers.length !== 2 && numbers.length !== 3) || !numbers.every(Number.isFinite)) {
    findings.problems.push(notice('landxml-bad-point', { id: brief(id), number, content: brief(content) }));
    return false;
  }
  findings.points.push({
    id,
    easting: numbers[1] * units.plane,
    northing: numbers[0] * units.plane,
    height: numbers.length === 3 ? numbers[2] * units.height : null,
    code: element.attributes.code?.trim() || (element.attributes.desc ?? ''),
  });
  return true;
}

/** A structure's centre may be at the height of its bottom, or have none. The rim is what is staked. */
function addStructures(
  structures: XmlElement[],
  texts: Map<string, string>,
  units: Units,
  findings: Findings,
): void {
  const { points, notices } = findings;
  if (structures.length === 0) return;
  // Points that all lack names are numbered, and named structures after them must not change that.
  if (points.every(({ id }) => id === '')) points.forEach((point, index) => (point.id = String(index + 1)));
  const before = points.length;
  for (const [index, structure] of structures.entries()) {
    const centre = childOf(structure, 'Center');
    const content = centre?.text.trim() || texts.get(centre?.attributes.pntRef?.trim() ?? '\0');
    if (!addPoint(structure, content ?? '', index + 1, units, findings)) continue;
    points.at(-1)!.height = decimalOf(structure.attributes.elevRim?.trim() ?? '') * units.height || null;
  }
  if (points.length > before)
    notices.push(designNotice('design-structures', { count: points.length - before }));
}

export const read: Reader = async (bytes, options) => {
  const { name, crs } = options;
  const document = readLandXml(bytes, options);
  const findings = noFindings();
  const units = readUnits(document, name, findings);
  const named = document.points.filter((point) => point.text !== '' && idOf(point) !== '');
  const texts = new Map(named.map((point) => [idOf(point), point.text.trim()]));
  for (const [index, point] of document.points.entries()) {
    const [id, text, reference] = [idOf(point), point.text.trim(), point.attributes.pntRef?.trim() ?? ''];
    // A point group lists its members by reference.
    if (text === '' && texts.has(reference) && (id === '' || id === reference)) continue;
    addPoint(point, text || (texts.get(reference) ?? ''), index + 1, units, findings);
  }
  addStructures(document.structures, texts, units, findings);
  const { objects, notices } = objectsOf(document, units, texts);
  findings.objects = objects;
  findings.notices = findings.notices.concat(notices);

  const system = document.system ?? {};
  const epsg = Number(/\d+/.exec(system.epsgCode ?? '')?.[0]);
  const title = system.horizontalCoordinateSystemName ?? system.name ?? '';
  const titled = gridIn(title);
  const grid = axesFor(crs).id;
  // A frame's code beside plane coordinates names their datum alone.
  if (epsg > 0 && !isGeographic(epsg)) {
    findings.notices.push(...(await adoptSystem(placesOf(findings.points, objects), epsg, options)));
  } else if (titled && !isSameGrid(titled, crs) && !grid.startsWith(titled)) {
    findings.notices.push(notice('declared-other-name', { title: brief(title), grid }));
  }
  return findings;
};
