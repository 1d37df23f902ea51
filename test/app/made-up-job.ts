import { systemClock } from '../../device/clock';
import { memoryJob, openFieldSession } from '../../src/field/index';

/** The bytes of a job that has a set-up and nothing else. */
export async function madeUpJob(setup = {}) {
  const job = memoryJob('day.job');
  const session = await openFieldSession({ job, clock: systemClock, waitForSetup: true });
  await session.changeSetup({ crs: 'tm35fin', receiverFrame: 'euref-fin', antennaHeight: 2, ...setup });
  await session.declineCheck();
  await session.close();
  return job.open();
}
