// The plan is two canvases. The points are drawn when the view moves; only what lies over them, at each fix.

import { FAULTY, type Points } from '../frame/points';
import type { Place, Track } from './track';

/** No two points are drawn in one square of this many pixels, which bounds the work by the screen's size. */
const CELL = 7;
const MAX_LABELLED = 150;
const LABEL_HEIGHT = 18;
const MAX_LABEL_LENGTH = 16;

/** The place at the centre, and the size of a pixel. Grid north is up. */
export interface Camera extends Place {
  metresPerPixel: number;
}

export interface Scene extends Camera {
  width: number;
  height: number;
}

type Pen = CanvasRenderingContext2D;

/** Draws what lies under the points. */
export type Underlay = (pen: Pen, colour: (name: string) => string, scene: Scene) => void;

export const xOf = (scene: Scene, easting: number): number =>
  scene.width / 2 + (easting - scene.easting) / scene.metresPerPixel;
export const yOf = (scene: Scene, northing: number): number =>
  scene.height / 2 - (northing - scene.northing) / scene.metresPerPixel;

function begin(canvas: HTMLCanvasElement, scene: Scene): { pen: Pen; colour: (name: string) => string } {
  const ratio = Math.min(devicePixelRatio, 2);
  const [width, height] = [Math.round(scene.width * ratio), Math.round(scene.height * ratio)];
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const pen = canvas.getContext('2d') as Pen;
  pen.setTransform(ratio, 0, 0, ratio, 0, 0);
  pen.clearRect(0, 0, scene.width, scene.height);
  const style = getComputedStyle(canvas);
  return { pen, colour: (name) => style.getPropertyValue(`--${name}`) };
}

/** The points in sight, one for each cell. */
function visible({ design }: Points, scene: Scene): number[] {
  const columns = Math.ceil(scene.width / CELL);
  const taken = new Uint8Array(columns * Math.ceil(scene.height / CELL));
  const shown: number[] = [];
  for (let index = 0; index < design.easting.length; index++) {
    const x = xOf(scene, design.easting[index]);
    const y = yOf(scene, design.northing[index]);
    if (!(x >= 0 && x < scene.width && y >= 0 && y < scene.height)) continue;
    const cell = Math.floor(y / CELL) * columns + Math.floor(x / CELL);
    if (taken[cell] === 0) shown.push(index);
    taken[cell] = 1;
  }
  return shown;
}

function label(pen: Pen, { design }: Points, scene: Scene, shown: number[]): void {
  pen.font = '600 15px Roboto, "Segoe UI", Arial, sans-serif';
  const boxes: { x: number; y: number; width: number }[] = [];
  for (const index of shown) {
    const id = design.id[index];
    const text = id.length > MAX_LABEL_LENGTH ? `${id.slice(0, MAX_LABEL_LENGTH)}…` : id;
    const width = pen.measureText(text).width + 4;
    const [right, y] = [xOf(scene, design.easting[index]) + 11, yOf(scene, design.northing[index]) - 9];
    // Cut by the edge, 1204 would read as 12.
    const x = right + width > scene.width ? right - width - 18 : right;
    if (boxes.some((box) => Math.abs(box.y - y) < LABEL_HEIGHT && x < box.x + box.width && box.x < x + width))
      continue;
    boxes.push({ x, y, width });
    pen.fillText(text, x, y);
  }
}

/** A staked point differs in shape as well as in colour: a tick, or a cross where its stake is faulty. */
export function drawPoints(canvas: HTMLCanvasElement, scene: Scene, points: Points, under?: Underlay): void {
  const { pen, colour } = begin(canvas, scene);
  under?.(pen, colour, scene);
  const { design, staked } = points;
  const shown = visible(points, scene);
  const few = shown.length <= MAX_LABELLED;
  const half = few ? 4 : 1.5;
  pen.fillStyle = colour('ink');
  pen.strokeStyle = colour('good');
  pen.lineWidth = few ? 3 : 2;
  pen.beginPath();
  const crosses = new Path2D();
  for (const index of shown) {
    const [x, y] = [xOf(scene, design.easting[index]), yOf(scene, design.northing[index])];
    if (staked[index] === 0) pen.fillRect(Math.round(x - half), Math.round(y - half), 2 * half, 2 * half);
    else if (staked[index] === FAULTY) {
      for (const side of [-1.5 * half, 1.5 * half]) {
        crosses.moveTo(x - side, y - 1.5 * half);
        crosses.lineTo(x + side, y + 1.5 * half);
      }
    } else {
      pen.moveTo(x - 1.5 * half, y - half);
      pen.lineTo(x, y + half / 2);
      pen.lineTo(x + 2 * half, y - 2 * half);
    }
  }
  pen.stroke();
  pen.strokeStyle = colour('bad');
  pen.stroke(crosses);
  if (few) label(pen, points, scene, shown);
}

export interface Marks {
  track: Track;
  here: Place | null;
  target: Place | null;
  picked: Place | null;
  line: Place[];
}

export function drawMarks(canvas: HTMLCanvasElement, scene: Scene, marks: Marks): void {
  const { pen, colour } = begin(canvas, scene);
  const stroke = (places: (Place | null)[], name: string, width: number): void => {
    pen.beginPath();
    places.forEach((place, index) => {
      if (place)
        pen[places[index - 1] ? 'lineTo' : 'moveTo'](xOf(scene, place.easting), yOf(scene, place.northing));
    });
    Object.assign(pen, { strokeStyle: colour(name), lineWidth: width }).stroke();
  };
  const ring = (place: Place | null, radius: number, name: string, fill?: string): void => {
    if (!place) return;
    pen.beginPath();
    pen.arc(xOf(scene, place.easting), yOf(scene, place.northing), radius, 0, 2 * Math.PI);
    if (fill) Object.assign(pen, { fillStyle: colour(fill) }).fill();
    Object.assign(pen, { strokeStyle: colour(name), lineWidth: 3 }).stroke();
  };
  pen.lineJoin = 'bevel';
  stroke(marks.line, 'mark', 3);
  stroke(marks.track.places, 'accent', 2);
  stroke([marks.here, marks.target], 'mark', 1);
  ring(marks.target, 13, 'mark');
  ring(marks.picked, 17, 'ink');
  ring(marks.here, 9, 'paper', 'accent');
}

/** The index of the point nearest to a pixel, if one is within a glove's reach of it. */
export function pointNear({ design }: Points, scene: Scene, x: number, y: number): number | undefined {
  let nearest: number | undefined;
  let least = 32 ** 2;
  for (let index = 0; index < design.easting.length; index++) {
    const square =
      (xOf(scene, design.easting[index]) - x) ** 2 + (yOf(scene, design.northing[index]) - y) ** 2;
    if (square < least) [nearest, least] = [index, square];
  }
  return nearest;
}

/** The camera that shows every design point and the `more` places, or null without any. */
export function showingAll(
  { design }: Points,
  width: number,
  height: number,
  more: Place[] = [],
): Camera | null {
  if (design.id.length + more.length === 0 || width === 0) return null;
  const axes = (['easting', 'northing'] as const).map((axis) =>
    design[axis].concat(more.map((place) => place[axis])),
  );
  const [[west, east], [south, north]] = axes.map((values) => [
    values.reduce((least, value) => Math.min(least, value)),
    values.reduce((most, value) => Math.max(most, value)),
  ]);
  const metresPerPixel = Math.max((east - west) / (0.6 * width), (north - south) / (0.7 * height), 0.02);
  return { easting: (west + east) / 2, northing: (south + north) / 2, metresPerPixel };
}
