// Model-written.

import { listRejects, type PHRASES } from '../../../../src/link/stream/notices';
import type { Rewording } from '../../../../src/notice';

const metres = (value: number, decimals: number): string => `${value.toFixed(decimals).replace('.', ',')} m`;

export const streamFi: Rewording<typeof PHRASES> = {
  'warning-frame-assumed': ({ frame }) =>
    `NMEA ei kerro vertauskehystään, joten tämän sijainnin kehykseksi oletetaan ${frame}; ilmoita vastaanottimen kehys`,
  'warning-epoch-unknown': () =>
    'vastaanotin ei ole antanut päiväystä, joten laattaliike jää korjaamatta, enintään 1 m; kytke RMC tai ZDA päälle tai anna epookki',
  'warning-model-missing': () => 'malli puuttuu, joten käytössä on epätarkempi muunnos; hae malli',
  'warning-outside-area': ({ crs }) =>
    `sijainti on koordinaatiston ${crs} alueen ulkopuolella; tarkista koordinaatisto`,
  'warning-outside-model': () =>
    'sijainti on mallin ulkopuolella, joten malliin perustuvia arvoja ei tunneta',
  'warning-local-datum': () =>
    'vastaanotin käyttää paikallista datumia; valitse siihen WGS 84 tai ilmoita datumi vastaanottimen kehykseksi',
  'warning-receiver-geoid': () =>
    'leikkaus ja täyttö perustuvat vastaanottimen omaan geoidiin, jonka virhe voi olla 4 m; valitse geoidi tai kalibrointi, jossa on korkeudet',
  'warning-simulated': () => 'nämä sijainnit ovat simuloituja; älä käytä niitä mittaustuloksina',
  'warning-site-mismatch': ({ site }) =>
    `kalibrointia ${site} ei ole mitattu tällä kehyksellä, muunnoksella tai geoidilla, joten siihen perustuvia arvoja ei tunneta; ` +
    'käytä sen tiedostossa mainittuja asetuksia tai kalibroi uudelleen',
  'warning-outside-site': ({ site }) =>
    `sijainti on kaukana kalibroinnin ${site} kiintopisteistä; kalibroi pisteillä, jotka ympäröivät sen`,
  'warning-few-decimals': () =>
    'vastaanotin antaa kaariminuutista alle kuusi desimaalia, joten RTK-sijainti muuttuu vähintään 2 cm:n askelin; ' +
    'kytke sen tarkka NMEA päälle',
  'warning-no-separation': () =>
    'vastaanotin ei anna geoidikorkeutta eikä ellipsoidikorkeutta, joten geoidia ei voi käyttää eikä korkeutta saada; ' +
    'kytke päälle GGA ja sen geoidikorkeus',

  'stream-frame-changed': ({ from, to, metres: jump }) =>
    `vertauskehys vaihtui (${from} → ${to}), joten koordinaatit hyppäävät ${metres(jump, 2)}`,
  'stream-base-changed': ({ from, to }) =>
    `tukiasema vaihtui (${from} → ${to}); koordinaatit ovat voineet siirtyä, joten tarkista tunnetulla pisteellä`,
  'stream-other-receiver': ({ followed, ignored, metres: apart }) =>
    `dataa tulee kahdesta vastaanottimesta${apart === null ? '' : `, joiden väli on ${metres(apart, 1)}`}: ` +
    (followed === ignored
      ? `molempien tunnus on ${followed}; parempaa seurataan ja toinen ohitetaan`
      : `vastaanotinta ${followed} seurataan ja ${ignored} ohitetaan`),
  'stream-receiver-switched': ({ followed, ignored }) =>
    `sijainnit tulevat nyt toisesta vastaanottimesta (${ignored} → ${followed}); tarkista, kumpi antenni on sauvassa`,
  'stream-zero-separation': () =>
    'geoidikorkeus on aina 0, joten vastaanottimen korkeus voi olla ellipsoidista eikä merenpinnasta; ' +
    'tarkista se tunnetulla pisteellä',
  'stream-week-rollover': () =>
    'vastaanottimen päiväys on 1 024 viikkoa jäljessä, kuten vanhoissa laiteohjelmissa; anna vuosi epookiksi',

  'stream-reject-counts': (counts) =>
    listRejects(counts, {
      badChecksum: 'kpl väärällä tarkistussummalla',
      missingChecksum: 'kpl ilman tarkistussummaa',
      truncated: 'kpl katkenneita',
      tooLong: 'kpl yli 1 024 tavun mittaisia',
      malformed: 'kpl virheellisellä kentällä',
    }),
  'stream-rejects': ({ counts, sample }, word) =>
    `hylättyjä viestejä: ${word(counts)}; esimerkiksi ${word(sample)}`,
  'stream-fault-checksum': ({ sentence, expected }) =>
    `${sentence}, jonka tarkistussumman pitäisi olla ${expected}`,
  'stream-fault-no-checksum': ({ sentence }) => `${sentence}, josta puuttuu tarkistussumma`,
  'stream-fault-cut': ({ sentence }) => `${sentence}, joka katkeaa tähän`,
  'stream-fault-long': ({ sentence }) => `${sentence}, joka on liian pitkä`,
  'stream-fault-field': ({ sentence, field, text }) =>
    `${sentence}, jonka kenttä ${field} ${text === '' ? 'on tyhjä' : `ei voi olla ”${text}”`}`,

  'stream-empty': () => 'dataa ei ole',
  'stream-lacks-checksums': ({ counts, sample }, word) =>
    `viestejä hylättiin (${word(counts)}), esimerkiksi ${word(sample)}; kytke tarkistussummat päälle vastaanottimessa`,
  'stream-never-fixed': () => 'vastaanotin ei saanut sijaintia kertaakaan; vie antenni avoimen taivaan alle',
  'stream-all-rejected': ({ counts, sample }, word) =>
    `viestejä hylättiin (${word(counts)}), esimerkiksi ${word(sample)}; tarkista kaapeli ja siirtonopeus`,
  'stream-all-malformed': ({ counts, sample }, word) =>
    `viestejä hylättiin (${word(counts)}), esimerkiksi ${word(sample)}; ` +
    'vastaanotin kirjoittaa ne näin: tarkista sen NMEA-asetukset tai kytke päälle toinen sijaintiviesti',
  'stream-lacks-positions': () => 'mikään viesti ei anna sijaintia; kytke GGA päälle vastaanottimessa',
  'stream-not-nmea': () =>
    'data ei ole NMEA:ta; aseta vastaanotin lähettämään NMEA:ta ja tarkista siirtonopeus',
};
