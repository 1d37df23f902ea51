import type { HTMLAttributes } from 'preact';
import { useRef } from 'preact/hooks';

/** A gloved tap wanders this many pixels. */
const TAP_SLACK = 12;

export interface Gestures {
  tap: (x: number, y: number) => void;
  drag: (right: number, down: number) => void;
  /** Above 1 to see more. */
  zoom: (factor: number) => void;
}

/** The handlers that turn one or two fingers, or a mouse, into gestures. */
export function useGestures({ tap, drag, zoom }: Gestures): HTMLAttributes<HTMLCanvasElement> {
  const fingers = useRef(new Map<number, { x: number; y: number }>()).current;
  const moved = useRef(false);
  return {
    onPointerDown({ pointerId, offsetX: x, offsetY: y, currentTarget }) {
      currentTarget.setPointerCapture(pointerId);
      moved.current = fingers.set(pointerId, { x, y }).size > 1;
    },
    onPointerMove({ pointerId, offsetX: x, offsetY: y }) {
      const last = fingers.get(pointerId);
      if (!last || (!moved.current && Math.hypot(x - last.x, y - last.y) < TAP_SLACK)) return;
      moved.current = true;
      const other = [...fingers.values()].find((finger) => finger !== last);
      fingers.set(pointerId, { x, y });
      if (!other) return drag(x - last.x, y - last.y);
      const span = (from: typeof last): number => Math.max(Math.hypot(from.x - other.x, from.y - other.y), 1);
      zoom(span(last) / span({ x, y }));
    },
    onPointerUp({ pointerId, offsetX, offsetY }) {
      if (fingers.delete(pointerId) && !moved.current) tap(offsetX, offsetY);
    },
    onPointerCancel: ({ pointerId }) => void fingers.delete(pointerId),
    onWheel: ({ deltaY }) => zoom(1.25 ** Math.sign(deltaY)),
  };
}
