// The lines, faces and block references of a DXF drawing, each in its own coordinates.
// Group codes and flags are those of Autodesk's DXF Reference, ENTITIES section.

import { decimalOf } from '../findings/format';

export interface Vertex {
  x: number;
  y: number;
  z: number;
  bulge: number;
}

export interface Shape {
  type: string;
  layer: string;
  /** Of a block, or of the one that an INSERT refers to. */
  block: string;
  /** The other numbers, by group code. */
  numbers: Record<number, number | undefined>;
  vertices: Vertex[];
  /** The VERTEX entities of a POLYLINE. */
  parts: Shape[];
}

export interface Block {
  base: Vertex;
  shapes: Shape[];
}

export const SHAPE_TYPES = new Set(['LINE', 'ARC', 'LWPOLYLINE', 'POLYLINE', '3DFACE']);
const READ_TYPES = new Set([...SHAPE_TYPES, 'VERTEX', 'INSERT', 'BLOCK']);
const AXES = ['x', 'y', 'z'] as const;

const newVertex = (): Vertex => ({ x: NaN, y: NaN, z: 0, bulge: 0 });

/** Takes a file's groups one by one. It keeps the blocks, and hands on each shape of the model as it ends. */
export class ShapeCollector {
  readonly blocks = new Map<string, Block>();
  private section = '';
  private isSectionStart = false;
  private block: Block | undefined;
  private shape: Shape | undefined;
  /** The shape that is not handed on yet, and that a VERTEX belongs to. */
  private whole: Shape | undefined;

  constructor(private readonly onShape: (shape: Shape) => void) {}

  add(code: number, value: string): void {
    if (this.isSectionStart && code === 2) this.section = value;
    this.isSectionStart = code === 0 && value === 'SECTION';
    if (this.section !== 'ENTITIES' && this.section !== 'BLOCKS') return;
    const { shape } = this;
    if (code === 0) this.begin(value);
    // What follows 101 is an embedded object, with places of its own.
    else if (code === 101) this.shape = undefined;
    else if (!shape) return;
    else if (code === 8) shape.layer = value;
    else if (code === 2) shape.block = value.toUpperCase();
    else if (code >= 10 && code < 34 && code % 10 < 4) {
      const { vertices } = shape;
      if (shape.type === 'LWPOLYLINE' && code === 10) vertices.push(newVertex());
      const index = shape.type === 'LWPOLYLINE' ? Math.max(vertices.length - 1, 0) : code % 10;
      while (vertices.length <= index) vertices.push(newVertex());
      vertices[index][AXES[Math.floor(code / 10) - 1]] = decimalOf(value);
    } else if (code === 42 && shape.type === 'LWPOLYLINE') {
      if (shape.vertices.length > 0) shape.vertices.at(-1)!.bulge = decimalOf(value);
    } else if ((code >= 38 && code < 80) || (code >= 210 && code <= 230))
      shape.numbers[code] = decimalOf(value);
  }

  private begin(type: string): void {
    const shape = READ_TYPES.has(type)
      ? { type, layer: '0', block: '', numbers: {}, vertices: [], parts: [] }
      : undefined;
    this.shape = shape;
    if (type === 'VERTEX') return void this.whole?.parts.push(shape!);
    if (this.whole) this.finish(this.whole);
    this.whole = shape;
  }

  private finish(shape: Shape): void {
    const isInPaperOrHidden = shape.numbers[67] === 1 || shape.numbers[60] === 1;
    if (shape.type === 'BLOCK') {
      this.block = { base: shape.vertices.at(0) ?? { ...newVertex(), x: 0, y: 0 }, shapes: [] };
      this.blocks.set(shape.block, this.block);
    } else if (isInPaperOrHidden) return;
    else if (this.section === 'BLOCKS') this.block?.shapes.push(shape);
    else this.onShape(shape);
  }
}
