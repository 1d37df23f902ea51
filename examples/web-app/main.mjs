// Shows a receiver's position and stores points in a job that the browser keeps.
// Bundle it beside index.html:  npx esbuild main.mjs --bundle --format=esm --outfile=main.js

import {
  browserJob,
  chooseSerialPort,
  openReceiver,
  permittedSerialPorts,
  systemClock,
} from 'gridfix/browser';
import { openFieldSession } from 'gridfix/field';

const show = (id, text) => (document.getElementById(id).textContent = text);
const tell = ({ message }) => show('news', message);

const session = await openFieldSession({
  setup: { crs: 'tm35fin', receiverFrame: 'euref-fin', antennaHeight: 2 },
  job: browserJob('day.job'),
  clock: systemClock,
});
session.addSink({
  fix: ({ easting, northing }) => show('position', `E ${easting.toFixed(3)} N ${northing.toFixed(3)}`),
  // A fix is the present position only until the next status.
  status: ({ state }) => show('position', state),
});

let receiver;
async function use(port) {
  if (!port) return;
  await receiver?.close();
  receiver = openReceiver(port, session.input, { onNotice: tell });
}

document.getElementById('connect').onclick = () => chooseSerialPort().then(use).catch(tell);
document.getElementById('store').onclick = async () => {
  const result = await session.store();
  show('news', result.stored ? `Stored ${result.point.id}` : result.message);
};

// A port that was chosen on an earlier visit opens with no tap.
const ports = await permittedSerialPorts();
if (ports.length === 1) await use(ports[0]);
