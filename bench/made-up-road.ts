// A made-up road of 1,000 elements that winds over a made-up surface, in ETRS-TM35FIN.

import { closeSync, openSync, writeSync } from 'node:fs';
import { type Alignment, checkAlignment, type StatedAlignment, type Surface } from 'gridfix';
import { endOf } from '../src/survey/paths/curve';

/** Metres. */
const SIDE = 4000;
const ELEMENTS = 1000;

interface Place {
  easting: number;
  northing: number;
}

/** Twenty legs of a slalom, joined by hairpins. Each bend is a clothoid, an arc and a clothoid. */
export function madeUpRoad(corner: Place): Alignment {
  const elements: StatedAlignment['elements'] = [];
  let start = { easting: corner.easting + 100, northing: corner.northing + 200 };
  let bearing = 0;
  let length = 0;
  function add(size: number, startCurvature: number, endCurvature: number): void {
    const arrival = endOf({ start, bearing, length: size, startCurvature, endCurvature });
    const turn = startCurvature + endCurvature > 0 ? 'right' : 'left';
    const [startRadius, endRadius] = [1 / Math.abs(startCurvature), 1 / Math.abs(endCurvature)];
    const ends = { start, end: arrival.end, length: size };
    if (startCurvature !== endCurvature)
      elements.push({ kind: 'spiral', ...ends, turn, startRadius, endRadius });
    else
      elements.push(
        startCurvature === 0
          ? { kind: 'line', ...ends }
          : { kind: 'arc', ...ends, turn, radius: startRadius },
      );
    ({ end: start, bearing } = arrival);
    length += size;
  }
  for (let bend = 0; elements.length < ELEMENTS; bend++) {
    const isHairpin = bend % 13 === 12;
    const sign = isHairpin ? (bend % 26 === 12 ? 1 : -1) : [1, -1, -1, 1][(bend % 13) % 4];
    const curvature = sign / (isHairpin ? 90 : 600);
    add(80, 0, 0);
    add(50, 0, curvature);
    add(isHairpin ? 90 * Math.PI - 50 : 80, curvature, curvature);
    add(50, curvature, 0);
  }
  const profile = Array.from({ length: Math.ceil(length / 200) + 1 }, (_, index) => ({
    station: 200 * index,
    height: 100 + 3 * (index % 2),
    curve: index > 0 && 200 * index < length ? ({ kind: 'circle', radius: 3000 } as const) : undefined,
  }));
  const { alignment, faults } = checkAlignment({ name: 'road', elements, profile });
  if (faults.length > 0) throw new Error(`the made-up road fails: ${JSON.stringify(faults[0])}`);
  return alignment;
}

/** A jittered grid of at least so many faces. */
export function madeUpSurface(corner: Place, count: number): Surface {
  const cells = Math.ceil(Math.sqrt(count / 2));
  const step = SIDE / cells;
  const vertices = new Float64Array(3 * (cells + 1) ** 2);
  const faces = new Uint32Array(6 * cells ** 2);
  for (let vertex = 0; vertex < vertices.length / 3; vertex++) {
    const [row, column] = [Math.floor(vertex / (cells + 1)), vertex % (cells + 1)];
    const [east, north] = [
      step * (column + 0.2 * Math.sin(vertex)),
      step * (row + 0.2 * Math.cos(7 * vertex)),
    ];
    vertices.set(
      [corner.easting + east, corner.northing + north, 100 + 5 * Math.sin(east / 90) * Math.cos(north / 70)],
      3 * vertex,
    );
    const above = vertex + cells + 1;
    if (row < cells && column < cells)
      faces.set([vertex, vertex + 1, above, vertex + 1, above + 1, above], 6 * (row * cells + column));
  }
  return { kind: 'surface', name: 'ground', code: '', vertices, faces };
}

/** As design programs write it: indented, with six decimals and each face's neighbours. */
export function writeLandXml(path: string, { name, vertices, faces }: Surface): void {
  const file = openSync(path, 'w');
  function writeRows(list: Float64Array | Uint32Array, row: (at: number) => string): void {
    for (let first = 0; first < list.length; first += 30_000) {
      const count = Math.min(30_000, list.length - first) / 3;
      writeSync(
        file,
        Array.from({ length: count }, (_, index) => `          ${row(first + 3 * index)}\r\n`).join(''),
      );
    }
  }
  writeSync(
    file,
    `<?xml version="1.0" encoding="ISO-8859-1"?>\r\n<LandXML><Surfaces><Surface name="${name}"><Definition surfType="TIN"><Pnts>\r\n`,
  );
  writeRows(
    vertices,
    (at) => `<P id="${at / 3 + 1}">${[1, 0, 2].map((axis) => vertices[at + axis].toFixed(6)).join(' ')}</P>`,
  );
  writeSync(file, '</Pnts><Faces>\r\n');
  writeRows(
    faces,
    (at) =>
      `<F n="${at / 3} ${at / 3 + 2} ${at / 3 + 3}" b="1">${faces[at] + 1} ${faces[at + 1] + 1} ${faces[at + 2] + 1}</F>`,
  );
  writeSync(file, '</Faces></Definition></Surface></Surfaces></LandXML>\r\n');
  closeSync(file);
}
