// `gridfix/browser`: a receiver's links, and jobs and models that are kept in the browser.

export { systemClock } from '../clock';
export { chooseBluetoothDevice } from './bluetooth';
export { keepStorage } from './database';
export { addJob, browserJob, deleteJob, exportingJob, jobBytes, type JobEntry, listJobs } from './jobs';
export { savedLog } from './log';
export { browserModels } from './models';
export { type MqttOptions, openMqtt } from './mqtt';
export { type BrowserReceiverOptions, openReceiver } from './receiver';
export { listStreams, openRelay, type RelayAddress, type RelayOptions } from './relay';
export { chooseSerialPort, permittedSerialPorts, type WebSerialOptions } from './serial';
export { whyUnsupported } from './support';

export type { Publisher } from '../../src/link/mqtt/publisher';
export type { BaseDistance, Listener, Sink } from '../../src/link/sink';
