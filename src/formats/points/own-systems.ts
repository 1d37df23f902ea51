// A register of benchmarks gives each point its own height system, in a column or an attribute.

import { nationalGeoid } from '../../crs/heights';
import type { Notice } from '../../notice';
import { notice } from '../findings/notices';
import { type Declared, heightSystemInCell } from '../table/statements';

type Levelled = { height: number | null };

export class OwnSystems {
  private readonly bySystem = new Map<string, Levelled[]>();
  private last: { text?: string; system: string | null } = { system: null };

  get systems(): string[] {
    return [...this.bySystem.keys()];
  }

  add(place: Levelled, text: string | undefined): void {
    if (text !== this.last.text) this.last = { text, system: heightSystemInCell(text) };
    const { system } = this.last;
    if (system === null || place.height === null) return;
    if (!this.bySystem.has(system)) this.bySystem.set(system, []);
    this.bySystem.get(system)!.push(place);
  }

  /** One system is the file's. Of several, those heights are dropped that the geoid does not give. */
  settle(declared: Declared, geoid = ''): Notice[] {
    const { systems } = this;
    if (systems.length === 0) return [];
    const measured = nationalGeoid({ name: geoid })?.heights;
    declared.heightSystem = systems.length === 1 ? systems[0] : (measured ?? null);
    if (systems.length === 1 || !measured) return [];
    const others = [...this.bySystem].filter(([system]) => system !== measured);
    for (const [, places] of others) for (const place of places) place.height = null;
    return others
      .slice(0, 4)
      .map(([system, { length }]) =>
        notice('heights-partly-other', { count: length, declared: system, measured }),
      );
  }
}
