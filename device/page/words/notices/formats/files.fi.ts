// Model-written translations.

import type { PHRASES } from '../../../../../src/formats/file-notices';
import { quote } from '../../../../../src/formats/wording';
import type { Rewording } from '../../../../../src/notice';
import { FINNISH } from './terms';

const { count, list } = FINNISH;

export const files: Rewording<typeof PHRASES> = {
  'in-file': ({ name, inner }, word) => `${name}: ${word(inner)}`,
  'in-file-line': ({ name, line, inner }, word) => `${name}, rivi ${line}: ${word(inner)}`,
  'at-line': ({ line, inner }, word) => `rivi ${line}: ${word(inner)}`,
  'table-unclear': ({ name, inner }, word) => `${name}: ${word(inner)}`,
  'columns-invalid': ({ inner }, word) => `sarakkeet: ${word(inner)}`,
  'points-none': ({ causes }, word) =>
    `siinä ei ole pisteitä${causes.count > 0 ? `; ${list(causes, word, '; ')}` : ''}`,
  'points-left-out': ({ causes, total }, word) =>
    `${causes.count}/${total} pistettä jäi pois: ${list(causes, word, '; ')}`,
  'points-slipped': ({ ids, inner }, word) =>
    `${count(ids.count, 'piste', 'pistettä')} koordinaatiston alueen ulkopuolella (${list(ids, quote)}): ${word(inner)}`,
  'wgs84-taken': ({ frame, grid, shift }, word) =>
    `pituus- ja leveysasteet tulkittiin järjestelmässä ${frame} ja muunnettiin koordinaatistoon ${grid}, ${word(shift)}; todellinen WGS 84 voi poiketa siitä 1 m, joten käytä senttityössä tasokoordinaatteja`,
  'wgs84-written': ({ frame, shift }, word) =>
    `pituus- ja leveysasteet ovat järjestelmässä ${frame}, ${word(shift)}`,
  'encoding-unknown': ({ encoding }) =>
    `tuntematon merkistö "${encoding}"; käytä esimerkiksi utf-8, windows-1252 tai cp850`,
  'file-is-archive': ({ name }) => `${name} on työkirja tai arkisto, ei tekstiä`,
  'file-is-compressed': ({ name }) => `${name} on pakattu; pura se ensin`,
  'file-is-pdf': ({ name }) => `${name} on PDF; kopioi sen taulukko tekstitiedostoon`,
  'file-is-dwg': ({ name }) => `${name} on DWG tai binäärinen DXF; tallenna se ASCII-DXF:nä`,
  'file-is-binary': ({ name }) => `${name} ei ole tekstiä; tallenna se CSV:nä`,
};
