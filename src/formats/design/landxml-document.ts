// What one pass over a LandXML file gathers. The vertices and faces of surfaces go straight into typed arrays.

import { refuseFile } from '../file-notices';
import type { ReadOptions } from '../findings/format';
import { notice } from '../findings/notices';
import { Allowance } from './limits';
import { MeshReader } from './landxml-mesh';
import type { SurfaceBuilder } from './surface-builder';
import { readXml, type XmlElement } from './xml';

export interface LandXmlDocument {
  /** The attributes of `Metric` or `Imperial`. */
  units?: XmlElement['attributes'];
  /** Those of `CoordinateSystem`. */
  system?: XmlElement['attributes'];
  // All in the file's order.
  points: XmlElement[];
  structures: XmlElement[];
  /** The text of each CgPoint by its name, for places that are given by reference. Empty for a doubtful name. */
  places: ReadonlyMap<string, string>;
  /** Alignments, plan features, parcels and surfaces. */
  objects: XmlElement[];
  /** By its `Surface`. */
  meshes: Map<XmlElement, SurfaceBuilder>;
  /** How many there are of each kind of element that holds a design, but is not read. */
  unread: Map<string, number>;
  allowance: Allowance;
}

const OBJECTS = new Set(['Alignment', 'PlanFeature', 'Parcel', 'Surface']);
/** What an object or a structure is read from. All else is dropped as it comes. */
const PARTS = new Set(
  (
    'CoordGeom Start End Center PI PntList2D PntList3D StaEquation Profile ProfAlign ' +
    'SourceData Breaklines Breakline Definition Feature Property'
  ).split(' '),
);
const UNREAD = new Set(
  'Pipe Monument CrossSect Cant Superelevation ProfSurf Contour DataPoints Boundary'.split(' '),
);
/** The root's children that are read, that only describe the file, or whose members are counted as unread. */
const SECTIONS = new Set(
  (
    'Units CoordinateSystem Project Application FeatureDictionary Feature CgPoints Alignments Surfaces ' +
    'Parcels PlanFeatures PipeNetworks Monuments Roadways'
  ).split(' '),
);
const MAX_UNREAD_KINDS = 12;

export const idOf = ({ attributes }: XmlElement): string => (attributes.name ?? attributes.oID ?? '').trim();

const numbersOf = (place: string): string => place.split(/\s+/).map(Number).join();

/** A name that two different points have stands for neither. A point may itself refer to another. */
function placesByName(points: XmlElement[]): Map<string, string> {
  const places = new Map<string, string>();
  function add(name: string, text: string | undefined): void {
    if (name === '' || !text) return;
    const place = text.trim();
    const known = places.get(name);
    places.set(name, known === undefined || numbersOf(known) === numbersOf(place) ? place : '');
  }
  for (const point of points) add(idOf(point), point.text);
  for (const point of points)
    if (point.text === '') add(idOf(point), places.get(point.attributes.pntRef?.trim() ?? ''));
  return places;
}

export function readLandXml(bytes: Uint8Array, options: ReadOptions): LandXmlDocument {
  const allowance = new Allowance(options.name);
  const document: LandXmlDocument = {
    points: [],
    structures: [],
    places: new Map(),
    objects: [],
    meshes: new Map(),
    unread: new Map(),
    allowance,
  };
  let mesh = new MeshReader(allowance);
  const meshes = [mesh];
  let isLandXml = false;

  readXml(bytes, options, (element, parents) => {
    const { tag, attributes } = element;
    const parent = parents.at(-1)?.tag;
    if ((tag === 'F' && parent === 'Faces') || (tag === 'P' && parent === 'Pnts')) mesh.add(element);
    else if (tag === 'CgPoint') {
      if (!parents.some((outer) => outer.tag === 'Surfaces')) document.points.push(element);
    } else if (tag === 'Struct') document.structures.push(element);
    else if (tag === 'CoordinateSystem') document.system ??= attributes;
    else if (parent === 'Units' && (tag === 'Metric' || tag === 'Imperial')) document.units ??= attributes;
    else if (tag === 'LandXML') isLandXml = true;
    else if (OBJECTS.has(tag)) {
      allowance.take('objects');
      document.objects.push(element);
      if (tag === 'Surface') {
        document.meshes.set(element, mesh.builder);
        mesh.close();
        meshes.push((mesh = new MeshReader(allowance)));
      }
    } else if (UNREAD.has(tag) || (parent === 'LandXML' && !SECTIONS.has(tag))) {
      const { unread } = document;
      if (unread.has(tag) || unread.size < MAX_UNREAD_KINDS) unread.set(tag, (unread.get(tag) ?? 0) + 1);
    } else return PARTS.has(tag) || parent === 'CoordGeom' || parent === 'ProfAlign';
    return false;
  });
  if (!isLandXml) refuseFile(options.name, notice('landxml-expected'));
  document.places = placesByName(document.points);
  for (const one of meshes) one.finish(document.places);
  return document;
}
