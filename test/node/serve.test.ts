import { once } from 'node:events';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { request as plainRequest } from 'node:http';
import { request as secureRequest } from 'node:https';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { WebSocket } from 'ws';
import { listStreams, openRelay } from '../../device/browser/relay';
import { readStreams } from '../../device/cli/options/streams';
import { startServer } from '../../device/node/serve/server';
import { createPipeline } from '../../src';
import { handClock } from '../support/clock';
import { gridfix, ROOT, scratchFolder, start, startGridfix } from '../support/command';
import { testWith } from '../support/needs';
import { epoch, gga } from '../support/nmea';
import { freePort, isListening, listeningReporter, makeCertificate, serve, until } from '../support/peers';
import { RTCM } from '../support/sources';

const TOKEN = 'made-up-token-for-tests';
const EVERY_BYTE = Buffer.from([0xd3, ...Array(256).keys()]);
const APP = { 'index.html': '<title>app</title>', 'main-AB12.js': 'run()', 'manifest.webmanifest': '{}' };

beforeEach(() => void vi.stubGlobal('WebSocket', WebSocket));
afterEach(() => void vi.unstubAllGlobals().unstubAllEnvs());

/** `heard` has all that each connection has sent. */
async function mockCaster(reply = () => 'ICY 200 OK\r\n') {
  const heard = [];
  const server = await serve((socket) => {
    const index = heard.push('') - 1;
    socket.once('data', () => socket.write(reply(index))).on('data', (bytes) => (heard[index] += bytes));
  });
  return { ...server, heard, stream: `town=ntrip://crew:secret@127.0.0.1:${server.port}/BASE` };
}

async function server({ stream = undefined, ...settings } = {}) {
  const [clock, told] = [handClock(), []];
  const running = await startServer({
    ...{
      host: '127.0.0.1',
      port: 0,
      token: TOKEN,
      maxClients: 4,
      clock,
      tell: (notice) => told.push(notice),
    },
    streams: await readStreams(stream ? [stream] : [], undefined),
    app: async (name) => Buffer.from(APP[name]),
    ...settings,
  });
  onTestFinished(() => running.close());
  return { ...running, clock, told, url: `http://127.0.0.1:${running.address.port}` };
}

async function get(url, options = {}) {
  const [response] = await once(
    (url.startsWith('https') ? secureRequest : plainRequest)(url, { agent: false, ...options }).end(),
    'response',
  );
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

/** An open WebSocket with what it has received, or else the status of its refusal. */
function dial(url, options = {}) {
  const socket = Object.assign(new WebSocket(url.replace('http', 'ws'), options), { news: [], bytes: [] });
  onTestFinished(() => socket.terminate());
  socket.on('message', (data, isBinary) =>
    isBinary ? socket.bytes.push(data) : socket.news.push(JSON.parse(data)),
  );
  return new Promise((resolve) =>
    socket
      .on('open', () => resolve(socket))
      .on('error', ({ message }) => resolve(Number(/\d{3}$/.exec(message)) || message)),
  );
}

/** The browser's client, with a pipeline to give it fixes. */
function client(options) {
  const [listener, clock, written] = [listeningReporter(), handClock(), []];
  const relay = openRelay({
    stream: 'town',
    token: TOKEN,
    listener,
    clock,
    write: (bytes) => written.push(bytes),
    ...options,
  });
  onTestFinished(() => relay.close());
  const pipeline = createPipeline({
    crs: 'tm35fin',
    onFix: (fix) => relay.fix(fix),
    onStatus: (status) => relay.status(status),
  });
  const fix = () => void (pipeline.pushLine(epoch(1)), pipeline.flush());
  const reaches = (state) => until(() => listener.states.at(-1) === state);
  return { relay, pipeline, listener, clock, fix, reaches, corrections: () => Buffer.concat(written) };
}

describe('files', () => {
  test('the token opens the app, and earns a cookie that opens its files but not the relay', async () => {
    const { url } = await server();
    const statusOf = async (path, headers = {}) => (await get(url + path, { headers })).status;
    expect([await statusOf('/'), await statusOf('/main-AB12.js'), await statusOf('/?token=wrong')]).toEqual([
      403, 403, 403,
    ]);
    expect(await statusOf('/manifest.webmanifest')).toBe(200);

    const { body, headers } = await get(`${url}/?token=${TOKEN}`);
    expect([body, headers['content-type']]).toEqual([APP['index.html'], 'text/html; charset=utf-8']);
    const [cookie] = headers['set-cookie'][0].split(';');
    expect(cookie).not.toContain(TOKEN);
    expect(await statusOf('/main-AB12.js', { cookie })).toBe(200);
    expect(await statusOf('/main-AB12.js', { cookie: `${cookie}x` })).toBe(403);
    expect(await statusOf('/relay/streams', { cookie })).toBe(403);
  });

  test('of the data folder only the published models are served, and no path leads out of the app', async () => {
    const dataDir = scratchFolder();
    for (const name of ['fi_nls_fin2000.tif', 'serve-token']) writeFileSync(join(dataDir, name), 'made up');
    const asked = [];
    const { url, models } = await server({
      token: undefined,
      dataDir,
      app: async (name) => void asked.push(name),
    });
    expect(models).toContain('fin2000');
    expect(await get(`${url}/models/fi_nls_fin2000.tif`)).toMatchObject({ status: 200, body: 'made up' });
    for (const path of [
      '/models/serve-token',
      '/models/',
      '/..%2Fcli%2Fgridfix.cjs',
      '//a.js',
      '/.hidden.js',
      '/a/b.js',
    ])
      expect((await get(url + path)).status, path).toBe(404);
    expect(asked).toEqual([]);
    expect((await get(url, { method: 'POST' })).status).toBe(405);
  });
});

describe('who gets in', () => {
  test('a wrong token, a foreign Origin, a foreign Host and an unknown stream never reach the caster', async () => {
    const caster = await mockCaster();
    const { url } = await server({
      stream: caster.stream,
      origins: ['https://app.example'],
      names: ['gnss.example'],
    });
    const town = `${url}/relay/town?token=${TOKEN}`;
    expect(await dial(`${url}/relay/town`)).toBe(403);
    expect(await dial(`${town}x`)).toBe(403);
    for (const origin of ['https://other.example', 'http://app.example', 'null', 'http://127.0.0.1:1'])
      expect(await dial(town, { origin }), origin).toBe(403);
    expect(await dial(town, { headers: { host: 'other.example' } })).toBe(403);
    for (const name of ['TOWN', 'constructor', `127.0.0.1:${caster.port}`])
      expect(await dial(`${url}/relay/${name}?token=${TOKEN}`), name).toBe(404);
    expect(caster.heard).toEqual([]);

    expect(await dial(town, { origin: url })).toBeInstanceOf(WebSocket);
    expect(await dial(town, { origin: 'https://app.example' })).toBeInstanceOf(WebSocket);
    expect(
      await dial(town, { origin: 'https://gnss.example', headers: { host: 'gnss.example' } }),
    ).toBeInstanceOf(WebSocket);
  });

  test('only a listed site may read the answers', async () => {
    const { url } = await server({ origins: ['https://app.example'] });
    const allowed = async (origin) =>
      (await get(`${url}/relay/streams`, { headers: { origin, 'sec-fetch-site': 'cross-site' } })).headers[
        'access-control-allow-origin'
      ];
    expect([await allowed('https://app.example'), await allowed('https://other.example')]).toEqual([
      'https://app.example',
      undefined,
    ]);
  });

  test('clients are capped, and so are their new connections in a minute', async () => {
    const caster = await mockCaster();
    const { url, clock } = await server({ stream: caster.stream, token: undefined, maxClients: 1 });
    for (let count = 0; count < 6; count++) {
      const socket = await dial(`${url}/relay/town`);
      expect(await dial(`${url}/relay/town`)).toBe(503);
      await until(() => caster.heard[count]);
      socket.close();
      await until(() => caster.sockets[count].destroyed);
    }
    expect(await dial(`${url}/relay/town`)).toBe(503);
    clock.advance(60_000);
    expect(await dial(`${url}/relay/town`)).toBeInstanceOf(WebSocket);
  });

  test('a client that sends too much, stops reading or stops answering is cut off, with its caster', async () => {
    const caster = await mockCaster();
    const { url, clock } = await server({ stream: caster.stream, token: undefined });
    const next = async (options = {}) => {
      const index = caster.heard.length;
      const socket = await dial(`${url}/relay/town`, options);
      await until(() => socket.news.some(({ state }) => state === 'waiting'));
      return [socket, caster.sockets[index]];
    };
    const [talker, first] = await next();
    talker.send('x'.repeat(1025));
    await until(() => first.destroyed);

    const [deaf, second] = await next();
    deaf.pause();
    await until(() => second.destroyed || void second.write(Buffer.alloc(2 ** 20, 1)));

    const [mute] = await next({ autoPong: false });
    clock.advance(20_000);
    await once(mute, 'close');
  });
});

describe('the relay', () => {
  test('GGA goes up and nothing else, and the client learns the distance but not the caster', async () => {
    const caster = await mockCaster();
    const { url } = await server({ stream: caster.stream });
    const intruder = await dial(`${url}/relay/town?token=${TOKEN}`);
    intruder.send(`GET /OTHER HTTP/1.1\r\n\r\n${gga(1)}more`);
    await until(() => caster.heard[0]?.includes('GGA'));
    expect(caster.heard[0].split('\r\n\r\n')[1]).toMatch(/^\$GPGGA,[^\n]*\r\n$/);

    const { fix, pipeline, listener, reaches } = client({ url });
    fix();
    await until(() => caster.heard[1]?.includes('GGA'));
    expect(caster.heard[1]).toMatch(
      /^GET \/BASE [^]*Basic Y3JldzpzZWNyZXQ=[^]*\$GPGGA,000001.00,6130.0+,N,02345.0+,E,4,/,
    );
    caster.sockets[1].write(RTCM);
    await until(() => listener.bases.length > 0);
    expect(listener.bases).toMatchObject([{ station: 2003 }]);
    pipeline.mark('stale');
    await until(() => listener.bases.at(-1) === null);
    caster.sockets[1].destroy();
    await reaches('down');
    await until(() => listener.said.at(-1).startsWith('NTRIP caster town:'));
    expect(JSON.stringify(listener.notices)).not.toMatch(new RegExp(`secret|crew|${caster.port}`));
  });

  test('a login that has worked for one client is tried again after a 401 for the next', async () => {
    const caster = await mockCaster((index) =>
      index === 1 ? 'HTTP/1.1 401 Unauthorized\r\n\r\n' : 'ICY 200 OK\r\n\xd3',
    );
    const { url, clock } = await server({ stream: caster.stream });
    const first = client({ url });
    await first.reaches('streaming');
    await first.relay.close();
    const second = client({ url });
    await second.reaches('login refused');
    clock.advance(15_000);
    await second.reaches('streaming');
  });

  test('the client says why it is refused', async () => {
    const { url } = await server({ stream: (await mockCaster()).stream });
    expect(await listStreams({ url: ` ${url}/index.html?token=${TOKEN} ` })).toEqual(['town']);
    await expect(listStreams({ url: `${url}/elsewhere`, token: TOKEN })).rejects.toMatchObject({
      code: 'relay-not-there',
    });
    await expect(listStreams({ url: 'ntrip://crew:secret@127.0.0.1/A' })).rejects.toThrow(
      "not a relay's address",
    );
    for (const [options, words] of [
      [{ url, token: 'wrong' }, 'refused the token'],
      [{ url, stream: 'city' }, 'has no stream city; it has town'],
      [{ url: `http://127.0.0.1:${await freePort()}` }, 'cannot be reached'],
    ]) {
      const { listener } = client(options);
      await until(() => listener.said.length > 0);
      expect(listener.said[0]).toContain(words);
    }
  });

  test('the client comes back after a restart, and gives up a connection that has gone silent', async () => {
    const caster = await mockCaster(() => 'ICY 200 OK\r\n\xd3');
    const before = await server({ stream: caster.stream });
    const { listener, clock, reaches } = client({ url: before.url });
    await reaches('streaming');
    await before.close();
    await until(() => listener.said.length > 0);
    await server({ stream: caster.stream, port: before.address.port });
    clock.advance(1000);
    await reaches('streaming');
    await until(() => {
      clock.advance(5000);
      return listener.said.at(-1).includes('lost the connection');
    });
    expect(listener.said[1]).toContain('corrections are flowing');
  });
});

describe('the command', () => {
  const addressOf = async (run) => {
    await until(() => run.stderr.includes('models') || run.child.exitCode !== null);
    return new URL(/the app is at (\S+)/.exec(run.stderr)?.[1] ?? run.stderr);
  };

  testWith('str2str')("every byte of str2str's reaches the client, and its GGA reaches str2str", async () => {
    const [port, folder] = [await freePort(), scratchFolder()];
    const back = await serve((socket) => socket.on('data', (bytes) => (back.heard += bytes)));
    back.heard = '';
    const caster = start(
      'str2str',
      ['-in', `tcpcli://127.0.0.1:${back.port}`, '-b', '1', '-out', `ntripc://crew:secret@:${port}/BASE`],
      { cwd: folder },
    );
    const feed = setInterval(() => back.sockets[0]?.write(EVERY_BYTE), 50);
    onTestFinished(() => clearInterval(feed));
    await until(() => isListening(port));
    const run = startGridfix(
      ['serve', '--port', '0', '--stream', `north-2=ntrip://crew@127.0.0.1:${port}/BASE`],
      {
        env: { GRIDFIX_NTRIP_PASSWORD_NORTH_2: 'secret', GRIDFIX_NTRIP_PASSWORD: 'not this one' },
      },
    );
    const url = await addressOf(run);
    expect([url.hostname, url.search]).toEqual(['127.0.0.1', '']);
    const { fix, corrections } = client({ url: url.href, token: undefined, stream: 'north-2' });
    fix();
    await until(() => corrections().length >= 5 * EVERY_BYTE.length && back.heard.includes('\n'));
    expect(corrections().subarray(0, 5 * EVERY_BYTE.length)).toEqual(
      Buffer.concat(Array(5).fill(EVERY_BYTE)),
    );
    expect(back.heard).toMatch(/^\$GPGGA,000001.00,6130/);
    run.child.kill('SIGTERM');
    expect(await run.exited).toBe(0);
    expect(run.stderr + caster.stdout).not.toContain('secret');
  });

  testWith('openssl')('over TLS and under a name it has a token, which outlasts a restart', async () => {
    const { cert, certFile, keyFile } = makeCertificate();
    const env = { XDG_DATA_HOME: scratchFolder() };
    const args = [
      'serve',
      '--port',
      '0',
      '--name',
      'gnss.example',
      '--cert',
      certFile,
      '--key',
      keyFile,
      '--stream',
      (await mockCaster()).stream,
    ];
    const first = startGridfix(args, { env });
    const { search } = await addressOf(first);
    first.child.kill('SIGKILL');
    const file = join(env.XDG_DATA_HOME, 'gridfix/serve-token');
    expect([search, statSync(file).mode & 0o777]).toEqual([
      `?token=${readFileSync(file, 'utf8').trim()}`,
      0o600,
    ]);

    const origin = `https://127.0.0.1:${(await addressOf(startGridfix(args, { env }))).port}`;
    expect((await get(`${origin}/relay/streams`, { ca: cert })).status).toBe(403);
    expect(await dial(`${origin}/relay/town${search}`, { ca: cert, origin })).toBeInstanceOf(WebSocket);
  });

  // One that is missing would keep the app from working offline.
  test('every file of the built app is served', async () => {
    const url = await addressOf(startGridfix(['serve', '--port', '0']));
    const names = readdirSync(join(ROOT, 'dist/app'));
    expect(names).toContain('service-worker.js');
    for (const name of names) {
      const { status, headers } = await get(url.href + name, { method: 'HEAD' });
      expect([name, status]).toEqual([name, 200]);
      expect(headers['content-type'], name).not.toBe('application/octet-stream');
    }
  });

  test('a port that is taken ends it in one line', async () => {
    const { status, stderr } = gridfix(['serve', '--port', String((await serve(() => {})).port)]);
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/^[^\n]*another program has the port[^\n]*\n$/),
    ]);
  });

  test.each([
    [['ntrip://crew:secret@127.0.0.1/A'], 'needs a name'],
    [['crew:secret=1@127.0.0.1/A'], 'needs a name'],
    [['a=ftp://crew:secret@127.0.0.1/A'], '--stream a must start with'],
    [['a=ntrip://crew:secret@127.0.0.1'], 'has no mountpoint'],
    [['a=127.0.0.1/A', 'a=127.0.0.1/B'], 'given twice'],
    [['streams=127.0.0.1/A'], 'another name'],
  ])('--stream %j is refused without being quoted', async (typed, words) => {
    const { message } = await readStreams(typed, undefined).catch((error) => error);
    expect(message).toContain(words);
    expect(message).not.toContain('secret');
  });
});
