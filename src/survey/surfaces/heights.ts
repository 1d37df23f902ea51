import type { Place } from '../design-point';
import type { Surface } from '../objects';
import { MAX_MISS } from '../paths/stated';
import { buildFaceTree, type FaceTree, firstOfLeaf } from './face-tree';

/** Metres outside a face that still count as on it, so that rounding opens no crack between two. */
const EDGE = 1e-6;

/** A surface keeps its index for as long as it lives, since a large one takes a second to build. */
const trees = new WeakMap<Surface, FaceTree>();

/** The height of a surface at a place. */
export class SurfaceHeights {
  /** Out of `locate`. NaN off the faces, and where two of them lie one above the other. */
  height = NaN;
  private lowest = NaN;
  private highest = NaN;
  private readonly tree: FaceTree;
  private readonly vertices: Float64Array;
  private readonly faces: Uint32Array;
  private readonly stack = new Int32Array(64);

  constructor(surface: Surface) {
    this.tree = trees.get(surface) ?? buildFaceTree(surface);
    trees.set(surface, this.tree);
    this.vertices = surface.vertices;
    this.faces = surface.faces;
  }

  /** Allocates nothing. */
  locate(here: Place): void {
    const { tree, stack } = this;
    const { boxes, leaves, order } = tree;
    const { easting, northing } = here;
    this.lowest = Infinity;
    this.highest = -Infinity;
    let size = 0;
    stack[size++] = 1;
    while (size > 0) {
      const node = stack[--size];
      const box = 4 * node;
      if (!(easting + EDGE >= boxes[box] && easting - EDGE <= boxes[box + 2])) continue;
      if (!(northing + EDGE >= boxes[box + 1] && northing - EDGE <= boxes[box + 3])) continue;
      if (node < leaves) {
        stack[size++] = 2 * node;
        stack[size++] = 2 * node + 1;
        continue;
      }
      const end = firstOfLeaf(tree, node - leaves + 1);
      for (let at = firstOfLeaf(tree, node - leaves); at < end; at++) this.tryFace(order[at], here);
    }
    // Without a face, the sum of the two infinities is NaN.
    this.height = (this.lowest + this.highest) / 2;
    if (this.highest - this.lowest > MAX_MISS) this.height = NaN;
  }

  /** By barycentric weights: each is twice the area between the place and the opposite side. */
  private tryFace(face: number, here: Place): void {
    const { vertices, faces } = this;
    const a = 3 * faces[3 * face];
    const b = 3 * faces[3 * face + 1];
    const c = 3 * faces[3 * face + 2];
    const aEast = vertices[a] - here.easting;
    const aNorth = vertices[a + 1] - here.northing;
    const bEast = vertices[b] - here.easting;
    const bNorth = vertices[b + 1] - here.northing;
    const cEast = vertices[c] - here.easting;
    const cNorth = vertices[c + 1] - here.northing;
    const aWeight = bEast * cNorth - bNorth * cEast;
    const bWeight = cEast * aNorth - cNorth * aEast;
    const cWeight = aEast * bNorth - aNorth * bEast;
    const whole = aWeight + bWeight + cWeight;
    const aSlack = EDGE * (Math.abs(bEast - cEast) + Math.abs(bNorth - cNorth));
    const bSlack = EDGE * (Math.abs(cEast - aEast) + Math.abs(cNorth - aNorth));
    const cSlack = EDGE * (Math.abs(aEast - bEast) + Math.abs(aNorth - bNorth));
    const sign = Math.sign(whole);
    if (sign * aWeight < -aSlack || sign * bWeight < -bSlack || sign * cWeight < -cSlack) return;
    // A face with no width in plan is a wall, and has no one height.
    if (Math.abs(whole) <= aSlack + bSlack + cSlack) return;
    const height =
      (aWeight * vertices[a + 2] + bWeight * vertices[b + 2] + cWeight * vertices[c + 2]) / whole;
    this.lowest = Math.min(this.lowest, height);
    this.highest = Math.max(this.highest, height);
  }
}
