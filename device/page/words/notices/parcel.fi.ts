import type { PHRASES } from '../../../../src/field/parcel/notices';
import type { Rewording } from '../../../../src/notice';

export const parcelFi: Rewording<typeof PHRASES> = {
  'parcel-corner-count': ({ count, most }) =>
    `alueella on 3–${most} kulmaa, ei ${count}; anna ne järjestyksessä rajaa pitkin`,
  'parcel-corner-unknown': ({ id }) => `pistettä ”${id}” ei ole; tarkista kulman nimi`,
  'parcel-corner-twice': ({ id }) => `kulma ${id} on annettu kahdesti; anna jokainen kulma vain kerran`,
  'parcel-same-place': ({ from, to }) => `kulmat ${from} ja ${to} ovat samassa paikassa; jätä toinen pois`,
  'parcel-crosses': ({ one, other }) =>
    `raja leikkaa itsensä sivujen ${one} ja ${other} kohdalla; anna kulmat järjestyksessä rajaa pitkin`,
  'parcel-mixed-setups': ({ one, other }) =>
    `kulmat ${one} ja ${other} on laskettu eri asetuksilla; laske tallennetut pisteet ensin uudelleen`,
  'parcel-outside-grid': ({ crs }) =>
    `kulmat ovat kaukana koordinaatiston ${crs} ulkopuolella, joten vain niiden omassa tasossa mitattu tiedetään; tarkista koordinaatisto`,
  'parcel-outside-area': ({ crs }) =>
    `alue on koordinaatiston ${crs} käyttöalueen ulkopuolella; tarkista koordinaatisto`,
  'parcel-no-heights': () =>
    'yhdelläkään kulmalla ei ole korkeutta, joten pinta-alaa maanpinnalla ei tiedetä',
  'parcel-sea-heights': () =>
    'korkeuksia merenpinnasta käytettiin ellipsoidikorkeuksina, mikä muuttaa pinta-alaa maanpinnalla 3 ppm jokaista geoidin 10 metriä kohti',
  'parcel-simulated': () => 'osa kulmista on simuloituja. Älä käytä tätä pinta-alaa mittaustietona',
  'parcel-overridden': ({ ids }) =>
    `nämä kulmat tallennettiin laaturajat ohittaen, ja niissä voi olla suuri virhe: ${ids.join(', ')}`,
};
