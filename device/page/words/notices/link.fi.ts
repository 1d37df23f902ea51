// Model-written.

import type { MQTT_PHRASES } from '../../../../src/link/mqtt/notices';
import type { LINK_PHRASES } from '../../../../src/link/notices';
import { distanceText, type NTRIP_PHRASES, type Offer } from '../../../../src/link/ntrip/notices';
import type { Rewording } from '../../../../src/notice';

const offer = ({ offered, more }: Offer): string =>
  offered.length === 0 ? '' : `; tarjolla ${offered.join(', ')}${more > 0 ? ` ja ${more} muuta` : ''}`;

export const linkFi: Rewording<typeof LINK_PHRASES & typeof NTRIP_PHRASES & typeof MQTT_PHRASES> = {
  'peer-not-listening': () => 'osoitteessa ei ole palvelua; tarkista osoite ja että palvelin on käynnissä',
  'peer-name-unknown': () => 'nimeä ei löydy; tarkista kirjoitusasu ja verkkoyhteys',
  'peer-unreachable': () => 'siihen ei saada yhteyttä; tarkista verkko',
  'peer-closed': () => 'se katkaisi yhteyden',
  'peer-silent': () => 'se ei vastaa',
  'peer-tls-failed': () => 'TLS epäonnistui; tarkista, että tämä on sen TLS-portti',
  'peer-certificate-misnamed': () => 'sen varmenne on toiselle nimelle; käytä varmenteessa olevaa nimeä',
  'peer-certificate-outdated': () => 'sen varmenne ei ole voimassa; tarkista tämän laitteen kello',
  'peer-certificate-untrusted': () => 'sen varmenteeseen ei luoteta; anna sen myöntäjän varmenne',
  'peer-wants-certificate': () => 'se vaatii asiakasvarmenteen, johon se luottaa; anna varmenne ja sen avain',
  'listen-port-taken': () => 'portti on toisen ohjelman käytössä; sulje ohjelma tai valitse toinen portti',
  'listen-address-foreign': () =>
    'osoite ei ole tämän laitteen; jätä se pois, niin kuunnellaan kaikkia osoitteita',
  'listen-forbidden': () => 'tämä käyttäjä ei saa kuunnella porttia; valitse portti, joka on yli 1023',
  'link-error': ({ detail }) => detail,

  'address-malformed': ({ example }) => `tämä ei ole osoite; kirjoita se muodossa ${example}`,
  'address-scheme': ({ schemes, example }) =>
    `osoitteen alussa on oltava ${schemes.join(':// tai ')}://; kirjoita se muodossa ${example}`,
  'address-port': ({ example }) => `osoitteen portin on oltava 1–65535; kirjoita se muodossa ${example}`,
  'address-not-encrypted': () =>
    'varmenne on annettu, mutta osoite ei ole salattu; käytä TLS-osoitetta tai jätä varmenne pois',
  'certificate-unreadable': ({ file }) =>
    `${file ?? 'tiedosto'} ei sisällä luettavaa varmennetta; anna PEM- tai DER-varmenne`,
  'certificate-key-unreadable': ({ file }) =>
    `${file ?? 'tiedosto'} ei sisällä luettavaa yksityistä avainta; anna PEM- tai DER-avain ilman salasanaa`,
  'certificate-pair-incomplete': () => 'varmenne tarvitsee yksityisen avaimensa; anna molemmat',
  'certificate-pair-mismatched': () => 'avain ei kuulu varmenteeseen; anna yhdessä luotu pari',

  'source-reading': ({ source }) => `${source}: luetaan`,
  'source-retrying': ({ cause }, word) => `${word(cause)}. Yritetään edelleen`,
  'source-lost': ({ source, cause }, word) => `${source}: yhteys katkesi${cause ? ` (${word(cause)})` : ''}`,
  'source-ended': ({ source, cause }, word) => `${source} päättyi${cause ? ` (${word(cause)})` : ''}`,
  'source-unreadable': ({ source, cause }, word) => `${source}: lukeminen ei onnistu (${word(cause)})`,
  'source-not-opened': ({ source, cause }, word) => `${source} ei avaudu: ${word(cause)}`,
  'source-silent': ({ source }) =>
    `${source} ei lähetä mitään; tarkista vastaanottimen virta, kaapeli ja NMEA-lähtö`,
  'source-without-position': ({ source }) =>
    `${source} lähettää tietoa mutta ei sijaintia; tarkista sen NMEA-lähtö`,
  'source-late': ({ source }) =>
    `${source}: sijainnit tulevat myöhässä, eikä niitä käytetä; jos tämä jatkuu, vähennä sen lähettämiä viestejä`,
  'source-cut-short': ({ source }) => `${source}: yhteys katkesi; tämä ehti tulla`,
  'corrections-too-fast': ({ source }) =>
    `${source} ottaa korjauksia liian hitaasti, joten osa jää pois; nosta sen siirtonopeutta`,
  'corrections-not-taken': ({ source }) =>
    `${source} ei ota vastaan korjauksia; käytä sarjaporttia tai tcp://-osoitetta`,
  'recording-stopped': ({ path, cause }, word) =>
    `tallennus tiedostoon ${path} pysähtyi: ${word(cause)}. Lukeminen jatkuu`,
  'baud-searching': ({ source }) => `${source}: etsitään siirtonopeutta`,
  'baud-not-found': ({ source }) =>
    `${source} ei lähetä NMEA-viestejä millään nopeudella 4800–921600; ota NMEA käyttöön tai anna nopeus`,

  'port-absent': ({ source }) => `porttia ${source} ei ole; kytke vastaanotin tai etsi sen portti`,
  'port-forbidden': ({ source }) =>
    `tämä käyttäjä ei saa avata porttia ${source}; lisää käyttäjä dialout-ryhmään ja kirjaudu uudelleen`,
  'port-busy': ({ source }) => `${source} on varattu; sulje ohjelma, joka käyttää sitä`,
  'port-locked': ({ source }) =>
    `${source} on varattu; pysäytä sitä käyttävä ohjelma (usein gpsd tai ModemManager) tai lue osoitetta gpsd://localhost`,
  'port-bluetooth-silent': ({ source }) =>
    `${source} ei vastaa Bluetoothilla; käynnistä vastaanotin, tuo se lähelle ja tarkista, ettei toinen laite ole yhteydessä siihen`,
  'port-not-opened': ({ source, detail }) => `${source} ei avaudu (${detail}); tarkista kaapeli`,
  'udp-second-sender': ({ read, ignored }) =>
    `luetaan osoitetta ${read} ja ohitetaan ${ignored}; anna kullekin vastaanottimelle oma UDP-portti`,
  'gpsd-no-receiver': ({ source }) => `${source}: gpsd:llä ei ole vastaanotinta; kytke vastaanotin`,
  'gpsd-receiver-absent': ({ device, devices }) =>
    `gpsd:llä ei ole vastaanotinta ${device}; sillä on ${devices.join(', ')}`,
  'gpsd-several-receivers': ({ source, devices }) =>
    `gpsd:llä on ${devices.join(', ')}; luetaan ensimmäistä. Valitse toinen lisäämällä polku osoitteeseen ${source}`,

  'ntrip-flowing': ({ caster }) => `NTRIP-palvelin ${caster}: korjauksia tulee`,
  'ntrip-retrying': ({ caster, cause }, word) =>
    `NTRIP-palvelin ${caster}: ${word(cause)} (yritetään uudelleen)`,
  'ntrip-login-refused': ({ caster }) =>
    `NTRIP-palvelin ${caster}: kirjautuminen hylättiin (401); tarkista käyttäjätunnus ja salasana ja aloita uudelleen`,
  'ntrip-login-needed': ({ caster }) =>
    `NTRIP-palvelin ${caster}: kirjautuminen hylättiin (401); anna käyttäjätunnus ja salasana ja aloita uudelleen`,
  'ntrip-mountpoint-needed': (values) =>
    `NTRIP-palvelin ${values.caster}: lisää osoitteen loppuun mountpoint${offer(values)}`,
  'ntrip-nearest': ({ caster, nearest }) =>
    `NTRIP-palvelin ${caster}: lähimmät: ${nearest.map(({ name, kilometres }) => `${name} (${kilometres.toFixed(0)} km)`).join(', ')}`,
  'ntrip-mountpoint-invalid': ({ limit }) => `mountpointissa saa olla enintään ${limit} tulostuvaa merkkiä`,
  'base-distance': ({ station, isVirtual, metres }) =>
    `etäisyys ${isVirtual ? 'virtuaali' : ''}tukiasemaan ${station} on ${distanceText(metres).replace('.', ',')}`,
  'relay-address-invalid': () => 'tämä ei ole välittimen osoite; kirjoita se muodossa https://host:8090/',
  'relay-unreachable': ({ relay }) =>
    `välittimeen ${relay} ei saada yhteyttä, tai se ei hyväksy tätä sivua; tarkista verkko ja osoite`,
  'relay-not-there': ({ relay }) => `osoitteessa ${relay} ei ole gridfix-välitintä; tarkista osoite`,
  'relay-wrong-token': ({ relay }) => `välitin ${relay} hylkäsi tunnisteen; pyydä tunniste ylläpitäjältä`,
  'relay-unknown-stream': ({ relay, stream, streams }) =>
    `välittimellä ${relay} ei ole korjausvirtaa ${stream}${offer({ offered: streams, more: 0 })}`,
  'relay-full': ({ relay }) => `välittimellä ${relay} on liikaa käyttäjiä (yritetään uudelleen)`,
  'relay-lost': ({ relay }) => `yhteys välittimeen ${relay} katkesi (yritetään uudelleen)`,
  'caster-refused-known-login': () =>
    'se hylkäsi aiemmin toimineen kirjautumisen (401), ehkä koska vanha yhteys näkyy sillä yhä avoimena',
  'caster-answered': ({ status }) => `se vastasi HTTP-koodilla ${status}`,
  'caster-quiet': ({ seconds, hadPosition }) =>
    `se ei ole lähettänyt korjauksia ${seconds} sekuntiin${hadPosition ? '' : '; virtuaalitukiasema tarvitsee ensin vastaanottimen sijainnin'}`,
  'caster-lacks-mountpoint': (values) => `mountpointia ${values.mountpoint} ei ole${offer(values)}`,
  'caster-mountpoint-idle': ({ mountpoint }) => `mountpoint ${mountpoint} on luettelossa mutta ei lähetä`,
  'caster-not-ntrip': () => 'sen vastaus ei ole NTRIP-muotoinen',
  'caster-header-too-long': ({ kibibytes }) => `sen otsake on yli ${kibibytes} KiB`,
  'caster-chunks-broken': () => 'sen paloiteltu siirto on rikki',
  'caster-sent-page': () => 'se lähetti verkkosivun eikä korjauksia',

  'mqtt-publishing': ({ broker }) => `MQTT-palvelin ${broker}: julkaistaan`,
  'mqtt-retrying': ({ broker, cause }, word) =>
    `MQTT-palvelin ${broker}: ${word(cause)} (yritetään uudelleen)`,
  'mqtt-slow': ({ broker }) =>
    `MQTT-palvelin ${broker}: se ei pysy mukana (sijainteja jätetään pois, kunnes se ehtii)`,
  'mqtt-queue-full': ({ broker, count }) =>
    `MQTT-palvelin ${broker}: ${count} pistettä odottaa jo, joten tätä ei julkaista`,
  'mqtt-fixes-dropped': ({ broker, count }) =>
    `MQTT-palvelin ${broker}: julkaisematta jääneitä sijainteja: ${count}`,
  'mqtt-points-dropped': ({ broker, count }) =>
    `MQTT-palvelin ${broker}: julkaisematta jääneitä tallennettuja pisteitä: ${count}`,
  'mqtt-topic-invalid': () =>
    'aiheiden etuliitteen on oltava nimi, kuten tyomaa/rover1, ilman merkkejä + ja # ja alun $-merkkiä',
  'mqtt-address-path': () => 'palvelimen osoitteeseen ei kuulu polkua; anna aiheiden etuliite erikseen',
  'mqtt-client-id-invalid': ({ limit }) => `asiakastunnuksessa on oltava 1–${limit} tulostuvaa merkkiä`,
  'mqtt-needs-encryption': () =>
    'HTTPS-yhteydellä ladattu sivu voi käyttää vain palvelinta, jonka osoite alkaa wss://',
  'mqtt-keeps-closing': ({ broker }) =>
    `MQTT-palvelin ${broker}: se katkaisee jokaisen yhteyden heti; se ehkä kieltää säilytettävät viestit tai nämä aiheet, tai toisella asiakkaalla on sama tunnus`,
  'mqtt-refused': ({ broker, cause }, word) => `MQTT-palvelin ${broker}: ${word(cause)}`,
  'mqtt-interrupted': ({ broker, cause }, word) =>
    `MQTT-palvelin ${broker}: ${word(cause)}, joten sijainteja puuttuu; toista loki uudelleen`,
  'mqtt-not-reached': ({ broker, seconds, cause }, word) =>
    `MQTT-palvelin ${broker}: ei yhteyttä ${seconds} sekunnissa: ${word(cause)}`,
  'broker-refused-login': () => 'se hylkäsi kirjautumisen; tarkista käyttäjätunnus ja salasana',
  'broker-refused-id': () => 'se hylkäsi asiakastunnuksen; anna tunnus, jonka se tuntee',
  'broker-not-web-socket': () =>
    'se ei ota MQTT:tä WebSocketin kautta tässä osoitteessa; tarkista portti ja polku',
  'broker-not-mqtt': () => 'se ei ole MQTT-palvelin; tarkista portti',
};
