import { type Entity, parseString } from 'dxf';
import { quote } from '../table/measures';
import { decodeFile } from './decode';
import { decimalOf, type ReadOptions, refuseFile } from './format';

export interface Drawing {
  /** The code of `$INSUNITS`. */
  units?: number;
  /** The points, block references, attributes and texts in model space, in the file's order. */
  entities: Entity[];
  /** How many entities of other kinds there are, such as lines. */
  others: number;
}

const WANTED = new Set(['POINT', 'INSERT', 'ATTRIB', 'TEXT', 'MTEXT']);
const PARTS = new Set(['VERTEX', 'SEQEND', 'VIEWPORT']);
/** Lines given to the parser at a time. It needs some 30 times a text's size, which must die young. */
const BATCH_LINES = 4000;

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
  ) {
    this.lineEnd = text.includes('\n') ? '\n' : '\r';
  }

  next(): void {
    const code = this.nextLine();
    this.code = /^\s*-?\d+\s*$/.test(code)
      ? Number(code)
      : this.refuse(`${quote(code)} is not a DXF group code`);
    this.value = this.nextLine().trim();
  }

  is(code: number, value: string): boolean {
    return this.code === code && this.value === value;
  }

  refuse(problem: string): never {
    return refuseFile(this.name, `line ${this.line}: ${problem}; save it again`);
  }

  private nextLine(): string {
    const { text, at } = this;
    if (at >= text.length)
      refuseFile(this.name, 'it is cut short, or has no ENTITIES section; save it again');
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

/**
 * The parser gets the wanted entities only, and checked: it takes a file that is cut short for an empty one,
 * and 385000,5 for 385000.
 */
export function readDrawing(bytes: Uint8Array, options: ReadOptions): Drawing {
  const groups = new Groups(decodeFile(bytes, options, findCodePage), options.name);
  const drawing: Drawing = { units: readUnits(groups), entities: [], others: 0 };
  const batch: (string | number)[] = [];
  function parseBatch(): void {
    const lines = [0, 'SECTION', 2, 'ENTITIES', ...batch.splice(0), 0, 'ENDSEC'];
    for (const entity of parseString(lines.join('\n')).entities)
      if (!entity.paperSpace) drawing.entities.push(entity);
  }

  let type = '';
  for (groups.next(); !groups.is(0, 'ENDSEC'); groups.next()) {
    const { code, value } = groups;
    if (code === 0) {
      if (batch.length > BATCH_LINES) parseBatch();
      type = value;
      if (!WANTED.has(type) && !PARTS.has(type)) drawing.others++;
    }
    // What follows 101 is an embedded object, with a place and a text of its own.
    if (code === 101) type = '';
    if (!WANTED.has(type)) continue;
    if (code >= 10 && code < 40 && !Number.isFinite(decimalOf(value))) {
      groups.refuse(`${quote(value)} is not a number with a decimal point`);
    }
    const text = value.replaceAll('\r', ' ');
    // The parser finds a tag only after the subclass marker, which R12 does not have.
    if (type === 'ATTRIB' && code === 2) batch.push(100, 'AcDbAttribute', code, text, 100, 'AcDbText');
    else batch.push(code, text);
  }
  parseBatch();
  return drawing;
}
