import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createPipeline } from 'gridfix';
import { parseNmeaSentence } from 'nmea-simple';
import proj4 from 'proj4';
import { madeUpEpochs } from './inputs';
import { interleave, race, ratios, type Row, spread, type Work } from './measure';
import { TM35FIN } from './projection';

const EPOCHS = 10_000;
/** Four constellations, 1 Hz, New Zealand. */
const REAL_LOG = 'logs/gpsd/ublox-zed-f9p-nmea.log';
const REAL_LOG_TIMES = 100;
const CHUNK_BYTES = 4096;

function inChunks(log: Buffer): Buffer[] {
  const count = Math.ceil(log.length / CHUNK_BYTES);
  return Array.from({ length: count }, (_, index) =>
    log.subarray(index * CHUNK_BYTES, (index + 1) * CHUNK_BYTES),
  );
}

function byGridfix(chunks: Buffer[], crs: string, receiverFrame: string): Work {
  const sum = new Float64Array(1);
  const pipeline = createPipeline({
    crs,
    receiverFrame,
    onFix: (fix) => void (sum[0] += fix.easting + fix.northing),
  });
  return () => {
    sum[0] = 0;
    for (const chunk of chunks) pipeline.push(chunk);
    pipeline.flush();
    return sum[0];
  };
}

/** The usual way: split into lines, parse each, and project each GGA. */
function byPeers(chunks: Buffer[], projection: string): Work {
  const converter = proj4('+proj=longlat +ellps=GRS80', projection);
  return () => {
    let sum = 0;
    let rest = '';
    for (const chunk of chunks) {
      const lines = (rest + chunk.toString('latin1')).split('\r\n');
      rest = lines.pop() ?? '';
      for (const line of lines) {
        const packet = parseNmeaSentence(line);
        if (packet.sentenceId !== 'GGA') continue;
        const point = converter.forward({ x: packet.longitude, y: packet.latitude });
        sum += point.x + point.y;
      }
    }
    return sum;
  };
}

/** Without the sentences that nmea-simple throws on, whose exceptions would flatter us. */
function readRealLog(folder: string): string {
  const parses = (line: string): boolean => {
    try {
      return Boolean(parseNmeaSentence(line));
    } catch {
      return false;
    }
  };
  return `${readFileSync(join(folder, REAL_LOG), 'latin1').split(/\r?\n/).filter(parses).join('\r\n')}\r\n`;
}

/** The least that a parser must do, in its plainest form: each byte goes into a checksum. */
function checksumsAlone(chunks: Buffer[]): Work {
  return () => {
    let total = 0;
    for (const chunk of chunks) {
      let sum = 0;
      for (let at = 0; at < chunk.length; at++) sum ^= chunk[at];
      total += sum;
    }
    return total;
  };
}

export function* measure(): Generator<Row> {
  const peers = 'nmea-simple and proj4js';
  const madeUp = inChunks(Buffer.from([...madeUpEpochs(EPOCHS)].join('')));
  const ours = byGridfix(madeUp, 'tm35fin', 'euref-fin');
  yield race('Bytes to `onFix`, made-up epochs', peers, EPOCHS, [ours, byPeers(madeUp, TM35FIN)], 1e-4);

  const [times, floor] = interleave([ours, checksumsAlone(madeUp)], EPOCHS);
  const peer = `checksums alone, ${spread(floor, ' ns')}`;
  yield {
    work: 'The same, against the floor',
    ours: spread(times, ' ns'),
    peer,
    result: `${ratios(times, floor)} as long`,
  };

  const folder = process.env.GRIDFIX_TEST_DATA;
  if (!folder) return console.error('The real log is left out: GRIDFIX_TEST_DATA is not set.');
  const text = readRealLog(folder).repeat(REAL_LOG_TIMES);
  const real = inChunks(Buffer.from(text));
  const works = [byGridfix(real, 'utm', 'itrf2020'), byPeers(real, '+proj=utm +zone=59 +south +ellps=GRS80')];
  yield race('Bytes to `onFix`, a real log', peers, text.split('GGA,').length - 1, works, 1e-3);
}
