import type { Rewording } from '../../../../src/notice';
import type { PHRASES } from '../../../browser/notices';

export const browserFi: Rewording<typeof PHRASES> = {
  'web-serial-missing': () =>
    'tämä selain ei avaa sarjaportteja; käytä Androidissa Chromen versiota 138 tai uudempaa (USB: 148), tietokoneella Chromea tai Edgeä',
  'web-bluetooth-missing': () =>
    'tässä selaimessa ei ole Bluetooth LE -tukea; käytä Androidissa Chromea, Windowsissa tai macOS:ssä Chromea tai Edgeä',
  'page-not-secure': () =>
    'selain antaa vastaanottimet ja tallennustilan vain suojatulle sivulle; avaa se https://-osoitteella',
  'chooser-refused': () =>
    'selain ei voi luetella vastaanottimia; kytke Bluetooth päälle ja salli sivuston käyttää lähellä olevia laitteita',
  'web-port-gone': ({ name }) => `${name} ei ole kytkettynä; tarkista kaapeli ja virta`,
  'web-port-closed': ({ name }) =>
    `yhteys ${name} ei avaudu; tarkista, että laite on päällä ja lähellä eikä toinen välilehti tai sovellus käytä sitä`,
  'ble-no-serial': ({ name }) =>
    `laitteessa ${name} ei ole sarjapalvelua (Nordic UART, u-blox SPS tai HM-10); valitse toinen laite, tai muodosta laitepari ja käytä tavallista Bluetoothia`,
  'picked-file-unreadable': ({ name }) => `tiedostoa ${name} ei voi lukea; valitse se uudelleen`,
  'reader-failed': ({ name }) =>
    `tiedoston ${name} lukeminen keskeytyi; kokeile pienempää tiedostoa tai avaa sovellus uudelleen verkossa`,
  'recording-at-limit': ({ mebibytes }) => `nauhoitus pysähtyi ylärajaansa, joka on ${mebibytes} MiB`,
  'device-full': () => 'laitteen tallennustila on täynnä; vapauta tilaa, tai vie ja poista vanha työ',
  'device-storage-failed': ({ detail }) =>
    `selaimen tallennus epäonnistui (${detail}); salli sivuston tallentaa tietoja ja avaa sovellus uudelleen`,
  'device-storage-newer': () =>
    'sovelluksen uudempi versio on käyttänyt tätä tallennustilaa; päivitä sovellus',
  'job-in-other-tab': ({ name }) =>
    `työ ${name} on auki toisessa välilehdessä tai ikkunassa; sulje se siellä`,
  'job-left-device': ({ name }) =>
    `työ ${name} on poistettu selaimen tallennustilasta; vie se nyt ja avaa viety tiedosto`,
  'job-at-limit': ({ name, mebibytes }) =>
    `työ ${name} on saavuttanut ylärajansa, joka on ${mebibytes} MiB; aloita uusi työ`,
  'job-name-in-use': ({ name }) => `työ nimeltä ${name} on jo olemassa; anna toinen nimi`,
  'job-name-unusable': ({ longest }) =>
    `työn nimessä on oltava 1–${longest} merkkiä, eikä siinä saa olla merkkejä / \\ : * ? " < > |`,
  'model-unreachable': ({ name, host }) =>
    `mallia ${name} ei saada osoitteesta ${host}; tarkista verkko tai valitse mallin tiedosto`,
  'model-not-published': ({ name }) =>
    `${name} ei ole julkaistu malli: sen koko tai SHA-256 on eri; lataa se uudelleen`,
  'model-name-in-use': ({ name }) =>
    `laitteella on jo toinen geoidi nimeltä ${name}, ja työt voivat käyttää sitä; nimeä tämä tiedosto uudelleen tai poista vanha`,
  'picked-file-too-large': ({ name, mebibytes }) =>
    `${name} ylittää ${mebibytes} MiB:n rajan; tarkista, että tiedosto on oikea`,
};
