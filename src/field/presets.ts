// The usual set-ups, as data for a host's questions. docs/choosing.md explains each.

import type { SetupOptions } from './setup';

export type Country = 'finland' | 'costa-rica';

export interface Preset {
  id: 'finland-rtk' | 'finland-uncorrected' | 'costa-rica-cr05' | 'costa-rica-sirgas' | 'costa-rica-cadastre';
  country: Country;
  setup: SetupOptions;
  /** Its coordinates are right only after a site calibration. */
  needsSite: boolean;
}

const preset = (id: Preset['id'], crs: string, receiverFrame: string): Preset => {
  const country = id.startsWith('finland') ? 'finland' : 'costa-rica';
  const geoid = country === 'finland' ? 'fin2023n2000' : null;
  return { id, country, setup: { crs, receiverFrame, geoid }, needsSite: id === 'costa-rica-cadastre' };
};

export const PRESETS: readonly Preset[] = [
  preset('finland-rtk', 'tm35fin', 'euref-fin'),
  preset('finland-uncorrected', 'tm35fin', 'itrf2020'),
  preset('costa-rica-cr05', 'crtm05', 'cr05'),
  preset('costa-rica-sirgas', 'crtm05-sirgas', 'cr-sirgas'),
  preset('costa-rica-cadastre', 'lambert-norte', 'cr05'),
];

export interface Choices {
  grids: string[];
  frames: string[];
  geoids: { geoid: string; heights: 'N2000' | 'N60' }[];
}

const numbered = (stem: string, first: number, last: number): string[] =>
  Array.from({ length: last - first + 1 }, (_, index) => `${stem}${first + index}`);

/** What can be offered in each country, the usual first. */
export const CHOICES: Record<Country, Choices> = {
  finland: {
    grids: ['tm35fin', ...numbered('gk', 19, 31), 'ykj', ...numbered('kkj', 0, 5)],
    frames: ['euref-fin', 'itrf2020', 'itrf2014'],
    geoids: [
      { geoid: 'fin2023n2000', heights: 'N2000' },
      { geoid: 'fin2005n00', heights: 'N2000' },
      { geoid: 'fin2000', heights: 'N60' },
    ],
  },
  'costa-rica': {
    grids: [
      'crtm05',
      'crtm05-sirgas',
      'crtm05-sirgas-2019',
      'lambert-norte',
      'lambert-sur',
      'crtm98',
      'crtm90',
    ],
    frames: ['cr05', 'cr-sirgas', 'cr-sirgas-2019', 'itrf2020', 'itrf2014'],
    geoids: [],
  },
};
