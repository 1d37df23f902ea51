import type { Judging } from '../../../src/field/stake-doubt';
import type { Fix } from '../../../src/fix';
import type { State, StatusRecord } from '../../../src/records';
import { withoutPasswords } from '../../../src/printable';
import type { Notice } from '../../../src/notice';
import { say } from '../terminal';
import { word } from '../words';
import { HEIGHT, type Line, panelLines, type PanelView, type Tone, WIDTH } from './lines';
import { distanceText } from '../../../src/link/ntrip/notices';
import type { BaseDistance, Sink } from '../../../src/link/sink';
import type { Reporter } from '../../node/reporter';

/** Nobody reads digits that change faster. */
const REDRAW_MS = 100;

const STYLES: Record<Tone, string> = { plain: '', strong: '1', good: '1;32', caution: '33', bad: '1;7;31' };
const ERASE_LINE = '\x1b[K';
const ERASE_BELOW = '\x1b[J';
const SAVE_CURSOR = '\x1b[s';
const RESTORE_CURSOR = '\x1b[u';
const HIDE_CURSOR = '\x1b[?25l';
const SHOW_CURSOR = '\x1b[?25h';

const NOT_LIVE: Record<Exclude<State, 'connected'>, string> = {
  'no-fix': 'NO FIX',
  stale: 'STALE',
  disconnected: 'DISCONNECTED',
};

export interface PanelOptions {
  crs: string;
  decimals: number;
  replay: boolean;
}

/**
 * The readout on a terminal. Each frame overwrites the last in one write and nothing is cleared first, so it
 * does not flicker. On a pipe the frames follow each other as plain text.
 */
export class Panel implements Sink, Reporter {
  private readonly view: PanelView;
  private readonly onTerminal = process.stdout.isTTY && process.env.TERM !== 'dumb';
  private readonly coloured = !process.env.NO_COLOR;
  /** The frame on the screen. The cursor rests at its top left. */
  private drawn = '';
  private timer: NodeJS.Timeout | undefined;
  private closed = false;
  private pinned?: { beside: string[]; below: string };

  constructor(private readonly options: PanelOptions) {
    const { crs, decimals } = options;
    this.view = { crs, decimals, state: { text: 'WAITING', tone: 'caution' }, links: new Map() };
  }

  fix(fix: Fix): void {
    this.view.fix = fix.toRecord();
    this.view.state = { text: this.options.replay ? 'REPLAY' : 'LIVE', tone: 'good' };
    this.changed();
  }

  status({ state, reason }: StatusRecord): void {
    this.view.fix = undefined;
    this.view.reason = reason && withoutPasswords(reason);
    this.view.state =
      state === 'connected' ? { text: 'CONNECTED', tone: 'caution' } : { text: NOT_LIVE[state], tone: 'bad' };
    // The fix that follows `connected` at once should not wait behind an empty frame.
    if (state !== 'connected') this.draw();
    else if (this.onTerminal) this.timer ??= setTimeout(() => this.draw(), REDRAW_MS);
  }

  say(message: string): void {
    if (this.drawn !== '' && this.onTerminal && !this.closed)
      process.stdout.write(RESTORE_CURSOR + ERASE_BELOW);
    this.drawn = this.onTerminal ? '' : this.drawn;
    say(message);
    if (this.onTerminal) this.draw();
  }

  tell(notice: Notice): void {
    this.say(word(notice));
  }

  link(name: string, state: string): void {
    this.view.links.set(name, state);
    this.changed();
  }

  base(base: BaseDistance | null): void {
    if (base) this.view.links.set('Base', `${base.isVirtual ? 'virtual ' : ''}${distanceText(base.metres)}`);
    else this.view.links.delete('Base');
    this.changed();
  }

  alarm(text: string | null): void {
    this.view.alarm = text;
    this.changed();
  }

  judgeBy(field: Judging): void {
    this.view.field = field;
  }

  pin(beside: string[], below: string): boolean {
    this.pinned = { beside, below };
    return this.pinnedInSight() !== undefined;
  }

  ready(): Promise<void> {
    return new Promise((resolve) => process.stdout.write('', () => resolve()));
  }

  async close(failed = false): Promise<void> {
    if (failed && this.drawn === '') return clearTimeout(this.timer);
    // What stays on the screen must not pass for a live position.
    if (!this.options.replay) this.view.fix = undefined;
    this.view.state = { text: this.options.replay ? 'REPLAY ENDED' : 'STOPPED', tone: 'caution' };
    this.draw();
    this.closed = true;
    const down = '\n'.repeat(this.drawn.split('\n').length);
    if (this.onTerminal) process.stdout.write(down + SHOW_CURSOR);
    await this.ready();
  }

  private pinnedInSight(): Panel['pinned'] {
    const { columns = 0, rows = 0 } = process.stdout;
    const { beside = [], below = '' } = this.pinned ?? {};
    const width = Math.max(WIDTH + 1 + (beside[0]?.length ?? 0), below.length);
    return this.onTerminal && width < columns && Math.max(beside.length, HEIGHT) < rows
      ? this.pinned
      : undefined;
  }

  private changed(): void {
    const due = this.view.fix && !this.drawn.includes(this.view.state.text);
    if (!this.onTerminal || due) this.draw();
    else this.timer ??= setTimeout(() => this.draw(), REDRAW_MS);
  }

  private draw(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    if (this.closed) return;
    const lines = panelLines(this.view);
    const { beside = [], below } = this.pinnedInSight() ?? {};
    while (lines.length < beside.length) lines.push({ text: '', tone: 'plain' });
    if (below) lines.push({ text: below, tone: 'plain' });
    const frame = lines.map((line) => line.text).join('\n');
    if (frame === this.drawn) return;
    if (this.onTerminal) process.stdout.write(this.overwrite(lines, beside));
    // A live frame is dropped rather than queued for a reader that has stopped.
    else if (this.options.replay || !this.view.fix || !process.stdout.writableNeedDrain) {
      process.stdout.write(`${frame}\n\n`);
    }
    this.drawn = frame;
  }

  private overwrite(lines: Line[], beside: string[]): string {
    const { columns = 0, rows = 0 } = process.stdout;
    const shown = lines.slice(0, rows || undefined).map(({ text, tone }) => {
      // A line that wrapped would push the frame down. Half a number would mislead, so it is cut at a space.
      const fitted =
        columns > 0 && text.length > columns ? text.slice(0, columns + 1).replace(/\s*\S*$/, '') : text;
      const styled = this.coloured && STYLES[tone] ? `\x1b[${STYLES[tone]}m${fitted}\x1b[m` : fitted;
      // In the last column the cursor has not moved on, and erasing would take the last character.
      return fitted.length === columns ? styled : styled + ERASE_LINE;
    });
    beside.forEach((text, index) => (shown[index] += `\x1b[${WIDTH + 2}G${text}`));
    const padding = Math.max(0, Math.min(this.drawn.split('\n').length, rows || Infinity) - shown.length);
    const all = [...shown, ...Array<string>(padding).fill(ERASE_LINE)];
    // The saved place undoes a key's echo; a terminal that lacks it still finds the cursor at the top.
    const start = this.drawn === '' ? HIDE_CURSOR : RESTORE_CURSOR;
    return `${start}${all.join('\r\n')}\r\x1b[${all.length - 1}A${SAVE_CURSOR}`;
  }
}
