// The simulated receiver of docs/guide-costa-rica.md. It serves NMEA on TCP, and walks on when you press Enter.
//   node examples/costa-rica/rover.mjs [port]
import { createServer } from 'node:net';
import { createInterface } from 'node:readline';
import { createPipeline } from 'gridfix';
import { systemClock as clock } from 'gridfix/device';
import { simulatorSource } from 'gridfix/field';

// Made up: where each stop truly is.
const STOPS = [
  ['BN1', 488960, 1094670, 1148.2],
  ['BN2', 489075, 1094665, 1149.6],
  ['BN3', 489080, 1094780, 1152.1],
  ['BN4', 488955, 1094775, 1151.3],
  ['BN5', 489010, 1094690, 1149.7],
  ['V1', 489000, 1094700, 1149.9],
  ['V2', 489030, 1094700, 1150.1],
  ['V3', 489030, 1094740, 1150.9],
  ['A1', 489003, 1094740, 1150.7],
  ['A2', 489000, 1094736, 1150.6],
];
// The base's coordinates are wrong by this many metres, and so is every fix.
const BASE_ERROR = { east: 0.31, north: -0.22, up: 0.15 };
const SETUP = { crs: 'crtm05', receiverFrame: 'cr05', antennaHeight: 2 };

let stop = 0;
let isWalking = true;

function goal() {
  const [, easting, northing, height] = STOPS[stop];
  const { east, north, up } = BASE_ERROR;
  return { easting: easting + east, northing: northing + north, height: height + up };
}

const arrivals = createPipeline({
  ...SETUP,
  onFix({ easting, northing, speed }) {
    const isNear = Math.hypot(easting - goal().easting, northing - goal().northing) < 1;
    if (!isWalking || !isNear || speed > 0) return;
    isWalking = false;
    console.log(`Standing on ${STOPS[stop][0]}. Press Enter to walk on.`);
  },
});

createInterface({ input: process.stdin }).on('line', () => {
  stop = (stop + 1) % STOPS.length;
  isWalking = true;
  console.log(`Walking to ${STOPS[stop][0]}...`);
});

const clients = new Set();
const server = createServer((client) => {
  clients.add(client.resume());
  client.on('error', () => {}).on('close', () => clients.delete(client));
});
server.on('error', ({ message }) => {
  console.error(`${message}. Is the rover running in another terminal?`);
  process.exit(1);
});
server.listen(Number(process.argv[2] ?? 10110), '127.0.0.1', () =>
  console.log(`A simulated receiver is at tcp://127.0.0.1:${server.address().port}`),
);

const receiver = simulatorSource({ ...SETUP, route: goal, rate: 2, speed: 4 });
const { chunks } = await receiver.open({ clock, tell() {}, signal: new AbortController().signal });
for await (const bytes of chunks) {
  for (const client of clients) if (!client.writableNeedDrain) client.write(bytes);
  arrivals.push(bytes);
}
