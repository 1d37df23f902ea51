import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { listJobs } from '../../browser/jobs';
import { useSpeech } from '../words/speech';
import { installation } from './installation';
import { JobsScreen } from './jobs-screen';
import { useTask } from './parts';
import { remember, settings } from './settings';
import { jobsWords } from './words/jobs';

/** The list of jobs, or the one that is open. The field logic is loaded only for the latter. */
export function Shell(): JSX.Element {
  const say = useSpeech(jobsWords);
  const opening = useTask();
  const [workday, setWorkday] = useState<JSX.Element | null>(null);

  const open = async (name: string): Promise<void> => {
    const { job: former } = settings;
    // A job that crashes the browser as it opens must not be opened again by itself.
    await remember('job', null);
    const { Workday, WorkdayView } = await import('./workday-view');
    const day = await Workday.open(name).catch(async (error: { code?: string }) => {
      if (error.code === 'job-in-use') await remember('job', former);
      throw error;
    });
    await remember('job', name);
    void installation.askToKeepStorage();
    const leave = async (): Promise<void> => {
      await Promise.all([day.close(), remember('job', null)]);
      setWorkday(null);
    };
    setWorkday(<WorkdayView day={day} onLeave={leave} />);
  };

  useLayoutEffect(() => {
    const { job } = settings;
    if (job === null) return;
    opening.run(async () => (await listJobs()).some(({ name }) => name === job) && open(job));
  }, []);

  if (workday) return workday;
  if (opening.busy) return <p class="opening">{say.opening}</p>;
  return <JobsScreen open={(name) => opening.run(() => open(name))} openingFailure={opening.failure} />;
}
