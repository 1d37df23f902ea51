import type { PHRASES as FIELD } from '../../../../src/field/objects/notices';
import type { PHRASES } from '../../../../src/formats/design/notices';
import type { Some } from '../../../../src/formats/wording';
import type { Rewording } from '../../../../src/notice';
import type { ElementFailure } from '../../../../src/survey/paths/stated';

const figure = (value: number, decimals = 3): string => value.toFixed(decimals).replace('.', ',');
const quote = (text: string): string => `”${text}”`;
const more = (shown: number, count: number): string => (count > shown ? ` ja ${count - shown} muuta` : '');
const list = ({ first, count }: Some<string>): string =>
  first.map(quote).join(', ') + more(first.length, count);
const within = (source: string | null): string => (source === null ? 'työssä' : `tiedostossa ${source}`);

const PARTITIVES = { line: 'linjaa', surface: 'pintaa' };
const COUNTED = { faces: 'kolmiota', vertices: 'solmua', corners: 'taitepistettä', objects: 'kohdetta' };

function why(failure: ElementFailure): string {
  switch (failure.reason) {
    case 'misses-end':
      return `se päättyy ${figure(failure.metres)} m:n päähän omasta loppupisteestään`;
    case 'misses-next':
      return `se päättyy ${figure(failure.metres)} m:n päähän seuraavan alusta`;
    case 'unknown-spiral':
      return `sen tyyppi on ${failure.type}, ja vain klotoidit lasketaan`;
    case 'turns-back':
      return 'se alkaa taaksepäin, joten sen kaartosuunta on väärä';
    case 'incomplete':
      return 'siltä puuttuu alku, loppu tai jokin mitta, joten sitä ei voi tarkistaa';
  }
}

export const designFi: Rewording<typeof PHRASES & typeof FIELD> = {
  'design-element-failed': (fault) =>
    `${quote(fault.name)}: elementillä ${quote(fault.element)} paalulla ${figure(fault.station)} ei opasteta: ${why(fault)}`,
  'design-total-length': ({ name, stated, computed }) =>
    `${quote(name)}: pituudeksi on ilmoitettu ${figure(stated)} m, mutta elementtien summa on ${figure(computed)} m`,
  'design-station-differs': ({ name, station, stated }) =>
    `${quote(name)}: tiedoston paalu on ${figure(stated)}, mutta pituuksista saadaan ${figure(station)}, jota käytetään`,
  'design-curves-overlap': ({ name, metres, station }) =>
    `${quote(name)}: pyöristyskaaret ovat ${figure(metres)} m päällekkäin paalulla ${figure(station)}, mikä ei muuta korkeuksia`,
  'design-no-height': ({ name, station, to }) =>
    `${quote(name)}: ei korkeutta paaluvälillä ${figure(station)}–${figure(to)}: pyöristyskaaret ovat päällekkäin tai ristiriidassa kaltevuuksien kanssa`,
  'design-stations-unchecked': ({ name, station }) =>
    `${quote(name)}: paalut ja korkeudet paalun ${figure(station)} jälkeen riippuvat virheellisen elementin pituudesta; tarkista sieltä tunnettu paalu`,
  'design-profile-own-stations': ({ name }) =>
    `${quote(name)}: tasausviiva sopii linjaan vain, kun paaluhypyt otetaan huomioon, ja se luettiin niin; tarkista tunnettu korkeus paaluhypyn jälkeen`,
  'design-more-faults': ({ count }) => `linjoissa on vielä ${count} muuta virhettä`,
  'design-several-profiles': ({ name, taken, count }) =>
    `linjalla ${quote(name)} on ${count} tasausviivaa; korkeudet otetaan viivasta ${quote(taken)}`,
  'design-unusable': ({ names }) => `jätettiin pois, koska ehjää osaa ei ole: ${list(names)}`,
  'design-unplaced': ({ names }) =>
    `jätettiin pois, koska koordinaatti ei ole luku tai on kaukana kaikista koordinaatistoista: ${list(names)}`,
  'design-renamed': ({ names }) => `samannimiset kohteet erotettiin toisistaan: ${list(names)}`,
  'design-far': ({ names, grid, isSwapped }) =>
    `koordinaatiston ${grid} alueen ulkopuolella: ${list(names)}; ${isSwapped ? 'itä ja pohjoinen näyttävät vaihtuneen' : 'tarkista koordinaatisto'}`,
  'design-faces-lost': ({ name, count }) =>
    `${quote(name)}: puuttuvan tai virheellisen kulman takia pois jätettyjä kolmioita: ${count}; niiden kohdalla ei ole korkeutta`,
  'design-area-differs': ({ name, stated, computed }) =>
    `${quote(name)}: alaksi on ilmoitettu ${figure(stated, 1)} m², mutta näkyvien kolmioiden summa on ${figure(computed, 1)} m²`,
  'design-surface-flat': ({ names }) =>
    `kaikki korkeudet ovat 0: ${list(names)}; jos se tarkoittaa tuntematonta, leikkaus ja täyttö ovat väärin`,
  'design-structures': ({ count }) =>
    `putkiverkon rakenteita lisättiin muiden pisteiden perään kannen korkeuteen: ${count}`,
  'design-ellipses': ({ count }) =>
    `kallistettujen tai venytettyjen kaarien takia pois jätettyjä viivoja: ${count}; tasoita tai pura ne`,
  'design-too-many': ({ what, limit }) =>
    `siinä on yli ${limit} ${COUNTED[what]}; jaa se osiin tai tallenna vain tarvitsemasi alue`,
  'design-nothing': ({ causes }, word) =>
    `siinä ei ole mitään maastoon merkittävää; ${causes.first.map(word).join('; ')}${more(causes.first.length, causes.count)}`,
  'inframodel-needs-date': () => 'Inframodel tarvitsee kirjoitusajan',
  'inframodel-renamed': ({ names }) =>
    'Inframodel sallii nimessä vain harvoja merkkejä, joten nimiä muutettiin, ja alkuperäiset ovat kentässä ”desc”: ' +
    names.first.map(([from, to]) => `${quote(from)} on ${quote(to)}`).join(', ') +
    more(names.first.length, names.count),

  'object-ambiguous': ({ source, wanted, names, count }) =>
    `${within(source)} on ${count} ${PARTITIVES[wanted]}: ${list({ first: names, count })}; valitse yksi`,
  'object-unknown': ({ source, wanted, name }) =>
    `${within(source)} ei ole ${PARTITIVES[wanted]} ${quote(name)}`,
  'object-none': ({ source, wanted }) =>
    `${within(source)} ei ole yhtään ${PARTITIVES[wanted]}; tarkista, että tiedosto on oikea`,
  'objects-held': ({ source, names, count }) =>
    `${within(source)} on linjoja tai pintoja: ${list({ first: names, count })}`,
  'object-in-both': ({ name }) =>
    `kummassakin tiedostossa on kohde ${quote(name)}, ja ne eroavat; ota molemmat samasta tiedostosta`,
  'object-from-job': ({ source }) =>
    `tiedostoa ${source} ei ole, joten käytetään työhön tallennettua kopiota`,
  'guidance-unkept': () => 'työhön ei voitu kirjoittaa, joten se ei jatku tällä linjalla tai pinnalla',
  'guidance-resumed': ({ names }) => `opastus jatkuu siitä, mihin työ jäi: ${names.map(quote).join(', ')}`,
  'line-name-taken': ({ name }) => `viiva ${quote(name)} on jo olemassa; anna toinen nimi`,
  'line-too-short': () => 'viiva tarvitsee nimen ja vähintään kaksi erillistä pistettä',
};
