import { type Entity, parseString } from 'dxf';
import { quote } from '../table/measures';
import { linesOf } from './decode';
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
const PARTS = new Set(['VERTEX', 'SEQEND', 'ENDSEC', 'VIEWPORT']);

function findCodePage(head: string): string | undefined {
  const number = /\$DWGCODEPAGE\s+3\s+(?:ANSI_|DOS)(\d+)/i.exec(head)?.[1];
  return number && `cp${number}`;
}

/**
 * The header and the wanted entities, checked. The parser takes a file that is cut short for an empty one,
 * and 385000,5 for 385000.
 */
function sift(lines: string[], name: string): { text: string; others: number } {
  const kept: string[] = [];
  let [section, entity, others] = ['', '', 0];
  const start = lines.findIndex((line) => line.trim() !== '');
  for (let index = start; index + 1 < lines.length; index += 2) {
    const [code, value] = [lines[index].trim(), lines[index + 1].trim()];
    if (code === '' && lines.slice(index).join('').trim() === '') break;
    if (!/^-?\d+$/.test(code))
      refuseFile(name, `line ${index + 1}: ${quote(code)} is not a DXF group code; save it again`);
    const group = Number(code);
    if (group === 0) entity = value;
    if (group === 0 && value === 'EOF') break;
    if (group === 2 && entity === 'SECTION' && section === '') {
      section = value;
      kept.push('0', 'SECTION', '2', value);
    } else if (group === 0 && value === 'ENDSEC' && section !== '') {
      kept.push('0', 'ENDSEC');
      if (section === 'ENTITIES') return { text: kept.join('\n'), others };
      section = '';
    } else if (section === 'HEADER') {
      kept.push(code, value);
    } else if (section === 'ENTITIES' && WANTED.has(entity)) {
      if (group >= 10 && group < 40 && !Number.isFinite(decimalOf(value))) {
        refuseFile(
          name,
          `line ${index + 2}: ${quote(value)} is not a number with a decimal point; save it again`,
        );
      }
      // The parser finds a tag only after the subclass marker, which R12 does not have.
      if (entity === 'ATTRIB' && group === 2)
        kept.push('100', 'AcDbAttribute', code, value, '100', 'AcDbText');
      else kept.push(code, group === 1 || group === 3 ? lines[index + 1] : value);
    } else if (section === 'ENTITIES' && group === 0 && !PARTS.has(value)) {
      others++;
    }
  }
  return refuseFile(name, 'it is cut short, or has no ENTITIES section; save it again');
}

export function readDrawing(bytes: Uint8Array, options: ReadOptions): Drawing {
  const { text, others } = sift(linesOf(bytes, options, findCodePage), options.name);
  const { header, entities } = parseString(text);
  return { units: header.insUnits, entities: entities.filter(({ paperSpace }) => !paperSpace), others };
}
