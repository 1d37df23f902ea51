// A feature's height, from its properties and its position's third number.

import { nationalGeoid } from '../../crs/heights';
import type { Corner } from '../../survey/objects';
import { type Findings, noticeFor } from '../findings/format';
import { notice, type Which } from '../findings/notices';
import { isHeightSystemTitle, soleHeightSystem } from '../system-names';
import { isEllipsoidal } from '../table/measures';
import { columnsFor, foreignUnitOf } from '../table/names';
import { readNumeral } from '../table/numbers';
import { adoptHeightSystems } from '../table/statements';
import { brief } from '../wording';
import { OwnSystems } from './own-systems';

type Properties = Record<string, unknown>;
type HeightKeys = Record<'height' | 'inOtherUnit' | 'ellipsoidal' | 'system', string[]>;

/** Metres by which two heights of one point may differ; and the same where one is rounded to a centimetre. */
const [SAME, ROUNDED] = [0.001, 0.0051];

const heightIn = (value: unknown): number =>
  typeof value === 'number'
    ? value
    : typeof value === 'string'
      ? (readNumeral(value.trim())?.value ?? NaN)
      : NaN;

const valuesOf = (properties: Properties, keys: string[]): (string | number)[] =>
  keys
    .map((key) => properties[key])
    .filter(
      (value): value is string | number =>
        typeof value === 'number' || (typeof value === 'string' && value !== ''),
    );

export class FeatureHeights {
  /** Whether any height is a position's third number. */
  hasThirds = false;
  private zeros = 0;
  private readonly doubtful: Which[] = [];
  private readonly ellipsoidal: string[] = [];
  private readonly seenKeys = new Set<string>();
  /** The properties that gave no height, being in another unit or at odds with each other. */
  private readonly unclearKeys = new Set<string>();
  /** Points whose height is one of several properties, with nothing to confirm it. */
  private readonly unconfirmed: Corner[] = [];
  private hasRivals = false;
  private readonly ownSystems = new OwnSystems();

  constructor(
    private readonly geoid: string | undefined,
    private readonly isZeroUnknown = false,
  ) {}

  /** Under the titles that a table would have. "h" is ellipsoidal. */
  keysAmong(all: string[]): HeightKeys {
    const titles = all.map((key) => (key === 'h' ? '' : key));
    const [heights, ellipsoidal] = (['height', 'ellipsoidalHeight'] as const).map((role) =>
      columnsFor(role, titles).map(({ index }) => titles[index]),
    );
    // Heights in one system must not fill the gaps of those in another.
    const metric = heights.filter((key) => !foreignUnitOf(key));
    const systems = metric.map((key) => soleHeightSystem([key]));
    const wanted = nationalGeoid({ name: this.geoid ?? '' })?.heights;
    const system = wanted && systems.includes(wanted) ? wanted : systems[0];
    const height = metric.filter((_, index) => systems[index] === system);
    for (const key of height) this.seenKeys.add(key);
    return {
      height,
      inOtherUnit: heights.filter(foreignUnitOf),
      ellipsoidal: [...ellipsoidal, 'h'],
      system: all.filter(isHeightSystemTitle),
    };
  }

  levelPoint(point: Corner, third: unknown, properties: Properties, keys: HeightKeys, where: Which): void {
    const titled = valuesOf(properties, keys.height).map(heightIn);
    const confirmed = third ? titled.find((height) => Math.abs(height - heightIn(third)) < SAME) : undefined;
    // What gridfix wrote has the input's own columns beside its result.
    const isSure = confirmed !== undefined || keys.height.length < 2 || 'heightSource' in properties;
    const chosen = isSure ? (confirmed ?? titled.at(0)) : this.choose(properties, keys.height);
    point.height = this.heightOf(chosen, third, where);
    if (point.height === null) for (const key of keys.inOtherUnit) this.unclearKeys.add(key);
    else if (isEllipsoidal(point.height, heightIn(valuesOf(properties, keys.ellipsoidal)[0]))) {
      this.ellipsoidal.push(brief(where.id || String(where.number)));
      point.height = null;
    }
    if (!isSure && titled.length > 0) this.unconfirmed.push(point);
    this.noteSystem(point, properties, keys);
  }

  levelCorner(corner: Corner, third: unknown, properties: Properties, keys: HeightKeys): void {
    corner.height = heightIn(third) || null;
    this.hasThirds ||= corner.height !== null;
    this.noteSystem(corner, properties, keys);
  }

  finish({ notices, declared }: Findings): void {
    const { ownSystems } = this;
    if (this.hasRivals) for (const point of this.unconfirmed) point.height = null;
    notices.push(
      ...noticeFor([...this.unclearKeys].map(brief), (names) => notice('heights-unclear', { names })),
      ...noticeFor(this.doubtful, (features) => notice('heights-doubtful', { features })),
      ...noticeFor(this.ellipsoidal, (ids) => notice('heights-equal-ellipsoidal', { ids })),
      ...(this.zeros > 0 ? [notice('dxf-flat', { count: this.zeros })] : []),
    );
    declared.heightSystem = soleHeightSystem([...this.seenKeys]);
    if (declared.heightSystem === null)
      notices.push(
        ...adoptHeightSystems(ownSystems.systems).notices,
        ...ownSystems.settle(declared, this.geoid),
      );
  }

  private noteSystem(place: Corner, properties: Properties, { system }: HeightKeys): void {
    if (system.length > 0) this.ownSystems.add(place, String(valuesOf(properties, system).at(0) ?? ''));
  }

  /** Of a tree's "height" and "z", either may be meant. A Z of 0 beside another height is that of a flat layer. */
  private choose(properties: Properties, keys: string[]): number | undefined {
    const levelled = keys.filter((key) => !/^z$/i.test(key) || heightIn(properties[key]) !== 0);
    const filled = valuesOf(properties, levelled).map(heightIn);
    if (filled.some((height) => Math.abs(height - filled[0]) > ROUNDED)) {
      this.hasRivals = true;
      for (const key of keys) this.unclearKeys.add(key);
    }
    return filled.at(0) ?? valuesOf(properties, keys).map(heightIn).at(0);
  }

  /** A property called height may be a mast's, and a third number the ellipsoid's: where they differ, neither holds. */
  private heightOf(titled: number | undefined, third: unknown, where: Which): number | null {
    if (this.isZeroUnknown && titled === undefined && third === 0) {
      this.zeros++;
      return null;
    }
    const heights = [titled, titled !== undefined && third === 0 ? null : third]
      .filter((value) => value !== undefined && value !== null)
      .map(heightIn);
    if (heights.length === 0) return null;
    if (heights.every((height) => Math.abs(height - heights[0]) < SAME)) {
      this.hasThirds ||= titled === undefined;
      return heights[0];
    }
    this.doubtful.push(where);
    return null;
  }
}
