// LandXML 1.x and Inframodel: each CgPoint holds "northing easting [height]". ../design reads the rest.

import { lookUpFrame } from '../../crs/catalogue';
import { idOf, type LandXmlDocument, readLandXml } from '../design/landxml-document';
import type { Units } from '../design/landxml-geometry';
import { objectsOf } from '../design/landxml-objects';
import { notice as designNotice } from '../design/notices';
import { placesOf, samplesOf } from '../design/places';
import { childOf, type XmlElement } from '../design/xml';
import { refuseFile } from '../file-notices';
import { isEllipsoidal } from '../table/measures';
import { brief } from '../wording';
import { adoptDeclared, type Statement } from './declared';
import { decimalOf, type Findings, noFindings, noticeFor, type Reader } from '../findings/format';
import { notice } from '../findings/notices';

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

function statementOf({ system = {} }: LandXmlDocument): Statement {
  const [plane, vertical] = system.epsgCode?.match(/[1-9]\d{3,}/g) ?? [];
  const code = plane && `epsg:${plane}${vertical ? `+${vertical}` : ''}`;
  const names = [system.horizontalCoordinateSystemName, system.name].filter((name) => name?.trim());
  // A frame's code beside plane coordinates names their datum alone.
  const isDatum = code !== undefined && lookUpFrame(`epsg:${plane}`) !== undefined;
  return {
    code: isDatum ? undefined : code || system.ogcWktCode?.trim() || undefined,
    title: [...new Set(names), ...(isDatum ? [code] : [])].join(' ') || system.desc || system.horizontalDatum,
    heights: system.verticalCoordinateSystemName?.trim() || system.verticalDatum,
    remark: system.desc,
  };
}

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
  texts: ReadonlyMap<string, string>,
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
  const { name } = options;
  const document = readLandXml(bytes, options);
  const findings = noFindings();
  const units = readUnits(document, name, findings);
  const texts = document.places;
  const falseHeights: string[] = [];
  for (const [index, point] of document.points.entries()) {
    const [id, text, reference] = [idOf(point), point.text.trim(), point.attributes.pntRef?.trim() ?? ''];
    // A point group lists its members by reference.
    if (text === '' && texts.has(reference) && (id === '' || id === reference)) continue;
    if (!addPoint(point, text || (texts.get(reference) ?? ''), index + 1, units, findings)) continue;
    const added = findings.points.at(-1)!;
    const ellipsoidal = decimalOf(point.attributes.ellipsoidHeight?.trim() ?? '') * units.height;
    if (!isEllipsoidal(added.height ?? NaN, ellipsoidal)) continue;
    added.height = null;
    falseHeights.push(brief(id || String(index + 1)));
  }
  findings.notices.push(...noticeFor(falseHeights, (ids) => notice('heights-equal-ellipsoidal', { ids })));
  addStructures(document.structures, texts, units, findings);
  const { objects, notices } = objectsOf(document, units);
  findings.objects = objects;
  findings.notices = findings.notices.concat(notices);

  const kinds = [...document.unread].map(([tag, count]): [string, number] => [brief(tag), count]);
  if (kinds.length > 0) findings.notices.push(notice('landxml-unread', { kinds }));

  const contents = { places: placesOf(findings.points, objects), samples: samplesOf(findings) };
  await adoptDeclared(findings, statementOf(document), contents, options);
  return findings;
};
