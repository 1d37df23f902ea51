// The part of the `dxf` package that is used. It has no types of its own.
declare module 'dxf' {
  export interface Entity {
    type: string;
    layer?: string;
    paperSpace?: number;
    x?: number;
    y?: number;
    z?: number;
    extrusionX?: number;
    extrusionY?: number;
    extrusionZ?: number;
    /** Of a TEXT or an MTEXT. */
    string?: string;
    textHeight?: number;
    nominalTextHeight?: number;
    /** Where a TEXT is aligned to, if not to its start. */
    x2?: number;
    y2?: number;
    hAlign?: number;
    vAlign?: number;
    /** Of an ATTRIB. */
    tag?: string;
    text?: { string?: string };
  }

  export function parseString(text: string): { entities: Entity[] };
}
