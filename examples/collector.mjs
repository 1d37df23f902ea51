// A small data collector. It guides to each point of a design, and stores a stake once the pole is within tolerance.
//   node collector.mjs /dev/ttyACM0 design.xml day.job ntrip://user@caster/MOUNT mqtt://broker
import { readFile, writeFile } from 'node:fs/promises';
import { jobFile, modelsOnDisk, openMqtt, openNtrip, openReceiver, systemClock } from 'gridfix/device';
import { openFieldSession } from 'gridfix/field';

const [port, design, job, caster, broker] = process.argv.slice(2);
const onNotice = (notice) => console.error(notice.message);

// A job that exists resumes with its own set-up, design and staked points.
const session = await openFieldSession({
  setup: { crs: 'tm35fin', receiverFrame: 'euref-fin', antennaHeight: 2, tolerance: 0.02 },
  design: { name: design, bytes: await readFile(design) },
  job: jobFile(job),
  models: modelsOnDisk(),
  clock: systemClock,
  onNotice,
});

const receiver = openReceiver(port, session.input, { onNotice });
const corrections = await openNtrip(caster, { receiver, onNotice });
const mqtt = await openMqtt(broker, { topic: 'rover', onNotice });
session.addSink(corrections);
session.addSink(mqtt);

session.addSink({
  fix({ stake }) {
    if (!stake || session.state().averaging) return;
    console.log(`${stake.target}: ${stake.deltaEast.toFixed(3)} east, ${stake.deltaNorth.toFixed(3)} north`);
    // It resolves once the point is on the disk, or with the reason why not. Either is told as a notice too.
    if (stake.withinTolerance) void session.store();
  },
});

// Until every point is staked, Ctrl-C is pressed, or the port fails for good.
await new Promise((done, fail) => {
  const stopIfDone = () => session.stakedIds.size === session.designPoints.length && done();
  session.onChange(stopIfDone);
  stopIfDone();
  process.once('SIGINT', done);
  receiver.ended.catch(fail);
});

await Promise.all([receiver.close(), corrections.close()]);
await session.close();
await mqtt.close();
const report = await session.export('report');
await writeFile(report.name, report.bytes);
console.log(`wrote ${report.name}`);
