// DXF R12, which every CAD program reads and which needs no handles or object tables.
// Each point is a POINT on the layer of its code, and a TEXT with its name at the same place.

import { toLatin1 } from '../text/bytes';
import { escapeText } from '../text/dxf-text';
import { fixed, noticeFor, type Writer } from '../findings/format';
import { notice } from '../findings/notices';

const NAME_LAYER = 'POINT_NAMES';
const TEXT_HEIGHT = 0.25;
const METRES = 6;
/** R12's rules for a layer's name. */
const MAX_LAYER_LENGTH = 31;
const NOT_IN_LAYER = /[^\w$À-ÖØ-öø-ÿ-]/gu;

type Group = [code: number, value: string | number];

const textOf = (...groups: Group[]): string =>
  groups.map(([code, value]) => `${String(code).padStart(3)}\r\n${value}\r\n`).join('');

const section = (name: string, body: string): string =>
  textOf([0, 'SECTION'], [2, name]) + body + textOf([0, 'ENDSEC']);

const table = (name: string, entries: string[]): string =>
  textOf([0, 'TABLE'], [2, name], [70, Math.min(entries.length, 32_767)]) +
  entries.join('') +
  textOf([0, 'ENDTAB']);

/** The extents make a CAD program open on the points, and not on the grid's origin. */
function extents(points: Parameters<Writer>[0]): Group[] {
  if (points.length === 0) return [];
  const corner = (name: string, pick: (...values: number[]) => number): Group[] => [
    [9, name],
    [
      10,
      fixed(
        points.reduce((value, { easting }) => pick(value, easting), points[0].easting),
        3,
      ),
    ],
    [
      20,
      fixed(
        points.reduce((value, { northing }) => pick(value, northing), points[0].northing),
        3,
      ),
    ],
    [30, 0],
  ];
  return [...corner('$EXTMIN', Math.min), ...corner('$EXTMAX', Math.max)];
}

export const write: Writer = (points, { decimals }) => {
  // Layers' names are the same in either letter case.
  const layers = new Map(['0', NAME_LAYER].map((layer) => [layer, layer]));
  const recoded = new Map<string, string>();
  const flat: string[] = [];
  const entities = points.map(({ id, easting, northing, height, code }) => {
    const layer = code.replace(NOT_IN_LAYER, '_').slice(0, MAX_LAYER_LENGTH) || '0';
    layers.set(layer.toUpperCase(), layer);
    if (code !== '' && layer !== code) recoded.set(code, layer);
    const place: Group[] = [
      [10, fixed(easting, decimals)],
      [20, fixed(northing, decimals)],
    ];
    if (height !== null) place.push([30, fixed(height, decimals)]);
    if (Number(place[2]?.[1]) === 0) flat.push(id);
    return (
      textOf([0, 'POINT'], [8, layer], ...place) +
      textOf([0, 'TEXT'], [8, NAME_LAYER], ...place, [40, TEXT_HEIGHT], [1, escapeText(id)])
    );
  });

  const header = textOf(
    [9, '$ACADVER'],
    [1, 'AC1009'],
    [9, '$DWGCODEPAGE'],
    [3, 'ANSI_1252'],
    [9, '$INSUNITS'],
    [70, METRES],
    ...extents(points),
  );
  const solid = textOf(
    [0, 'LTYPE'],
    [2, 'CONTINUOUS'],
    [70, 0],
    [3, 'Solid line'],
    [72, 65],
    [73, 0],
    [40, 0],
  );
  const layerEntries = [...layers.values()].map((layer) =>
    textOf([0, 'LAYER'], [2, layer], [70, 0], [62, 7], [6, 'CONTINUOUS']),
  );
  const text =
    section('HEADER', header) +
    section('TABLES', table('LTYPE', [solid]) + table('LAYER', layerEntries)) +
    section('ENTITIES', entities.join('')) +
    textOf([0, 'EOF']);
  const unknown = points.filter(({ height }) => height === null).map(({ id }) => id);
  return {
    bytes: toLatin1(text),
    notices: [
      ...noticeFor(recoded, (changes) => notice('dxf-recoded', { changes })),
      ...noticeFor(unknown, (ids) => notice('dxf-no-height', { ids })),
      ...noticeFor(flat, (ids) => notice('dxf-zero-height', { ids })),
    ],
  };
};
