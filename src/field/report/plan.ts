// The plan, as SVG with grid north up.

import type { JobPoint } from '../../formats/job/records';
import type { DesignPoint, Place } from '../../survey/design-point';
import { type Content, type Markup, markup, section } from './markup';
import { isFault, verdictOf } from '../stake-verdict';
import type { Voice } from './voice';

const [WIDTH, HEIGHT, MARGIN] = [1000, 480, 50];
/** Metres: the least that the plan shows across. */
const LEAST_SPAN = 10;
/** More would only blacken the page. */
const MOST_DESIGN_POINTS = 2000;
/** A label is left out where another has taken its cell of this size. */
const LABEL_CELL = [44, 14];

const SIGNS = {
  design: markup`<path d="M-4 0H4M0-4V4" stroke="#777"/>`,
  stake: markup`<circle r="3.5"/>`,
  fault: markup`<path d="M-4-4L4 4M-4 4L4-4" stroke="#a00" stroke-width="2.5"/>`,
  measure: markup`<circle r="3" fill="#fff" stroke="#000"/>`,
};
type Sign = keyof typeof SIGNS;

const signOf = (point: JobPoint): Sign =>
  !point.design ? 'measure' : isFault(verdictOf(point)) ? 'fault' : 'stake';

const draw = (sign: Sign, x: number, y: number): Markup =>
  markup`<use href="#${sign}" x="${x.toFixed(1)}" y="${y.toFixed(1)}"/>`;

/** Pixels to a metre, and each place's pixel, such that all the places fit. */
function frameAround(places: readonly Place[]): {
  scale: number;
  pixelOf: (place: Place) => [number, number];
} {
  const [[west, east], [south, north]] = (['easting', 'northing'] as const).map((axis) =>
    [Math.min, Math.max].map((pick) =>
      places.reduce((bound, place) => pick(bound, place[axis]), places[0][axis]),
    ),
  );
  const scale = Math.min(
    (WIDTH - 2 * MARGIN) / Math.max(east - west, LEAST_SPAN),
    (HEIGHT - 2 * MARGIN) / Math.max(north - south, LEAST_SPAN),
  );
  return {
    scale,
    pixelOf: ({ easting, northing }) => [
      WIDTH / 2 + scale * (easting - (west + east) / 2),
      HEIGHT / 2 - scale * (northing - (south + north) / 2),
    ],
  };
}

function furniture(scale: number, say: Voice): Markup {
  const metres = 10 ** Math.floor(Math.log10(250 / scale));
  const legend = (Object.keys(SIGNS) as Sign[]).map((sign, index) => {
    const x = 360 + 160 * index;
    return markup`${draw(sign, x, HEIGHT - 14)}<text x="${x + 9}" y="${HEIGHT - 10}">${say.signs[sign]}</text>`;
  });
  return markup`<path d="M14 ${HEIGHT - 18}v6h${(metres * scale).toFixed(1)}v-6M20 52V26m-4 8l4-8 4 8" fill="none" stroke="#000"/>
<text x="18" y="${HEIGHT - 18}">${metres} m</text><text x="20" y="20" text-anchor="middle">N</text>${legend}\n`;
}

/** It is framed on the stored points, or on the design while there is none. */
export function planSection(
  points: readonly JobPoint[],
  design: readonly DesignPoint[],
  say: Voice,
): Content {
  const framed = points.length > 0 ? points : design;
  if (framed.length === 0) return null;
  const { scale, pixelOf } = frameAround(framed);
  const stored = new Set(points.map((point) => point.design?.id));
  const unstaked = design
    .filter(({ id }) => !stored.has(id))
    .filter((point) => pixelOf(point).every((at, axis) => at > 10 && at < [WIDTH - 10, HEIGHT - 30][axis]))
    .slice(0, MOST_DESIGN_POINTS);
  const takenCells = new Set<string>();
  const drawPoint = (point: DesignPoint, sign: Sign): Markup => {
    const [x, y] = pixelOf(point);
    const cell = String([Math.round(x / LABEL_CELL[0]), Math.round(y / LABEL_CELL[1])]);
    const label =
      !takenCells.has(cell) &&
      markup`<text x="${(x + 6).toFixed(1)}" y="${(y - 4).toFixed(1)}">${point.id.slice(0, 16)}</text>`;
    takenCells.add(cell);
    return markup`${draw(sign, x, y)}${label}\n`;
  };
  const signs = Object.entries(SIGNS).map(([sign, shape]) => markup`<g id="${sign}">${shape}</g>`);
  const drawn = [
    ...points.map((point) => drawPoint(point, signOf(point))),
    ...unstaked.map((point) => drawPoint(point, 'design')),
  ];
  return section(
    say.plan,
    markup`<svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${say.plan}"><defs>${signs}</defs>\n${drawn}${furniture(scale, say)}</svg>\n`,
  );
}
