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
export { openReceiver, type ReceiverOptions } from './sources/receiver';
export { openNtrip, type NtripOptions } from './ntrip';
export { openMqtt, type MqttOptions } from './mqtt';
export type { Connection } from '../../src/link/connection';
export type { Publisher } from '../../src/link/mqtt/publisher';
export { jobFile } from './files/job';
export { systemClock } from '../clock';
export type { JobStore } from '../../src/field/job-store';
export type { BaseDistance, Sink } from '../../src/link/sink';
export type { Notice } from '../../src/notice';
export type { Intake } from '../../src/link/connection';
export type { LinkCallbacks } from './callbacks';
export type { Certificates } from './net/certificates';
