// Made-up geoids: a tilted plane, so that half a cell's slip shows as centimetres.

import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parseIsg } from '../../src/formats/models/isg';
import { createTransformer } from '../../src';
import { scratchFolder } from '../support/command';
import { testWith } from '../support/needs';

const plane = (latitude, longitude) => 12 + 3 * (latitude - 10) - 2 * (longitude + 84);
const decimal = (places) => (degrees) => degrees.toFixed(places);
function dms(degrees) {
  const seconds = Math.round(Math.abs(degrees) * 3600);
  const parts = [Math.floor(seconds / 60) % 60, seconds % 60].map((part) => String(part).padStart(2, '0'));
  return `${degrees < 0 ? '-' : ''}${Math.floor(seconds / 3600)}°${parts[0]}'${parts[1]}"`;
}

function isg({ step = 0.25, ofCells = true, angle = decimal(6), west = -86, more = '', unit = 1 } = {}) {
  const count = Math.round(4 / step) + 1;
  const rim = ofCells ? step / 2 : 0;
  const row = (_, down) =>
    Array.from({ length: count }, (_, across) =>
      (plane(12 - down * step, -86 + across * step) / unit).toFixed(4),
    ).join(' ');
  return `Made up for a test.
begin_of_head ================================================
model name     : TILT
${more}lat min        = ${angle(8 - rim)}
lat max        = ${angle(12 + rim)}
lon min        = ${angle(west - rim)}
lon max        = ${angle(west + 4 + rim)}
delta lat      = ${angle(step)}
delta lon      = ${angle(step)}
nrows          = ${count}
ncols          = ${count}
nodata         = -9999.0000
ISG format     = 2.0
end_of_head ==================================================
${Array.from({ length: count }, row).join('\n')}
`;
}

function separationIn(file, latitude = 9.9, longitude = -84.1) {
  const geoid = { name: 'tilt', raster: parseIsg(Buffer.from(file)) };
  const transformer = createTransformer({ from: 'cr05', to: 'crtm05', geoid });
  return -transformer.transform({ latitude, longitude, ellipsoidalHeight: 0 }).height;
}

test.for([
  ['the bounds of cells', isg()],
  ['the bounds of nodes', isg({ ofCells: false })],
  ['degrees, minutes and seconds', isg({ angle: dms })],
  ['the same in Windows-1252', Buffer.from(isg({ angle: dms, ofCells: false }), 'latin1')],
  ['a step of a minute, rounded, between cells', isg({ step: 1 / 60, angle: decimal(4) })],
  ['a step of a minute, rounded, between nodes', isg({ step: 1 / 60, angle: decimal(4), ofCells: false })],
  ['longitudes up to 360', isg({ west: 274 })],
  ['feet', isg({ more: 'data units : feet\nheight datum : ---\n', unit: 0.3048 })],
  ['UTF-16 and CR LF', Buffer.from(`\ufeff${isg().replaceAll('\n', '\r\n')}`, 'utf16le')],
])('an ISG file with %s', ([, file]) => {
  expect(separationIn(file)).toBeCloseTo(plane(9.9, -84.1), 3);
});

test('beside a gap and outside the file there is no height', () => {
  const file = isg().replace(/(end_of_head.*\n)\S+/, '$1-9999.0000');
  expect(separationIn(file, 11.9, -85.9)).toBeNaN();
  expect(separationIn(file, 7.9, -84)).toBeNaN();
});

test.for([
  [isg({ more: 'data format : sparse\n' }), /data format is "sparse"/],
  [isg({ more: 'coord type : projected\n' }), /coord type/],
  [isg({ more: 'data ordering : S-to-N, W-to-E\n' }), /data ordering/],
  [isg().replace(/( \S+){3}\n$/, ''), /286 values, and its header says 289/],
  [isg().replace('nrows          = 17', 'nrows = 15'), /do not agree/],
  [isg().replace('12.0000 ', '12,0000 '), /not a number/],
  [isg().replace('end_of_head', ''), /end_of_head/],
])('an ISG file is refused %#', ([file, cause]) => {
  expect(() => parseIsg(Buffer.from(file))).toThrow(cause);
});

testWith('gdallocationinfo')('a node has the value that GDAL reads there', () => {
  const path = join(scratchFolder(), 'tilt.isg');
  writeFileSync(path, isg());
  // Just inside the cell's corner, which a slip of half a cell would put in its neighbour.
  const value = execFileSync('gdallocationinfo', ['-valonly', '-geoloc', path, '-84.37', '9.63'], {
    encoding: 'utf8',
  });
  expect(separationIn(isg(), 9.75, -84.25)).toBeCloseTo(Number(value), 4);
});
