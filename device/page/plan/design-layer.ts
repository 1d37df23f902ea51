// Lines, outlines and stations on the plan. The host clips and thins them for a window a little larger than the screen.

import type { Sketch, SketchWindow, Stroke } from '../../../src/field/objects/sketch';
import { DEGREE } from '../../../src/geodesy/angles';
import { type Scene, xOf, yOf } from './drawing';

/** Pixels. The window moves in steps of this, so that panning seldom asks anew. */
const STEP = 256;
/** Pixels: a glove's reach. */
const TAP_REACH = 24;
const TICK = 7;

export function windowOf({ easting, northing, metresPerPixel, width, height }: Scene): SketchWindow {
  const pixel = 2 ** Math.floor(Math.log2(metresPerPixel));
  const step = STEP * pixel;
  const [east, north] = [easting, northing].map((metres) => Math.round(metres / step) * step);
  return {
    easting: east,
    northing: north,
    metresPerPixel: pixel,
    reach: Math.max(width, height) * pixel + step,
  };
}

export interface Layer {
  sketch: Sketch;
  isChosen: (stroke: Stroke) => boolean;
  stationText: (station: number) => string;
}

/** What failed its check is dotted as well as red, and an outline is dashed: colour alone is lost in the sun. */
function styleOf(stroke: Stroke, isChosen: boolean): [colour: string, width: number, dashes: number[]] {
  if (stroke.failed) return ['bad', 3, [2, 6]];
  if (stroke.kind === 'surface') return [isChosen ? 'good' : 'faint', isChosen ? 2.5 : 1.5, [9, 5]];
  if (isChosen) return ['mark', 4, []];
  return stroke.kind === 'alignment' ? ['ink', 2.5, []] : ['faint', 1, []];
}

export function drawLayer(
  pen: CanvasRenderingContext2D,
  colour: (name: string) => string,
  scene: Scene,
  layer: Layer,
): void {
  pen.save();
  pen.lineJoin = 'bevel';
  const colours = Object.fromEntries(
    ['bad', 'good', 'faint', 'mark', 'ink', 'paper'].map((name) => [name, colour(name)]),
  );
  // The sketch has the most important first, and that is drawn last.
  for (const stroke of [...layer.sketch.strokes].reverse()) {
    const { places } = stroke;
    const [name, lineWidth, dashes] = styleOf(stroke, layer.isChosen(stroke));
    pen.beginPath();
    for (let at = 0; at < places.length; at += 2)
      pen.lineTo(xOf(scene, places[at]), yOf(scene, places[at + 1]));
    pen.setLineDash(dashes);
    Object.assign(pen, { strokeStyle: colours[name], lineWidth }).stroke();
  }
  pen.setLineDash([]);
  Object.assign(pen, {
    font: '600 14px Roboto, "Segoe UI", Arial, sans-serif',
    textBaseline: 'middle',
    fillStyle: colours.ink,
  });
  for (const { easting, northing, bearing, station } of layer.sketch.stations) {
    const [x, y] = [xOf(scene, easting), yOf(scene, northing)];
    // Square to the line, on the side that is to the right on the screen.
    const angle = (((((bearing + 90) % 180) + 180) % 180) - 90) * DEGREE;
    const [across, down] = [TICK * Math.cos(angle), TICK * Math.sin(angle)];
    pen.beginPath();
    pen.moveTo(x - across, y - down);
    pen.lineTo(x + across, y + down);
    Object.assign(pen, { strokeStyle: colours.ink, lineWidth: 2 }).stroke();
    const text = layer.stationText(station);
    const [left, middle] = [x + 1.6 * across, y + 2.2 * down];
    // Cut by the edge, 1200 would read as 12.
    if (left < 0 || left + pen.measureText(text).width > scene.width) continue;
    Object.assign(pen, { strokeStyle: colours.paper, lineWidth: 4 }).strokeText(text, left, middle);
    pen.fillText(text, left, middle);
  }
  pen.restore();
}

/** The line nearest to a pixel, if one is within reach. An alignment wins over the breaklines on and beside it. */
export function lineNear({ strokes }: Sketch, scene: Scene, x: number, y: number): Stroke | undefined {
  let nearest: Stroke | undefined;
  let least = Infinity;
  for (const stroke of strokes.filter(({ kind }) => kind !== 'surface')) {
    const { places } = stroke;
    for (let at = 2; at < places.length; at += 2) {
      const [right, down] = [x - xOf(scene, places[at]), y - yOf(scene, places[at + 1])];
      const sideRight = (places[at - 2] - places[at]) / scene.metresPerPixel;
      const sideDown = (places[at + 1] - places[at - 1]) / scene.metresPerPixel;
      const share = Math.min(
        Math.max((right * sideRight + down * sideDown) / (sideRight ** 2 + sideDown ** 2), 0),
        1,
      );
      const pixels = Math.hypot(right - share * sideRight, down - share * sideDown);
      const rank = stroke.kind === 'alignment' ? pixels - TAP_REACH / 2 : pixels;
      if (pixels < TAP_REACH && rank < least) [nearest, least] = [stroke, rank];
    }
  }
  return nearest;
}
