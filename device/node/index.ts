export { GridfixError } from '../../src/errors';
export { createFakePort, type FakePortOptions } from './sources/fake-port';
export { readFixes, type ReadFixesOptions } from './sources/read-fixes';
export {
  type DataOptions,
  type GeoidOptions,
  loadGeoid,
  loadModels,
  type ModelOptions,
  modelsOnDisk,
} from './files/models';
export type { Baud } from '../../src/link/baud';
export type { ByteStream } from './sources/stream';
