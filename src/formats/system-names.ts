// The grids and height systems that people name in titles and comments, amid other words.

import { lookUpFrame, lookUpGrid } from '../crs/catalogue';
import { allFrames, allGrids } from '../crs/systems';
import { nationalGeoid } from '../crs/heights';
import { identifySystem } from '../crs/identify';
import { isSameProjection } from '../crs/likeness';
import { isSameGrid } from '../survey/same-grid';
import type { Axes } from './table/axes';
import { wordsOf } from './table/names';

/** What a text says of the coordinates' system. "CRTM05" and "KKJ" each leave several grids open. */
export interface NamedSystem {
  /** In capitals, as "GK25". */
  name: string;
  grids: string[];
  frames: string[];
  /** False where only a datum is named. */
  isGrid: boolean;
}

/** Each is a pattern over a text's words, and one over the ids that it may mean. */
const GRIDS: [RegExp, string][] = [
  [/\b(?:etrs\d*)?tm ?35(?: ?fin)?\b/g, 'tm35fin'],
  [/\b(?:etrs\d*)?gk ?(19|2\d|3[01])(?:fin)?\b/g, 'gk$1(-short)?'],
  [/\b(?:ykj|yhtenaiskoordinaat\w*)\b/g, 'ykj|kkj3'],
  [/\bkkj ?(?:finland )?(?:kaista ?|zone )?([0-5])\b/g, 'kkj$1'],
  [/\bcrtm ?(?:19|20)?(05|90|98)\b/g, 'crtm$1.*'],
  [/\b(?:(?:lambert|costa rica) (?:cr )?|crl|lcr)(?:norte|north|n)\b/g, 'lambert-norte'],
  [/\b(?:(?:lambert|costa rica) (?:cr )?|crl|lcr)(?:sur|south|s)\b/g, 'lambert-sur'],
];
/** WGS 84 is not here: people write it over any modern frame. */
const FRAMES: [RegExp, string][] = [
  [/\bkkj\b/g, 'kkj'],
  [/\b(?:etrs(?:89)?|euref(?: ?fin)?)\b/g, 'euref-fin'],
  [/\bcr ?05\b/g, 'cr05'],
  [/\b(?:(?:cr ?)?sirgas|cr ?14)\b/g, 'cr-sirgas.*'],
  [/\b(?:ocotepeque|lambert)\b/g, 'ocotepeque'],
];
const UTM = /\butm ?(?:zon[ea] ?)?(\d\d?)[a-z]?\b/g;
const EPSG = /\b(?:epsg|srid) ?(\d{4,5})\b/g;
/** WGS 84, and height systems. */
const CODES_OF_NO_GRID = /^(4326|4979|3900|5717|8675|8911|5773|3855)$/;

/** N60 before a degree sign, a decimal mark or minutes is a latitude. */
const HEIGHT_SYSTEMS =
  /(?<![a-z\d])(?:[hz]|korkeus|korko)?(n[ -]?(?:2000|60|43)(?![°º]|[., ]?\d)|dacr ?52|egm ?\d+|(?:rh|nn) ?2000|navd ?88)(?![a-z\d])/g;

function find(words: string, table: [RegExp, string][], ids: string[]): { name: string; ids: string[] }[] {
  return table.flatMap(([pattern, meaning]) =>
    [...words.matchAll(pattern)].map(([name, number = '']) => {
      const meant = new RegExp(`^(${meaning.replace('$1', number)})$`);
      return { name, ids: ids.filter((id) => meant.test(id)) };
    }),
  );
}

export function systemNamedIn(text: string): NamedSystem | undefined {
  const words = wordsOf(text).join(' ');
  const idOf = ({ id }: { id: string }): string => id;
  const frameOf = (id: string): string => lookUpGrid(id)!.frame.id;
  const grids = find(words, GRIDS, allGrids().map(idOf));
  const frames = find(words, FRAMES, allFrames().map(idOf));
  for (const [name, zone] of words.matchAll(UTM)) {
    const zones = [`utm${+zone}n`, `utm${+zone}s`].filter((id) => lookUpGrid(id));
    grids.push({ name, ids: zone === '35' ? [...zones, 'tm35fin'] : zones });
  }
  for (const [, code] of words.matchAll(EPSG)) {
    if (CODES_OF_NO_GRID.test(code)) continue;
    const id = identifySystem(`epsg:${code}`)?.id;
    (id && lookUpFrame(id) ? frames : grids).push({ name: `epsg:${code}`, ids: id ? [id] : [] });
  }
  const [first] = [...grids, ...frames];
  if (!first) return undefined;
  const datums = frames.flatMap(({ ids }) => ids);
  const open = grids.length > 0 ? grids.flatMap(({ ids }) => ids) : allGrids().map(idOf);
  // A datum beside CRTM05 tells which of its realisations is meant.
  const isNarrowed = grids.length === 0 || (grids.length === 1 && first.ids.length > 1);
  const narrowed = isNarrowed ? open.filter((id) => datums.includes(frameOf(id))) : [];
  const meant = narrowed.length > 0 || grids.length === 0 ? narrowed : open;
  const name = narrowed.length > 0 && grids.length > 0 ? `${frames[0].name} / ${first.name}` : first.name;
  return {
    name: name.toUpperCase(),
    grids: meant,
    frames: [...datums, ...meant.map(frameOf)],
    isGrid: grids.length > 0,
  };
}

/** Whether the coordinates of `axes` may be the ones that are named. */
export function fitsSystem({ grids, frames, isGrid }: NamedSystem, axes: Axes): boolean {
  if (!axes.isGrid) return frames.includes(axes.frame);
  if (allGrids().some(({ id }) => id === axes.id)) return grids.some((id) => isSameGrid(id, axes.id));
  // A UTM zone and a PROJ string have no datum's name to compare, only a projection.
  if (!isGrid) return true;
  if (axes.id === 'utm') return grids.some((id) => /^(utm|tm35fin)/.test(id));
  const own = lookUpGrid(axes.id)?.projection;
  return !own || grids.some((id) => isSameProjection(lookUpGrid(id)!.projection, own, 0.01));
}

/** The height systems that a text names, in small letters: `n60`, `n2000`, `n43` and some foreign ones. */
export function heightSystemsIn(text: string): string[] {
  const found = text.slice(0, 1000).toLowerCase().matchAll(HEIGHT_SYSTEMS);
  return [...new Set([...found].map(([, name]) => name.replace(/[ -]/g, '')))];
}

/** The same in free text or a cell, which may also give an EPSG code, a geoid's name, or the old NN. */
export function heightSystemsSaidIn(whole: string): string[] {
  const text = whole.slice(0, 1000);
  const named = heightSystemsIn(text);
  if (named.length > 0) return named;
  const codes = [...text.matchAll(/(?:^(?=\d+$)|epsg\W{0,3}(?:\d{4,5} ?\+ ?)?)(390[0-3]|5717|8675)\b/gi)].map(
    ([, code]) => code,
  );
  const coded = codes.flatMap(
    (code) => identifySystem(/^390[1-3]/.test(code) ? `epsg:${code}` : `epsg:3067+${code}`)?.heights ?? [],
  );
  const geoid = nationalGeoid({ name: text })?.heights;
  return [
    ...new Set([
      ...coded,
      ...(geoid ? [geoid] : []),
      ...(/^NN$|[Kk]or\S{0,20}\W{1,3}NN\b/.test(text) ? ['nn'] : []),
    ]),
  ];
}

/** The one height system that the texts name, if they name just one. */
export function soleHeightSystem(texts: string[]): string | null {
  const systems = new Set(texts.flatMap(heightSystemsIn));
  return systems.size === 1 ? [...systems][0] : null;
}

/** Whether a column or an attribute tells each row's height system. A Shapefile cuts its name at 10 letters. */
export const isHeightSystemTitle = (title: string): boolean =>
  /^(height ?(source|sys\w*)|vert(ical)? ?(datum|system|crs)|datum vertical|kork(eus)? ?jar\w*)$/.test(
    wordsOf(title).join(' '),
  );
