import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { parseSource } from '../../device/node/sources/parse-source';
import { testWith } from '../support/needs';
import { epoch, gga } from '../support/nmea';
import { freePort, RTCM, serve, until, watch } from '../support/sources';

test.each([
  ['/dev/ttyACM0', true],
  ['COM3', true],
  ['/dev/serial/by-path/pci-0000:00:14.0-usb-0:2:1.0', true],
  [' TCP://rover.local:5000/ ', true],
  ['tcp://[::1]:5000', true],
  ['udp://:10110', false],
  ['gpsd://localhost', false],
  ['gpsd://localhost:2947/dev/ttyACM0', false],
  ['-', false],
])('"%s" is a source', (text, writable) => expect(parseSource(text).writable).toBe(writable));

test.each([
  ['', 'such as /dev/ttyACM0'],
  ['tcp://rover', 'tcp://host:port'],
  ['tcp://rover:0', '1 to 65535'],
  ['udp://:70000', '1 to 65535'],
  ['http://rover:80', 'gpsd://host'],
  ['rover:5000', 'did you mean tcp://rover:5000'],
  ['tcp://me:secret@rover:1', 'me:***@'],
])('"%s" is refused with the way out', (text, words) => {
  expect(() => parseSource(text)).toThrow(words);
  expect(() => parseSource(text)).toThrow(expect.objectContaining({ code: 'invalid-option' }));
});

test('TCP waits for its server, carries corrections, and comes back after a hang-up', async () => {
  const port = await freePort();
  const run = watch(parseSource(`tcp://127.0.0.1:${port}`));
  await until(() => run.messages.length > 0);
  expect(run.messages[0]).toContain('nothing listens there');
  const { sockets } = await serve(undefined, port);
  await until(() => sockets.length === 1 && run.events.includes('connected'));
  run.connection.write(RTCM);
  expect((await once(sockets[0], 'data'))[0]).toEqual(RTCM);
  sockets[0].end(epoch(1));
  await until(() => sockets.length === 2);
  sockets[1].end(epoch(2));
  await until(() => run.events.includes(2));
  expect(run.events.filter((event) => event !== 'stale').slice(0, 6)).toEqual([
    ...['disconnected', 'connected', 1, 'disconnected', 'connected', 2],
  ]);
});

async function udpSender(address) {
  const socket = createSocket('udp4');
  await once(socket.bind(0, address), 'listening');
  onTestFinished(() => void socket.close());
  return socket;
}

// Only Linux answers on all of 127.0.0.0/8.
testWith('/proc/net/udp')('UDP waits for its port, joins datagrams, and keeps to one sender', async () => {
  const squatter = createSocket('udp4');
  await once(squatter.bind(0, '127.0.0.1'), 'listening');
  const { port } = squatter.address();
  const run = watch(parseSource(`udp://127.0.0.1:${port}`));
  await until(() => run.messages.length > 0);
  expect(run.messages[0]).toContain('another program has the port');
  squatter.close();
  await until(() => run.events.includes('connected'));

  const [ours, other] = [await udpSender('127.0.0.1'), await udpSender('127.0.0.2')];
  const send = (socket, text) => new Promise((done) => socket.send(text, port, '127.0.0.1', done));
  await send(ours, gga(1).trim());
  await send(other, gga(2));
  await send(ours, gga(3).slice(0, 20));
  await send(ours, gga(3).slice(20));
  await until(() => run.events.includes(3));
  expect(run.fixes.map((fix) => fix.timeOfDay)).toEqual([1, 3]);
  expect(run.messages.join()).toContain('ignoring 127.0.0.2');
});

test('an overlong or malformed reply from gpsd does no harm', async () => {
  const replies = `{"class":"DEVICES","devices":[null,7,{"path":"/dev/a"}]}\n{"class":\n{${'x'.repeat(2e6)}\n`;
  const { port } = await serve((socket) => socket.end(replies + epoch(5)));
  const run = watch(parseSource(`gpsd://127.0.0.1:${port}`));
  await until(() => run.events.includes(5));
  expect(run.fixes[0].quality).toBe('rtk-fixed');
});
