import assert from 'node:assert/strict';
import { writePoints } from '../../src/formats';
import { openTable, type Table } from '../../src/formats/table';
import { axesOf } from '../../src/formats/table/axes';
import { describeEnd, findEnds } from '../../src/crs/ends';
import { readPoints } from '../../src/formats/points';
import { cutUp } from './cutting';
import { gridFor, readChecked, refused } from './design-checks';

export const isAsync = true;

/** Made-up tables, a character a byte. */
export const seeds = [
  'id,easting,northing,height,code,crs\nA,385784.456,6672298.123,12.345,"a,b",tm35fin\n',
  'Koordinaatisto: ETRS-GK25, N60\r\nPiste;X;Y;Z\r\nM\xe4ki;6 673 188,554;25 496 748,017;1,5\r\n',
  'Piste,P,I,N,E\nRP1,6675099.100,3385907.200,6672298.123,385784.456\n',
  'EST;PV;Distancia;V;Norte;Este\n3;1;47,55;1;1098412,35;490812,68\n1;2;25,34;2;1098430,11;490830,75\n',
  'name,geometry\nA,"SRID=3067;POINT Z (385784.456 6672298.123 5)"\n',
  'Name\tE_TM35FIN\tN_TM35FIN\tElevation\tEllipsoidal height\n1\t385784\t6672298\t30.1\t30.1\n',
  '# list\nP 1   6672298.123  385784.456  12.3  big rock\nP 2   6672310.5    385790.25\n',
  '! TM35FIN N2000\r\n       9       1     120     101   6672298.123    385784.456        12.345\r\n',
  'id,lat,lon,h\nA,60\xb010\'12.5"N,24 56 30 E,30\n',
  '{"id":"A","latitude":60.17,"longitude":24.94}\n',
];

const FRAME_AXES = axesOf(describeEnd(findEnds('euref-fin', 'tm35fin')[0]));

async function rowsOf(chunks: Iterable<Uint8Array>): Promise<unknown> {
  const collect = async ({ rows }: Table): Promise<unknown[]> => {
    const all: unknown[] = [];
    for await (const batch of rows) all.push(...batch);
    return all;
  };
  return openTable(chunks, FRAME_AXES, { name: 'table' }).then(collect).catch(refused);
}

export async function fuzz(bytes: Buffer): Promise<void> {
  // Whether a file is text at all is judged by its first line, or by more where more has come.
  if (!bytes.includes(0) && bytes.length % 4 === 0)
    assert.deepEqual(await rowsOf(cutUp(bytes, 23)), await rowsOf([bytes]));
  const list = await readChecked(bytes, 'table');
  if (!list || list.points.length === 0 || list.notices.length > 0) return;
  const crs = gridFor(bytes);
  const written = await writePoints(list.points, 'csv', { crs, decimals: 9 });
  const { points } = await readPoints(written.bytes, { name: 'again', crs });
  assert.equal(points.length, list.points.length, 'a point was lost on the way through CSV');
}
