import type { Place } from '../design-point';
import type { Surface } from '../objects';

/** Square metres in plan. */
export function areaOf({ vertices, faces }: Surface): number {
  let twice = 0;
  for (let at = 0; at < faces.length; at += 3) {
    const [a, b, c] = [3 * faces[at], 3 * faces[at + 1], 3 * faces[at + 2]];
    twice += Math.abs(
      (vertices[b] - vertices[a]) * (vertices[c + 1] - vertices[a + 1]) -
        (vertices[b + 1] - vertices[a + 1]) * (vertices[c] - vertices[a]),
    );
  }
  return twice / 2;
}

/** For each vertex on an edge that only one face has, the other ends of such edges. */
function freeEdgesOf({ vertices, faces }: Surface): Map<number, number[]> {
  const otherEnd = (at: number): number => faces[at % 3 === 2 ? at - 2 : at + 1];
  // A counting sort of the edges by their lower vertex.
  const starts = new Uint32Array(vertices.length / 3 + 2);
  for (let at = 0; at < faces.length; at++) starts[Math.min(faces[at], otherEnd(at)) + 2]++;
  for (let vertex = 2; vertex < starts.length; vertex++) starts[vertex] += starts[vertex - 1];
  const higher = new Uint32Array(faces.length);
  for (let at = 0; at < faces.length; at++) {
    higher[starts[Math.min(faces[at], otherEnd(at)) + 1]++] = Math.max(faces[at], otherEnd(at));
  }
  const free = new Map<number, number[]>();
  const join = (from: number, to: number): unknown => free.get(from)?.push(to) ?? free.set(from, [to]);
  const uses = new Uint32Array(vertices.length / 3);
  for (let vertex = 0; vertex < uses.length; vertex++) {
    for (let at = starts[vertex]; at < starts[vertex + 1]; at++) uses[higher[at]]++;
    for (let at = starts[vertex]; at < starts[vertex + 1]; at++) {
      if (uses[higher[at]] === 1) {
        join(vertex, higher[at]);
        join(higher[at], vertex);
      }
      uses[higher[at]] = 0;
    }
  }
  return free;
}

/** The outer edge and the edges of the holes, as rings. */
export function outlineOf(surface: Surface): Place[][] {
  const { vertices } = surface;
  const free = freeEdgesOf(surface);
  const rings: Place[][] = [];
  for (const [first, ends] of free) {
    while (ends.length > 0) {
      const ring: Place[] = [];
      for (let vertex: number | undefined = first; vertex !== undefined;) {
        ring.push({ easting: vertices[3 * vertex], northing: vertices[3 * vertex + 1] });
        const next: number | undefined = free.get(vertex)!.pop();
        if (next !== undefined) free.get(next)!.splice(free.get(next)!.indexOf(vertex), 1);
        vertex = next;
      }
      rings.push(ring);
    }
  }
  return rings;
}
