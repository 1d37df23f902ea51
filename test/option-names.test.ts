import * as gridfix from 'gridfix';
import * as device from 'gridfix/device';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { checkOptionNames } from '../src/option-names';
import { readDeclarations } from './support/declarations';

const { createPipeline, createStakeout, createTransformer } = gridfix;
const crs = 'tm35fin';
const ends = { from: 'euref-fin', to: crs };
const place = { easting: 327_000, northing: 6_822_000 };
const points = [
  { id: 'A', ...place, height: null, code: '' },
  { id: 'B', ...place, easting: 327_100, height: null, code: '' },
];
const control = points.map((point) => ({ id: point.id, measured: point, known: point }));
const site = { name: 'made-up', from: place, to: place, rotation: 0, scale: 1, heightOffset: 0, reach: 1 };
const line = { kind: 'line', from: 'A', to: 'B' };
const translation = [1, 2, 3];

/** Each call with options that work, and a misspelling with the option that it stands for. */
const CALLS = [
  ['createPipeline', (more) => createPipeline({ crs, ...more }), 'antenaHeight', 'antennaHeight'],
  ['replay', (more) => gridfix.replay('', { crs, ...more }), 'receiver_frame', 'receiverFrame'],
  ['createTransformer', (more) => createTransformer({ ...ends, ...more }), 'toHieght', 'toHeight'],
  ['explainRoute', (more) => gridfix.explainRoute({ ...ends, ...more }), 'shfit', 'shift'],
  ['modelsFor', (more) => gridfix.modelsFor({ ...ends, ...more }), 'geoId', 'geoid'],
  ['createStakeout', (more) => createStakeout(more), 'tolerence', 'tolerance'],
  ['createAverage', (more) => gridfix.createAverage(more), 'max-spread', 'maxSpread'],
  ['calibrate', (more) => gridfix.calibrate(control, more), 'sigmas', 'sigma'],
  ['createSite', (more) => gridfix.createSite({ ...site, ...more }), 'CRS', 'crs'],
  ['createLineReducer', (more) => gridfix.createLineReducer(crs, more), 'geiod', 'geoid'],
  [
    'between',
    (more) => gridfix.createLineReducer(crs).between(points[0], points[1], more),
    'targetheight',
    'targetHeight',
  ],
  [
    'polar',
    (more) => gridfix.createLineReducer(crs).polar(place, { azimuth: 1, gridDistance: 1, ...more }),
    'instrumentHight',
    'instrumentHeight',
  ],
  [
    'readFixes',
    (more) => device.readFixes(device.createFakePort(''), { crs, ...more }).next(),
    'onstatus',
    'onStatus',
  ],
  ['createFakePort', (more) => device.createFakePort('', more), 'sped', 'speed'],
  ['loadModels', (more) => device.loadModels({ ...ends, ...more }), 'data_dir', 'dataDir'],
  ['a gate', (gate) => createStakeout({ gate }), 'sigmaHorisontal', 'gate.sigmaHorizontal'],
  ['the gate of an average', (gate) => gridfix.createAverage({ gate }), 'qualty', 'gate.quality'],
  ['a spread', (maxSpread) => gridfix.createAverage({ maxSpread }), 'vertikal', 'maxSpread.vertical'],
  ['a sigma', (sigma) => gridfix.calibrate(control, { sigma }), 'horizonal', 'sigma.horizontal'],
  [
    'a target',
    (more) => createStakeout({ points, target: { ...line, ...more } }),
    'intervall',
    'target.interval',
  ],
  [
    'setTarget',
    (more) => createStakeout({ points }).setTarget({ ...line, ...more }),
    'Station',
    'target.station',
  ],
  ['models', (models) => createPipeline({ crs, models }), 'velocty', 'models.velocity'],
];

/** These refuse every unknown key, or need a file. */
const STRICT_CALLS = [
  ['createHelmert', (more) => gridfix.createHelmert(more), 'rotaton', 'rotation'],
  [
    'createMolodensky',
    (more) => gridfix.createMolodensky({ translation, ...more }, 'intl', 'GRS80'),
    'abriged',
    'abridged',
  ],
  [
    'an own shift',
    (rates) => createTransformer({ ...ends, shift: { method: 'helmert', rates } }),
    'scael',
    'shift.rates.scale',
  ],
  ['loadGeoid', (more) => device.loadGeoid('fin2000', more), 'datadir', 'dataDir'],
];

test.for([...CALLS, ...STRICT_CALLS])(
  '%s refuses a near miss and names the option',
  async ([, call, typed, meant]) => {
    await expect(async () => call({ [typed]: 2 })).rejects.toMatchObject({
      code: 'invalid-option',
      message: expect.stringContaining(`${typed}; did you mean ${meant}?`),
    });
  },
);

const OWN_KEYS = `label port path host baudRate debug log verbose size side file mode src css cors date rate
  seed alive line link band form data receiver receiverName antenna antennaModel antennaType corrections status state
  onError onData onClose onState modules ports tag timeout units project job _antennaHeight`.split(/\s+/);

test.for(CALLS)('%s ignores a program’s own keys', async ([, call]) => {
  const own = Object.fromEntries(OWN_KEYS.map((key) => [key, 2]));
  await expect((async () => void (await call({ ...own, model: 'ZED-F9P' })))()).resolves.toBeUndefined();
});

test('a near miss is ignored when the option is given too, or when it has no value', () => {
  expect(() => createPipeline({ crs, antennaHeight: 2, antenaHeight: 3 })).not.toThrow();
  expect(() => createPipeline({ crs, antenaHeight: undefined })).not.toThrow();
  expect(() => createPipeline({ crs, antennaHeight: undefined, antenaHeigth: 3 })).toThrow('antennaHeight');
  expect(() => createPipeline({ crs, model: {} })).toThrow('did you mean models?');
});

test('no option of one call is a near miss of another’s', () => {
  const { checker, entries } = readDeclarations('import');
  const options = entries
    .flatMap(({ exports }) => exports)
    .filter(
      ({ name, symbol }) =>
        /(Options|Limits|Parameters|Setup|Observation|Target|Site)$/.test(name) &&
        symbol.flags & ts.SymbolFlags.Type,
    )
    .flatMap(({ symbol }) => checker.getDeclaredTypeOfSymbol(symbol).getProperties());
  const names = [...new Set(options.map(({ name }) => name))];
  expect(names).toEqual(expect.arrayContaining(['epoch', 'epochs', 'baud']));
  const refusals = names.flatMap((name) => {
    const others = Object.fromEntries(names.filter((other) => other !== name).map((other) => [other, 1]));
    try {
      checkOptionNames(others, { [name]: true });
      return [];
    } catch ({ message }) {
      return message;
    }
  });
  expect(refusals).toEqual([]);
});
