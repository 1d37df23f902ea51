// Model-written.

import type { ADVICE_PHRASES } from '../../../../src/link/inspect/notices';
import type { Rewording } from '../../../../src/notice';

const percent = (share: number): string => `${Math.round(100 * share)} %`;
const TURN_ON_NMEA = 'Ota NMEA (GGA, RMC ja GST) käyttöön valmistajan ohjelmalla.';
const SEND_LESS = 'harvenna sijainteja tai poista GSV ja GSA käytöstä.';

export const adviceFi: Rewording<typeof ADVICE_PHRASES> = {
  'advice-no-data': ({ isLive }) =>
    isLive
      ? 'Tietoa ei tullut. Tarkista vastaanottimen virta ja kaapeli ja että se lähettää NMEA-viestejä tähän porttiin.'
      : 'Loki on tyhjä.',
  'advice-binary-only': ({ protocols }) =>
    protocols.length > 0
      ? `Tieto on pelkkää binääriä (${protocols.join(' ja ')}). ${TURN_ON_NMEA}`
      : `Tieto on tuntematonta binääriä, tai siirtonopeus on väärä. ${TURN_ON_NMEA}`,
  'advice-not-nmea': ({ firstLine }) =>
    `Tieto on tekstiä mutta ei NMEA-viestejä${firstLine ? ` (”${firstLine}”)` : ''}. Tarkista, että tämä on vastaanottimen NMEA-lähtö.`,
  'advice-missing-checksum': ({ count }) =>
    `${count} viestistä puuttuu tarkistussumma, eikä niitä käytetä. Ota tarkistussummat käyttöön vastaanottimessa.`,
  'advice-no-position': ({ protocols }) =>
    `Mikään ehjä viesti ei anna sijaintia${protocols.length > 0 ? `, eikä binääriä (${protocols.join(' ja ')}) tulkita` : ''}. Ota GGA, RMC ja GST käyttöön vastaanottimessa.`,
  'advice-no-fix': () =>
    'Vastaanottimella ei ole sijaintia. Tarkista antenni ja sen näkymä taivaalle; kylmäkäynnistys voi kestää minuutteja.',
  'advice-damaged': ({ share }) =>
    `${percent(share)} viesteistä on vioittunut. Tarkista kaapeli, yhteyden nopeus ja ettei toinen ohjelma lue porttia.`,
  'advice-malformed': ({ count, sample }, word) =>
    `Viestejä, joiden tarkistussumma on oikein mutta kenttä virheellinen, ei käytetä: ${count}, esimerkiksi ${word(sample)}. Vika ei ole kaapelissa. Tarkista vastaanottimen NMEA-asetukset ja ohjelmisto.`,
  'advice-two-receivers': ({ followed, ignored, metres }) =>
    `Tietovirrassa on kaksi vastaanotinta${metres === null ? '' : `, ${metres.toFixed(1).replace('.', ',')} m:n päässä toisistaan`}. ` +
    (followed === ignored ? 'Parempaa seurataan. ' : `${followed} on käytössä, ja ${ignored} ohitetaan. `) +
    'Tarkista, kumpi antenni on sauvassa, ja poista toinen tietovirrasta.',
  'advice-slow-link': ({ load }) =>
    load
      ? `Yhteys on liian hidas: tieto vie ${percent(load.share)} nopeudesta ${load.baud} baudia, joten sijainnit myöhästyvät tai katoavat. Käytä nopeutta ${load.baudNeeded ?? 'yli 921600'} baudia, ${SEND_LESS}`
      : `Yhteys on liian hidas: vastaanotin ilmoittaa lähetyspuskurinsa täyttyneen. Nosta siirtonopeutta, ${SEND_LESS}`,
  'advice-few-decimals': ({ decimals, step }) =>
    `Desimaalit eivät riitä senttimetreihin: ${decimals} kaariminuutin desimaalia tarkoittaa ${String(step).replace('.', ',')} m:n askelia. Ota vastaanottimen tarkka NMEA-tila käyttöön.`,
  'advice-no-rtk': ({ isFloat }) =>
    isFloat
      ? 'RTK-ratkaisu on float eikä koskaan fix, joten tarkkuus on desimetrejä. Kokeile avoimempaa taivasta tai lähempää tukiasemaa.'
      : 'Mikään sijainti ei ole RTK-ratkaisu. Senttimetreihin tarvitaan RTK-vastaanotin ja korjaukset.',
  'advice-no-sigmas': ({ hasGst }) =>
    hasGst
      ? 'GST-viestissä ei ole arvoja näille sijainneille, joten keskivirheitä ei ole.'
      : 'Ilman GST-viestiä ei ole keskivirheitä. Ota GST käyttöön vastaanottimessa.',
  'advice-no-height': () =>
    'Ilman korkeutta ei saada kokonaismittakaavaa eikä leikkausta tai täyttöä. Ota GGA käyttöön vastaanottimessa.',
  'advice-no-separation': () =>
    'Geoidin korkeus puuttuu, joten ellipsoidikorkeutta ei tiedetä eikä geoidimallia voi käyttää. Ota vastaanottimen geoiditieto käyttöön.',
  'advice-zero-separation': () =>
    'Geoidin korkeus on aina 0, joten vastaanottimen korkeus voi olla ellipsoidista eikä merenpinnasta. Tarkista se tunnetulla pisteellä ja käytä geoidimallia.',
  'advice-no-date': () =>
    'Ilman päivämäärää mannerlaattojen liikettä ei voi ottaa huomioon. Ota RMC tai ZDA käyttöön tai anna vuosi.',
  'advice-week-rollover': () =>
    'Vastaanottimen päivämäärä on 1024 viikkoa jäljessä tämän laitteen päivästä. Päivitä sen ohjelmisto tai anna vuosi.',
  'advice-local-datum': () =>
    'DTM-viestin mukaan sijainnit ovat paikallisessa datumissa. Aseta vastaanottimeen WGS 84 tai anna sen koordinaatisto.',
};
