import type { Listener } from '../../src/link/sink';
import type { Notice } from '../../src/notice';

/** How a program hears of a link to a server. */
export interface LinkCallbacks {
  /** Gets what a person should be told: each trouble once, and the news that it is over. */
  onNotice?: (notice: Notice) => void;
  /** Gets each state of the link, in a word or two for a display. */
  onState?: (state: string) => void;
}

export function listenerFor(link: string, { onNotice, onState }: LinkCallbacks): Listener {
  return {
    tell: (notice) => onNotice?.(notice),
    link(name, state) {
      if (name === link) onState?.(state);
    },
  };
}
