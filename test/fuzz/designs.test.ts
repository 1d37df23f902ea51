import { expect, test } from 'vitest';
import * as archive from './archive';
import * as dxf from './dxf';
import * as landxml from './landxml';
import * as table from './table';

const passes = ({ fuzz }, text) => fuzz(Buffer.from(text, 'latin1'));

test.for(Object.entries({ table, landxml, dxf, archive }))(
  "the %s fuzzer's checks hold for its seeds",
  async ([, target]) => {
    for (const seed of target.seeds) await expect(passes(target, seed).then(() => true)).resolves.toBe(true);
  },
);
