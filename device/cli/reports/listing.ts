import { Option } from 'commander';
import { printable } from '../../../src/printable';

export type ListFormat = 'text' | 'jsonl';

export const listFormatOption = (): Option =>
  new Option('--format <name>', 'what to write').choices(['text', 'jsonl']).default('text');

export const asJsonLines = (records: object[]): string =>
  records.map((record) => `${JSON.stringify(record)}\n`).join('');

/** Lines with their cells in columns. A row's last cell widens no column, so a lone one can be a heading. */
export function asColumns(rows: string[][]): string {
  const widthOf = (column: number): number =>
    Math.max(...rows.map((row) => (column < row.length - 1 ? row[column].length : 0)));
  const lines = rows.map((row) => row.map((cell, column) => cell.padEnd(widthOf(column))).join('  '));
  return lines.map((line) => `${printable(line.trimEnd())}\n`).join('');
}
