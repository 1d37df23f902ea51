// The design in a running day: from files and typed points into the job, and from the job into the guidance.

import type { DesignRecord, JobPoint } from '../formats/job/records';
import type { PointList } from '../formats/points';
import { warnOfFarPoints } from '../formats/points/area';
import { axesFor } from '../formats/table/axes';
import { heightSystemClash } from '../formats/points/declared';
import type { TableOptions } from '../formats/table';
import { sleep } from '../link/timing';
import { type Notice, NoticeError } from '../notice';
import { Design } from '../survey/design';
import { type DesignPoint, isSamePlace } from '../survey/design-point';
import { type Day, requireSetup } from './day';
import { compareWithDesign, previewOf, previewOfFailure } from './import-preview';
import { fileNameOf } from './job-store';
import { checkTexts, tidyName } from './naming';
import { notice } from './notices';
import type { PointReader } from './options';
import type { ImportPreview, ImportResult, TypedPoint } from './requests';
import { pack, placesIn } from '../formats/design/packed';
import { standingObjects } from './objects/standing';

/** Points and corners. With more, each step of an import lets the waiting fixes through first. */
const LARGE = 5000;
const STEPS = 10;

/** The one place where a file that has been read becomes a record. */
export function designRecordOf(list: PointList, name: string, origin: DesignRecord['origin']): DesignRecord {
  const { heightSystem } = list.declared;
  return {
    type: 'design',
    origin,
    source: fileNameOf(name),
    points: list.points,
    ...(list.objects.length > 0 && { objects: list.objects.map(pack) }),
    ...(heightSystem && { heightSystem }),
  };
}

interface Held {
  token: string;
  bytes: Uint8Array;
  name: string;
  /** Undefined where it could not be read. */
  list?: PointList;
  /** The grid and the geoid that it was read for. */
  readFor: string;
}

export class DesignWork {
  /** Changes whenever the guidance's points do. */
  revision = 0;
  private loadedFor = '';
  private stakedAfterEdits = 0;
  private held: Held | undefined;
  /** The next design, where it was built ahead of `load`. */
  private built: { wanted: string; points: DesignPoint[]; design: Design } | undefined;
  private previews = 0;
  /** The points whose heights are in another system than the set-up's. */
  private heightless = new WeakSet<DesignPoint>();
  private heightlessIds = new Set<string>();

  constructor(
    private readonly day: Day,
    private readonly readPoints: PointReader,
  ) {}

  /** The one place where the job's design goes into the guidance. It does nothing if neither has changed. */
  load(): void {
    const { stakeout, book } = this.day;
    const { designs, edits } = book.fold;
    const wanted = this.wanted();
    if (wanted !== this.loadedFor) {
      const clashes = designs.map((record) => this.clashOf(record));
      const built = this.built?.wanted === wanted ? this.built : undefined;
      const points = built?.points ?? this.standingPoints();
      this.heightlessIds = new Set(points.filter((point) => this.heightless.has(point)).map(({ id }) => id));
      const objects = standingObjects(designs, (record) => this.clashOf(record) !== undefined);
      stakeout.setObjects([...objects.values()]);
      if (built) stakeout.replaceDesign(built.design);
      else stakeout.replacePoints(points);
      this.built = undefined;
      if (this.loadedFor !== '') this.revision++;
      for (const clash of clashes) if (clash) this.day.news.tell(clash);
    } else if (edits.length === this.stakedAfterEdits) return;
    else stakeout.setStaked([]);
    this.loadedFor = wanted;
    this.stakedAfterEdits = edits.length;
    for (const point of book.fold.points) this.markStaked(point);
  }

  /** A design point that has moved since it was staked is not staked. */
  markStaked({ purpose, design }: JobPoint): void {
    const { stakeout } = this.day;
    const present = purpose === 'stake' && design && stakeout.findPoint(design.id);
    if (!present) return;
    // Only the design point's own height can show that it has moved.
    const isOwnHeight = !design.surface && !this.heightlessIds.has(design.id);
    const staked = isOwnHeight ? design : { ...design, height: present.height };
    // Over a surface, the height was that surface's.
    if (isSamePlace(present, design.surface ? { ...staked, height: present.height } : staked))
      stakeout.markStaked(design.id);
  }

  async importAtOnce(bytes: Uint8Array, name: string): Promise<ImportResult> {
    const readFor = this.readFor();
    const list = await this.read(bytes, name);
    return this.take(designRecordOf(list, name, 'import'), list.notices, readFor);
  }

  async preview(bytes: Uint8Array, name: string, table: TableOptions = {}): Promise<ImportPreview> {
    const held: Held = {
      token: `${this.day.clock.date()}-${++this.previews}`,
      bytes,
      name,
      readFor: this.readFor(),
    };
    const about = { token: held.token, name: fileNameOf(name), crs: requireSetup(this.day).crs };
    this.held = held;
    try {
      held.list = await this.read(bytes, name, table);
    } catch (error) {
      if (error instanceof NoticeError) return previewOfFailure(about, error.notice);
      throw error;
    }
    return previewOf(about, held.list, this.day.stakeout, this.day.flow.latest);
  }

  async revise({ token, ...table }: { token: string } & TableOptions): Promise<ImportPreview> {
    const { bytes, name } = this.heldAs(token);
    return this.preview(bytes, name, table);
  }

  async accept(token: string): Promise<ImportResult> {
    const held = this.heldAs(token);
    const { list, name, readFor } = held;
    if (!list) throw new NoticeError('invalid-option', notice('import-unread'));
    // A second tap must not import it twice.
    this.held = undefined;
    try {
      return await this.take(designRecordOf(list, name, 'import'), list.notices, readFor);
    } catch (error) {
      this.held ??= held;
      throw error;
    }
  }

  discard(): void {
    this.held = undefined;
  }

  undo(key: string | undefined): Promise<void> {
    const { book, news } = this.day;
    return book.inTurn(async () => {
      const entry = book.fold.imports.findLast((one) => !one.undone && (key ?? one.key) === one.key);
      if (!entry) throw new NoticeError('invalid-option', notice('import-none'));
      await book.write({ type: 'undo', time: book.now(), key: entry.key });
      this.day.refresh();
      news.tell(notice('import-undone', { source: entry.source }));
    });
  }

  async addTyped({
    replace = false,
    easting,
    northing,
    height = null,
    ...texts
  }: TypedPoint): Promise<ImportResult> {
    checkTexts(texts);
    const point = { id: tidyName(texts.id), easting, northing, height, code: tidyName(texts.code) };
    // It refuses a point that lacks a name or a number.
    new Design().add([point]);
    const notices = warnOfFarPoints([point], axesFor(requireSetup(this.day).crs));
    if (!replace && this.day.stakeout.findPoint(point.id)) {
      throw new NoticeError('name-taken', notice('design-name-taken', { id: point.id }));
    }
    const record: DesignRecord = {
      type: 'design',
      origin: 'import',
      source: point.id,
      points: [point],
      typed: true,
    };
    return this.take(record, notices, this.readFor());
  }

  private take(record: DesignRecord, notices: Notice[], readFor: string): Promise<ImportResult> {
    const { book, stakeout, clock, word } = this.day;
    const letFixesThrough = (): Promise<void> | undefined =>
      record.points.length + placesIn(record.objects ?? []) > LARGE ? sleep(clock, 0) : undefined;
    return book.inTurn(async () => {
      if (readFor !== this.readFor()) throw new NoticeError('invalid-option', notice('import-outdated'));
      const { added, replaced } = compareWithDesign(record.points, stakeout);
      await letFixesThrough();
      await book.write({ ...record, time: book.now() });
      await letFixesThrough();
      await this.buildInSteps();
      this.day.refresh();
      return { added, replaced, objects: record.objects?.length ?? 0, warnings: notices.map(word), notices };
    });
  }

  /** Indexing 100,000 points in one go takes a handheld over a second, in which no fix would be shown. */
  private async buildInSteps(): Promise<void> {
    const { book, clock } = this.day;
    if (book.fold.designs.reduce((sum, { points }) => sum + points.length, 0) <= LARGE) return;
    const built = { wanted: this.wanted(), points: this.standingPoints(), design: new Design() };
    const step = Math.ceil(built.points.length / STEPS);
    for (let at = 0; at < built.points.length; at += step) {
      await sleep(clock, 0);
      built.design.add(built.points.slice(at, at + step));
    }
    await sleep(clock, 0);
    this.built = built;
  }

  /** Differs whenever the guidance's points should. */
  private wanted(): string {
    const { designHistory, designs } = this.day.book.fold;
    return JSON.stringify([designHistory.revision, designs.map((record) => this.clashOf(record))]);
  }

  private standingPoints(): DesignPoint[] {
    return this.day.book.fold.designHistory.points((record) => this.usablePointsOf(record));
  }

  private get geoidName(): string | undefined {
    return this.day.standing.inForce?.loaded.options.geoid?.name;
  }

  private readFor(): string {
    return `${requireSetup(this.day).crs} ${this.geoidName}`;
  }

  private read(
    bytes: Uint8Array,
    name: string,
    { columns, separator, decimalMark, encoding }: TableOptions = {},
  ): Promise<PointList> {
    const { crs } = requireSetup(this.day);
    // A geoid that is yet to be chosen must not cost the job its design heights.
    const geoid = this.day.standing.conflict ? undefined : this.geoidName;
    return this.readPoints(bytes, {
      name,
      crs,
      geoid,
      columns,
      separator,
      decimalMark,
      encoding,
    });
  }

  private heldAs(token: string): Held {
    if (this.held && this.held.token === token) return this.held;
    throw new NoticeError('invalid-option', notice('import-outdated'));
  }

  private clashOf({ heightSystem, points, objects }: DesignRecord): Notice | undefined {
    const clash = heightSystemClash(heightSystem, this.geoidName);
    return clash && (objects || points.some(({ height }) => height !== null)) ? clash : undefined;
  }

  /** Heights in another system than the geoid's would give a cut or fill that is decimetres wrong. */
  private usablePointsOf(record: DesignRecord): readonly DesignPoint[] {
    if (!this.clashOf(record)) return record.points;
    const points = record.points.map((point) => ({ ...point, height: null }));
    for (const point of points) this.heightless.add(point);
    return points;
  }
}
