import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createStakeout } from '../../../src';
import { readPoints } from '../../../src/formats';
import { TEST_DATA } from '../../support/needs';
import { fixAt } from '../../survey/support';

export const designPath = (name) => join(TEST_DATA, 'designs', name);
export const M3_LINE = 'M3_RS-CL.tg.xml';
export const M3_TOP = 'M3_Highest_Comb_rev2_Highest_combination_of_surface.mm.xml';

export async function read(content, crs = 'tm35fin', name = 'plan.x') {
  const list = await readPoints(Buffer.from(content), { name, crs });
  return { ...list, told: list.notices.map(({ message }) => message).join('\n') };
}

export const readShared = (name, crs = 'gk21') => read(readFileSync(designPath(name)), crs, name);

/** The stake at a place, following one object. */
export function guideOn(object, target = {}) {
  const { kind, name } = object;
  const choice = kind === 'surface' ? { surface: { name } } : { target: { kind, name, ...target } };
  const stakeout = createStakeout({ objects: [object], ...choice });
  return ({ easting, northing }) => {
    const fix = fixAt(0, 0, { easting, northing });
    stakeout.apply(fix);
    return fix.toRecord().stake;
  };
}
