import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { useSize } from './controls';

/** As in the style sheet. */
const ROW_HEIGHT = 56;
/** Firefox lays out nothing taller than 17 million pixels. The search reaches the rest. */
const MAX_ROWS = 250_000;

interface RowsProps {
  count: number;
  /** When it changes, the list returns to its top. */
  subject: string;
  row: (place: number) => JSX.Element;
  empty: string;
}

/** Only the rows in sight exist. */
export function Rows({ count: all, subject, row, empty }: RowsProps): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const { height } = useSize(box);
  const [top, setTop] = useState(0);
  useLayoutEffect(() => void box.current?.scrollTo(0, 0), [subject]);
  const count = Math.min(all, MAX_ROWS);
  const first = Math.max(0, Math.floor(top / ROW_HEIGHT) - 2);
  const length = Math.min(count - first, Math.ceil(height / ROW_HEIGHT) + 5);
  return (
    <div class="rows" ref={box} onScroll={(event) => setTop(event.currentTarget.scrollTop)}>
      <div style={{ height: `${count * ROW_HEIGHT}px`, paddingTop: `${first * ROW_HEIGHT}px` }}>
        {Array.from({ length }, (_, offset) => row(first + offset))}
      </div>
      {count === 0 && <p class="note">{empty}</p>}
    </div>
  );
}
