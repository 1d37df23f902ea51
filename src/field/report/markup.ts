// HTML in which a user's text stays text: whatever is put into a template is escaped, unless it is markup itself.

import { printable } from '../../printable';

export class Markup {
  constructor(readonly text: string) {}
}

/** What is false or missing leaves nothing. */
export type Content = Markup | string | number | false | null | undefined | readonly Content[];

function textOf(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (Array.isArray(content)) return content.map(textOf).join('');
  if (typeof content !== 'string' && typeof content !== 'number') return '';
  return printable(String(content)).replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

export const markup = (parts: TemplateStringsArray, ...contents: Content[]): Markup =>
  new Markup(parts.map((part, index) => part + textOf(contents[index])).join(''));

export interface Column<Row> {
  title: string;
  /** Numbers are set to the right, and never broken. */
  isNumber?: boolean;
  cell: (row: Row) => Content;
}

/** A column that is empty in every row is left out. */
export function table<Row>(rows: readonly Row[], columns: Column<Row>[]): Markup {
  const filled = columns
    .map((column) => ({ ...column, cells: rows.map((row) => markup`${column.cell(row)}`) }))
    .filter(({ cells }) => cells.some(({ text }) => text !== ''));
  const kind = (isNumber?: boolean): Content => isNumber && markup` class="number"`;
  const head = filled.map(({ title, isNumber }) => markup`<th${kind(isNumber)}>${title}</th>`);
  const body = rows.map(
    (_, row) =>
      markup`<tr>${filled.map(({ cells, isNumber }) => markup`<td${kind(isNumber)}>${cells[row]}</td>`)}</tr>\n`,
  );
  return markup`<table><thead><tr>${head}</tr></thead><tbody>\n${body}</tbody></table>\n`;
}

/** Names and their values. One without a value is left out. */
export const facts = (entries: [string, Content][]): Markup =>
  markup`<dl>${entries.map(([name, value]) => textOf(value) !== '' && markup`<div><dt>${name}</dt><dd>${value}</dd></div>`)}</dl>\n`;

export const section = (title: string, ...contents: Content[]): Markup =>
  markup`<section><h2>${title}</h2>\n${contents}</section>\n`;

/** Bold as well as red, for a printer without colour. */
export const fault = (text: Content): Markup => markup`<strong class="fault">${text}</strong>`;
