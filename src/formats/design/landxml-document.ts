// What one pass over a LandXML file gathers. The vertices and faces of surfaces go straight into typed arrays.

import { refuseFile } from '../file-notices';
import type { ReadOptions } from '../findings/format';
import { notice } from '../findings/notices';
import { Allowance } from './limits';
import { NO_VERTEX, SurfaceBuilder } from './surface-builder';
import { readXml, wordsOf, type XmlElement } from './xml';

export interface LandXmlDocument {
  /** The attributes of `Metric` or `Imperial`. */
  units?: XmlElement['attributes'];
  /** Those of `CoordinateSystem`. */
  system?: XmlElement['attributes'];
  // All in the file's order.
  points: XmlElement[];
  structures: XmlElement[];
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

/** "007" and "7" are one number, and a number is a smaller key than a text. */
const keyOf = (id = ''): string | number => (Number.isNaN(+id) ? id : +id);

export function readLandXml(bytes: Uint8Array, options: ReadOptions): LandXmlDocument {
  const allowance = new Allowance(options.name);
  const document: LandXmlDocument = {
    points: [],
    structures: [],
    objects: [],
    meshes: new Map(),
    unread: new Map(),
    allowance,
  };
  let mesh = new SurfaceBuilder(allowance);
  let vertexOf = new Map<string | number, number>();
  let isLandXml = false;

  function addVertex(element: XmlElement): void {
    const words = wordsOf(element);
    const key = keyOf(element.attributes.id);
    // Of two vertices with one id, nobody can say which a face means.
    const isSound = words.length === 3 && !vertexOf.has(key);
    if (!isSound) allowance.take('vertices');
    vertexOf.set(key, isSound ? mesh.addVertex(+words[1], +words[0], +words[2]) : NO_VERTEX);
  }

  readXml(bytes, options, (element, parents) => {
    const { tag, attributes } = element;
    const parent = parents.at(-1)?.tag;
    if (tag === 'F' && parent === 'Faces') {
      const isInvisible = attributes.i !== undefined && /^\s*(1|true)\s*$/.test(attributes.i);
      if (!isInvisible) mesh.addFace(wordsOf(element).map((id) => vertexOf.get(keyOf(id)) ?? NO_VERTEX));
    } else if (tag === 'P' && parent === 'Pnts') addVertex(element);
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
        document.meshes.set(element, mesh);
        mesh = new SurfaceBuilder(allowance);
        vertexOf = new Map();
      }
    } else if (UNREAD.has(tag) || (parent === 'LandXML' && !SECTIONS.has(tag))) {
      const { unread } = document;
      if (unread.has(tag) || unread.size < MAX_UNREAD_KINDS) unread.set(tag, (unread.get(tag) ?? 0) + 1);
    } else return PARTS.has(tag) || parent === 'CoordGeom' || parent === 'ProfAlign';
    return false;
  });
  if (!isLandXml) refuseFile(options.name, notice('landxml-expected'));
  return document;
}
