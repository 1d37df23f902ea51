import type { PHRASES as SLIPS } from '../../../../src/field/check-notices';
import type { PHRASES as FIELD, StoredFacts } from '../../../../src/field/notices';
import type { Refusal } from '../../../../src/field/refusal';
import type { PHRASES as FIT } from '../../../../src/field/site-notices';
import type { PHRASES as JOB } from '../../../../src/formats/job/notices';
import type { Rewording } from '../../../../src/notice';
import { decimal, metres, signed } from './lengths';

const QUALITIES: Record<string, string> = {
  autonomous: 'itsenäinen',
  differential: 'differentiaalinen',
  'rtk-float': 'RTK float',
  'rtk-fixed': 'RTK fix',
  estimated: 'arvioitu',
  manual: 'käsin syötetty',
  simulated: 'simuloitu',
  unknown: 'tuntematon',
};
const PARTS = {
  receiverFrame: 'vastaanottimen koordinaatisto',
  shift: 'muunnos',
  epoch: 'epookki',
  velocity: 'nopeus',
  geoid: 'geoidi',
  site: 'kalibrointi',
};
const DISK: Record<string, string> = {
  ENOSPC: 'levy on täynnä; vapauta tilaa',
  EDQUOT: 'levy on täynnä; vapauta tilaa',
  EFBIG: 'se on enimmäiskoossaan; aloita uusi työ',
  ESTALE: 'toinen ohjelma on muuttanut tai korvannut sen; käynnistä gridfix uudelleen',
};
const UNDECIDED = 'asetukset eivät ole työn omat; valitse ensin, kumpia käytetään';

const farAdvice = (swapped: boolean): string =>
  swapped ? 'itä- ja pohjoiskoordinaatti näyttävät vaihtuneen' : 'tarkista akselit ja koordinaatisto';

function refused(refusal: Refusal): string {
  if ('limit' in refusal) {
    const { reason, value, limit } = refusal;
    if (reason === 'correction-age')
      return `korjausten ikä on ${value} s, yli ${limit} s; tarkista niiden yhteys`;
    const axis = reason.endsWith('vertical') ? 'korkeuden' : 'tason';
    return reason.startsWith('sigma')
      ? `${axis} keskivirhe on ${metres(value)}, yli ${metres(limit)}; odota parempaa ratkaisua`
      : `${axis} hajonta on ${metres(value)}, yli ${metres(limit)}; pidä sauva paikallaan`;
  }
  if (refusal.reason === 'quality') {
    return `ratkaisu on ${QUALITIES[refusal.quality]}, ei ${QUALITIES[refusal.needed]}; odota parempaa`;
  }
  if (refusal.reason === 'name-taken')
    return `piste ${refusal.id} on jo tallennettu; korvaa se tai anna toinen nimi`;
  if (refusal.reason === 'write-failed')
    return `työhön ei voitu kirjoittaa (${refusal.detail}); tarkista levy`;
  return {
    'no-position': 'sijainnilla ei ole koordinaatteja tässä koordinaatistossa; katso varoitukset',
    'quality-changed': 'ratkaisun laatu muuttui mittauksen aikana; tallenna uudelleen',
    'antenna-changed': 'antennikorkeus muuttui mittauksen aikana; tallenna uudelleen',
    'frame-changed': 'vastaanottimen koordinaatisto muuttui mittauksen aikana; tallenna uudelleen',
    'setup-changed': 'asetukset muuttuivat mittauksen aikana; tallenna uudelleen',
    'antenna-unconfirmed': 'antennikorkeus ei ole sama kuin työssä viimeksi; anna oikea korkeus',
    'no-setup': 'työllä ei ole vielä asetuksia; tee ne ensin',
    'setup-unconfirmed': UNDECIDED,
    'no-target': 'merkittävää tai tarkistettavaa pistettä ei ole; valitse se ensin',
    'no-fix': 'ajantasaista sijaintia ei ole; odota vastaanotinta',
    'no-job': 'työtä ei ole avattu; avaa työ',
    busy: 'pistettä tallennetaan jo; odota',
    cancelled: 'mittaus peruttiin',
  }[refusal.reason];
}

function stored({ id, spread, antennaHeight, design, override }: StoredFacts): string {
  const facts = [
    `hajonta ${metres(spread)}`,
    `antenni ${metres(antennaHeight)}`,
    design && `${metres(design.distance)} pisteestä ${design.id}`,
    override.length > 0 ? 'PAKOTETTU' : design?.isWithin === false && 'EI TOLERANSSISSA',
    design?.cutBeyond &&
      override.length === 0 &&
      `${metres(Math.abs(design.cutBeyond))} LIIAN ${design.cutBeyond > 0 ? 'YLHÄÄLLÄ' : 'ALHAALLA'}`,
  ];
  return `${id} tallennettu: ${facts.filter(Boolean).join(', ')}`;
}

export const fieldFi: Rewording<typeof FIELD & typeof SLIPS & typeof FIT & typeof JOB> = {
  'setup-needs-grid': () => 'valitse koordinaatisto, esimerkiksi tm35fin tai crtm05',
  'setup-geoid-not-name': () => 'anna geoidin tai sen tiedoston nimi',
  'setup-lacking': () => 'asetuksia ei vielä ole; valitse koordinaatisto, korjauspalvelu, korkeudet ja sauva',
  'setup-conflict': ({ changes }) =>
    `nämä asetukset eivät ole työn omat; erona on ${changes.map(({ what, job, given }) => `${PARTS[what]} (${job ?? '–'} → ${given ?? '–'})`).join(', ')}. Mikään ei ole toleranssissa eikä tallennu ennen valintaa`,
  'setup-undecided': () => UNDECIDED,
  'setup-no-conflict': () => 'valittavana ei ole kaksia asetuksia',
  'setup-chosen': ({ choice }) =>
    choice === 'job'
      ? 'työn asetukset pysyvät'
      : 'uudet asetukset ovat nyt työn asetukset; aiemmat pisteet eivät muutu',
  'setup-grid-fixed': ({ own, crs }) =>
    `työssä on pisteitä koordinaatistossa ${own}, joten sen tilalle ei käy ${crs}; aloita uusi työ`,
  'site-other-frame': ({ name, frame }) =>
    `kalibrointi ${name} mitattiin vastaanottimen koordinaatistolla ${frame}; käytä sitä, tai poista kalibrointi ja kalibroi uudelleen`,
  'site-other-shift': ({ name }) =>
    `kalibrointi ${name} mitattiin muilla muunnosparametreilla; käytä niitä tai kalibroi uudelleen`,
  'site-other-geoid': ({ name, geoid }) =>
    `kalibrointi ${name} mitattiin ${geoid ? `geoidilla ${geoid}` : 'vastaanottimen omilla korkeuksilla'}; käytä samaa, tai poista kalibrointi ja kalibroi uudelleen`,
  'antenna-set': ({ height }) => `antennikorkeus on nyt ${metres(height)}`,
  'antenna-in-doubt': ({ height, former }) =>
    `antennikorkeus on ${metres(height)}, mutta työssä se oli viimeksi ${metres(former)}; anna oikea korkeus`,

  'job-newer': ({ name, version, known }) =>
    `työn ${name} muoto on versio ${version}, ja tämä gridfix lukee enintään versiota ${known}; päivitä gridfix`,
  'job-foreign': ({ name }) => `${name} ei ole gridfixin työ`,
  'job-empty': ({ name }) => `työ ${name} on tyhjä; tallenna siihen ensin pisteitä`,
  'job-damaged': ({ name, lines, hasMore }) =>
    `työ ${name} on vioittunut rivillä ${lines.join(', ')}${hasMore ? ' ja muualla' : ''}; se kohta ohitetaan ja muu luetaan`,
  'job-torn': ({ name }) => `työn ${name} viimeinen rivi on katkennut, ja se ohitetaan`,
  'job-tail-cut': ({ name, bytes, aside }) =>
    `työn ${name} viimeinen rivi oli katkennut; sen ${bytes} tavua ${aside ? `siirrettiin tiedostoon ${aside}` : 'ohitetaan'}`,
  'job-unwritable': ({ path, code }) =>
    `työhön ${path} ei voi kirjoittaa: ${DISK[code] ?? `tarkista levy (${code})`}`,
  'job-not-plain': ({ path }) => `työ ${path} ei ole tavallinen tiedosto`,
  'job-other-grid': ({ name, own, crs }) =>
    `työn ${name} koordinaatisto on ${own}, ei ${crs}; valitse ${own} tai toinen työ`,
  'job-model-missing': ({ geoid, cause }, word) =>
    `työn asetuksia${geoid ? ` (geoidi ${geoid})` : ''} ei voi käyttää: ${cause ? word(cause) : 'tiedostoa ei voi lukea; palauta se'}, tai muuta asetuksia`,
  'job-model-lost': ({ model }) =>
    `työ on mitattu mallilla ${model}, joka nyt puuttuu; lataa se tai muuta asetuksia`,
  'job-model-changed': ({ model }) =>
    `malli ${model} ei ole se tiedosto, jolla työ on mitattu; palauta alkuperäinen tai muuta asetuksia`,
  'job-model-gained': ({ model }) =>
    `työ on mitattu ilman mallia ${model}, joka on nyt käytössä, joten koordinaatit muuttuvat; tarkista tunnettu piste`,
  'site-newer': ({ name, version, known }) =>
    `kalibroinnin ${name} muoto on versio ${version}, ja tämä gridfix lukee enintään versiota ${known}; päivitä gridfix`,
  'site-foreign': ({ name }) => `${name} ei ole ehjä gridfixin kalibrointitiedosto`,
  'site-other-grid': ({ name, own, crs }) =>
    `kalibroinnin ${name} koordinaatisto on ${own}, ei ${crs}; kalibroi uudelleen`,

  'design-far': ({ kilometres, swapped }) =>
    `lähin suunnitelmapiste on ${kilometres} km:n päässä vastaanottimesta; ${farAdvice(swapped)}`,
  'design-strays': ({ kilometres, count, first, swapped }) =>
    `suunnitelmapisteitä yli ${kilometres} km:n päässä: ${count}, ensimmäinen ”${first}”; ${farAdvice(swapped)}`,
  'design-all-staked': () => 'kaikki suunnitelmapisteet on merkitty',
  'design-name-taken': ({ id }) => `suunnitelmapiste ${id} on jo olemassa; korvaa se tai anna toinen nimi`,
  'import-outdated': () => 'esikatselu ei ole enää voimassa; valitse tiedosto uudelleen',
  'import-unread': () => 'tiedostoa ei voitu lukea, joten tuotavaa ei ole',
  'import-none': () => 'peruttavaa tuontia ei ole',
  'import-undone': ({ source }) => `tuonti ${source} on peruttu`,

  'point-stored': stored,
  'point-refused': refused,
  'point-not-stored': ({ cause }, word) => `EI tallennettu: ${word(cause)}`,
  'point-text-too-long': ({ most }) => `nimessä ja koodissa saa olla enintään ${most} merkkiä`,
  'point-note-too-long': ({ most }) => `huomautuksessa saa olla enintään ${most} merkkiä`,
  'point-purpose-unknown': ({ purpose }) => `tarkoitusta ”${purpose}” ei ole; merkitse, mittaa tai tarkista`,
  'point-needs-name': () => 'piste tarvitsee nimen',
  'point-unknown': ({ id }) => `pistettä ${id} ei ole; tarkista nimi`,
  'point-lost': ({ id }) => `näillä asetuksilla pisteellä ${id} ei ole koordinaatteja; tarkista asetukset`,
  'points-recomputed': ({ count, moved, rise, warnings, isHeightLost }) =>
    `pisteitä laskettu uudelleen: ${count}; siirtymä enintään ${metres(moved)}, korkeudessa ${metres(rise)}` +
    (isHeightLost ? '; jokin korkeus on nyt tuntematon' : '') +
    (warnings.length > 0 ? `; uudet varoitukset: ${warnings.join(', ')}` : ''),
  'points-mixed': ({ one, other }) =>
    `pisteet ${one} ja ${other} on laskettu eri koordinaatistolla, muunnoksella, geoidilla tai kalibroinnilla, joten ne eivät ehkä sovi yhteen; laske aiemmat pisteet uudelleen`,
  'offset-only-measures': () => 'piilopiste on kartoituspiste; sillä ei voi merkitä eikä tarkistaa',
  'offset-no-meeting': ({ from, to, apart }) =>
    `etäisyydet eivät leikkaa: pisteiden ${from} ja ${to} väli on ${metres(apart)}; tarkista etäisyydet ja pisteet`,
  'offset-weak': ({ id, angle }) =>
    `etäisyydet pisteeseen ${id} leikkaavat ${decimal(angle, 0)}°:n kulmassa, joten pienikin virhe siirtää sitä paljon; pyri suoraan kulmaan`,

  'check-due': ({ due }) =>
    `${{ start: 'työ on uusi', 'base-changed': 'tukiasema on vaihtunut', 'setup-changed': 'asetukset ovat muuttuneet' }[due]}; tarkista tunnettu piste`,
  'check-made': ({ mark, east, north, up, passed }) =>
    `tarkistus pisteellä ${mark} ${passed ? 'hyväksytty' : 'HYLÄTTY'}: itä ${signed(east)}, pohjoinen ${signed(north)}, korkeus ${up === null ? 'tuntematon' : signed(up)}`,
  'check-cause': ({ slips }, word) => `tämä selittäisi eron: ${slips.map(word).join('; tai ')}`,
  'check-unexplained': () =>
    'mikään tavallinen virhe ei selitä eroa; tarkista piste, sen koordinaatit, tukiasema ja ratkaisu',
  'check-no-such-cause': () => 'tätä syytä ei enää tarjota; tarkista tunnettu piste uudelleen',
  'check-cause-applied': ({ slip }, word) =>
    `asetuksia muutettiin, koska ${word(slip)}; tarkista piste uudelleen`,
  'check-mark-unknown': ({ id }) =>
    `tarkistus tehdään tunnetulla pisteellä, eikä suunnitelmapistettä ${id} ole`,
  'slip-receiver-frame': ({ frame, now }) => `vastaanottimen koordinaattijärjestelmä on ${frame}, ei ${now}`,
  'slip-realisation': ({ crs, now }) => `kiintopisteen koordinaatisto on ${crs}, ei ${now}`,
  'slip-height-system': ({ heights, now, geoid }) =>
    `kiintopisteen korkeusjärjestelmä on ${heights}, ei ${now}, ja se vaatii geoidin ${geoid}`,
  'slip-geoid-lacking': ({ heights, geoid }) =>
    `korkeudet tulevat vastaanottimen omasta geoidista, mutta kiintopisteen järjestelmä on ${heights}, ja se vaatii geoidin ${geoid}`,
  'slip-receiver-geoid': ({ now }) =>
    `kiintopisteen korkeus perustuu vastaanottimen omaan geoidiin, ei geoidiin ${now}`,
  'slip-previous-antenna': ({ metres: former, now }) =>
    `sauvan korkeus on yhä ${metres(former)}, ei ${metres(now)}`,
  'slip-no-antenna': ({ now }) =>
    `sauvan korkeutta ${metres(now)} ei pidä vähentää: vastaanotin saattaa tehdä sen jo`,

  'control-mixed': ({ what, one, other }) =>
    `kiintopisteet ${one.id} ja ${other.id} on mitattu eri ${{ frame: 'koordinaatistolla', shift: 'muunnoksella', parameters: 'parametreilla', geoid: 'geoidilla' }[what]}; laske pisteet uudelleen tai jätä toinen pois`,
  'fit-swapped': () =>
    'kiintopisteiden itä- ja pohjoiskoordinaatti näyttävät vaihtuneen; tuo ne uudelleen ja valitse sarakkeet',
  'fit-positions-disagree': () =>
    'sijainneissa on karkea virhe, jota ei voi yksilöidä, tai kaikki ovat heikkoja; mittaa lisää pisteitä tai jätä epäilyttävä pois',
  'fit-heights-disagree': () =>
    'korkeuksissa on karkea virhe, jota ei voi yksilöidä, tai kaikki ovat heikkoja; mittaa lisää, jätä epäilyttävä pois tai älä kalibroi korkeuksia',
  'fit-scale': ({ scale }) =>
    `mittakaava on ${decimal(scale, 4)}, eikä sellaista ole metrisissä koordinaatistoissa; tarkista parit ja yksiköt`,
  'fit-blunder': ({ id, blunder }) =>
    `pisteen ${id} ${{ horizontal: 'sijainnissa', vertical: 'korkeudessa', both: 'sijainnissa ja korkeudessa' }[blunder]} on karkea virhe, joka jätetään sovituksesta pois; tarkista piste`,
  'fit-one-point': () => 'yksi piste antaa vain siirron, eikä mikään tarkista sitä',
  'fit-two-points': () => 'kaksi pistettä sopii aina, joten mikään ei tarkista niitä; mittaa neljä',
  'fit-one-height': () => 'korkeusero tulee yhdestä pisteestä, eikä mikään tarkista sitä',
  'fit-far': () =>
    'tunnetut pisteet ovat kaukana tai kiertyneet, mikä on oikein vain työmaan omassa koordinaatistossa; muuten tarkista koordinaatisto',
  'fit-overridden': ({ ids }) =>
    `tallennettu pakottamalla, joten ehkä kelvottomia kiintopisteiksi: ${ids.slice(0, 5).join(', ')}`,
  'fit-simulated': () => 'mitatut pisteet ovat simuloituja, ja samoin kaikki tällä kalibroinnilla laskettu',
  'fit-no-pairs': () => 'yhdelläkään kiintopisteellä ei ole mittausta; jätä ainakin yksi pari',
  'fit-paired-twice': ({ id }) =>
    `${id} on kahdessa parissa; käytä kutakin pistettä ja mittausta vain kerran`,
  'fit-applied': ({ name }) => `kalibrointi ${name} on nyt käytössä`,

  'export-simulated': ({ count, total }) =>
    `${count}/${total} pistettä on simuloituja, ja niiden koodin alussa on SIM`,
  'export-overridden': ({ count, total }) =>
    `${count}/${total} pistettä on tallennettu pakottamalla; raportti nimeää ne`,
  'export-receiver-heights': ({ count, total }) =>
    `${count}/${total} pisteen korkeus perustuu vastaanottimen omaan geoidiin, jonka virhe voi olla 4 m`,
  'export-checks-left-out': ({ count }) => `tarkistukset ovat raportissa, eivät tässä tiedostossa: ${count}`,
};
