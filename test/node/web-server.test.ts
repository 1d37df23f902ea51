import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { ServerResponse } from 'node:http';
import { connect } from 'node:net';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { describe, expect, onTestFinished, test } from 'vitest';
import { pageAddresses } from '../../device/node/web/announce';
import { attachment } from '../../device/node/web/http';
import { apiRoutes } from '../../device/node/web/routes';
import { gridfix, scratchFolder } from '../support/command';
import { serve, until } from '../support/peers';
import {
  ask,
  EAST,
  liveArguments,
  NORTH,
  POINTS,
  post,
  startField,
  startPage,
  startReceiver,
} from '../page/field';

/** It is on this machine alone, yet it is not the default, and so needs a token like any other address. */
const OTHER_ADDRESS = ['--web-host', '127.0.0.2'];
const ROUTES = ['/', '/notices/fi', '/api/state', '/api/points', '/api/stored', '/api/export?format=report'];
const UPLOAD = { 'content-type': 'application/octet-stream' };

const stateOf = async (url) => (await ask(url, '/api/state')).json;
const fixArrives = (url) => until(async () => (await stateOf(url)).fix);

describe('who gets in', () => {
  test('by default the page is on loopback alone, without a token', async () => {
    const { url } = await startField();
    expect(url.href).toBe(`http://127.0.0.1:${url.port}/`);
    for (const path of ROUTES) expect((await ask(url, path)).status, path).toBe(200);
    expect((await ask(url, '/', { headers: { host: `localhost:${url.port}` } })).status).toBe(200);
  });

  test('elsewhere every route needs the token, which is new in each run', async () => {
    const [{ url, run }, other] = [
      await startField({ args: OTHER_ADDRESS }),
      await startField({ args: OTHER_ADDRESS }),
    ];
    const [token, othersToken] = [url, other.url].map(({ searchParams }) => searchParams.get('token'));
    expect(token).toMatch(/^[\w-]{22}$/);
    expect(run.stderr.match(/[█▀▄ ]{33,}$/gm).length).toBeGreaterThan(16);
    for (const path of ROUTES) {
      const withToken = (text) => ask(url, `${path}${path.includes('?') ? '&' : '?'}token=${text}`);
      expect((await withToken(token)).status, path).toBe(200);
      for (const answer of [
        await ask(url, path),
        await withToken(othersToken),
        await withToken(token.slice(1)),
      ]) {
        expect([answer.status, answer.json.code], path).toEqual([403, 'wrong-token']);
      }
    }
    for (const path of ['/api/control', '/api/stored', '/api/points']) {
      expect((await post(url, path, {})).json.code).toBe('wrong-token');
    }
  });

  test('a token of your own is used if it is long enough', async () => {
    const token = 'made-up-0123456789abcdef';
    const { url } = await startField({ args: OTHER_ADDRESS, env: { GRIDFIX_WEB_TOKEN: token } });
    expect((await ask(url, `/?token=${token}`)).status).toBe(200);
    const short = gridfix([...liveArguments('-'), '--web', '0'], { env: { GRIDFIX_WEB_TOKEN: 'hunter2' } });
    expect(short.status).toBe(2);
    expect(short.stderr).toMatch(/^gridfix: GRIDFIX_WEB_TOKEN must be 20 to 64/);
    expect(short.stderr).not.toContain('hunter2');
  });

  test('a foreign Host is refused, with the token too', async () => {
    for (const args of [[], OTHER_ADDRESS]) {
      const { url } = await startField({ args });
      for (const host of ['other.example', `other.example:${url.port}`, 'localhost.example', 'a@127.0.0.1']) {
        const { status, json } = await ask(url, `/api/state${url.search}`, { headers: { host } });
        expect([status, json.code], host).toEqual([403, 'wrong-host']);
      }
    }
  });

  test("another site's page can neither read nor change anything", async () => {
    const { url } = await startField();
    const change = { action: 'antenna-height', metres: 9 };
    const foreign = ['http://other.example', 'null', 'http://127.0.0.1:1'].map((origin) => ({ origin }));
    for (const headers of [
      ...foreign,
      { 'sec-fetch-site': 'cross-site' },
      { 'sec-fetch-site': 'same-site' },
    ]) {
      expect((await ask(url, '/api/state', { headers })).json.code).toBe('wrong-origin');
      expect((await post(url, '/api/control', change, headers)).json.code).toBe('wrong-origin');
    }
    expect((await post(url, '/api/control', change, { 'content-type': 'text/plain' })).status).toBe(415);
    expect((await stateOf(url)).field.antennaHeight).toBe(2);
    expect((await post(url, '/api/control', change, { origin: url.origin })).json.antennaHeight).toBe(9);
  });

  test('a page on every interface is announced at each outer address', () => {
    const interfaces = {
      lo: [{ address: '127.0.0.1', family: 'IPv4', internal: true }],
      wlan0: [
        { address: 'fe80::1', family: 'IPv6', scopeid: 3 },
        { address: '2001:db8::7', family: 'IPv6', scopeid: 0 },
        { address: '192.0.2.7', family: 'IPv4' },
      ],
    };
    const at = (address) => pageAddresses({ address, port: 80 }, 'T', interfaces);
    expect(at('0.0.0.0')).toEqual(['http://192.0.2.7:80/?token=T']);
    expect(at('::')).toEqual(['http://192.0.2.7:80/?token=T', 'http://[2001:db8::7]:80/?token=T']);
  });
});

describe('limits', () => {
  test('the whole page is under 100 kB gzipped, and may load nothing from elsewhere', async () => {
    const { url } = await startField();
    const { bytes, headers } = await ask(url, '/', { headers: { 'accept-encoding': 'gzip' } });
    const notices = await ask(url, '/notices/fi', { headers: { 'accept-encoding': 'gzip' } });
    expect(bytes.length + notices.bytes.length).toBeLessThan(100_000);
    expect(gunzipSync(bytes)).toEqual((await ask(url, '/')).bytes);
    expect(headers['content-security-policy']).toMatch(/^default-src 'none'; .*connect-src 'self'/);
  });

  test('a body over its cap is refused, whether or not it states its length', async () => {
    const { url } = await startField();
    const body = Buffer.alloc(32 * 2 ** 20 + 1, 'a');
    for (const framing of [{}, { 'transfer-encoding': 'chunked' }]) {
      const headers = { ...UPLOAD, ...framing, connection: 'keep-alive' };
      expect((await ask(url, '/api/points', { method: 'POST', headers, body })).status).toBe(413);
    }
    expect((await post(url, '/api/stored', { id: 'a'.repeat(20_000) })).status).toBe(413);
    const { json } = await ask(url, '/api/points?name=a.csv', {
      method: 'POST',
      headers: UPLOAD,
      body: POINTS,
    });
    expect(json).toMatchObject({ added: 3, replaced: 0 });
  });

  test('connections past the 64th are dropped, and the run goes on', async () => {
    const { url, run } = await startField();
    const open = async () => {
      const socket = connect(url.port, url.hostname).on('error', () => {});
      onTestFinished(() => void socket.destroy());
      await once(socket, 'connect');
      return socket.resume();
    };
    const sockets = [];
    while (sockets.length < 70) sockets.push(await open());
    await until(() => sockets.slice(64).every((socket) => socket.closed));
    expect(sockets.filter((socket) => socket.closed).length).toBe(6);
    const count = run.records().length;
    await until(() => run.records().length > count);
    for (const socket of sockets) socket.destroy();
    await until(() => ask(url, '/').catch(() => false));
  });

  test('the 17th page that waits for a fix is refused, until one leaves', () => {
    const host = { isCurrent: () => true, state: () => new Promise(() => {}) };
    const answer = apiRoutes(host)['GET /api/state'];
    const pages = Array.from({ length: 17 }, () => new ServerResponse({ method: 'GET' }));
    const wait = (page) => answer({}, page, new URLSearchParams('after=1'));
    pages.slice(0, 16).forEach(wait);
    expect(() => wait(pages[16])).toThrow('16 pages are open already');
    pages[0].emit('close');
    expect(() => wait(pages[16])).not.toThrow();
  });

  test('a slow page gets the present fix, and none of those that it missed', async () => {
    const { url, run } = await startField();
    await fixArrives(url);
    const first = await stateOf(url);
    const later = first.fix.timeOfDay + 1;
    await until(() => run.records().at(-1).timeOfDay > later);
    const { json } = await ask(url, `/api/state?after=${first.serial}`);
    expect(json.fix.timeOfDay).toBeGreaterThan(later);
  });

  test('a wrong request is refused with its cause, and changes nothing', async () => {
    const { url, run } = await startField({ points: POINTS });
    const before = (await stateOf(url)).field;
    const line = { kind: 'line', from: 'P1', to: 'P2' };
    const wrong = [
      ...[null, [], 'next', {}, { action: 'constructor' }, { action: 'target' }],
      ...['2', null, 1e9].map((metres) => ({ action: 'antenna-height', metres })),
      { action: 'tolerance', metres: 0 },
      ...[
        { kind: 'point', id: 'P9' },
        { ...line, to: 'P1' },
        { ...line, interval: -1 },
      ].map((target) => ({
        action: 'target',
        target,
      })),
    ];
    for (const body of wrong)
      expect((await post(url, '/api/control', body)).status, JSON.stringify(body)).toBe(400);
    const upload = { method: 'POST', headers: UPLOAD, body: Buffer.from([0, 1, 2, 255]) };
    expect((await ask(url, '/api/points?name=photo.jpg', upload)).json.message).toContain('photo.jpg');
    const words = await ask(url, '/api/points?name=a.csv', { ...upload, body: 'a;b;c\nd;e;f\n' });
    expect(words.json.message).toMatch(/name the columns with --columns$/);
    expect((await ask(url, '/api/export?format=pdf')).status).toBe(400);
    for (const path of ['/page.js', '//', '/%']) expect((await ask(url, path)).status).toBe(404);
    expect((await stateOf(url)).field).toEqual(before);
    expect(run.child.exitCode).toBe(null);
  });

  test('fixes flow while a large file is read', async () => {
    const { url, run, receiver } = await startField();
    await fixArrives(url);
    // It is refused only at its end, so that all of the time goes to reading.
    const rows = Array.from({ length: 250_000 }, (_, n) => `<CgPoint name="P${n}">north east</CgPoint>`);
    const body = `<LandXML><CgPoints>${rows.join('')}</CgPoints></LandXML>`;
    let answer;
    void ask(url, '/api/points?name=big.xml', { method: 'POST', headers: UPLOAD, body }).then(
      ({ json }) => (answer = json),
    );
    const seen = new Set();
    // An epoch for each question, so that the count does not depend on how long the reading takes.
    for (; !answer; receiver.send()) seen.add((await stateOf(url)).fix?.timeOfDay);
    expect(answer).toMatchObject({ code: 'invalid-points' });
    expect(seen.size).toBeGreaterThan(3);
    expect(run.child.exitCode).toBe(null);
  });

  test("a job's name stays text in a header", () => {
    expect(attachment('a"\r\nb/työ.csv')).toBe(
      `attachment; filename="a___b_ty_.csv"; filename*=UTF-8''a%22__b_ty%C3%B6.csv`,
    );
  });
});

describe('the command', () => {
  test('a busy port is one line', async () => {
    const { port } = await serve(() => {});
    expect(gridfix([...liveArguments('-'), '--web', String(port)])).toEqual({
      status: 1,
      stdout: '',
      stderr: `gridfix: cannot serve the page: port ${port} is in use; stop what is using it, or give another port after --web\n`,
    });
  });

  test.for([
    [['--web', '70000'], '65535'],
    [['--web', '0', '--web-host', 'handheld'], 'IP address'],
    [['--web-host', '127.0.0.1'], 'needs --web'],
  ])('%j is wrong usage', ([args, cause]) => {
    const { status, stderr } = gridfix([...liveArguments('-'), ...args]);
    expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
  });

  test('a config file can ask for the page, which needs neither points nor a job', async () => {
    const config = join(scratchFolder(), 'gridfix.json');
    writeFileSync(config, '{ "web": 0 }');
    const { url } = await startPage((await startReceiver()).url, ['--config', config]);
    await fixArrives(url);
    expect((await post(url, '/api/stored', {})).json.refusal).toEqual({ reason: 'no-job' });
  });

  test("what is told of the design at the start is also the page's news", async () => {
    const { url, run } = await startField({ points: `${POINTS}P1,${EAST + 5},${NORTH},110,again\n` });
    const { notices } = await stateOf(url);
    expect(notices).toHaveLength(1);
    expect(notices[0].notice.message).toContain('P1');
    expect(run.stderr).toContain(notices[0].notice.message);
  });

  test('stopping answers a point that is being averaged, and exits with 0', async () => {
    const { url, run } = await startField({ args: ['--average', '3600'] });
    await fixArrives(url);
    const storing = post(url, '/api/stored', {});
    await until(async () => (await stateOf(url)).field.averaging);
    run.child.kill('SIGINT');
    expect((await storing).json.stored).toBe(false);
    expect(await run.exited).toBe(0);
  });
});
