// The points of a DXF drawing: POINT entities and block references. X is the easting.

import type { DesignPoint } from '../../survey/design-point';
import { refuseFile } from '../file-notices';
import { type Axes, axesFor, isInside } from '../table/axes';
import { meaningOf } from '../table/names';
import { readCaptions } from '../table/statements';
import { brief } from '../wording';
import { type Drawing, type Entity, readDrawing } from './dxf-entities';
import { createSearch, type Label, nameFromLabels } from './dxf-labels';
import { plainMtext, plainText } from '../text/dxf-text';
import { decimalOf, type Findings, noFindings, noticeFor, type Reader } from '../findings/format';
import { notice, type UnitName } from '../findings/notices';

interface Unit {
  name: UnitName;
  metres: number;
}

const METRE: Unit = { name: 'metre', metres: 1 };
const MILLIMETRE: Unit = { name: 'millimetre', metres: 0.001 };
/** By the code of `$INSUNITS`. */
const UNITS: Record<number, Unit> = {
  1: { name: 'inch', metres: 0.0254 },
  2: { name: 'foot', metres: 0.3048 },
  4: MILLIMETRE,
  5: { name: 'centimetre', metres: 0.01 },
  6: METRE,
  7: { name: 'kilometre', metres: 1000 },
  14: { name: 'decimetre', metres: 0.1 },
  21: { name: 'usSurveyFoot', metres: 1200 / 3937 },
};
/** Metres within which a symbol stands on a point. */
const ON_POINT = 0.001;

/** The declared unit is often a template's: GDAL says inches whatever it writes. So the grid's area decides. */
function chooseUnit({ units, entities, objects }: Drawing, axes: Axes, { notices }: Findings): number {
  const declared = UNITS[units ?? 0] ?? METRE;
  const marks: { x?: number; y?: number }[] = entities.filter(
    ({ type }) => type === 'POINT' || type === 'INSERT',
  );
  const fits = ({ metres }: Unit): boolean =>
    marks.some(
      ({ x = NaN, y = NaN }) =>
        isInside(axes, x * metres, y * metres) || isInside(axes, y * metres, x * metres),
    );
  const candidates = [declared, METRE, MILLIMETRE];
  if (!candidates.some(fits))
    for (const { easting, northing } of objects.anchors) marks.push({ x: easting, y: northing });
  const unit = candidates.find(fits) ?? METRE;
  if (unit !== METRE) notices.push(notice('dxf-unit-converted', { unit: unit.name }));
  else if (declared !== METRE && !fits(METRE))
    notices.push(notice('dxf-unit-ignored', { unit: declared.name }));
  return unit.metres;
}

/** A block's or a TEXT's place is in its own plane: a mirrored one has X and Z reversed. NaN in a tilted one. */
function facingOf({ type, extrusionX = 0, extrusionY = 0, extrusionZ = 1 }: Entity): number {
  if (type === 'POINT' || type === 'MTEXT') return 1;
  return Math.hypot(extrusionX, extrusionY) < 1e-12 ? Math.sign(extrusionZ) : NaN;
}

function pointOf(entity: Entity, metres: number): DesignPoint {
  const { x = NaN, y = NaN, z = 0, layer = '0' } = entity;
  const facing = facingOf(entity);
  return {
    id: '',
    easting: x * facing * metres,
    northing: y * metres,
    // A flat drawing has every Z at 0.
    height: z === 0 ? null : z * facing * metres,
    code: layer === '0' ? '' : plainText(layer),
  };
}

const textOf = ({ type, text }: Entity): string => (type === 'MTEXT' ? plainMtext(text) : plainText(text));

function labelOf(entity: Entity, metres: number): Label {
  const { x2 = entity.x, y2 = entity.y, hAlign, vAlign, textHeight = 1 } = entity;
  const { easting, northing, code } = pointOf(
    hAlign || vAlign ? { ...entity, x: x2, y: y2 } : entity,
    metres,
  );
  return {
    easting,
    northing,
    text: textOf(entity),
    layer: code,
    size: textHeight * metres,
  };
}

/** @param disputed Gets the blocks whose height attribute is not their Z. */
function createAttributeReader(disputed: Set<DesignPoint>): (block: DesignPoint, attribute: Entity) => void {
  const roles = new Map<string, string | undefined>();
  return (block, { tag = '', text }) => {
    if (!roles.has(tag))
      roles.set(tag, /^(pn|pno|pnum|ptno|ptnum|t4)$/i.test(tag) ? 'id' : meaningOf(tag)?.role);
    const value = plainText(text).trim();
    if (roles.get(tag) === 'id') block.id ||= value;
    else if (roles.get(tag) === 'code') block.code = value || block.code;
    else if (roles.get(tag) === 'height') {
      const height = decimalOf(value.replace(',', '.')) || null;
      const rounding = 0.51 / 10 ** Math.min(/[.,](\d+)/.exec(value)?.[1].length ?? 0, 3);
      block.height ??= height;
      if (height !== null && Math.abs(height - block.height!) > rounding) disputed.add(block);
    }
  };
}

/** A block on a POINT is its symbol. Among POINTs, any other block is a point only if it has a name. */
function mergeBlocks(marks: DesignPoint[], blocks: Set<DesignPoint>, { notices }: Findings): DesignPoint[] {
  const plain = marks.filter((mark) => !blocks.has(mark));
  if (blocks.size === 0) return plain;
  const pointsAt = createSearch(plain, ON_POINT);
  const hasBetter = plain.length > 0 || marks.some(({ id }) => id !== '');
  let passed = 0;
  const points = marks.filter((mark) => {
    if (!blocks.has(mark)) return true;
    const point = pointsAt(mark).find(({ id }) => id === '');
    if (point && mark.id !== '')
      Object.assign(point, { id: mark.id, code: mark.code, height: point.height ?? mark.height });
    const isPoint = (mark.id !== '' || !hasBetter) && (mark.easting !== 0 || mark.northing !== 0);
    if (!point && !isPoint) passed++;
    return !point && isPoint;
  });
  if (passed > 0) notices.push(notice('dxf-blocks-passed', { count: passed }));
  return points;
}

/** Where each point has a layer to itself, as ogr2ogr makes from a Layer field, that is its name. */
function nameFromLayers(points: DesignPoint[]): void {
  const layers = new Set(points.map(({ code }) => code));
  if (layers.size < points.length || layers.has('') || points.some(({ id }) => id !== '')) return;
  for (const point of points) Object.assign(point, { id: point.code, code: '' });
}

export const read: Reader = (bytes, options) => {
  const drawing = readDrawing(bytes, options);
  const findings = noFindings();
  const axes = axesFor(options.crs);
  const metres = chooseUnit(drawing, axes, findings);
  const disputed = new Set<DesignPoint>();
  const readAttribute = createAttributeReader(disputed);
  const marks: DesignPoint[] = [];
  const labels: Label[] = [];
  const blocks = new Set<DesignPoint>();
  let block: DesignPoint | undefined;
  for (const entity of drawing.entities) {
    if (entity.type === 'ATTRIB') {
      if (block) readAttribute(block, entity);
    } else if (entity.type.endsWith('TEXT')) {
      const label = labelOf(entity, metres);
      if (label.text.trim() !== '' && !Number.isNaN(label.easting + label.northing)) labels.push(label);
    } else {
      const mark = pointOf(entity, metres);
      block = entity.type === 'INSERT' ? mark : undefined;
      if (Number.isNaN(mark.easting + mark.northing)) {
        findings.problems.push(notice('dxf-tilted', { type: entity.type, after: marks.length }));
        continue;
      }
      marks.push(mark);
      if (block) blocks.add(block);
    }
  }
  const { objects, notices } = drawing.objects.finish(metres);
  findings.notices.push(...notices);
  if (
    marks.length + objects.length === 0 &&
    labels.length + drawing.others > 0 &&
    findings.problems.length === 0
  ) {
    refuseFile(options.name, notice('dxf-no-points'));
  }
  const points = mergeBlocks(marks, blocks, findings);
  findings.notices.push(
    ...nameFromLabels(
      points.filter(({ id }) => id === ''),
      labels,
    ),
  );
  nameFromLayers(points);
  const flat = points.filter(({ height }) => height === null).length;
  if (flat > 0) findings.notices.push(notice('dxf-flat', { count: flat }));
  if (drawing.others > 0) findings.notices.push(notice('dxf-others-passed', { count: drawing.others }));
  const ids = [...disputed].filter(({ id }) => id !== '').map(({ id }) => brief(id));
  findings.notices.push(...noticeFor(ids, (some) => notice('dxf-height-differs', { ids: some })));
  const { declared, notices: doubts } = readCaptions(drawing.notes.map(textOf), axes);
  return { ...findings, points, objects, declared, notices: [...findings.notices, ...doubts] };
};
