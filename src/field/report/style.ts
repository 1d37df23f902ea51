import { Markup } from './markup';

export const STYLE = new Markup(`
@page { size: A4 landscape; margin: 14mm; }
body { font: 9.5pt/1.35 system-ui, sans-serif; color: #000; background: #fff; max-width: 269mm; margin: 1em auto; padding: 0 1em; }
h1 { font-size: 17pt; margin: 0 0 0.3em; overflow-wrap: anywhere; }
h2 { font-size: 12pt; margin: 1.4em 0 0.3em; break-after: avoid; }
p { margin: 0.3em 0; break-after: avoid; }
dl { columns: 2 22em; margin: 0.3em 0; }
dl div { display: flex; gap: 1em; break-inside: avoid; }
dt { flex: 0 0 13em; color: #444; }
dd { margin: 0; overflow-wrap: anywhere; }
table { border-collapse: collapse; width: 100%; margin: 0.4em 0; }
th, td { text-align: left; vertical-align: top; padding: 0.15em 0.5em; border-bottom: 0.5pt solid #bbb; overflow-wrap: break-word; max-width: 26em; }
th { border-bottom: 1pt solid #000; vertical-align: bottom; }
tr, svg { break-inside: avoid; }
.number { text-align: right; font-variant-numeric: tabular-nums; }
td.number, time { white-space: nowrap; }
.fault { color: #a00; }
.cautions { border: 1.5pt solid #a00; padding: 0.4em 0.8em 0.4em 2em; }
svg { display: block; width: 100%; max-height: 150mm; border: 0.5pt solid #bbb; font-size: 11px; }
@media screen { section { overflow-x: auto; } }
@media print { body { margin: 0; padding: 0; } }
`);
