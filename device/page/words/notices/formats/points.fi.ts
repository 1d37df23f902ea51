// Model-written translations.

import type { PHRASES, Which } from '../../../../../src/formats/findings/notices';
import { quote } from '../../../../../src/formats/wording';
import type { Rewording } from '../../../../../src/notice';
import { comma, FINNISH } from './terms';

const { column, count, list, ranges } = FINNISH;

const UNITS = {
  inch: 'tuuma',
  foot: 'jalka',
  millimetre: 'millimetri',
  centimetre: 'senttimetri',
  metre: 'metri',
  kilometre: 'kilometri',
  decimetre: 'desimetri',
  usSurveyFoot: 'Yhdysvaltain maanmittausjalka',
};
const UNREAD = {
  gsi: 'Leica GSI, jota ei lueta; vie pisteet kojeesta tai toimisto-ohjelmasta CSV- tai LandXML-muodossa',
  geopackage:
    'GeoPackage, jota ei lueta; tallenna taso QGISillä Shapefile- tai GeoJSON-muodossa omassa koordinaatistossaan',
  kml: 'KML tai KMZ, jota ei lueta; tallenna se QGISillä GeoJSON-muodossa, tai pyydä senttityöhön tasokoordinaatit',
  gpx: 'GPX, jota ei lueta; tallenna sen pisteet QGISillä GeoJSON-muodossa',
  xls: 'vanha (.xls) tai salasanalla suojattu Excel-työkirja, jota ei lueta; tallenna se .xlsx- tai CSV-muodossa ilman salasanaa',
  spreadsheet: '.ods- tai .xlsb-tiedosto, jota ei lueta; tallenna se .xlsx- tai CSV-muodossa',
  'shapefile-part': 'Shapefilen yksi osa; valitse zip, jossa on kaikki osat',
};

const feature = ({ id, number }: Which): string => (id === '' ? `kohde ${number}` : quote(id));
const change = ([before, after]: [string, string]): string => `${quote(before)} → ${quote(after)}`;

export const points: Rewording<typeof PHRASES> = {
  'points-too-large': ({ mebibytes }) => `se on yli ${mebibytes} MiB; jaa se osiin`,
  'points-too-many': ({ limit }) => `siinä on yli ${limit} pistettä; jaa se osiin`,
  'points-are-job': () => 'se on työ; avaa se työnä tai vie ensin sen pisteet',
  'format-unread': ({ format }) => `se on ${UNREAD[format]}`,
  'points-unknown-format': ({ format, known }) => `tuntematon muoto "${format}"; valitse ${known.join(', ')}`,
  'point-unplaced': ({ id }) => `pisteellä ${quote(id)} ei ole kirjoitettavia koordinaatteja`,
  'point-long-name': ({ id, limit }) => `piste ${quote(id)}: nimessä on yli ${limit} merkkiä`,
  'point-too-far': ({ id, number }) =>
    `piste ${id ? quote(id) : number}: se on liian kaukana koordinaatiston alueesta; tarkista akselien järjestys ja koordinaatisto`,
  'points-far': ({ ids, first, isSwapped, fitting, axes }) =>
    `${count(ids.count, 'piste', 'pistettä')} koordinaatiston alueen ulkopuolella (${list(ids, quote)}): ${isSwapped ? 'itä ja pohjoinen näyttävät vaihtuneen' : `tarkista akselit ja koordinaatisto${fitting.length > 0 ? `, joka voisi olla ${fitting.join(' tai ')}` : ''}`}; pisteen ${quote(first.id)} E on ${first.easting.toFixed(0)} ja N ${first.northing.toFixed(0)} (${ranges(axes)})`,
  'points-unnamed': ({ count: points }) =>
    `${count(points, 'nimetön piste', 'nimetöntä pistettä')} numeroitiin tiedoston järjestyksessä`,
  'points-repeated': ({ ids }) => `toistuvat pisteet luettiin kerran: ${list(ids, quote)}`,
  'points-renamed': ({ changes }) => `samannimiset eri pisteet nimettiin uudelleen: ${list(changes, change)}`,
  'heights-placeholder': ({ cases }) =>
    `mahdottomat korkeudet tulkittiin tuntemattomiksi: ${list(cases, ({ id, height }) => `${quote(id)} (${comma(height)})`)}`,
  'heights-all-zero': () =>
    'kaikki korkeudet ovat 0; jos se tarkoittaa tuntematonta, leikkaus ja täyttö ovat väärin',
  'shift-none': () => 'ilman datumimuunnosta',
  'shift-taken': ({ method, accuracy, lacksModel }) =>
    `datumimuunnoksella (${method})${accuracy === null ? '' : `, tarkkuus ${comma(accuracy)} m`}${lacksModel ? ' (virallinen kolmioittainen muunnos on mallissa ykj)' : ''}`,
  'declared-assumed': ({ system }) => `${system} oletettiin käytössä olevaksi koordinaatistoksi`,
  'declared-loose-datum': ({ datum, grid }) =>
    `sen projektio on sama kuin koordinaatistossa ${grid}, mutta datumiksi on merkitty ${quote(datum)}; se luettiin sellaisenaan, joten tarkista tunnettu piste`,
  'declared-unknown': ({ system, grid }) =>
    `se on muussa koordinaatistossa, ${system}; tallenna se koordinaatistossa ${grid}`,
  'declared-other-datum': ({ declared, grid, isGrid }) =>
    `se on järjestelmässä ${declared}, jonka datumi on eri kuin koordinaatiston ${grid}; ${isGrid ? `valitse koordinaatistoksi ${declared} tai ` : ''}muunna se ensin`,
  'declared-converted': ({ declared, grid }) =>
    `se on järjestelmässä ${declared} ja muunnettiin saman datumin koordinaatistoon ${grid}`,
  'declared-wrong-code': ({ coded, title, grid }) =>
    `EPSG-koodin mukaan koordinaatisto on ${coded}, mutta koordinaattien ja nimen ${quote(title)} mukaan ${grid}, jota käytettiin; tarkista tunnettu piste`,
  'points-need-grid': ({ frame }) =>
    `tässä muodossa on tasokoordinaatit, mutta ${frame} on vertauskehys; muunna se omasta koordinaatistostaan`,
  'declared-other-name': ({ title, grid }) =>
    `siinä mainitaan muu koordinaatisto, ${quote(title)}, mutta se luettiin koordinaatistossa ${grid}; tarkista koordinaatisto`,
  'heights-other-system': ({ declared, measured, geoid }) =>
    `sen korkeusjärjestelmä on ${declared.toUpperCase()}, mutta geoidin ${geoid} on ${measured.toUpperCase()}; korkeudet jätettiin pois, eikä leikkausta tai täyttöä näytetä. Valitse saman järjestelmän geoidi tai muunna korkeudet`,
  'heights-partly-other': ({ count: heights, declared, measured }) =>
    `${count(heights, 'korkeus', 'korkeutta')} jätettiin pois, koska järjestelmä on ${declared.toUpperCase()} ja geoidin ${measured.toUpperCase()}; muunna ne, jotta leikkaus tai täyttö näytetään`,
  'heights-ellipsoidal': () =>
    'sen korkeudet ovat ellipsoidikorkeuksia; ne jätettiin pois, eikä leikkausta tai täyttöä näytetä. Vie korkeudet merenpinnasta',
  'heights-unchecked': ({ declared, geoid }) =>
    `sen korkeusjärjestelmä on ${quote(declared.toUpperCase())}, eikä tiedetä, antaako geoidi ${geoid} samoja korkeuksia; tarkista tunnettu korkeus`,
  'heights-equal-ellipsoidal': ({ ids }) =>
    `ellipsoidikorkeuden kanssa samat korkeudet eivät ole korkeuksia merenpinnasta, ja ne jätettiin pois: ${list(ids, quote)}`,
  'height-ellipsoidal': ({ column: label }) =>
    `${column(label)} on ellipsoidikorkeus ja jätettiin pois; valitse se korkeudeksi, jos se on korkeus merenpinnasta`,
  'height-not-taken': ({ column: label }) =>
    `mitään saraketta ei tulkittu korkeudeksi; jos ${column(label)} tai jokin muu on merkittävä korkeus, valitse se`,
  'height-assumed': ({ column: label }) => `${column(label)} tulkittiin korkeudeksi merenpinnasta`,
  'comments-passed': ({ lines }) => `pisteiden välissä olevat kommentit ohitettiin riveiltä ${list(lines)}`,
  'gt-misaligned': () => 'se ei noudata GT:n sarakeleveyksiä 8, 8, 8, 8, 14, 14 ja 14',
  'gt-renamed': ({ changes }) =>
    `GT:hen mahtuu 8 Latin-1-merkkiä; muut nimet vaihdettiin numeroiksi, ja ne ovat kokonaisina kommenttiriveillä: ${list(changes, change)}`,
  'gt-recoded': ({ changes }) =>
    `GT:hen mahtuu 8 Latin-1-merkkiä; muut koodit lyhennettiin, ja ne ovat kokonaisina kommenttiriveillä: ${list(changes, change)}`,
  'json-damaged': () => 'sen JSON on vioittunut tai katkennut; tallenna se uudelleen',
  'geojson-expected': () => 'se on JSONia mutta ei GeoJSONia; tallenna pisteet GeoJSON- tai CSV-muodossa',
  'geojson-no-epsg': ({ crs }) =>
    `sen koordinaatistolla ${quote(crs)} ei ole EPSG-koodia; tallenna se koodin kanssa`,
  'geojson-bad-position': (which) => `${feature(which)}: sijainti ei ole kaksi lukua`,
  'features-passed': ({ kinds }) =>
    `kohteet, joissa ei ole pistettä eikä viivaa, ohitettiin: ${list(kinds, (kind) => kind ?? 'ei geometriaa')}`,
  'heights-doubtful': ({ features }) =>
    `korkeudet, jotka eivät ole lukuja tai poikkeavat kolmannesta koordinaatista, tulkittiin tuntemattomiksi: ${list(features, feature)}`,
  'heights-unclear': ({ names }) =>
    `korkeudet tulkittiin tuntemattomiksi, koska niiden ominaisuustiedot eroavat tai eivät ole metrejä: ${list(names, quote)}; jätä vain yksi, metreinä merenpinnasta`,
  'geojson-not-degrees': ({ grid }) =>
    `se ei kerro koordinaatistoaan, mutta koordinaatit eivät ole asteita; ne luettiin koordinaatistossa ${grid}`,
  'height-third-coordinate': () =>
    'kolmas koordinaatti tulkittiin korkeudeksi merenpinnasta, ei ellipsoidista',
  'geojson-no-geometry': ({ ids, grid }) =>
    `koordinaatiston ${grid} alueesta liian kaukana olevat pisteet jäivät ilman geometriaa: ${list(ids, quote)}`,
  'xml-entities': () => 'se määrittelee XML-entiteettejä, joita ei laajenneta; tallenna se ilman niitä',
  'xml-damaged': ({ line }) => `sen XML on vioittunut tai katkennut rivillä ${line}; tallenna se uudelleen`,
  'landxml-expected': () =>
    'se on XML:ää mutta ei LandXML:ää; tallenna pisteet LandXML-, GeoJSON- tai CSV-muodossa',
  'landxml-unknown-unit': ({ unit }) => `sen yksikkö ${quote(unit)} on tuntematon; tallenna se metreinä`,
  'landxml-unread': ({ kinds }) =>
    `näitä elementtejä ei luettu: ${kinds.map(([tag, number]) => `${tag} (${number})`).join(', ')}`,
  'landxml-units': ({ plane, height }) =>
    `koordinaatit (${plane}) ja korkeudet (${height}) muunnettiin metreiksi`,
  'landxml-bad-point': ({ id, number, content }) =>
    `piste ${id ? quote(id) : number}: ${quote(content)} ei ole "N E korkeus" desimaalipistein`,
  'xml-controls': ({ ids }) => `ohjausmerkit, joita XML ei salli, korvattiin: ${list(ids, quote)}`,
  'dxf-bad-code': ({ text }) => `${quote(text)} ei ole DXF:n ryhmäkoodi; tallenna tiedosto uudelleen`,
  'dxf-bad-number': ({ text }) =>
    `${quote(text)} ei ole desimaalipisteellinen luku; tallenna tiedosto uudelleen`,
  'dxf-cut-short': () => 'se on katkennut tai siitä puuttuu ENTITIES-osa; tallenna se uudelleen',
  'dxf-no-points': () =>
    'siinä ei ole pisteitä, blokkeja, viivoja, kaaria, murtoviivoja eikä 3DFACE-pintoja; piirrä sellainen jokaiseen merkittävään kohtaan',
  'dxf-tilted': ({ type, after }) =>
    `${type} pisteen ${after} jälkeen on kallistettu, tai siltä puuttuu X tai Y`,
  'dxf-unit-converted': ({ unit }) =>
    `koordinaatit ja korkeudet muunnettiin metreiksi; yksikkö oli ${UNITS[unit]}`,
  'dxf-unit-ignored': ({ unit }) => `sen yksiköksi on merkitty ${UNITS[unit]}, mutta se luettiin metreinä`,
  'dxf-blocks-passed': ({ count: blocks }) =>
    `${count(blocks, 'blokki', 'blokkia')} ohitettiin; räjäytä blokki, jossa on pisteitä`,
  'dxf-names-beside': ({ count: names, layer }) =>
    `${count(names, 'nimi', 'nimeä')} otettiin pisteiden viereisistä teksteistä${layer && ` tasolta ${quote(layer)}`}; vertaa piirustukseen`,
  'dxf-flat': ({ count: points }) =>
    `${count(points, 'piste', 'pistettä')} jäi ilman korkeutta, koska Z on 0`,
  'dxf-height-differs': ({ ids }) =>
    `blokit, joiden korkeusattribuutti poikkeaa käytetystä Z:sta: ${list(ids, quote)}; tarkista, kumpi on oikein`,
  'dxf-others-passed': ({ count: others }) =>
    `${count(others, 'muu kohde', 'muuta kohdetta')} ohitettiin, kuten ympyrät, splinit ja viivoitukset`,
  'dxf-recoded': ({ changes }) => `tason nimeksi kelpaamattomat koodit muutettiin: ${list(changes, change)}`,
  'dxf-no-height': ({ ids }) =>
    `CAD-ohjelmat näyttävät korkeudettomat pisteet tasolla Z 0: ${list(ids, quote)}`,
  'dxf-zero-height': ({ ids }) => `korkeus 0 luetaan DXF:stä takaisin tuntemattomana: ${list(ids, quote)}`,
};
