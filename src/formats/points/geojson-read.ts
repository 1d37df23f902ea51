// GeoJSON: longitude and latitude as RFC 7946 has them, or a grid named in the older `crs` member.

import { parse as parseLoosely, type ParseError } from 'jsonc-parser';
import { atLine, refuseFile } from '../file-notices';
import { brief } from '../wording';
import { decodeFile } from '../text/whole-file';
import { Collector, GEOMETRY, type Json, listOf, objectOf, textOf } from './features';
import type { Reader } from '../findings/format';
import { notice } from '../findings/notices';

const WGS84 = 'epsg:4326';

/** Python writes these for a missing number. Strings are matched to be passed over. */
const NOT_FINITE = /"(?:[^"\\\n]|\\.)*"?|-?\b(?:NaN|Infinity)\b/g;

function attempt(parse: () => unknown): unknown {
  try {
    return parse();
  } catch {
    return undefined;
  }
}

/** One JSON value; or one a line, as in a text sequence; or one that was edited, with comments and last commas. */
function parse(text: string, name: string): Json {
  const errors: ParseError[] = [];
  let loose = text;
  const value =
    attempt(() => JSON.parse(text)) ??
    attempt(() => JSON.parse(`[${text.replaceAll('\x1e', '').replace(/\}[ \t]*[\r\n]\s*\{/g, '},{')}]`)) ??
    attempt(() => {
      loose = text.replace(NOT_FINITE, (word) => (word.startsWith('"') ? word : 'null'));
      return parseLoosely(loose, errors, { allowTrailingComma: true });
    });
  if (value === undefined || errors.length > 0) {
    const line = loose.slice(0, errors[0]?.offset ?? 0).split('\n').length;
    refuseFile(name, atLine(line, notice('json-damaged')));
  }
  return Array.isArray(value) ? { type: 'FeatureCollection', features: value } : objectOf(value);
}

function featuresOf(root: Json, name: string): unknown[] {
  if (root.type === 'FeatureCollection') return listOf(root.features);
  if (root.type === 'Feature') return [root];
  if (GEOMETRY.test(textOf(root.type))) return [{ geometry: root }];
  return refuseFile(name, notice('geojson-expected'));
}

/** As `epsg:3067`, or `epsg:3067+3900` for a compound system. */
function declaredCode({ crs }: Json, name: string): string {
  if (crs === undefined || crs === null) return WGS84;
  const properties = objectOf(objectOf(crs).properties);
  const text = textOf(crs) || textOf(properties.name) || `EPSG:${textOf(properties.code)}`;
  if (/CRS:?84/i.test(text)) return WGS84;
  const codes = [...text.matchAll(/(?:EPSG(?::[\d.]*:|:|\/[\d.]+\/)|\+)(\d+)/gi)].map(([, code]) => code);
  return codes.length > 0
    ? `epsg:${codes.slice(0, 2).join('+')}`
    : refuseFile(name, notice('geojson-no-epsg', { crs: brief(text) }));
}

export const read: Reader = (bytes, options) => {
  const { name } = options;
  const root = parse(decodeFile(bytes, options), name);
  const collector = new Collector(options);
  featuresOf(root, name).forEach((feature, index) => collector.add(objectOf(feature), index + 1));
  return collector.finish(collector.needsSystem ? declaredCode(root, name) : undefined);
};
