// The built core gives Node's results on a small engine and in a browser.

import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, join } from 'node:path';
import * as gridfix from 'gridfix';
import { getQuickJS } from 'quickjs-emscripten';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT } from './support/command';
import { testWith } from './support/needs';
import { launchChromium } from './page/chromium';

const MEMORY_LIMIT = 2_000_000;
const LOG = readFileSync(join(ROOT, 'examples/walk.nmea'), 'latin1');

const builtModule = (name) => readFileSync(join(ROOT, 'dist/esm', basename(name)), 'utf8');

/** Runs in each engine from its own text, so it uses nothing but its arguments. Every result is in metres. */
function survey({ createPipeline, createProjector, createStakeout, createTransformer }, log) {
  const metres = [];
  // A degree on the ground, and a scale or a convergence over a kilometre.
  const note = ({ easting, northing, latitude, longitude, convergence, scale }) =>
    metres.push(easting, northing, latitude * 111_700, longitude * 111_700, convergence * 17.5, scale * 1000);

  for (const [id, frame, south, west, height, width] of [
    ['tm35fin', 'itrf2020', 59, 19.1, 11, 12.4],
    ['ykj', 'euref-fin', 60, 21, 9, 9],
    ['crtm05', 'ocotepeque', 8, -86, 3.2, 3.5],
    ['lambert-norte', 'cr05', 9.6, -85.9, 1.6, 3],
    ['utm35n', 'itrf2020', 1, 24, 80, 6],
  ]) {
    const projector = createProjector(id);
    const transformer = createTransformer({ from: frame, to: id, epoch: 2026.5 });
    for (let step = 0; step < 100; step++) {
      const latitude = south + (height * step) / 100;
      const longitude = west + width * ((step * 0.618) % 1);
      const point = projector.forward(latitude, longitude);
      note(point);
      note(projector.inverse(point.easting, point.northing));
      note(transformer.transform({ latitude, longitude, ellipsoidalHeight: 100 }));
    }
  }

  const pipeline = createPipeline({
    crs: 'tm35fin',
    receiverFrame: 'itrf2020',
    stakeout: createStakeout({ points: [{ id: 'A', easting: 327_050, northing: 6_822_800, height: 110 }] }),
    onFix(fix) {
      note(fix);
      metres.push(fix.ellipsoidalHeight, fix.stake.distance, Date.parse(fix.time));
    },
  });
  pipeline.push(Uint8Array.from(log, (character) => character.charCodeAt(0)));
  pipeline.flush();
  return metres;
}

const SCRIPT = `import * as gridfix from './index.js';
  globalThis.results = JSON.stringify((${survey})(gridfix, ${JSON.stringify(LOG)}));`;

function expectNodesResults(json) {
  const [ours, theirs] = [survey(gridfix, LOG), JSON.parse(json)];
  expect(ours).toHaveLength(5 * 100 * 3 * 6 + 60 * 9);
  expect(theirs.filter(Number.isFinite)).toHaveLength(ours.length);
  expect(Math.max(...ours.map((value, index) => Math.abs(value - theirs[index])))).toBeLessThan(1e-6);
}

test('QuickJS, within 2 MB', async () => {
  const runtime = (await getQuickJS()).newRuntime({
    memoryLimitBytes: MEMORY_LIMIT,
    moduleLoader: builtModule,
  });
  const context = runtime.newContext();
  const evaluate = (code, type) => context.unwrapResult(context.evalCode(code, 'survey.js', { type }));

  evaluate(SCRIPT, 'module');
  expectNodesResults(context.dump(evaluate('results', 'global')));

  // Under WebAssembly the limit catches only a single large block, so the engine's own total is checked too.
  expect(() => evaluate(`new Uint8Array(${MEMORY_LIMIT})`, 'global')).toThrow(/out of memory/);
  const used = Number(/memory used\s+\d+\s+(\d+)/.exec(runtime.dumpMemoryUsage())[1]);
  expect(used).toBeLessThan(MEMORY_LIMIT);
});

testWith('chromium')('Chromium', async () => {
  const server = createServer(({ url }, response) => {
    const isScript = url.endsWith('.js');
    response.setHeader('Content-Type', isScript ? 'text/javascript' : 'text/html');
    response.end(isScript ? builtModule(url) : `<script type="module">${SCRIPT}</script>`);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const browser = await launchChromium();
  onTestFinished(() => browser.close().then(() => void server.close()));

  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  expectNodesResults(await page.evaluate('results'));
});
