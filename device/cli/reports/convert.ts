// What a conversion says on stderr: its progress, each bad row, and at the end each kind of warning once.

import type { Transformer } from '../../../src/crs/transformer';
import type { Input } from '../../../src/formats/convert/input';
import { quote } from '../../../src/formats/wording';
import type { HeightRemark, RowReport } from '../../../src/formats/convert/rows';
import type { Notice } from '../../../src/notice';
import type { Warning } from '../../../src/warnings';
import { say } from '../terminal';
import { word } from '../words';

const REDRAW_MS = 250;
/** Where stderr is a log, progress is a line for so many rows. */
const ROWS_A_LINE = 100_000;
const MAX_SKIPS_TOLD = 20;
const ERASE_LINE = '\r\x1b[K';

const HEIGHT_REMARKS: Record<HeightRemark, string> = {
  'lost-ellipsoidal':
    'ellipsoidalHeight is left empty: this shift is a plane method, which gives none on the old datum; --shift helmert keeps it',
  'geoid-unreached':
    'no height is computed from the ellipsoidal height, because this shift is a plane method; give --shift helmert',
  'height-replaced': 'height is not the one given, but computed from the ellipsoidal height with the geoid',
};

/** With commas between thousands. `toLocaleString` would take 15 ms to load its data. */
const counted = (count: number, noun: string): string =>
  `${String(count).replace(/\B(?=(\d{3})+$)/g, ',')} ${noun}${count === 1 ? '' : 's'}`;

export class Report implements RowReport {
  private converted = 0;
  private failed: number;
  private skipped = 0;
  private readonly remarks = new Map<string, { line: number; count: number }>();
  private readonly redraws =
    process.stderr.isTTY === true && !process.stdout.isTTY && process.env.TERM !== 'dumb';
  private drawnAt = performance.now();
  private isDrawn = false;
  private nextLineAt = ROWS_A_LINE;

  constructor(
    private readonly name: string,
    private readonly transformer: Transformer,
    private readonly input: Pick<Input, 'idAt' | 'leftOut'>,
  ) {
    this.failed = input.leftOut;
  }

  get hasFailed(): boolean {
    return this.failed > 0;
  }

  tell(notice: Notice): void {
    this.say(word(notice));
  }

  private say(message: string): void {
    this.erase();
    say(message);
  }

  fail(line: number, problem: Notice): void {
    this.failed++;
    this.say(`${this.name}, ${this.where(line)}: ${word(problem)}`);
  }

  skip(line: number, what: string): void {
    if (++this.skipped <= MAX_SKIPS_TOLD) this.say(`skipped line ${line} as ${what}`);
  }

  succeed(line: number, warnings: Warning[], heights: HeightRemark | undefined): void {
    this.converted++;
    for (const warning of warnings) this.remark(warning, line);
    if (heights) this.remark(heights, line);
  }

  /** @param share Of the input that has been read; NaN if its size is unknown. */
  progress(share: number): void {
    const rows = this.converted + this.failed;
    if (this.redraws ? performance.now() - this.drawnAt < REDRAW_MS : rows < this.nextLineAt) return;
    const text = counted(rows, 'row') + (share <= 1 ? `, ${Math.floor(100 * share)}%` : '');
    if (this.redraws) process.stderr.write(`${ERASE_LINE}gridfix: ${text}`);
    else say(text);
    this.isDrawn = this.redraws;
    this.drawnAt = performance.now();
    this.nextLineAt += ROWS_A_LINE;
  }

  /** Waits for a slow reader of stderr, or a million bad rows would queue in memory. */
  async drain(): Promise<void> {
    if (process.stderr.writableNeedDrain) await new Promise((resolve) => process.stderr.write('', resolve));
  }

  erase(): void {
    if (this.isDrawn) process.stderr.write(ERASE_LINE);
    this.isDrawn = false;
  }

  finish(): void {
    for (const [kind, { line, count }] of this.remarks) {
      const where =
        count === this.converted ? '' : ` (${counted(count, 'row')}, the first on ${this.where(line)})`;
      this.say(this.explain(kind) + where);
    }
    const skips = this.skipped > MAX_SKIPS_TOLD ? `; skipped ${counted(this.skipped, 'line')}` : '';
    const failures = this.hasFailed ? `; ${counted(this.failed, 'row')} failed` : '';
    this.say(`converted ${counted(this.converted, 'row')} to ${this.transformer.to.id}${failures}${skips}`);
  }

  private where(line: number): string {
    return this.input.idAt ? `point ${quote(this.input.idAt(line))}` : `line ${line}`;
  }

  private remark(kind: string, line: number): void {
    const remark = this.remarks.get(kind);
    if (remark) remark.count++;
    else this.remarks.set(kind, { line, count: 1 });
  }

  private explain(kind: string): string {
    const { from, to } = this.transformer;
    const areas = [...new Set([from, to].filter(({ area }) => area).map(({ id }) => id))].join(' or ');
    const explanations: Record<string, string> = {
      'epoch-unknown':
        'epoch-unknown: plate motion of up to 1 m is not corrected; give the year of survey with --epoch',
      'model-missing':
        'model-missing: a less exact route was taken; "gridfix data" shows how to get its model',
      'outside-area': `outside-area: not within the area of ${areas}; check --from and --to`,
      'outside-model': 'outside-model: outside the area of a model, values that need the model are unknown',
      ...HEIGHT_REMARKS,
    };
    return explanations[kind] ?? kind;
  }
}
