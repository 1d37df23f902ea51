// The polylines and surfaces of a DXF drawing. X is the easting. A layer's faces are one surface.

import type { Notice } from '../../notice';
import type { Place } from '../../survey/design-point';
import type { Corner, DesignObject } from '../../survey/objects';
import { plainText } from '../text/dxf-text';
import { brief } from '../wording';
import { type Frame, frameOfInsert, placeIn, planeOf, senseOf, WORLD } from './dxf-frames';
import { type Shape, ShapeCollector, type Vertex } from './dxf-shapes';
import { Allowance } from './limits';
import { notice } from './notices';
import { NO_VERTEX, SurfaceBuilder } from './surface-builder';
import { polyline, stemOf } from './tidy';

/** Blocks within blocks. */
const MAX_DEPTH = 16;
/** Metres. A block whose lines reach less far is a point's symbol. */
const SYMBOL_SIZE = 1;
// The flags of a POLYLINE, and of its VERTEX.
const [CLOSED, SPATIAL, MESH, POLYFACE] = [1, 8, 16, 64];
const [SPLINE_FRAME, POLYFACE_VERTEX] = [16, 64];

const has = ({ numbers }: Shape, flag: number): boolean => ((numbers[70] ?? 0) & flag) !== 0;

/** Anticlockwise from its first angle to its second. One of nearly a full turn is halved, for its bulge's sake. */
function verticesOfArc({ vertices: [centre], numbers }: Shape): Vertex[] {
  const [radius, first, last] = [numbers[40] ?? NaN, numbers[50] ?? 0, numbers[51] ?? 360];
  const sweep = (((last - first) % 360) + 360) % 360 || (last === first ? 0 : 360);
  const parts = sweep > 340 ? 2 : 1;
  return Array.from({ length: parts + 1 }, (_, part) => {
    const angle = ((first + (sweep * part) / parts) * Math.PI) / 180;
    const bulge = part < parts ? Math.tan((sweep * Math.PI) / 720 / parts) : 0;
    return {
      x: centre?.x + radius * Math.cos(angle),
      y: centre?.y + radius * Math.sin(angle),
      z: centre?.z,
      bulge,
    };
  });
}

function verticesOf(shape: Shape): Vertex[] {
  const { type, numbers, vertices, parts } = shape;
  if (type === 'LINE') return vertices;
  if (type === 'ARC') return verticesOfArc(shape);
  const isSpatial = type === 'POLYLINE' && has(shape, SPATIAL);
  const elevation = numbers[38] ?? (type === 'POLYLINE' ? (vertices.at(0)?.z ?? 0) : 0);
  const all =
    type === 'LWPOLYLINE'
      ? vertices.map((vertex) => ({ ...vertex, z: elevation }))
      : parts
          .filter((part) => !has(part, SPLINE_FRAME))
          .map((part) => {
            const { x = NaN, y = NaN, z = 0 } = part.vertices.at(0) ?? {};
            return isSpatial
              ? { x, y, z, bulge: 0 }
              : { x, y, z: elevation || z, bulge: part.numbers[42] ?? 0 };
          });
  if (all.length === 0) return all;
  const [first, last] = [all[0], all.at(-1)!];
  if (has(shape, CLOSED) && (first.x !== last.x || first.y !== last.y)) all.push({ ...first });
  all.at(-1)!.bulge = 0;
  return all;
}

interface Line {
  layer: string;
  corners: Corner[];
  /** The lines of the block reference that it came from. */
  siblings?: Line[];
}

/** Gathers a drawing's objects in its own unit, which is known only once it has all been read. */
export class DxfObjects {
  readonly collector = new ShapeCollector((shape) => this.addWhole(shape));
  /** Shapes of the model that are of a kind that is read, but could not be. */
  passedOver = 0;
  private readonly lines: Line[] = [];
  private readonly meshes = new Map<string, SurfaceBuilder>();
  private readonly allowance: Allowance;
  private ellipses = 0;
  /** A place on each line and surface. */
  readonly anchors: Place[] = [];

  constructor(private readonly file: string) {
    this.allowance = new Allowance(file);
  }

  /** @param metres In the drawing's unit. */
  finish(metres: number): { objects: DesignObject[]; notices: Notice[] } {
    const stem = stemOf(this.file);
    const codeOf = (layer: string): string => (layer === '0' ? '' : plainText(layer));
    const notices = this.ellipses > 0 ? [notice('design-ellipses', { count: this.ellipses })] : [];
    const objects: DesignObject[] = [];
    for (const [layer, mesh] of this.meshes) {
      const name = codeOf(layer) || stem;
      objects.push(mesh.finish(name, codeOf(layer), { plane: metres, height: metres }));
      if (mesh.lost > 0) notices.push(notice('design-faces-lost', { name: brief(name), count: mesh.lost }));
    }
    const sizes = new Map<Line[], number>();
    const lines = this.lines.filter(({ siblings }) => {
      if (siblings && !sizes.has(siblings)) sizes.set(siblings, sizeOf(siblings));
      return !siblings || !(sizes.get(siblings)! * metres < SYMBOL_SIZE);
    });
    const [totals, numbers] = [new Map<string, number>(), new Map<string, number>()];
    for (const { layer } of lines) totals.set(layer, (totals.get(layer) ?? 0) + 1);
    for (const { layer, corners } of lines) {
      for (const corner of corners) {
        corner.easting *= metres;
        corner.northing *= metres;
        corner.height &&= corner.height * metres;
      }
      numbers.set(layer, (numbers.get(layer) ?? 0) + 1);
      const suffix = totals.get(layer)! > 1 ? `-${numbers.get(layer)}` : '';
      objects.push(polyline(`${codeOf(layer) || 'line'}${suffix}`, codeOf(layer), corners, ''));
    }
    return { objects, notices };
  }

  private addWhole(shape: Shape): void {
    // A block with attributes marks a point.
    if (shape.type === 'INSERT' && shape.numbers[66] === 1) return;
    const first = this.lines.length;
    this.add(shape, WORLD, '0', 0);
    if (shape.type !== 'INSERT') return;
    const siblings = this.lines.slice(first);
    for (const line of siblings) line.siblings = siblings;
  }

  /** @param outerLayer That of the block reference, which a shape on layer 0 takes. */
  private add(shape: Shape, outer: Frame, outerLayer: string, depth: number): void {
    const { type, parts } = shape;
    const layer = shape.layer === '0' ? outerLayer : shape.layer;
    if (type === 'INSERT') this.addInsert(shape, outer, layer, depth);
    else if (type === '3DFACE') this.addFace(shape.vertices, outer, layer);
    else if (type === 'POLYLINE' && has(shape, POLYFACE)) {
      const vertices = parts.filter((part) => has(part, POLYFACE_VERTEX)).map((part) => part.vertices[0]);
      for (const { numbers } of parts.filter((part) => !has(part, POLYFACE_VERTEX))) {
        // A negative number hides an edge, not the face.
        const used = [71, 72, 73, 74]
          .map((code) => Math.abs(numbers[code] ?? 0))
          .filter((number) => number !== 0);
        this.addFace(
          used.map((number) => vertices[number - 1]),
          outer,
          layer,
        );
      }
    } else if (type === 'POLYLINE' && has(shape, MESH)) this.passedOver++;
    else {
      const isInWorld = type === 'LINE' || (type === 'POLYLINE' && has(shape, SPATIAL));
      this.addLine(verticesOf(shape), isInWorld ? outer : planeOf(shape, outer), layer);
    }
  }

  private addInsert(insert: Shape, outer: Frame, layer: string, depth: number): void {
    const block = this.collector.blocks.get(insert.block);
    if (!block || block.shapes.length === 0 || depth === MAX_DEPTH) return;
    const [columns, rows] = [insert.numbers[70] || 1, insert.numbers[71] || 1];
    for (let copy = 0; copy < columns * rows; copy++) {
      this.allowance.take('corners');
      const frame = frameOfInsert(insert, block.base, outer, copy % columns, Math.floor(copy / columns));
      for (const shape of block.shapes) this.add(shape, frame, layer, depth + 1);
    }
  }

  private addFace(corners: (Vertex | undefined)[], frame: Frame, layer: string): void {
    let mesh = this.meshes.get(layer);
    if (!mesh) {
      this.meshes.set(layer, (mesh = new SurfaceBuilder(this.allowance)));
      if (corners[0]) this.addAnchor(placeIn(frame, corners[0]));
    }
    mesh.addFace(corners.map((corner) => (corner ? mesh.shareVertex(...placeIn(frame, corner)) : NO_VERTEX)));
  }

  private addLine(vertices: Vertex[], frame: Frame, layer: string): void {
    this.allowance.take('corners', vertices.length);
    const sense = senseOf(frame);
    if (sense === 0 && vertices.some(({ bulge }) => bulge !== 0)) return void this.ellipses++;
    const corners = vertices.map((vertex) => {
      const [easting, northing, z] = placeIn(frame, vertex);
      // A flat drawing has every Z at 0.
      return {
        easting,
        northing,
        height: z || null,
        ...(vertex.bulge !== 0 && { bulge: sense * vertex.bulge }),
      };
    });
    if (corners.length > 0) this.anchors.push(corners[0]);
    this.lines.push({ layer, corners });
  }

  private addAnchor([easting, northing]: number[]): void {
    this.anchors.push({ easting, northing });
  }
}

/** How far a group of lines reaches from its first corner. */
function sizeOf(lines: Line[]): number {
  const corners = lines.flatMap((line) => line.corners);
  const [first] = corners;
  return corners.reduce(
    (size, { easting, northing }) =>
      Math.max(size, Math.hypot(easting - first.easting, northing - first.northing)),
    0,
  );
}
