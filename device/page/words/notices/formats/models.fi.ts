// Model-written translations.

import type { PHRASES } from '../../../../../src/formats/models/notices';
import type { Rewording } from '../../../../../src/notice';
import { comma } from './terms';

export const models: Rewording<typeof PHRASES> = {
  'model-not-found': ({ name, file }) => `malli ${name} (${file}) puuttuu; lataa se`,
  'model-unusable': ({ name, file, path, cause }, word) =>
    `${path ?? file} ei kelpaa malliksi ${name}: ${word(cause)}; poista se ja lataa uudelleen`,
  'geoid-unusable': ({ path, cause }, word) =>
    `${path} ei kelpaa geoidiksi: ${word(cause)}; käytä ehjää geoidinkorkeuksien GeoTIFF-, GTX- tai ISG-tiedostoa`,
  'geoid-unknown': ({ name, known }) =>
    `tuntematon geoidi "${name}"; valitse ${known.join(', ')} tai GeoTIFF-, GTX- tai ISG-tiedosto`,
  'model-damaged': () => 'se on vioittunut',
  'model-cut-short': () => 'se on katkennut',
  'model-too-short': ({ bytes }) => `siinä on vain ${bytes} tavua`,
  'model-not-raster': () => 'se ei ole GeoTIFF, ISG eikä ehjä GTX',
  'raster-not-degrees': () => 'se ei ole leveys- ja pituusasteiden hila',
  'raster-too-large': ({ columns, rows }) =>
    `siinä on ${columns} × ${rows} hilapistettä, yli 67 miljoonaa; leikkaa siitä osa`,
  'raster-not-geoid': ({ value }) =>
    `siinä on arvo ${comma(value.toFixed(1))}, joka ei ole geoidinkorkeus metreinä`,
  'raster-empty': () => 'siinä ei ole yhtään geoidinkorkeutta metreinä',
  'tiff-expected': () => 'se ei ole GeoTIFF',
  'tiff-subgrids': () => 'siinä on useita alihiloja tai maski (gdal_translate erottaa yhden hilan)',
  'tiff-not-degrees': () => 'se ei ole leveysasteina ja Greenwichistä laskettuina pituusasteina',
  'tiff-pixel-unknown': () => 'se ei kerro, onko pikseli piste vai alue',
  'tiff-rotated': () => 'sen hila on kierretty',
  'tiff-unplaced': () => 'se ei kerro hilapisteidensä sijaintia',
  'tiff-big-endian': () =>
    'se on big-endian-muodossa ja käyttää ennustinta (gdal_translate tekee kelvollisen kopion)',
  'tiff-sparse': () => 'siitä puuttuu lohkoja (gdal_translate tekee kelvollisen kopion)',
  'tiff-other-type': ({ type, wanted }) => `sen tyyppi on ${type} eikä ${wanted}`,
  'tiff-other-bands': ({ bands, wanted }) =>
    `sen kanavat ovat ${bands.map((band) => band ?? 'nimetön').join(', ')}, eikä mikään ole ${wanted}`,
  'tiff-other-unit': ({ unit }) => `sen yksikkö on ${unit}`,
  'isg-other-kind': ({ key, value }) => `sen ${key} on "${value}"`,
  'isg-header-lacks': ({ key }) => `ISG-otsakkeesta puuttuu luettava "${key}"`,
  'isg-bounds': ({ name }) => `akselin "${name}" rajat, väli ja lukumäärä eivät täsmää`,
  'isg-not-number': ({ text }) => `"${text}" ei ole luku`,
  'isg-count': ({ count, stated }) => `siinä on ${count} arvoa, mutta otsakkeen mukaan ${stated}`,
  'triangulation-not-json': () => 'se ei ole ehjää JSONia',
  'triangulation-expected': () => 'se ei ole kolmiointitiedosto',
  'triangulation-no-table': ({ table }) => `siitä puuttuu taulukko ${table}`,
  'triangulation-no-column': ({ table, column: name }) => `sen taulukosta ${table} puuttuu ${name}`,
  'triangulation-bad-row': ({ table, row }) => `taulukon ${table} rivi ${row} on vioittunut`,
};
