// LandXML's CoordGeom and ProfAlign as stated elements, in metres. A place is "northing easting [height]".

import { distanceBetween } from '../../survey/design-point';
import type { Corner } from '../../survey/objects';
import type { StatedElement, StatedEquation, StatedGradeBreak } from '../../survey/paths/stated';
import { decimalOf } from '../findings/format';
import { childOf, childrenOf, wordsOf, type XmlElement } from './xml';

export interface Units {
  /** Metres in the unit of lengths. */
  plane: number;
  height: number;
}

/** Its ends keep their heights, for a polyline. */
export type Element = StatedElement & { start?: Corner; end?: Corner };

const TURNS: Record<string, 'left' | 'right' | undefined> = { cw: 'right', ccw: 'left' };

export class GeometryReader {
  /** @param points The text of each CgPoint by its name, for places that are given by reference. */
  constructor(
    private readonly units: Units,
    private readonly points: ReadonlyMap<string, string>,
  ) {}

  /** Undefined where the attribute is left out, and NaN where it is no number. */
  lengthOf({ attributes }: XmlElement, name: string): number | undefined {
    const text = attributes[name]?.trim();
    if (!text) return undefined;
    return /^[+-]?inf(inity)?$/i.test(text) ? Infinity : decimalOf(text) * this.units.plane;
  }

  placeOf(parent: XmlElement, tag: string): Corner | undefined {
    const element = childOf(parent, tag);
    return element && this.placeIn(element.text || this.points.get(element.attributes.pntRef?.trim() ?? ''));
  }

  /** A list that is cut short, or holds what is no number, gives a corner at NaN. */
  listOf(parent: XmlElement): Corner[] {
    const list = childOf(parent, 'PntList3D') ?? childOf(parent, 'PntList2D');
    const numbers = list ? wordsOf(list).map(decimalOf) : [];
    const size = list?.tag === 'PntList3D' ? 3 : 2;
    const isWhole = numbers.length % size === 0;
    return Array.from({ length: Math.ceil(numbers.length / size) }, (_, index) =>
      this.cornerOf(isWhole ? numbers.slice(size * index, size * (index + 1)) : []),
    );
  }

  elementsOf(geometry: XmlElement): Element[] {
    const children = geometry.children.filter(({ tag }) => tag !== 'Feature');
    return children.flatMap((child, index): Element[] => {
      const name = child.attributes.name?.trim() || String(index + 1);
      const stated = { name, station: this.lengthOf(child, 'staStart') };
      const [start, end] = [this.placeOf(child, 'Start'), this.placeOf(child, 'End')];
      if (child.tag === 'IrregularLine' || child.tag === 'Chain') {
        const named =
          child.tag === 'Chain' ? wordsOf(child).map((id) => this.placeIn(this.points.get(id))) : [];
        return linesThrough(
          child.tag === 'Chain' ? named : [start, ...this.listOf(child), end].filter(Boolean),
          stated,
        );
      }
      const common = { ...stated, start, end, length: this.lengthOf(child, 'length') };
      if (child.tag === 'Line') return [{ kind: 'line', ...common }];
      const turn = TURNS[child.attributes.rot?.trim().toLowerCase() ?? ''];
      const bend = { ...common, turn, intersection: this.placeOf(child, 'PI') };
      if (child.tag === 'Curve') {
        return [
          {
            kind: 'arc',
            ...bend,
            radius: this.lengthOf(child, 'radius'),
            centre: this.placeOf(child, 'Center'),
          },
        ];
      }
      const type =
        child.tag === 'Spiral' ? child.attributes.spiType?.trim().slice(0, 40) : child.tag.slice(0, 40);
      const [startRadius, endRadius] = [
        this.lengthOf(child, 'radiusStart'),
        this.lengthOf(child, 'radiusEnd'),
      ];
      return [{ kind: 'spiral', ...bend, type: type || undefined, startRadius, endRadius }];
    });
  }

  equationsOf(alignment: XmlElement): StatedEquation[] {
    return childrenOf(alignment, 'StaEquation').map((equation) => ({
      station: this.lengthOf(equation, 'staInternal'),
      back: this.lengthOf(equation, 'staBack'),
      ahead: this.lengthOf(equation, 'staAhead') ?? NaN,
      decreasing: equation.attributes.staIncrement?.trim() === 'decreasing',
    }));
  }

  profileOf(profile: XmlElement): StatedGradeBreak[] {
    const points = profile.children.filter(({ tag }) => tag !== 'Feature');
    // An alignment that has no design heights may be written with a dummy profile at 0.
    if (points.every((point) => decimalOf(wordsOf(point)[1] ?? '') === 0)) return [];
    return points.map((point) => {
      const [station = NaN, height = NaN] = wordsOf(point).map(decimalOf);
      const place = { station: station * this.units.plane, height: height * this.units.height };
      const size = (name: string): number => this.lengthOf(point, name) ?? NaN;
      if (point.tag === 'PVI') return place;
      if (point.tag === 'CircCurve') {
        return {
          ...place,
          curve: { kind: 'circle', radius: size('radius'), length: this.lengthOf(point, 'length') },
        };
      }
      const [lengthIn, lengthOut] =
        point.tag === 'ParaCurve'
          ? [size('length') / 2, size('length') / 2]
          : [size('lengthIn'), size('lengthOut')];
      return { ...place, curve: { kind: 'parabola', lengthIn, lengthOut } };
    });
  }

  private placeIn(text = ''): Corner | undefined {
    const numbers = text.trim().split(/\s+/).map(decimalOf);
    const isPlace = (numbers.length === 2 || numbers.length === 3) && numbers.every(Number.isFinite);
    return isPlace ? this.cornerOf(numbers) : undefined;
  }

  /** A place in plan often has a dummy height of 0. */
  private cornerOf([northing = NaN, easting = NaN, height]: number[]): Corner {
    const { plane } = this.units;
    return {
      easting: easting * plane,
      northing: northing * plane,
      height: height ? height * this.units.height : null,
    };
  }
}

/** An irregular line's list may repeat its start and its end, or leave them out. */
function linesThrough(places: (Corner | undefined)[], first: { name: string; station?: number }): Element[] {
  const corners: (Corner | undefined)[] = [];
  for (const given of places) {
    const place = given && Number.isFinite(given.easting + given.northing) ? given : undefined;
    const last = corners.at(-1);
    if (place && last && distanceBetween(place, last) < 0.001) last.height ??= place.height;
    else corners.push(place);
  }
  if (corners.length < 2) return [{ kind: 'line', ...first, start: corners[0], end: corners[0] }];
  return corners.slice(1).map((end, index) => ({
    kind: 'line',
    ...(index === 0 ? first : { name: first.name }),
    start: corners[index],
    end,
  }));
}
