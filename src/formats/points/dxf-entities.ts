import type { Notice } from '../../notice';
import { DxfObjects } from '../design/dxf-objects';
import { SHAPE_TYPES, type ShapeCollector } from '../design/dxf-shapes';
import { atLine, refuseFile } from '../file-notices';
import { brief } from '../wording';
import { decodeFile } from '../text/whole-file';
import { decimalOf, type ReadOptions } from '../findings/format';
import { notice } from '../findings/notices';

/** A POINT, INSERT, ATTRIB, TEXT or MTEXT. */
export interface Entity {
  type: string;
  /** Without its formatting taken out. */
  text: string;
  layer?: string;
  /** Of an ATTRIB. */
  tag?: string;
  x?: number;
  y?: number;
  z?: number;
  /** Where a TEXT is aligned to, if not to its start. */
  x2?: number;
  y2?: number;
  hAlign?: number;
  vAlign?: number;
  textHeight?: number;
  paperSpace?: number;
  extrusionX?: number;
  extrusionY?: number;
  extrusionZ?: number;
}

export interface Drawing {
  /** The code of `$INSUNITS`. */
  units?: number;
  /** The points, block references, attributes and texts in model space, in the file's order. */
  entities: Entity[];
  /** The texts that speak of coordinates or heights, as a title block's do. */
  notes: Entity[];
  objects: DxfObjects;
  /** How many entities of other kinds there are, such as splines. */
  others: number;
}

const WANTED = new Set(['POINT', 'INSERT', 'ATTRIB', 'TEXT', 'MTEXT']);
const PARTS = new Set(['VERTEX', 'SEQEND', 'VIEWPORT']);
const NOTE = /korkeu|korot|[ck]oord|height|elevation|datum|pro[jy]ec/i;
const MAX_NOTES = 50;

type NumberField = Exclude<keyof Entity, 'type' | 'text' | 'layer' | 'tag'>;

/** By group code. */
const NUMBERS: Record<number, NumberField | undefined> = {
  10: 'x',
  20: 'y',
  30: 'z',
  40: 'textHeight',
  67: 'paperSpace',
  210: 'extrusionX',
  220: 'extrusionY',
  230: 'extrusionZ',
};
/** In an MTEXT, the same codes mean other things. */
const TEXT_NUMBERS: typeof NUMBERS = { ...NUMBERS, 11: 'x2', 21: 'y2', 72: 'hAlign', 73: 'vAlign' };

function findCodePage(head: string): string | undefined {
  const number = /\$DWGCODEPAGE\s+3\s+(?:ANSI_|DOS)(\d+)/i.exec(head)?.[1];
  return number && `cp${number}`;
}

/** The file's pairs of lines: a group code, and its value. */
class Groups {
  code = NaN;
  value = '';
  private line = 0;
  private at = 0;
  private readonly lineEnd: string;

  constructor(
    private readonly text: string,
    private readonly name: string,
    private readonly shapes: ShapeCollector,
  ) {
    this.lineEnd = text.includes('\n') ? '\n' : '\r';
  }

  next(): void {
    const code = this.nextLine();
    this.code = /^\s*-?\d+\s*$/.test(code)
      ? Number(code)
      : this.refuse(notice('dxf-bad-code', { text: brief(code) }));
    this.value = this.nextLine().trim();
    this.shapes.add(this.code, this.value);
  }

  is(code: number, value: string): boolean {
    return this.code === code && this.value === value;
  }

  refuse(problem: Notice): never {
    return refuseFile(this.name, atLine(this.line, problem));
  }

  private nextLine(): string {
    const { text, at } = this;
    if (at >= text.length) refuseFile(this.name, notice('dxf-cut-short'));
    const end = text.indexOf(this.lineEnd, at);
    this.at = end < 0 ? text.length : end + 1;
    this.line++;
    return text.slice(at, end < 0 ? undefined : end);
  }
}

/** Leaves the groups at the start of the entities. */
function readUnits(groups: Groups): number | undefined {
  let units: number | undefined;
  for (let isSection = false; ; isSection = groups.is(0, 'SECTION')) {
    const isUnits = groups.is(9, '$INSUNITS');
    groups.next();
    if (isUnits) units = Number(groups.value);
    if (isSection && groups.is(2, 'ENTITIES')) return units;
  }
}

function addGroup(entity: Entity, groups: Groups): void {
  const { code, value } = groups;
  const { type } = entity;
  if (code >= 10 && code < 40 && !Number.isFinite(decimalOf(value))) {
    groups.refuse(notice('dxf-bad-number', { text: brief(value) }));
  }
  const field = (type === 'TEXT' ? TEXT_NUMBERS : NUMBERS)[code];
  if (field) entity[field] = parseFloat(value);
  else if (code <= 8) {
    const text = value.replaceAll('\r', ' ');
    if (code === 8) entity.layer = text;
    else if (code === 2) entity.tag = text;
    // A long MTEXT comes in pieces.
    else if (type === 'MTEXT') entity.text += code === 1 || code === 3 ? text : '';
    else if (code === 1) entity.text ||= text;
  }
}

export function readDrawing(bytes: Uint8Array, options: ReadOptions): Drawing {
  const objects = new DxfObjects(options.name);
  const groups = new Groups(decodeFile(bytes, options, findCodePage), options.name, objects.collector);
  const units = readUnits(groups);
  const entities: Entity[] = [];
  let others = 0;
  let entity: Entity | undefined;
  for (groups.next(); !groups.is(0, 'ENDSEC'); groups.next()) {
    const { code, value } = groups;
    if (code === 0) {
      entity = WANTED.has(value) ? { type: value, text: '' } : undefined;
      if (entity) entities.push(entity);
      else if (!PARTS.has(value) && !SHAPE_TYPES.has(value)) others++;
    }
    // What follows 101 is an embedded object, with a place and a text of its own.
    else if (code === 101) entity = undefined;
    else if (entity) addGroup(entity, groups);
  }
  return {
    units,
    entities: entities.filter(({ paperSpace }) => !paperSpace),
    notes: entities.filter(({ text }) => NOTE.test(text)).slice(0, MAX_NOTES),
    objects,
    others: others + objects.passedOver,
  };
}
