export { GridfixError } from '../src/errors';
export { createFakePort, type FakePortOptions } from './sources/fake-port';
