import type { Notice } from '../notice';

/** Tells a session's listeners of changes and notices. */
export class News {
  private readonly watchers = new Set<() => void>();
  private readonly hearers = new Set<(notice: Notice) => void>();

  readonly changed = (): void => {
    for (const listener of this.watchers) listener();
  };

  readonly tell = (notice: Notice): void => {
    for (const listener of this.hearers) listener(notice);
  };

  onChange(listener: () => void): () => void {
    this.watchers.add(listener);
    return () => void this.watchers.delete(listener);
  }

  onNotice(listener: (notice: Notice) => void): () => void {
    this.hearers.add(listener);
    return () => void this.hearers.delete(listener);
  }
}
