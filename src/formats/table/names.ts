// What column names mean, in English, Spanish and Finnish.

export const ROLES = [
  'id',
  'easting',
  'northing',
  'latitude',
  'longitude',
  'height',
  'ellipsoidalHeight',
  'code',
] as const;
export type Role = (typeof ROLES)[number];

export interface Meaning {
  /** `x` and `y` are coordinates of which only the values tell the axis. */
  role: Role | 'x' | 'y';
  /** Lower is surer: 0 our own name, 1 another usual one, 2 a vague one or one among unknown words. */
  rank: number;
}

const set = (words: string): Set<string> => new Set(words.split(/\s+/));

const COORDINATES: [Meaning['role'], Set<string>][] = [
  ['latitude', set('lat latitude latitud latitudi leveys leveysaste leveyspiiri phi fi φ ϕ')],
  ['longitude', set('lon long lng longitude longitud longitudi pituus pituusaste pituuspiiri lambda λ')],
  ['easting', set('e east easting eastings este estes ita itainen i')],
  ['northing', set('n north northing northings norte nortes pohjoinen pohjois pohj')],
  ['x', set('x')],
  ['y', set('y')],
];
const HEIGHT =
  set(`h z height heights hgt ht elevation elev ele el altitude alt level rl orthometric ortho msl
  cota rasante elevacion altura altitud nivel ortometrica msnm korkeus korko kork korkeusasema ortometrinen n2000 n60 n43 dacr52`);
const ELLIPSOIDAL = /^(el+ips.*|el+ip|ell?[ip]?h?|hell?|hae|geodetic|geodesica)$/;
const FRAME = /^((wgs|grs|etrs|itrf)\d*|euref|sirgas|cr05)$/;
const SEA = /^(sea|mar|merenpinnasta|msl|m?snm|ort.*|egm\d*|n2000|n60|n43|dacr52)$/;
const ID = set(`id point pt pnt name number no nr num punto pto nombre numero nro vertice estacion mojon
  piste pistenumero pistenro pisteen pistetunnus tunnus nimi pointid pointname ptid pistenumer t4`);
const VAGUE_ID = set('p station label fid objectid title');
const CODE = set('code codigo cod koodi lajikoodi pistekoodi laji t3');
const DESCRIPTION = set(
  'd desc descr description descriptio descripcion descripcio detalle kuvaus selite selitys',
);
const REMARK = set('note notes remark remarks comment nota observacion observaciones huom huomautus layer');

/** Words that add nothing to a role: units, and the names of systems. */
const FILLER =
  /^(m|met(er|re|ro)s?|metria?|deg(rees?)?|dd|dec(imal(es)?)?|grados|ast(e|etta)|[dg]ms|c?oord.*|koord.*|grid|of|de|del|la|in|en|above|sobre|sea|mar|merenpinnasta|mean|snm|s|design|point|fin|tm35(fin)?|gk\d*|kkj\d?|ykj|crtm\d*|egm\d*|\d+)$/;
const BESIDE_HEIGHT = /^(position|local|global)$/;
const NOT_A_POSITION = /^(sigma|sd|std|dev|rms|err(or)?|delta|diff?|d|residual|velocity|offset|accuracy)$/;
const FOREIGN_UNIT = /^(ft|ftus|usft|feet|foot|pies|km|cm|mm|gon|rad|radians|(dd)?mm(ss+)?)$/;

/** In small letters without accents, cut at signs and at the humps of camelCase. */
export function wordsOf(name: string): string[] {
  return name
    .slice(0, 200)
    .replace(/^n\.? ?[°º]/i, 'no ')
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/(\p{Ll}{2})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .replace(
      /(?<=\p{L})(?=coord|koord)|(?<=^coord)(?=[xyzne]$)|(?<=^[xyzhnepi])(?=kkj|ykj|gk\d|tm35|crtm|etrs|euref|n60|n2000|n43)/gu,
      ' ',
    )
    .split(/[^\p{L}\p{N}]+/u)
    .filter((word) => word !== '');
}

export const foreignUnitOf = (name: string): string | undefined =>
  wordsOf(name).find((word) => FOREIGN_UNIT.test(word));

function coordinateMeaning(words: string[]): Meaning | undefined {
  if (words.some((word) => NOT_A_POSITION.test(word))) return undefined;
  const found = COORDINATES.filter(([, names]) => words.some((word) => names.has(word)));
  if (found.length === 0) return undefined;
  // "Latitud norte" and "N (X)" each say one thing twice; "N E" is two columns.
  const isNorth = (role: string): boolean => role === 'latitude' || role === 'northing';
  const [[role], ...others] = found;
  if (others.some(([other]) => other.length > 1 && isNorth(other) !== isNorth(role))) return undefined;
  if (role === 'x' && others.length > 0) return undefined;
  return { role, rank: words.every((word) => found.some(([, names]) => names.has(word))) ? 1 : 2 };
}

/**
 * Whether a height's title hints at the ellipsoid without saying so. A frame has no other heights, but its name is
 * also put over all of a table's columns; "El." is short for elevation too.
 */
export function hintsAtEllipsoid(name: string): boolean {
  const words = wordsOf(name);
  if (words.some((word) => SEA.test(word))) return false;
  return words.some((word) => FRAME.test(word)) || /^el (h|height|hgt|ht|korkeus)\b/.test(words.join(' '));
}

const SAYS_ELLIPSOIDAL =
  /\b((heights?|alturas?|cotas?|elevacion(es)?|korkeu\w+)( are| son| ovat)? el+ipsoid(al|ales|ikorkeuksia|ista)|el+ipsoid(al)? heights?|ellipsoidikorkeu\w+)\b/;

/** Whether the text around a table says that its heights are above the ellipsoid, and nothing of the sea. */
export function saysEllipsoidal(texts: string[]): boolean {
  const words = texts.map(wordsOf);
  const isSaid = words.some((line) => SAYS_ELLIPSOIDAL.test(line.join(' ')));
  return isSaid && !words.flat().some((word) => SEA.test(word) || /^(geoid|no$|not$|ei)/.test(word));
}

/** No value can confirm a height, so every word must be known: "antenna height" is none. */
function heightMeaning(words: string[], name: string): Meaning | undefined {
  if (words.length === 0 || !words.every((word) => HEIGHT.has(word) || ELLIPSOIDAL.test(word)))
    return undefined;
  // As data collectors write it: "WGS84 Height", "h_ETRS89".
  const isFramesOwn =
    hintsAtEllipsoid(name) &&
    (/^h(?![a-z])/.test(name) ||
      (/wgs|grs/i.test(name) && /^(height|hgt|ht|altura|korkeus)$/.test(words.join())));
  const isEllipsoidal = isFramesOwn || words.some((word) => word !== 'el' && ELLIPSOIDAL.test(word));
  return { role: isEllipsoidal ? 'ellipsoidalHeight' : 'height', rank: 1 };
}

/** Whether a title such as "Rim elev" or "Kannen korko" may be a height's, though not all its words are known. */
export const mentionsHeight = (name: string): boolean =>
  wordsOf(name).some((word) =>
    /^(z|elev|elevation|elevacion|cota|invert|rasante)$|(korko|taso|juoksu)$/.test(word),
  ) && !wordsOf(name).some((word) => NOT_A_POSITION.test(word) || word === 'taso');

function labelMeaning(words: string[]): Meaning | undefined {
  const rest = words.filter((word) => !/^(point|punto|pisteen|feature|raw|full|of|del?)$/.test(word));
  const [word] = rest.length > 0 ? rest : words;
  if (rest.every((other) => ID.has(other)) && ID.has(word)) return { role: 'id', rank: 1 };
  if (rest.length !== 1) return undefined;
  if (VAGUE_ID.has(word)) return { role: 'id', rank: 2 };
  const rank = [CODE, DESCRIPTION, REMARK].findIndex((names) => names.has(word));
  return rank < 0 ? undefined : { role: 'code', rank: rank + 1 };
}

export function meaningOf(name: string): Meaning | undefined {
  if (name === '#') return { role: 'id', rank: 2 };
  // The Norte of "X Lambert Norte" is no axis.
  const all = wordsOf(name.replace(/(lambert|costa rica)[\W_]{0,3}(norte|sur|north|south)/i, 'grid'));
  const own = ROLES.find((role) => role.toLowerCase() === all.join(''));
  if (own) return { role: own, rank: 0 };
  // In Trimble's programs a "Height (Global)" or "(Local)" is above an ellipsoid, and an "Elevation" above the sea.
  if (/^height (global|local)\b/.test(all.join(' '))) return { role: 'ellipsoidalHeight', rank: 1 };
  const words = all.filter((word) => ![FILLER, FRAME, FOREIGN_UNIT].some((pattern) => pattern.test(word)));
  const measure =
    heightMeaning(
      words.filter((word) => !BESIDE_HEIGHT.test(word)),
      name,
    ) ?? coordinateMeaning(words);
  return measure ?? labelMeaning(all);
}

/** Finnish P is pohjoinen, north, beside an I for itä. Anywhere else it is short for a point. */
function isFinnishNorth(names: string[], index: number): boolean {
  const [[first, ...rest], ...beside] = [0, -1, 1].map((step) => wordsOf(names[index + step] ?? ''));
  const isPaired = beside.some((words) => words.join() === ['i', ...rest].join());
  // In P, I, N the P names the point.
  return first === 'p' && isPaired && (index > 0 || meaningOf(names[2] ?? '')?.role !== 'northing');
}

/** The columns that may have a role, the surest first. */
export function columnsFor(role: Meaning['role'], names: string[]): { index: number; rank: number }[] {
  return names
    .flatMap((name, index) => {
      const isNorth = /^p/i.test(name) && isFinnishNorth(names, index);
      const meaning = meaningOf(isNorth ? name.replace(/^p/i, 'N') : name);
      return meaning?.role === role ? [{ index, rank: meaning.rank }] : [];
    })
    .sort((one, other) => one.rank - other.rank);
}

/** Whether a title such as "Longitud O" says that its unsigned angles are west or south. */
export const isCountedBackwards = (title = ''): boolean =>
  wordsOf(title).some((word) => /^(w|o|west|oeste|south|sur)$/.test(word)) &&
  !wordsOf(title).some((word) => /^(e|n|east|este|north|norte)$/.test(word));
