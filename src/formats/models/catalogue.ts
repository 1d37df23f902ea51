import type { Models } from '../../geodesy/models';
import { sha256 } from '../text/bytes';

/** A model that is known by name, in the edition that PROJ distributes. */
export interface PublishedModel {
  readonly name: string;
  readonly use: keyof Models | 'geoid';
  readonly purpose: string;
  readonly file: string;
  readonly bytes: number;
  readonly sha256: string;
  /** Each is published under CC BY 4.0. */
  readonly publisher: string;
}

/** Where PROJ distributes them. */
export const PROJ_FOLDER = 'https://cdn.proj.org/';

const LAND_SURVEY = 'National Land Survey of Finland';

export const PUBLISHED_MODELS: readonly PublishedModel[] = [
  {
    name: 'fin2023n2000',
    use: 'geoid',
    purpose: 'the current geoid for N2000 heights',
    file: 'fi_nls_fin2023n2000.tif',
    bytes: 1_167_439,
    sha256: '82ce62ed36910a61fc79010702b3e48fdb45cdfc90a248114ac90a7cb5e30cf7',
    publisher: LAND_SURVEY,
  },
  {
    name: 'fin2005n00',
    use: 'geoid',
    purpose: 'the earlier geoid for N2000 heights',
    file: 'fi_nls_fin2005n00.tif',
    bytes: 475_127,
    sha256: 'c9418ffcd050ca57b95207b4aa05b229f833cd13afcaea7de566d9cefab2b8ac',
    publisher: LAND_SURVEY,
  },
  {
    name: 'fin2000',
    use: 'geoid',
    purpose: 'the geoid for N60 heights',
    file: 'fi_nls_fin2000.tif',
    bytes: 311_425,
    sha256: 'e9a54beb1ed06cc623212f89eb3b30f06db06743ae91d6a99e6751b8fcb948ed',
    publisher: LAND_SURVEY,
  },
  {
    name: 'velocity',
    use: 'velocity',
    purpose: 'land uplift, from ITRF to EUREF-FIN',
    file: 'eur_nkg_nkgrf17vel.tif',
    bytes: 715_692,
    sha256: '515f68aeb59f659a3f3c340626cd060f58de6f93b4546df67732b906949e0d66',
    publisher: 'Nordic Geodetic Commission',
  },
  {
    name: 'ykj',
    use: 'ykj',
    purpose: 'the triangles from KKJ to EUREF-FIN',
    file: 'fi_nls_ykj_etrs35fin.json',
    bytes: 65_772,
    sha256: '2ce793e4fc215d479da916d0888fe6e45cfdc91c4d41b0aa79351be4dac723dc',
    publisher: LAND_SURVEY,
  },
  {
    name: 'n60n2000',
    use: 'n60n2000',
    purpose: 'the triangles from N60 to N2000',
    file: 'fi_nls_n60_n2000.json',
    bytes: 42_394,
    sha256: '761f54ed3d14f8da6ce8d376e18ebba6bc7c227cb9fda034960b0cf124f9194c',
    publisher: LAND_SURVEY,
  },
];

export const publishedModel = (name: string): PublishedModel | undefined =>
  PUBLISHED_MODELS.find((model) => model.name === name.trim().toLowerCase());

/** The published model that these bytes are, if any. */
export async function identifyModel(bytes: Uint8Array): Promise<PublishedModel | undefined> {
  const model = PUBLISHED_MODELS.find((candidate) => candidate.bytes === bytes.length);
  if (!model) return undefined;
  return (await sha256(bytes)) === model.sha256 ? model : undefined;
}
