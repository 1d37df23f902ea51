// Model-written translations.

import type { PHRASES } from '../../../../../src/formats/table/notices';
import { quote } from '../../../../../src/formats/wording';
import type { Rewording } from '../../../../../src/notice';
import { comma, FINNISH } from './terms';

const { column, measure, ranges } = FINNISH;

export const tables: Rewording<typeof PHRASES> = {
  'table-form': ({ encoding, header }) =>
    `luettiin merkistöllä ${encoding}, ${header === null ? 'ei otsikkoriviä' : `otsikot rivillä ${header}`}`,
  'table-sheet': ({ sheet }) => `luettiin välilehti ${quote(sheet)}`,
  'columns-chosen': ({ taken }) =>
    `sopivia sarakkeita oli useita; valittiin ${taken.map(([role, labels]) => `${{ position: 'sijainniksi', id: 'nimeksi', height: 'korkeudeksi' }[role]} ${labels.map(column).join(' ja ')}`).join(', ')}`,
  'table-json-lines': () => 'luettiin JSON-riveinä',
  'table-columns': ({ taken, isByValues }) =>
    `${taken.map(([role, label]) => `${column(label)} on ${measure(role)}`).join(', ')}${taken.length > 2 ? '' : ', ei korkeutta'}${isByValues ? ' (akselit pääteltiin arvoista)' : ''}`,
  'table-late-encoding': ({ encoding }) =>
    `rivit, jotka eivät ole UTF-8:aa, luettiin merkistöllä ${encoding}`,
  'title-other-grid': ({ named, grid }) =>
    `siinä mainitaan ${named}, mutta se luettiin koordinaatistossa ${grid}; tarkista koordinaatisto`,
  'column-other-grid': ({ column: label, named, grid }) =>
    `${column(label)} on koordinaatistossa ${named}, ei ${grid}; muunna se ensin tai korjaa otsikko`,
  'column-equals-ellipsoidal': ({ column: label, count: rows, line }) =>
    `${column(label)} on sama kuin ellipsoidikorkeus ${rows} rivillä (ensimmäinen on rivi ${line}), joten se ei ole korkeus merenpinnasta ja jätettiin niiltä pois; vie pisteet geoidimallin kanssa`,
  'heights-several-systems': ({ systems }) =>
    `siinä mainitaan useita korkeusjärjestelmiä (${systems.join(', ').toUpperCase()}); tarkista, missä niistä kukin korkeus on`,
  'slip-degrees': ({ grid, example }) =>
    `sen koordinaatit, kuten ${example.map(comma).join(' ja ')}, ovat leveys- ja pituusasteita, mutta ${grid} on metrinen tasokoordinaatisto; muunna ne ensin`,
  'slip-no-zone': ({ grid, zone, twin }) =>
    `itäkoordinaateista puuttuu koordinaatiston ${grid} kaistanumero ${zone}, tai ne ovat muussa koordinaatistossa, kuten tm35fin; jos kaista on ${zone}, lisää niihin ${zone} 000 000${twin ? ` tai valitse koordinaatistoksi ${twin}` : ''}`,
  'slip-has-zone': ({ grid, twin }) =>
    `itäkoordinaateissa on kaistanumero, jota koordinaatistossa ${grid} ei ole; valitse koordinaatistoksi ${twin} tai muunna ne`,
  'table-empty': ({ name }) => `${name} on tyhjä`,
  'table-is-document': ({ name }) => `${name} on JSON- tai XML-asiakirja; tallenna sen pisteet CSV:nä`,
  'table-has-angles': ({ grid }) =>
    `siinä on leveys- ja pituusasteet, mutta ${grid} on tasokoordinaatisto; muunna se ensin`,
  'table-has-metres': () =>
    'siinä on tasokoordinaatit, vaikka odotettiin asteita; muunna se omasta koordinaatistostaan',
  'table-no-position': ({ example, axes }) =>
    `mikään sarakepari ei sisällä sijaintia${example ? ` esimerkiksi rivillä "${example}"` : ''} (${ranges(axes)}); tarkista koordinaatisto ja erotin tai valitse sarakkeet`,
  'table-axes-unclear': ({ one, other, isMixed, axes }) =>
    `ei selviä, onko ${measure(axes.names.east)} ${column(one)} vai ${column(other)}: ${isMixed ? 'osa riveistä sopii toisin päin' : 'arvot sopivat kummin päin tahansa'}; valitse sarakkeet`,
  'table-two-positions': ({ one, other }) =>
    `ei selviä, onko sijainti sarakkeissa ${one.join(' ja ')} vai ${other.join(' ja ')}; valitse sarakkeet`,
  'table-two-heights': ({ one, other, role }) =>
    `sekä ${column(one)} että ${column(other)} voi olla ${measure(role)}; valitse sarake`,
  'table-foreign-unit': ({ column: label, unit }) =>
    `${column(label)}: yksikkö on ${unit}; käytä metrejä, tai valitse sarake itse, jos se on jo metreinä`,
  'columns-role-twice': () => 'kahdella sarakkeella on sama tehtävä',
  'columns-given-twice': () => 'sama tehtävä on annettu kahdesti',
  'columns-no-position': ({ east, north }) =>
    `luettele sarakkeet järjestyksessä, mukana ${measure(east)} ja ${measure(north)}`,
  'columns-bad-pair': ({ pair, roles }) =>
    `"${pair}" ei ole muotoa tehtävä=sarake; tehtävät ovat ${roles.join(', ')}`,
  'columns-one-axis': ({ east, north }) => `valitse sekä ${measure(east)} että ${measure(north)}`,
  'columns-no-such': ({ number }) => `saraketta ${number} ei ole`,
  'columns-by-title': ({ count: found, title }) =>
    `otsikko "${title}" on ${found} sarakkeella; anna sarakkeen numero`,
  'columns-two-roles': () => 'yhdellä sarakkeella on kaksi tehtävää',
  'row-too-long': ({ limit }) => `siinä on yli ${limit} merkkiä`,
  'row-too-wide': ({ limit }) => `siinä on yli ${limit} solua`,
  'row-open-quote': () => 'lainausmerkki jää auki; sulje tai poista se',
  'row-not-object': () => 'se ei ole JSON-olio',
  'row-late-key': ({ key }) =>
    `ensimmäisiltä riveiltä puuttuu avain "${key}"; lisää se myös ensimmäiselle riville`,
  'row-split-number': () =>
    'pilkku voi olla osa lukua; käytä desimaalipistettä tai erota solut puolipisteellä',
  'row-extra-cells': ({ cells, columns, hasHeader }) =>
    `siinä on ${cells} solua, mutta taulukossa ${columns} saraketta; ${hasHeader ? 'pane erottimen sisältävä solu lainausmerkkeihin' : 'lisää otsikkorivi'}`,
  'row-other-table': ({ header }) =>
    `rivin ${header} otsikoissa on eri sarakkeet kuin ensimmäisessä taulukossa; tallenna kukin taulukko omaan tiedostoonsa`,
  'row-other-grid': ({ title, named, grid }) => `sarakkeessa ${title} lukee ${named} eikä ${grid}`,
  'row-swapped': ({ axes, better }) =>
    `${measure(axes.names.east)} ja ${measure(axes.names.north)} näyttävät vaihtuneen${better ? '; jos näin on kaikilla riveillä, vaihda sarakkeet keskenään' : ''}`,
  'row-beyond-pole': ({ latitude }) => `leveysaste ${comma(latitude)} on navan takana`,
  'row-not-west': ({ longitude }) => `pituusaste ${comma(longitude)} on itäinen; lisää miinus tai W`,
  'cell-missing': ({ axis }) => `${measure(axis)} puuttuu`,
  'cell-not-number': ({ measure: name, cell }) => `${measure(name)} ${quote(cell)} ei ole luku`,
  'cell-ambiguous': ({ measure: name, cell, readings }) =>
    `${measure(name)} ${quote(cell)} voi olla ${readings.map(comma).join(' tai ')}; kirjoita se ilman tuhaterotinta ja neljällä desimaalilla`,
  'cell-not-height': ({ cell }) => `${quote(cell)} ei ole korkeus metreinä; jätä tuntematon korkeus tyhjäksi`,
  'cell-rounded': ({ axis, cell }) =>
    `${measure(axis)} ${quote(cell)} on menettänyt viimeiset numeronsa; tallenna se tavallisena lukuna`,
  'cell-too-small': ({ axis, cell, grid }) =>
    `${measure(axis)} ${quote(cell)} on metreinä liian pieni koordinaatistoon ${grid}`,
  'cell-not-angle': ({ axis, cell }) =>
    `${measure(axis)} ${quote(cell)} ei ole kulma, kuten 60,17 tai 60°10'12"N`,
  'cell-packed-angle': ({ axis, cell }) =>
    `${measure(axis)} ${quote(cell)} voi otsikon mukaan sisältää minuutit ja sekunnit; erota ne välilyönneillä`,
};
