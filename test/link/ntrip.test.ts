import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { openNtripSink } from '../../device/cli/options/ntrip';
import { casterAt, takeCorrections } from '../../device/node/ntrip';
import { handClock } from '../support/clock';
import { Fix } from '../../src/fix';
import { start } from '../support/command';
import { testWith } from '../support/needs';
import { freePort, isListening, listeningReporter, makeCertificate, serve, until } from '../support/peers';

const RTCM = Buffer.from([0xd3, ...Array.from({ length: 256 }, (_, byte) => byte)]);
const ICY = 'ICY 200 OK\r\n';
const stream = (name, latitude, longitude) =>
  `STR;${name};;RTCM 3.2;;2;GPS;NET;FIN;${latitude};${longitude};0\r\n`;
// A degree of latitude is 111 km.
const TABLE = [stream('FAR', 63.5, 23.75), stream('NEAR', 60.5, 23.75), stream('VRS\x1b[2J', 0, 0)].join('');

const fixAt = (latitude) =>
  Object.assign(new Fix(), { latitude, longitude: 23.75, quality: 'autonomous', timeOfDay: 43_200 });

/** `answer(socket, request)` is called once a request is whole. `heard` has all that each client sent. */
async function mockCaster(answer, options = undefined) {
  const heard = [];
  const server = await serve((socket) => {
    const index = heard.push('') - 1;
    socket.on('data', (bytes) => {
      const wasWhole = heard[index].includes('\r\n\r\n');
      heard[index] += bytes;
      if (!wasWhole && heard[index].includes('\r\n\r\n')) answer(socket, heard[index]);
    });
  }, options);
  const ggas = (index = 0) => heard[index]?.match(/^\$G.GGA.*/gm) ?? [];
  return { ...server, heard, ggas, url: `ntrip://127.0.0.1:${server.port}/BASE` };
}

/** With the command's options, or else on a clock that stands still. */
async function open(ntrip, options = undefined) {
  const reporter = listeningReporter();
  const clock = handClock();
  const written = [];
  const write = (bytes) => written.push(bytes);
  const sink = options
    ? await openNtripSink({ ntrip, ...options }, { reporter, write })
    : takeCorrections(casterAt(ntrip), { listener: reporter, write, clock });
  onTestFinished(() => sink.close());
  const reaches = (state) => until(() => reporter.states.at(-1) === state);
  return { sink, reporter, clock, reaches, corrections: () => Buffer.concat(written) };
}

afterEach(() => vi.unstubAllEnvs());

describe('with str2str as the caster', () => {
  async function startCaster() {
    const port = await freePort();
    const caster = start('str2str', ['-out', `ntripc://crew:secret@:${port}/BASE`]);
    const feed = setInterval(() => caster.child.stdin.write(RTCM), 50);
    onTestFinished(() => clearInterval(feed));
    await until(() => isListening(port));
    return port;
  }

  testWith('str2str')('every byte value reaches the receiver', async () => {
    const { corrections, reporter } = await open(`ntrip://crew:secret@127.0.0.1:${await startCaster()}/BASE`);
    await until(() => corrections().length >= 3 * RTCM.length);
    expect(corrections().subarray(0, 3 * RTCM.length)).toEqual(Buffer.concat([RTCM, RTCM, RTCM]));
    expect(reporter.states).toEqual(['connecting', 'waiting', 'streaming']);
  });

  testWith('str2str')('a wrong password is told, not quoted', async () => {
    const { reporter, reaches } = await open(`ntrip://crew:wrong@127.0.0.1:${await startCaster()}/BASE`);
    await reaches('login refused');
    expect(reporter.said).toEqual([expect.stringContaining('check the user name and password')]);
    expect(reporter.said[0]).not.toContain('wrong');
  });

  testWith('str2str')('a wrong mountpoint gets the right one named', async () => {
    const { reporter, reaches, corrections } = await open(
      `ntrip://crew:secret@127.0.0.1:${await startCaster()}/base`,
    );
    await reaches('no mountpoint');
    expect(reporter.said[0]).toContain('no mountpoint base; it has BASE');
    expect(corrections()).toHaveLength(0);
  });
});

test('the request names the host, the version, the agent and the decoded login', async () => {
  const caster = await mockCaster((socket) => socket.write(ICY));
  vi.stubEnv('GRIDFIX_NTRIP_PASSWORD', 'open sesame');
  await (await open(`http://Al%61ddin@127.0.0.1:${caster.port}/A%20B`)).reaches('waiting');
  expect(caster.heard[0].split('\r\n')).toEqual([
    'GET /A%20B HTTP/1.1',
    `Host: 127.0.0.1:${caster.port}`,
    'Ntrip-Version: Ntrip/2.0',
    expect.stringMatching(/^User-Agent: NTRIP gridfix\/\d/),
    'Connection: close',
    // The example in RFC 7617, section 2.
    'Authorization: Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ==',
    '',
    '',
  ]);
});

testWith('openssl')('version 2 over TLS; an untrusted caster never sees the password', async () => {
  const tls = makeCertificate();
  const head = 'HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n101\r\n';
  const caster = await mockCaster((socket) => socket.write(Buffer.concat([Buffer.from(head), RTCM])), {
    tls,
  });
  const url = `ntrips://crew:secret@127.0.0.1:${caster.port}/BASE`;

  const untrusting = await open(url);
  await untrusting.reaches('down');
  await untrusting.sink.close();
  expect(untrusting.reporter.said[0]).toMatch(/certificate is not trusted.*--ntrip-ca/);
  expect(caster.heard.join('')).toBe('');

  const { corrections } = await open(url, { ntripCa: tls.certFile });
  await until(() => corrections().length >= RTCM.length);
  expect(corrections()).toEqual(RTCM);
});

describe('GGA', () => {
  test('goes at once, then every 10 s, and not while the position is stale', async () => {
    const caster = await mockCaster((socket) => socket.write(ICY));
    const { sink, clock, reaches, corrections } = await open(caster.url);
    const pass = async (seconds, fix = undefined) => {
      const size = corrections().length;
      caster.sockets[0].write(RTCM);
      await until(() => corrections().length > size);
      for (let second = 0; second < seconds; second++) {
        clock.advance(1000);
        if (fix) sink.fix(fix);
      }
    };
    sink.fix(fixAt(61.5));
    await reaches('waiting');
    await until(() => caster.ggas().length === 1);
    await pass(9, fixAt(61.25));
    await pass(1, fixAt(61.25));
    sink.status({ type: 'status', state: 'stale' });
    await pass(15);
    sink.fix(fixAt(61.75));
    await until(() => caster.ggas().length >= 3);
    expect(caster.ggas().map((gga) => Number(gga.split(',')[2]))).toEqual([6130, 6115, 6145]);
  });

  test('also reaches a caster that holds its reply until it has one', async () => {
    const caster = await mockCaster((socket) => socket.once('data', () => socket.write(ICY)));
    const { sink, clock, reaches } = await open(caster.url);
    sink.fix(fixAt(61.5));
    await until(() => caster.heard[0]);
    clock.advance(2000);
    await reaches('waiting');
    expect(caster.ggas()[0]).toContain(',6130.0');
  });
});

/** The seconds from each failure to the next connection. */
async function waitsOf({ reporter, clock }, count) {
  const failures = () => reporter.states.filter((state) => /down|refused|no mount/.test(state)).length;
  const waits = [];
  while (waits.length < count) {
    await until(() => failures() > waits.length);
    // The client sets one timer each second. A new connection shows by setting one more.
    const started = clock.now();
    const timers = vi.spyOn(clock, 'after');
    const countOfSeconds = () => (clock.now() - started) / 1000;
    while (timers.mock.calls.length <= countOfSeconds()) clock.advance(1000);
    timers.mockRestore();
    waits.push(countOfSeconds());
  }
  return waits;
}

describe('faults', () => {
  test('a caster that never answers is given up and asked again', async () => {
    const caster = await mockCaster(() => {});
    const { reporter, clock } = await open(caster.url);
    await until(() => caster.heard[0]);
    clock.advance(11_000);
    await until(() => caster.heard[1]);
    expect(reporter.said).toEqual([`NTRIP caster 127.0.0.1:${caster.port}: it does not answer (retrying)`]);
  });

  test('a stream that falls silent shows it in 5 s, and is opened again after 20 s', async () => {
    const caster = await mockCaster((socket) => socket.write(`${ICY}\xd3`, 'latin1'));
    const { reporter, clock, reaches } = await open(caster.url);
    await reaches('streaming');
    clock.advance(5000);
    expect(reporter.states.at(-1)).toBe('silent');
    clock.advance(16_000);
    await reaches('streaming');
    expect(reporter.said.join('\n')).toMatch(/no corrections for 20 s.*\n.*corrections are flowing$/);
  });

  test.each([
    ['hangs up', '', [1, 2, 4, 8, 16, 30, 30]],
    ['hangs up after one correction', `${ICY}\xd3`, [1, 2, 4, 8, 16, 30, 30]],
    ['answers 403', 'HTTP/1.1 403 Forbidden\r\n\r\n', [15, 30, 60, 120, 120]],
    ['lacks the mountpoint', `SOURCETABLE 200 OK\r\n\r\n${TABLE}`, [15, 30, 60, 120, 120]],
  ])('the waits grow for a caster that %s', async (_, reply, expected) => {
    const caster = await mockCaster((socket) => socket.end(reply, 'latin1'));
    expect(await waitsOf(await open(caster.url), expected.length)).toEqual(expected);
  });

  test('after a 401 the caster is left alone', async () => {
    const caster = await mockCaster((socket) => socket.end('HTTP/1.1 401 Unauthorized\r\n\r\n'));
    const { reporter, clock, reaches } = await open(caster.url);
    await reaches('login refused');
    // The one timer is that which renews the position.
    expect(clock.pending).toBe(1);
    expect(reporter.said).toEqual([expect.stringContaining('GRIDFIX_NTRIP_PASSWORD')]);
  });

  test.each([
    ['sent corrections', `${ICY}\xd3`],
    ['only accepted it, as a virtual base does before a fix', ICY],
  ])('a 401 is tried again where the caster has %s', async (_, firstReply) => {
    const replies = [firstReply, ...Array(6).fill(''), ...Array(5).fill('HTTP/1.1 401 Unauthorized\r\n\r\n')];
    const caster = await mockCaster((socket) =>
      replies.length > 0 ? socket.end(replies.shift(), 'latin1') : socket.write(`${ICY}\xd3`, 'latin1'),
    );
    const run = await open(caster.url.replace('//', '//crew:secret@'));
    // The long outage before it does not lengthen the first wait.
    expect(await waitsOf(run, 12)).toEqual([1, 2, 4, 8, 16, 30, 30, 15, 30, 60, 120, 120]);
    await run.reaches('streaming');
    expect(run.reporter.said.slice(-2)).toEqual([
      expect.stringMatching(/refused a login that has worked.*retrying/),
      expect.stringContaining('corrections are flowing'),
    ]);
  });

  test('a table does not prove a login', async () => {
    const replies = [`HTTP/1.1 200 OK\r\n\r\n${TABLE}`, 'HTTP/1.1 401 Unauthorized\r\n\r\n'];
    const caster = await mockCaster((socket) => socket.end(replies.shift()));
    const run = await open(caster.url);
    await waitsOf(run, 1);
    await run.reaches('login refused');
    expect(run.reporter.notices.at(-1).code).toBe('ntrip-login-needed');
  });

  test('after a 404 the table is fetched, and ranked by name and then by distance', async () => {
    const table = `HTTP/1.1 200 OK\r\nContent-Type: gnss/sourcetable\r\n\r\n${TABLE}ENDSOURCETABLE\r\n`;
    const caster = await mockCaster((socket, request) =>
      socket.write(request.startsWith('GET / ') ? table : 'HTTP/1.1 404 Not Found\r\n\r\n'),
    );
    const { sink, reporter, reaches } = await open(`127.0.0.1:${caster.port}/FAT`);
    await reaches('no mountpoint');
    sink.fix(fixAt(61.5));
    expect(reporter.said.map((line) => line.replace(/.*?: /, ''))).toEqual([
      'no mountpoint FAT; it has FAR, NEAR, VRS\ufffd[2J (retrying)',
      'nearest to here: NEAR (111 km), FAR (222 km)',
    ]);
  });

  test('without a mountpoint, those there are get listed', async () => {
    const caster = await mockCaster((socket) => socket.end(`SOURCETABLE 200 OK\r\n\r\n${TABLE}`));
    const { reporter, reaches } = await open(`ntrip://127.0.0.1:${caster.port}`);
    await reaches('no mountpoint');
    expect(reporter.said[0]).toContain('end the address with /MOUNTPOINT; it has FAR, NEAR');
  });

  test.each([
    'ntrip://crew:secret/BASE',
    'ftp://crew:secret@127.0.0.1/A',
    'ntrip://crew:secret@127.0.0.1/A%0d%0aB',
  ])('%s is refused without being quoted', async (url) => {
    const error = await open(url).catch((refusal) => refusal);
    expect(error.code).toBe('invalid-option');
    expect(error.message).not.toContain('secret');
  });
});
