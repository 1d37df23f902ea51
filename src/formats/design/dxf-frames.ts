// The coordinate systems of a DXF drawing: an entity's own plane, and a block's place in what holds it.

import type { Shape, Vertex } from './dxf-shapes';

export type Vector = [number, number, number];

/** Its three axes and its origin, in the coordinates of the world. */
export interface Frame {
  x: Vector;
  y: Vector;
  z: Vector;
  origin: Vector;
}

export const WORLD: Frame = { x: [1, 0, 0], y: [0, 1, 0], z: [0, 0, 1], origin: [0, 0, 0] };

const cross = ([a, b, c]: Vector, [d, e, f]: Vector): Vector => [b * f - c * e, c * d - a * f, a * e - b * d];
const unit = (vector: Vector): Vector => vector.map((part) => part / Math.hypot(...vector)) as Vector;

const turned = ({ x, y, z }: Frame, [a, b, c]: Vector): Vector => [
  a * x[0] + b * y[0] + c * z[0],
  a * x[1] + b * y[1] + c * z[1],
  a * x[2] + b * y[2] + c * z[2],
];

export function placeIn(frame: Frame, { x, y, z }: Omit<Vertex, 'bulge'>): Vector {
  if (frame === WORLD) return [x, y, z];
  return turned(frame, [x, y, z]).map((part, axis) => part + frame.origin[axis]) as Vector;
}

/** An entity's own plane, from its extrusion direction by the DXF Reference's arbitrary axis algorithm. */
export function planeOf({ numbers }: Shape, outer: Frame): Frame {
  const normal = unit([numbers[210] ?? 0, numbers[220] ?? 0, numbers[230] ?? 1]);
  if (normal[2] === 1) return outer;
  const isLevel = Math.abs(normal[0]) < 1 / 64 && Math.abs(normal[1]) < 1 / 64;
  const x = unit(cross(isLevel ? WORLD.y : WORLD.z, normal));
  return {
    x: turned(outer, x),
    y: turned(outer, cross(normal, x)),
    z: turned(outer, normal),
    origin: outer.origin,
  };
}

/** The frame of a block's contents. An INSERT may repeat its block in columns and rows. */
export function frameOfInsert(insert: Shape, base: Vertex, outer: Frame, column: number, row: number): Frame {
  const { numbers } = insert;
  const plane = planeOf(insert, outer);
  const angle = ((numbers[50] ?? 0) * Math.PI) / 180;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const rotated: Frame = {
    x: turned(plane, [cos, sin, 0]),
    y: turned(plane, [-sin, cos, 0]),
    z: plane.z,
    origin: placeIn(plane, insert.vertices.at(0) ?? { x: 0, y: 0, z: 0 }),
  };
  const [xScale, yScale, zScale] = [numbers[41] ?? 1, numbers[42] ?? 1, numbers[43] ?? 1];
  return {
    x: turned(rotated, [xScale, 0, 0]),
    y: turned(rotated, [0, yScale, 0]),
    z: turned(rotated, [0, 0, zScale]),
    origin: placeIn(rotated, {
      x: column * (numbers[44] ?? 0) - xScale * base.x,
      y: row * (numbers[45] ?? 0) - yScale * base.y,
      z: -zScale * base.z,
    }),
  };
}

/** 1 where the frame keeps a level circle as it is, -1 where it mirrors it, and 0 where it makes it an ellipse. */
export function senseOf({ x, y }: Frame): number {
  const sense = Math.sign(x[0] * y[1] - x[1] * y[0]);
  const distortion = Math.hypot(y[0] + sense * x[1], y[1] - sense * x[0], x[2], y[2]);
  return distortion <= 1e-7 * Math.hypot(x[0], x[1]) ? sense : 0;
}
