// Model-written translations.

import type { PHRASES } from '../../../../../src/formats/archive/notices';
import { quote } from '../../../../../src/formats/wording';
import type { Rewording } from '../../../../../src/notice';
import { FINNISH } from './terms';

const { list } = FINNISH;

export const archives: Rewording<typeof PHRASES> = {
  'zip-damaged': () => 'arkisto on vioittunut tai katkennut; kopioi se uudelleen',
  'zip-locked': () => 'arkistossa on salasana; tallenna se ilman salasanaa',
  'zip-method': () => 'arkisto on pakattu harvinaisella tavalla; pura se tai pakkaa se tavalliseksi zipiksi',
  'zip-too-large': ({ mebibytes }) => `se on purettuna yli ${mebibytes} MiB; jaa se osiin`,
  'zip-no-points': ({ names }) =>
    `arkistossa ei ole Shapefilea${names.count > 0 ? `, vaan ${list(names, quote)}` : ''}; pura se ja valitse pistetiedosto`,
  'zip-others': ({ names }) => `arkiston muita tiedostoja ei luettu: ${list(names, quote)}`,
  'workbook-damaged': () => 'työkirja on vioittunut; tallenna se uudelleen tai tallenna taulukko CSV:nä',
  'workbook-empty': () => 'työkirjassa ei ole näkyvää välilehteä, jolla olisi tietoja',
  'sheet-too-large': ({ sheet, mebibytes }) =>
    `välilehdellä ${quote(sheet)} on yli ${mebibytes} MiB tekstiä tai solu viimeisen rivin tai sarakkeen takana; jaa se osiin`,
  'sheets-passed': ({ sheet, names }) =>
    `luettiin välilehti ${quote(sheet)}, lukematta jäi ${list(names, quote)}; jos haluat toisen, siirrä se työkirjan ensimmäiseksi`,
  'shapefile-damaged': ({ part }) =>
    `sen .${part}-tiedosto on vioittunut tai katkennut; tallenna se uudelleen`,
  'shapefile-mismatch': ({ shapes, rows }) =>
    `siinä on ${shapes} kohdetta, mutta .dbf-tiedostossa ${rows} riviä; tallenna kaikki osat uudelleen`,
  'shapefile-mixed-heights': ({ systems }) =>
    `sen tasojen korkeudet ovat eri järjestelmissä (${systems.join(', ').toUpperCase()}); tuo yksi taso kerrallaan`,
  'shapefile-flat': ({ count }) =>
    `kohteet ovat tasossa ja korkeudet ominaisuustiedossa ”height”, koska osalta pisteistä puuttuu korkeus: ${count}`,
  'shapefile-text-cut': ({ count, bytes }) =>
    `pisteitä, joiden nimi tai koodi katkaistiin Shapefilen ${bytes} tavuun: ${count}`,
  'shapefile-no-dbf': () =>
    '.dbf-tiedosto puuttuu, joten nimiä ja koodeja ei tiedetä; tuo zip, jossa on kaikki osat',
  'shapefile-no-prj': ({ grid }) =>
    `koordinaatiston kertova .prj-tiedosto puuttuu; luettiin koordinaatistossa ${grid}`,
};
