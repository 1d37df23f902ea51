// The small parts that every view is made of.

import type { ComponentChildren, JSX, RefObject } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

/** Strokes in a square of 24. Drawn here because a handheld's fonts may lack the symbols. */
const ICONS = {
  stake: 'M12 5a7 7 0 1 0 0 14 7 7 0 0 0 0-14M12 1v7M12 16v7M1 12h7M16 12h7',
  position: 'M12 22 6 13a7.2 7.2 0 1 1 12 0zM12 9v.5',
  plan: 'M3 6l6-2 6 2 6-2v14l-6 2-6-2-6 2zM9 4v14M15 6v14',
  points: 'M4 6h.5M4 12h.5M4 18h.5M9 6h12M9 12h12M9 18h12',
  job: 'M3 5h7l2 3h9v12H3z',
  up: 'M12 21V4M5 11l7-7 7 7',
  down: 'M12 3v17M5 13l7 7 7-7',
  left: 'M21 12H4M11 5l-7 7 7 7',
  right: 'M3 12h17M13 5l7 7-7 7',
  cut: 'M12 2v14M6 10l6 6 6-6M3 22h18',
  fill: 'M12 22V8M6 14l6-6 6 6M3 2h18',
  previous: 'M15 4l-8 8 8 8',
  next: 'M9 4l8 8-8 8',
  nearest: 'M21 3 3 11l8 2 2 8z',
  check: 'M4 13l6 6L21 5',
  warning: 'M12 3 2 21h20zM12 10v4M12 17.5v.1',
  plus: 'M12 4v16M4 12h16',
  minus: 'M4 12h16',
  cross: 'M5 5l14 14M19 5 5 19',
  setup: 'M3 6h18M3 12h18M3 18h18M8 3.5v5M16 9.5v5M10 15.5v5',
  save: 'M12 3v12M7 10l5 5 5-5M4 16v5h16v-5',
  delete: 'M4 6h16M9 6V3h6v3M6 6l1 15h10l1-15',
  all: 'M3 9V3h6M15 3h6v6M21 15v6h-6M9 21H3v-6',
};

export type IconName = keyof typeof ICONS;

export function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={ICONS[name]} />
    </svg>
  );
}

interface IconButtonProps {
  icon: IconName;
  label: string;
  onClick: () => void;
  pressed?: boolean;
  disabled?: boolean;
}

export function IconButton({ icon, label, onClick, pressed, disabled }: IconButtonProps): JSX.Element {
  return (
    <button
      type="button"
      class="square"
      aria-label={label}
      title={label}
      aria-pressed={pressed}
      {...{ onClick, disabled }}
    >
      <Icon name={icon} />
    </button>
  );
}

interface ChoiceProps<Key extends string> {
  label: string;
  options: Record<Key, string>;
  chosen: Key;
  choose: (key: Key) => void;
}

export function Choice<Key extends string>({
  label,
  options,
  chosen,
  choose,
}: ChoiceProps<Key>): JSX.Element {
  return (
    <div class="choice" role="group" aria-label={label}>
      {(Object.keys(options) as Key[]).map((key) => (
        <button key={key} type="button" aria-pressed={key === chosen} onClick={() => choose(key)}>
          {options[key]}
        </button>
      ))}
    </div>
  );
}

interface SheetProps {
  title: string;
  tone?: 'good' | 'caution' | 'bad';
  onClose: () => void;
  children: ComponentChildren;
}

/** A question or a result, over the view. Escape and the handheld's back key close it. */
export function Sheet({ title, tone, onClose, children }: SheetProps): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    dialog.current?.showModal();
    // Left to itself it would focus the first field, and the keyboard would cover the sheet.
    (
      dialog.current?.querySelector<HTMLElement>('[autofocus]') ?? dialog.current?.querySelector('h2')
    )?.focus();
  }, []);
  return (
    <dialog ref={dialog} aria-label={title} onClose={onClose}>
      <h2 class={tone} tabIndex={-1}>
        {title}
      </h2>
      <div class="sheet">{children}</div>
    </dialog>
  );
}

export function Facts({ rows }: { rows: [name: string, value: string][] }): JSX.Element {
  return (
    <dl class="facts">
      {rows.map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

export function useSize(element: RefObject<Element | null>): { width: number; height: number } {
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => setSize(contentRect));
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, []);
  return size;
}
