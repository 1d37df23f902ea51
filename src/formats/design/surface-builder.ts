import type { Surface } from '../../survey/objects';
import { isRealHeight } from '../findings/tidy';
import type { Allowance } from './limits';

/** A typed array that grows. */
class Triples<List extends Float64Array | Uint32Array> {
  length = 0;

  constructor(
    private readonly Type: new (length: number) => List,
    public values = new Type(48),
  ) {}

  push(first: number, second: number, third: number): void {
    if (this.length === this.values.length) {
      const larger = new this.Type(2 * this.length);
      larger.set(this.values);
      this.values = larger;
    }
    this.values[this.length++] = first;
    this.values[this.length++] = second;
    this.values[this.length++] = third;
  }

  whole(): List {
    return this.values.slice(0, this.length) as List;
  }
}

/** In place of a vertex's number, where it could not be read. */
export const NO_VERTEX = -1;

/** Metres. */
const FAR_FROM_ZERO = 10;

/** A few heights of 0, far below all others, are points that were triangulated without their heights. */
function hasStrayZeros(vertices: Float64Array): boolean {
  let zeros = 0;
  for (let at = 2; at < vertices.length; at += 3) {
    const height = vertices[at];
    if (height === 0) zeros++;
    else if (height <= FAR_FROM_ZERO && isRealHeight(height)) return false;
  }
  return 2 * zeros < vertices.length / 3;
}

export class SurfaceBuilder {
  /** How many faces were left out for a missing corner. */
  lost = 0;
  private readonly vertices = new Triples(Float64Array);
  private readonly faces = new Triples(Uint32Array);
  /** A hash table of the vertices by place, with open addressing. Each slot is a vertex's number plus 1. */
  private slots = new Uint32Array(0);

  constructor(private readonly allowance: Allowance) {}

  addVertex(easting: number, northing: number, height: number): number {
    if (!Number.isFinite(easting + northing + height)) return NO_VERTEX;
    this.allowance.take('vertices');
    this.vertices.push(easting, northing, height);
    return this.vertices.length / 3 - 1;
  }

  /** For a format whose faces each give their own corners. Without shared vertices there would be no outline. */
  shareVertex(easting: number, northing: number, height: number): number {
    const count = this.vertices.length / 3;
    if (2 * count >= this.slots.length) {
      const { values } = this.vertices;
      this.slots = new Uint32Array(Math.max(4 * this.slots.length, 64));
      for (let at = 0; at < 3 * count; at += 3) {
        this.slots[this.slotOf(values[at], values[at + 1], values[at + 2])] = at / 3 + 1;
      }
    }
    const slot = this.slotOf(easting, northing, height);
    this.slots[slot] ||= this.addVertex(easting, northing, height) + 1;
    return this.slots[slot] - 1;
  }

  /** A triangle, or a quadrangle, which is cut along a diagonal that lies inside it. */
  addFace(corners: readonly number[]): void {
    const [a, b, c, d = c] = corners;
    if (corners.length < 3 || corners.length > 4 || corners.includes(NO_VERTEX)) this.lost++;
    else if (d === c) this.addTriangle(a, b, c);
    else if (this.turnOf(a, b, c) * this.turnOf(a, c, d) >= 0) {
      this.addTriangle(a, b, c);
      this.addTriangle(a, c, d);
    } else {
      this.addTriangle(a, b, d);
      this.addTriangle(b, c, d);
    }
  }

  /** @param units Metres in the unit of the places, and in that of the heights. */
  finish(name: string, code: string, units: { plane: number; height: number }): Surface {
    const vertices = this.vertices.whole();
    for (let at = 0; at < vertices.length; at++) vertices[at] *= at % 3 === 2 ? units.height : units.plane;
    const faces = this.faces.values;
    const isZeroUnknown = hasStrayZeros(vertices);
    const isReal = (at: number): boolean => {
      const height = vertices[3 * faces[at] + 2];
      return isRealHeight(height) && !(isZeroUnknown && height === 0);
    };
    let kept = 0;
    for (let at = 0; at < this.faces.length; at += 3) {
      if (isReal(at) && isReal(at + 1) && isReal(at + 2)) {
        if (kept < at) faces.copyWithin(kept, at, at + 3);
        kept += 3;
      } else this.lost++;
    }
    return { kind: 'surface', name, code, vertices, faces: faces.slice(0, kept) };
  }

  private addTriangle(a: number, b: number, c: number): void {
    if (a === b || b === c || c === a) return;
    this.allowance.take('faces');
    this.faces.push(a, b, c);
  }

  private turnOf(a: number, b: number, c: number): number {
    const { values } = this.vertices;
    const [east, north] = [values[3 * a], values[3 * a + 1]];
    return (
      (values[3 * b] - east) * (values[3 * c + 1] - north) -
      (values[3 * b + 1] - north) * (values[3 * c] - east)
    );
  }

  private slotOf(easting: number, northing: number, height: number): number {
    const { slots } = this;
    const { values } = this.vertices;
    let hash = Math.imul(easting * 1024, 0x9e3779b1) ^ Math.imul(northing * 1024, 0x85ebca6b);
    hash = Math.imul(hash ^ (hash >>> 15) ^ (height * 1024), 0xc2b2ae35);
    for (let slot = (hash ^ (hash >>> 16)) & (slots.length - 1); ; slot = (slot + 1) & (slots.length - 1)) {
      const at = 3 * (slots[slot] - 1);
      if (at < 0 || (values[at] === easting && values[at + 1] === northing && values[at + 2] === height))
        return slot;
    }
  }
}
