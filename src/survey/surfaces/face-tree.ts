// A spatial index of a surface's faces, in typed arrays.
// The faces are halved at their median again and again, so it stays balanced however unevenly they lie.

import type { Surface } from '../objects';

/** At most so many faces share a box. */
const LEAF_FACES = 8;

export interface FaceTree {
  /** The faces' numbers, those of each leaf together. */
  order: Uint32Array;
  /** West, south, east and north of each node. Node 1 is the root, and node n has the children 2n and 2n + 1. */
  boxes: Float64Array;
  /** How many leaves there are, which is also the first leaf's node. */
  leaves: number;
}

/** Moves the faces whose keys are smallest to before `middle` (Hoare's selection). */
function select(
  order: Uint32Array,
  keys: Float64Array,
  others: Float64Array,
  [first, middle, end]: number[],
): void {
  let [left, right] = [first, end - 1];
  let seed = middle;
  while (left < right) {
    // A scattered pivot, because a file's faces are often in an order that defeats a fixed one.
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    const pivot = keys[left + ((seed >>> 4) % (right - left + 1))];
    let low = left;
    let high = right;
    while (low <= high) {
      while (keys[low] < pivot) low++;
      while (keys[high] > pivot) high--;
      if (low > high) break;
      const face = order[low];
      const key = keys[low];
      const other = others[low];
      order[low] = order[high];
      keys[low] = keys[high];
      others[low++] = others[high];
      order[high] = face;
      keys[high] = key;
      others[high--] = other;
    }
    if (middle <= high) right = high;
    else if (middle >= low) left = low;
    else return;
  }
}

function extentOf(keys: Float64Array, first: number, end: number): number {
  let least = Infinity;
  let most = -Infinity;
  for (let at = first; at < end; at++) {
    if (keys[at] < least) least = keys[at];
    if (keys[at] > most) most = keys[at];
  }
  return most - least;
}

/** Leaf n has the faces from `firstOfLeaf(n)` up to `firstOfLeaf(n + 1)`. */
export const firstOfLeaf = ({ order, leaves }: FaceTree, leaf: number): number =>
  ((leaf * order.length) / leaves) | 0;

function fillBoxes(tree: FaceTree, { vertices, faces }: Surface): void {
  const { order, boxes, leaves } = tree;
  for (let node = 2 * leaves - 1; node >= 1; node--) {
    for (let axis = 0; axis < 2; axis++) {
      let least = Infinity;
      let most = -Infinity;
      if (node < leaves) {
        least = Math.min(boxes[8 * node + axis], boxes[8 * node + 4 + axis]);
        most = Math.max(boxes[8 * node + 2 + axis], boxes[8 * node + 6 + axis]);
      } else {
        for (
          let at = firstOfLeaf(tree, node - leaves), end = firstOfLeaf(tree, node - leaves + 1);
          at < end;
          at++
        ) {
          for (let corner = 0; corner < 3; corner++) {
            const value = vertices[3 * faces[3 * order[at] + corner] + axis];
            if (value < least) least = value;
            if (value > most) most = value;
          }
        }
      }
      boxes[4 * node + axis] = least;
      boxes[4 * node + 2 + axis] = most;
    }
  }
}

export function buildFaceTree(surface: Surface): FaceTree {
  const { vertices, faces } = surface;
  const count = faces.length / 3;
  const leaves = 2 ** Math.ceil(Math.log2(Math.max(count / LEAF_FACES, 1)));
  const tree = { order: new Uint32Array(count), boxes: new Float64Array(8 * leaves), leaves };
  const [eastings, northings] = [new Float64Array(count), new Float64Array(count)];
  for (let face = 0; face < count; face++) {
    tree.order[face] = face;
    for (let corner = 0; corner < 3; corner++) {
      eastings[face] += vertices[3 * faces[3 * face + corner]];
      northings[face] += vertices[3 * faces[3 * face + corner] + 1];
    }
  }
  for (let width = leaves; width > 1; width /= 2) {
    for (let leaf = 0; leaf < leaves; leaf += width) {
      const range = [leaf, leaf + width / 2, leaf + width].map((at) => firstOfLeaf(tree, at));
      const isWide = extentOf(eastings, range[0], range[2]) > extentOf(northings, range[0], range[2]);
      select(tree.order, isWide ? eastings : northings, isWide ? northings : eastings, range);
    }
  }
  fillBoxes(tree, surface);
  return tree;
}
