import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { GRIDFIX, peakMegabytes, run } from './command';
import { FINLAND, scatter } from './inputs';
import { interleave, ratios, type Row, spread, type Work } from './measure';

const MAX_MEGABYTES = 150;
const CONVERT = [...GRIDFIX, 'convert', '--from', 'euref-fin', '--to', 'tm35fin'];
const CS2CS = [
  'cs2cs',
  '-f',
  '%.4f',
  '+proj=latlong',
  '+ellps=GRS80',
  '+to',
  '+proj=utm',
  '+zone=35',
  '+ellps=GRS80',
];

export function* measure(): Generator<Row> {
  const folder = mkdtempSync(join(tmpdir(), 'gridfix-bench-'));
  const output = join(folder, 'output');
  const { latitudes, longitudes } = scatter(FINLAND, 1e6);

  function write(name: string, count: number, head: string, spell: (cells: string[]) => string): string {
    const rows = Array.from({ length: count }, (_, n) =>
      spell([
        `P${n}`,
        latitudes[n].toFixed(9),
        longitudes[n].toFixed(9),
        (20 + (n % 977) / 7).toFixed(3),
        'kivi',
      ]),
    );
    writeFileSync(join(folder, name), `${head}${rows.join('\n')}\n`);
    return join(folder, name);
  }

  const timed =
    (command: string[], input: string): Work =>
    () => {
      run(command, input, output);
      return statSync(output).size;
    };
  function lastRow(work: Work): string {
    work();
    return readFileSync(output, 'latin1').slice(-200).split('\n').at(-2)!;
  }

  try {
    const header = 'id,latitude,longitude,ellipsoidalHeight,code\n';
    const [short, long] = [1e5, 1e6].map((count) =>
      write(`${count}.csv`, count, header, (cells) => cells.join()),
    );
    const forPeer = write('peer', 1e6, '', ([id, north, east, ...rest]) =>
      [east, north, ...rest, id].join(' '),
    );
    const works = [timed([...CONVERT, short], short), timed([...CONVERT, long], long), timed(CS2CS, forPeer)];
    if (!lastRow(works[1]).includes(lastRow(works[2]).split(/\s/, 2).join()))
      throw new Error('cs2cs disagrees');

    const [tenth, ours, theirs] = interleave(works, 1e9, 5, 0);
    yield {
      work: '`convert` of 1,000,000 rows',
      ours: spread(ours, ' s'),
      peer: `\`cs2cs\`, ${spread(theirs, ' s')}`,
      result: ratios(theirs, ours),
    };
    yield {
      work: 'Of 100,000',
      ours: spread(tenth, ' s'),
      peer: '',
      result: `a million takes ${ratios(ours, tenth)} as long`,
    };

    const saved = write(
      'saved.csv',
      1e6,
      'Piste;Leveys;Pituus;h;Kuvaus\n',
      (cells) => `"${cells.join('";"').replaceAll('.', ',')}ä"\r`,
    );
    const peaks = [
      ...[short, long, saved].map((path) => peakMegabytes([...CONVERT, path], path)),
      peakMegabytes(CONVERT, long),
    ];
    yield {
      work: 'Peak memory: 100,000; 1,000,000; quoted with decimal commas; from stdin',
      ours: `${peaks.join('; ')} MB`,
      peer: '',
      result: '',
    };
    if (Math.max(...peaks) >= MAX_MEGABYTES) throw new Error(`convert took ${MAX_MEGABYTES} MB or more`);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
