// What a table says of its own grid and heights: in its titles, in the lines above it, or in a column.

import { lookUpGrid } from '../../crs/catalogue';
import type { Notice } from '../../notice';
import {
  fitsSystem,
  heightSystemsSaidIn,
  isHeightSystemTitle,
  type NamedSystem,
  systemNamedIn,
} from '../system-names';
import { labelOf } from '../wording';
import type { Axes } from './axes';
import type { Layout } from './layout';
import { wordsOf } from './names';
import { notice } from './notices';
import { refuseTable, type Sample, systemsOfColumns } from './position-columns';

/** What a file says of itself; null where it says nothing, or leaves it open. */
export interface Declared {
  /** The id of a grid or a frame, or `epsg:<code>` for an unknown one. */
  crs: string | null;
  /** `n60`, `n2000`, `ellipsoidal`, or another system's name in small letters. */
  heightSystem: string | null;
}

const GRID_COLUMN =
  /^(crs|srs|srid|epsg( code)?|cs( name)?|grid|projection|coord\w* system|proyeccion|sistema( de)?( coord\w*| referencia)?|koord\w*( jarjestelma)?)$/;

const columnTitled = (pattern: RegExp, names: string[]): number =>
  names.findIndex((name) => pattern.test(wordsOf(name).join(' ')));

/** A cell of a column that names systems, where a bare number is an EPSG code. */
const systemInCell = (cell: string): NamedSystem | undefined =>
  systemNamedIn(/^\d{4,5}$/.test(cell) ? `epsg ${cell}` : cell);

const valuesIn = (rows: string[][], index: number): string[] =>
  index < 0 ? [] : [...new Set(rows.map((cells) => cells[index]).filter(Boolean))];

/** The id that a name stands for: the grid in use if it can, else its only meaning. */
function idOf(system: NamedSystem, axes: Axes): string | null {
  if (!system.isGrid) return system.frames[0];
  return fitsSystem(system, axes) && axes.isGrid ? axes.id : (system.grids[0] ?? system.name.toLowerCase());
}

/** Free text may mention several grids, so only one that none fits is told. */
function gridInCaptions(captions: string[], axes: Axes): { crs: string | null; notices: Notice[] } {
  const systems = captions.flatMap((caption) => systemNamedIn(caption) ?? []);
  const grids = systems.filter(({ isGrid }) => isGrid);
  const named = grids.length > 0 ? grids : systems;
  const system = named.find((one) => fitsSystem(one, axes)) ?? named.at(0);
  const isOther = system && !fitsSystem(system, axes);
  return {
    crs: system ? idOf(system, axes) : null,
    notices: isOther ? [notice('title-other-grid', { named: system.name, grid: usedId(axes) })] : [],
  };
}

/** What lines of free text say. */
export function readCaptions(captions: string[], axes: Axes): { declared: Declared; notices: Notice[] } {
  const { crs, notices } = gridInCaptions(captions, axes);
  const heights = adoptHeightSystems([...new Set(captions.flatMap(heightSystemsSaidIn))]);
  return { declared: { crs, heightSystem: heights.heightSystem }, notices: [...notices, ...heights.notices] };
}

const usedId = (axes: Axes): string => (axes.isGrid ? axes.id : axes.frame);

/** `heightSource` names a geoid or a conversion. */
export function heightSystemInCell(cell = ''): string | null {
  if (/^el+ips/i.test(cell)) return 'ellipsoidal';
  const systems = heightSystemsSaidIn(/-to-(n60|n2000)$/.exec(cell)?.[1] ?? cell);
  return systems.length === 1 ? systems[0] : null;
}

/** Those that the nearest statement names: the height's title, the one above it, a column, or free text. */
function heightSystemsOf({ rows, above, captions }: Sample, { names, height }: Layout): string[] {
  const around = captions.flatMap(heightSystemsSaidIn);
  if (height === undefined) return [...new Set(around)];
  const columns = [names.findIndex(isHeightSystemTitle), columnTitled(GRID_COLUMN, names)];
  const cells = columns.flatMap((index) => valuesIn(rows, index));
  const own = [
    heightSystemsSaidIn(names[height]),
    heightSystemsSaidIn(above[height] ?? ''),
    cells.flatMap((cell) => heightSystemInCell(cell) ?? []),
  ];
  const named = [...own, around].map((systems) => [...new Set(systems)]);
  return named.find((systems) => systems.length > 0) ?? [];
}

/** What a file that names these height systems has declared, and the warning if they are several. */
export function adoptHeightSystems(systems: string[]): { heightSystem: string | null; notices: Notice[] } {
  return {
    heightSystem: systems.length === 1 ? systems[0] : null,
    notices: systems.length > 1 ? [notice('heights-several-systems', { systems: systems.slice(0, 4) })] : [],
  };
}

/** Refuses a position that is titled with another grid, unless the user has chosen those very columns. */
export function readStatements(sample: Sample, layout: Layout): { declared: Declared; notices: Notice[] } {
  const { axes, titles, rows, captions } = sample;
  const titled = systemsOfColumns(sample, [layout.east.start, layout.north.start]);
  const other = titled.find(({ system }) => !fitsSystem(system, axes));
  const around = gridInCaptions(captions, axes);
  const { heightSystem, notices: several } = adoptHeightSystems(heightSystemsOf(sample, layout));
  const doubts = layout.height === undefined ? [] : several;
  if (titled.length === 0) {
    const [cell = ''] = valuesIn(rows, columnTitled(GRID_COLUMN, layout.names));
    const system = systemInCell(cell);
    return {
      declared: { crs: system ? idOf(system, axes) : around.crs, heightSystem },
      notices: [...around.notices, ...doubts],
    };
  }
  const declared = { crs: idOf((other ?? titled[0]).system, axes), heightSystem };
  if (!other) return { declared, notices: doubts };
  const said = { named: other.system.name, grid: usedId(axes) };
  if (axes.isGrid && layout.basis !== 'option') {
    const column = labelOf(titles, other.index);
    refuseTable(
      sample,
      notice('column-other-grid', {
        ...said,
        column,
        id: other.system.isGrid ? (other.system.grids[0] ?? null) : null,
      }),
    );
  }
  return { declared, notices: [notice('title-other-grid', said), ...doubts] };
}

/** Finds the rows whose own cell names another grid than the expected one. Other text proves nothing. */
export function createGridCheck(sample: Sample, layout: Layout): (cells: string[]) => Notice | undefined {
  const { axes } = sample;
  const ours = layout.names.indexOf('crs');
  const isTitled = systemsOfColumns(sample, [layout.east.start, layout.north.start]).length > 0;
  const index = ours >= 0 || isTitled ? ours : columnTitled(GRID_COLUMN, layout.names);
  if (!axes.isGrid || index < 0) return () => undefined;

  function isOther(cell: string): boolean {
    const codeOf = (id: string): number | undefined =>
      /^[a-z][a-z\d:-]{2,20}$/.test(id) ? lookUpGrid(id)?.epsg?.[0] : undefined;
    // Our own ids are exact, where "CRTM05" in other hands may be any realisation.
    if (index === ours && codeOf(cell) && codeOf(axes.id)) return codeOf(cell) !== codeOf(axes.id);
    if (index === ours && codeOf(cell)) return true;
    const system = systemInCell(cell);
    return system !== undefined && !fitsSystem(system, axes);
  }

  let last: { cell: string; problem?: Notice } = { cell: axes.id };
  return ({ [index]: cell = axes.id }) => {
    if (cell === last.cell) return last.problem;
    const values = { title: layout.names[index], named: cell.slice(0, 80), grid: axes.id };
    last = {
      cell,
      problem: cell !== axes.id && isOther(cell) ? notice('row-other-grid', values) : undefined,
    };
    return last.problem;
  };
}
