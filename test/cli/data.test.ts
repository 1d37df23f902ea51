// Every run here is given a server on loopback. None may reach the default address.

import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { PUBLISHED_MODELS } from '../../src/formats/models/catalogue';
import { jsonLines, scratchFolder, startGridfix } from '../support/command';
import { TEST_DATA, testWith } from '../support/needs';
import { until } from '../support/peers';

const FILE = 'fi_nls_n60_n2000.json';
const SIZE = 42_394;
const PROJ_DATA = join(TEST_DATA, 'proj-data');
const withData = testWith('GRIDFIX_TEST_DATA');

const servePublished = (request, response) =>
  response.end(readFileSync(join(PROJ_DATA, request.url.split('/').pop())));

/** A server, and the command with that server for its source and an empty folder for the user's data. */
async function setUp(answer = (_, response) => response.writeHead(404).end()) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request);
    answer(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  const host = `127.0.0.1:${server.address().port}`;
  const home = scratchFolder();
  const start = (args, env = {}) =>
    startGridfix(args, { env: { GRIDFIX_DATA_URL: `http://${host}`, XDG_DATA_HOME: home, ...env } });
  async function run(args, env = {}) {
    const command = start(args, env);
    const status = await command.exited;
    return { status, stdout: command.stdout, stderr: command.stderr };
  }
  return { server, host, requests, start, run, folder: join(home, 'gridfix') };
}

describe('fetching', () => {
  withData(
    'saves each model whole in the user’s folder, where it is then found, and fetches it once',
    async () => {
      const { run, requests, folder } = await setUp(servePublished);
      const { status, stdout, stderr } = await run(['data', 'fetch', 'all']);
      expect([status, stdout], stderr).toEqual([0, '']);
      expect(stderr).toContain('fin2023n2000: 100% of 1167 kB');
      expect(readdirSync(folder)).toHaveLength(6);
      for (const file of readdirSync(folder)) {
        expect(readFileSync(join(folder, file)).equals(readFileSync(join(PROJ_DATA, file)))).toBe(true);
      }
      const listed = jsonLines((await run(['data', '--format', 'jsonl'])).stdout);
      expect(listed.map(({ state }) => state)).toEqual(Array(6).fill('found'));
      expect((await run(['data', 'fetch', 'YKJ'])).stderr).toMatch(/ykj is already at/);
      expect(requests).toHaveLength(6);
    },
  );

  withData('follows a mirror’s path, login and redirection, and replaces a damaged file', async () => {
    const { run, host, requests } = await setUp((request, response) =>
      request.url.startsWith('/old/')
        ? response.writeHead(302, { location: `/new/${FILE}` }).end()
        : servePublished(request, response),
    );
    const folder = scratchFolder();
    writeFileSync(join(folder, FILE), 'damaged');
    const { status, stderr } = await run([
      'data',
      'fetch',
      'n60n2000',
      '--data-dir',
      folder,
      '--base-url',
      `http://me:se%40cret@${host}/old`,
    ]);
    expect(status, stderr).toBe(0);
    expect(requests.map(({ url }) => url)).toEqual([`/old/${FILE}`, `/new/${FILE}`]);
    expect(requests[0].headers.authorization).toBe(`Basic ${btoa('me:se@cret')}`);
    expect(stderr).not.toContain('cret');
    expect(readFileSync(join(folder, FILE))).toHaveLength(SIZE);
  });

  function endlessly(_, response) {
    const pour = () => response.write(Buffer.alloc(65_536), (error) => error || pour());
    pour();
  }
  const begin = (response, then = undefined) =>
    response.writeHead(200, { 'content-length': SIZE }).write(Buffer.alloc(20_000), then);

  test.for([
    [
      'cut',
      (_, response) => begin(response, () => response.socket.end()),
      /cut off after \d+ of 42394 bytes/,
    ],
    ['short', (_, response) => response.end('<html>Sign in</html>'), /ended after 20 of 42394 bytes/],
    ['corrupt', (_, response) => response.end(Buffer.alloc(SIZE)), /SHA-256 is not the published one/],
    ['oversized', endlessly, /more than the model's 42394 bytes/],
    ['refused', (_, response) => response.writeHead(404).end(), /answered 404/],
    ['stalled', (_, response) => begin(response), /sent nothing for 1 s/, '1'],
    ['unanswered', () => {}, /sent nothing for 0.2 s/, '0.2'],
  ])('a %s download fails and leaves the earlier file', async ([, answer, message, timeout = '30']) => {
    const { run, folder } = await setUp(answer);
    mkdirSync(folder);
    writeFileSync(join(folder, FILE), 'earlier');
    const { status, stderr } = await run(['data', 'fetch', 'n60n2000', '--timeout', timeout]);
    expect(stderr.trimEnd().split('\n').at(-1)).toMatch(message);
    expect(status).toBe(1);
    expect(readdirSync(folder)).toEqual([FILE]);
    expect(readFileSync(join(folder, FILE), 'utf8')).toBe('earlier');
  });

  test('a download that is killed leaves nothing', async () => {
    const { start, folder } = await setUp((_, response) => begin(response));
    const command = start(['data', 'fetch', 'n60n2000']);
    await until(() => command.stderr.includes('25%'));
    command.child.kill('SIGKILL');
    await command.exited;
    expect(readdirSync(folder)).toEqual([]);
  });

  test('a server that is down is named', async () => {
    const { run, server, host } = await setUp();
    await once(server.close(), 'close');
    const { status, stderr } = await run(['data', 'fetch', 'ykj']);
    expect(status).toBe(1);
    expect(stderr).toMatch(new RegExp(`cannot fetch http://${host}/.*ECONNREFUSED.*--base-url`));
  });

  test('mistakes are found before anything is asked of the server', async () => {
    const { run, requests } = await setUp();
    const file = join(scratchFolder(), 'file');
    writeFileSync(file, '');
    for (const [args, status, message] of [
      [[], 2, /name a model/],
      [['ykj', 'egm96'], 2, /unknown model "egm96"; use fin2023n2000/],
      [['ykj', '--base-url', 'mirror'], 2, /http:\/\/ or https:\/\//],
      [['ykj', '--data-dir', file], 1, /cannot write .* --data-dir/],
    ]) {
      expect(await run(['data', 'fetch', ...args])).toMatchObject({
        status,
        stderr: expect.stringMatching(message),
      });
    }
    expect(requests).toEqual([]);
  });

  test('nothing else fetches', async () => {
    const { run, requests } = await setUp();
    expect((await run(['data'])).stdout).toMatch(/^ykj .* missing/m);
    expect((await run(['crs', '--from', 'ykj', '--to', 'tm35fin', '--shift', 'triangulation'])).status).toBe(
      1,
    );
    expect(requests).toEqual([]);
  });
});

describe('listing', () => {
  test('--data-dir comes first, then each folder of PROJ_DATA, then the user’s', async () => {
    const { run, folder } = await setUp();
    mkdirSync(folder);
    const folders = [scratchFolder(), scratchFolder(), scratchFolder(), folder];
    // Model n is in folder n and in all that come after it.
    folders.forEach((place, last) =>
      PUBLISHED_MODELS.slice(0, last + 1).forEach(({ file }) => writeFileSync(join(place, file), '')),
    );
    const { stdout, stderr } = await run(['data', '--format', 'jsonl', '--data-dir', folders[0]], {
      PROJ_DATA: [folders[1], '', folders[2]].join(delimiter),
    });
    expect(
      jsonLines(stdout).map(({ path, state }) => [path, state]),
      stderr,
    ).toEqual([
      ...folders.map((place, index) => [join(place, PUBLISHED_MODELS[index].file), 'differs']),
      [null, 'missing'],
      [null, 'missing'],
    ]);
  });
});
