import { useLayoutEffect, useState } from 'preact/hooks';

/** State that lives outside the screens, and tells them when it changes. */
export class Watched {
  private readonly listeners = new Set<() => void>();

  watch(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  protected changed(): void {
    for (const listener of this.listeners) listener();
  }
}

/** Draws the component again whenever `watched` changes. */
export function useWatched<State extends Watched>(watched: State): State {
  const [, redraw] = useState({});
  useLayoutEffect(() => watched.watch(() => redraw({})), [watched]);
  return watched;
}
