// The alignments, plan features, parcels, breaklines and surfaces of a LandXML file, each of them checked.

import type { Notice } from '../../notice';
import { distanceBetween } from '../../survey/design-point';
import type { Corner, DesignObject, Polyline } from '../../survey/objects';
import { inChainOrder } from '../../survey/paths/chain';
import { checkAlignment } from '../../survey/paths/check-alignment';
import { checkElements } from '../../survey/paths/check-element';
import { bulgeOf, endOf, sharpestTurnOf } from '../../survey/paths/curve';
import type { AlignmentFault, StatedGradeBreak } from '../../survey/paths/stated';
import { areaOf } from '../../survey/surfaces/outline';
import { decimalOf } from '../findings/format';
import { brief } from '../wording';
import type { LandXmlDocument } from './landxml-document';
import { type Element, GeometryReader, type Units } from './landxml-geometry';
import { notice, noticeOfFault } from './notices';
import { childOf, childrenOf, type XmlElement } from './xml';

/** How many faults of a file are told one by one. */
const MAX_FAULTS = 50;
/** The share by which a stated area may differ, beside 1 m² for its rounding. */
const AREA_SLACK = 0.001;

/** Inframodel keeps the code in a property. */
function codeOf(element: XmlElement): string {
  const properties = childrenOf(element, 'Feature').flatMap((feature) => childrenOf(feature, 'Property'));
  const coding = properties.find(({ attributes }) =>
    /^(terrain|surface|infra)Coding$/.test(attributes.label ?? ''),
  );
  return element.attributes.code ?? coding?.attributes.value ?? '';
}

/** Inframodel gives a road's edges as alignments whose heights are in their places. */
function profileInPlaces(elements: Element[], start: number): StatedGradeBreak[] {
  const isLevelled = elements.every((line) => line.kind === 'line' && line.start?.height && line.end?.height);
  if (!isLevelled || elements.length === 0) return [];
  let station = start;
  const breaks = elements.map((line) => ({
    station: (station += distanceBetween(line.start!, line.end!)),
    height: line.end!.height!,
  }));
  return [{ station: start, height: elements[0].start!.height! }, ...breaks];
}

/** The likeliest design first: not of what exists, and then named as the alignment is. */
function profilesOf(alignment: XmlElement, name: string): XmlElement[] {
  const ranked = childrenOf(alignment, 'Profile').flatMap((outer) =>
    childrenOf(outer, 'ProfAlign').map((profile) => {
      const { state = outer.attributes.state, name: own } = profile.attributes;
      return { profile, rank: 2 * Number(state === 'existing') + Number(own?.trim() !== name) };
    }),
  );
  return ranked
    .sort((one, other) => one.rank - other.rank)
    .map(({ profile }) => profile)
    .filter(({ children }) => children.some(({ tag }) => tag !== 'Feature'));
}

function cornersOf(elements: Element[]): { corners: Corner[]; faults: AlignmentFault[] } {
  const corners: Corner[] = [];
  const faults: AlignmentFault[] = [];
  let station = 0;
  const checked = checkElements(elements);
  for (const [index, { curve, failure, length }] of checked.entries()) {
    const { name = '', start, end } = elements[index];
    if (failure) faults.push({ ...failure, element: name, station });
    station += length;
    if (failure || !curve) {
      for (const place of [start, end]) if (place) corners.push({ ...place, failed: true });
      if (!start && index > 0 && !checked[index - 1].failure)
        corners.push({ ...elements[index - 1].end!, failed: true });
      continue;
    }
    // A bulge cannot tell a full circle.
    const isCircle = sharpestTurnOf(curve) > 1.9 * Math.PI;
    const side = isCircle ? { ...curve, length: curve.length / 2 } : curve;
    const bulge = curve.startCurvature === 0 ? {} : { bulge: bulgeOf(side) };
    const first = start ?? elements[index - 1].end!;
    corners.push({ ...first, ...bulge });
    if (isCircle) corners.push({ ...endOf(side).end, height: first.height, ...bulge });
    if (index === elements.length - 1) corners.push({ ...end! });
  }
  return { corners, faults };
}

class ObjectReader {
  readonly objects: DesignObject[] = [];
  readonly notices: Notice[] = [];
  faultCount = 0;

  constructor(
    private readonly document: LandXmlDocument,
    private readonly units: Units,
    private readonly geometry: GeometryReader,
  ) {}

  add(element: XmlElement, number: number): void {
    const name =
      element.attributes.name?.trim() || element.attributes.desc?.trim() || `${element.tag}-${number}`;
    if (element.tag === 'Surface') return this.addSurface(element, name);
    const parts = childrenOf(element, 'CoordGeom').map((part) => this.geometry.elementsOf(part));
    for (const given of element.tag === 'Alignment' ? [parts.flat()] : parts) {
      this.document.allowance.take('corners', given.length);
      const elements = inChainOrder(given);
      if (element.tag === 'Alignment' || elements.some(({ kind }) => kind === 'spiral')) {
        this.addAlignment(element, name, elements);
      } else if (elements.length > 0) {
        const { corners, faults } = cornersOf(elements);
        this.objects.push({ kind: 'polyline', name, code: codeOf(element), corners });
        this.tell(name, faults);
      }
    }
  }

  private addAlignment(element: XmlElement, name: string, elements: Element[]): void {
    const { geometry } = this;
    const profiles = profilesOf(element, name);
    const profile = profiles.at(0);
    if (profiles.length > 1) {
      const taken = brief(profile!.attributes.name ?? '');
      this.notices.push(
        notice('design-several-profiles', { name: brief(name), taken, count: profiles.length }),
      );
    }
    const startStation = geometry.lengthOf(element, 'staStart') ?? elements.at(0)?.station ?? 0;
    const isIrregular = childrenOf(element, 'CoordGeom').some((part) => childOf(part, 'IrregularLine'));
    const { alignment, faults } = checkAlignment({
      name,
      code: codeOf(element),
      startStation,
      length: geometry.lengthOf(element, 'length'),
      elements,
      equations: geometry.equationsOf(element),
      profile: profile
        ? geometry.profileOf(profile)
        : isIrregular
          ? profileInPlaces(elements, startStation)
          : [],
    });
    // Stations from a start that could not be read would look right, and be wrong.
    if (!Number.isFinite(startStation)) alignment.elements = [];
    this.objects.push(alignment);
    const isUsable = alignment.elements.some(({ failed }) => !failed);
    this.tell(name, isUsable ? faults : faults.filter((fault) => 'element' in fault));
  }

  private addSurface(element: XmlElement, name: string): void {
    const mesh = this.document.meshes.get(element)!;
    const surface = mesh.finish(name, codeOf(element), this.units);
    this.objects.push(surface);
    if (mesh.lost > 0)
      this.notices.push(notice('design-faces-lost', { name: brief(name), count: mesh.lost }));
    const stated =
      decimalOf(childOf(element, 'Definition')?.attributes.area2DSurf?.trim() ?? '') * this.units.plane ** 2;
    const computed = stated > 0 ? areaOf(surface) : NaN;
    if (Math.abs(stated - computed) > 1 + AREA_SLACK * stated) {
      this.notices.push(notice('design-area-differs', { name: brief(name), stated, computed }));
    }
    const breaklines = childrenOf(element, 'SourceData')
      .flatMap((source) => childrenOf(source, 'Breaklines'))
      .flatMap((list) => childrenOf(list, 'Breakline'));
    for (const [index, line] of breaklines.entries())
      this.objects.push(this.breaklineOf(line, index + 1, name));
  }

  private breaklineOf(line: XmlElement, number: number, group: string): Polyline {
    const corners = this.geometry.listOf(line);
    this.document.allowance.take('corners', corners.length);
    const name = line.attributes.name?.trim() || `${line.attributes.desc?.trim() || line.tag}-${number}`;
    return { kind: 'polyline', name, code: codeOf(line), group, corners };
  }

  private tell(name: string, faults: AlignmentFault[]): void {
    for (const fault of faults) {
      if (++this.faultCount <= MAX_FAULTS) this.notices.push(noticeOfFault(brief(name), fault));
    }
  }
}

export function objectsOf(
  document: LandXmlDocument,
  units: Units,
): { objects: DesignObject[]; notices: Notice[] } {
  const reader = new ObjectReader(document, units, new GeometryReader(units, document.places));
  document.objects.forEach((element, index) => reader.add(element, index + 1));
  const { objects, notices, faultCount } = reader;
  if (faultCount > MAX_FAULTS) notices.push(notice('design-more-faults', { count: faultCount - MAX_FAULTS }));
  return { objects, notices };
}
