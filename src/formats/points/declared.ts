// Believes what a file says of its grid and of its heights.

import { findGrid, lookUpFrame, lookUpGrid } from '../../crs/catalogue';
import { nationalGeoid } from '../../crs/heights';
import { identifySystem } from '../../crs/identify';
import type { Identity } from '../../crs/names';
import { isSameProjection } from '../../crs/likeness';
import { frameOf, type Grid, isGrid } from '../../crs/types';
import { GridfixError } from '../../errors';
import type { Notice } from '../../notice';
import type { Place } from '../../survey/design-point';
import { isSameGrid } from '../../survey/same-grid';
import type { Movable } from '../design/places';
import { refuseFile } from '../file-notices';
import { fitsSystem, heightSystemsIn, soleHeightSystem, systemNamedIn } from '../system-names';
import { axesFor, isInside } from '../table/axes';
import { findSlip } from '../table/slips';
import { brief } from '../wording';
import type { Findings, ReadOptions } from '../findings/format';
import { move } from './grids';
import { looselyOf } from './loose-wkt';
import { notice } from '../findings/notices';

/** A file's own words. */
export interface Statement {
  /** `epsg:3067`, `epsg:3067+3900`, or WKT. */
  code?: string;
  /** A name for people, such as "ETRS-GK25 / N2000". */
  title?: string;
  /** The height system's name or EPSG code. */
  heights?: string;
  /** Free text, which may name the height system where nothing else does. */
  remark?: string;
}

/** What is moved, and a few of its places by which the statement is checked. */
export interface Contents {
  places: Iterable<Movable>;
  samples: readonly Place[];
}

const ELLIPSOIDAL = /el+ips|^(wgs|grs|etrs|euref|itrf)[\W\d_]*(fin)?$/i;
const NO_NAME =
  /^(|-+|0|none|null|unknown|undefined|unspecified|default|n\/?a|not set|tuntematon|desconocido)$/i;

/** Undefined for a system that is not catalogued. */
function identify(code: string): Identity | undefined {
  try {
    return identifySystem(code);
  } catch (error) {
    if (error instanceof GridfixError) return undefined;
    throw error;
  }
}

function heightSystemOf(
  { title = '', heights = '', remark = '' }: Statement,
  identity?: Identity,
): string | null {
  const [, epsg] = /^(?:epsg\W*)?(\d{4})$/i.exec(heights.trim()) ?? [];
  const named = (epsg ? identify(`epsg:3067+${epsg}`)?.heights : heights.trim()) ?? '';
  const [text] = [named, identity?.heights ?? ''].filter((name) => !NO_NAME.test(name));
  if (text === undefined) return soleHeightSystem([title]) ?? soleHeightSystem([remark]);
  const known = soleHeightSystem([text]) ?? soleHeightSystem([identity?.heights ?? '']);
  return known ?? (ELLIPSOIDAL.test(text) ? 'ellipsoidal' : brief(text).toLowerCase());
}

/** The code's grid, unless the coordinates lie outside it and inside the one that the title names. */
function believedId(id: string, title: string, { samples }: Contents): string {
  const fits = (grid: string): boolean => {
    const axes = axesFor(grid);
    return samples.some(({ easting, northing }) => isInside(axes, easting, northing));
  };
  const titled = systemNamedIn(title);
  if (lookUpFrame(id) || !titled?.isGrid || fits(id)) return id;
  const fitting = titled.grids.filter(fits);
  return fitting.length > 0 && fitting.every((grid) => isSameGrid(grid, fitting[0])) ? fitting[0] : id;
}

/** Between twins that differ only by the zone's number, an addition leaves every digit as it is. */
function eastingGap({ projection: from }: Grid, { projection: to }: Grid): number | undefined {
  const isTwin = isSameProjection({ ...from, falseEasting: to.falseEasting }, to, 0);
  return isTwin ? to.falseEasting - from.falseEasting : undefined;
}

/** Exact within one frame. Between frames it is refused: which shift to take, at a cost of up to metres, is the user's choice. */
async function bringIn(
  id: string,
  epsg: number | null,
  contents: Contents,
  options: ReadOptions,
): Promise<Notice[]> {
  const { name, crs } = options;
  const [declared, wanted] = [lookUpFrame(id) ?? lookUpGrid(id)!, lookUpFrame(crs) ?? findGrid(crs)];
  if (declared === wanted || isSameGrid(id, crs)) return [];
  const said = { declared: declared.id, epsg, grid: wanted.id };
  if (frameOf(declared) !== frameOf(wanted)) {
    refuseFile(name, notice('declared-other-datum', { ...said, isGrid: isGrid(declared) }));
  }
  const pairs = contents.samples.map(({ easting, northing }) => [easting, northing] as const);
  const slip = isGrid(declared) && findSlip(axesFor(id), pairs);
  if (slip) refuseFile(name, slip);
  const gap = isGrid(declared) && isGrid(wanted) ? eastingGap(declared, wanted) : undefined;
  if (gap === undefined) await move(contents.places, id, options);
  else for (const place of contents.places) place.easting += gap;
  return [notice('declared-converted', said)];
}

function meetUnknown(code: string, epsg: number | null, { name, crs }: ReadOptions): Notice {
  const system = epsg === null ? `"${brief(/"([^"]*)"/.exec(code)?.[1] ?? code.trim())}"` : `EPSG:${epsg}`;
  if (!crs.includes('=')) refuseFile(name, notice('declared-unknown', { system, grid: crs }));
  return notice('declared-assumed', { system });
}

/** Notes what the file declares, and brings its contents from there into the grid in use. */
export async function adoptDeclared(
  { declared, notices }: Pick<Findings, 'declared' | 'notices'>,
  statement: Statement,
  contents: Contents,
  options: ReadOptions,
): Promise<void> {
  const { code, title = '' } = statement;
  const identity = code === undefined ? undefined : identify(code);
  const epsg = Number(/^epsg:(\d+)/.exec(code ?? '')?.[1]) || null;
  declared.heightSystem = heightSystemOf(statement, identity) ?? declared.heightSystem;
  const loose = code !== undefined && !identity ? looselyOf(code, options.crs) : undefined;
  if (loose) {
    declared.heightSystem = heightSystemOf({ heights: loose.heights }) ?? declared.heightSystem;
    notices.push(
      notice('declared-loose-datum', { datum: brief(loose.datum), grid: axesFor(options.crs).id }),
    );
    return;
  }
  if (code !== undefined && !identity) {
    declared.crs = epsg === null ? null : `epsg:${epsg}`;
    notices.push(meetUnknown(code, epsg, options));
    return;
  }
  // Where the user agrees with the code, a title against both is only told.
  const id =
    identity &&
    (isSameGrid(identity.id, options.crs) ? identity.id : believedId(identity.id, title, contents));
  const titled = systemNamedIn(title);
  if (id) {
    const isCodeWrong = id !== identity.id;
    if (isCodeWrong)
      notices.push(notice('declared-wrong-code', { coded: identity.id, title: brief(title), grid: id }));
    notices.push(...(await bringIn(id, isCodeWrong ? null : epsg, contents, options)));
  }
  const taken = id ?? options.crs;
  const axes = titled && !lookUpFrame(taken) ? axesFor(taken) : undefined;
  const isOther = titled && axes && !fitsSystem(titled, axes);
  if (isOther) notices.push(notice('declared-other-name', { title: brief(title), grid: axes.id }));
  declared.crs =
    id ?? (isOther ? (titled.isGrid ? (titled.grids[0] ?? null) : titled.frames[0]) : (axes?.id ?? null));
}

/**
 * Why design heights in `heightSystem` give no cut or fill against heights from `geoid`; undefined if they may.
 * N60 and N2000 differ by 0.1 to 0.4 m. The receiver's own geoid is in no system, and its cut and fill are marked.
 */
export function heightSystemClash(
  heightSystem: string | null | undefined,
  geoid: string | null | undefined,
): Notice | undefined {
  if (heightSystem === 'ellipsoidal') return notice('heights-ellipsoidal');
  const measured = geoid && nationalGeoid({ name: geoid })?.heights;
  if (!heightSystem || !measured || heightSystem === measured) return undefined;
  // A name that is not known may be an office's own word for the right system.
  const isKnown = heightSystemsIn(heightSystem).length > 0 || /^(nn|epsg:\d+)$/.test(heightSystem);
  return isKnown ? notice('heights-other-system', { declared: heightSystem, measured, geoid }) : undefined;
}

/** Drops the heights that are found wrong, and tells of those that cannot be checked. */
export function checkHeightSystem(findings: Findings, geoid: string | undefined): void {
  const {
    points,
    objects,
    notices,
    declared: { heightSystem },
  } = findings;
  if (heightSystem === null) return;
  const hasHeights =
    points.some(({ height }) => height !== null) ||
    objects.some((object) =>
      object.kind === 'polyline'
        ? object.corners.some(({ height }) => height)
        : object.kind === 'surface' || object.profile.length > 0,
    );
  if (!hasHeights) return;
  const clash = heightSystemClash(heightSystem, geoid);
  if (!clash) {
    const isAgreed =
      geoid === undefined ||
      [nationalGeoid({ name: geoid })?.heights, ...heightSystemsIn(geoid)].includes(heightSystem);
    if (!isAgreed) notices.push(notice('heights-unchecked', { declared: heightSystem, geoid }));
    return;
  }
  notices.unshift(clash);
  for (const point of points) point.height = null;
  for (const object of objects) {
    if (object.kind === 'alignment') object.profile = [];
    if (object.kind === 'polyline') for (const corner of object.corners) corner.height = null;
  }
  // A surface is nothing but heights.
  findings.objects = objects.filter(({ kind }) => kind !== 'surface');
}
