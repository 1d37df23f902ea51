// The first screen: the jobs on this device.

import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { addJob, deleteJob, type JobEntry, listJobs } from '../../browser/jobs';
import { whyUnsupported } from '../../browser/support';
import { usePreferences } from '../frame/preferences';
import { Choice, IconButton, Sheet } from '../parts/controls';
import { Form, TextField } from '../parts/form';
import { commonWords } from '../words/common';
import { type Language, LANGUAGES } from '../words/define';
import { useSpeech } from '../words/speech';
import { installation } from './installation';
import { addJobFile, DEMO_JOB, freeTitle, jobNamed, saveJobFile, titleOf } from './job-files';
import { Failure, FileButton, UpdateButton, useTask } from './parts';
import { today } from './save';
import { useWatched } from './watched';
import { jobsWords } from './words/jobs';

const LANGUAGE_NAMES = Object.fromEntries(LANGUAGES.map((code) => [code, commonWords[code].name]));

interface NewJobProps {
  jobs: JobEntry[];
  open: (name: string) => void;
  onClose: () => void;
}

function NewJobSheet({ jobs, open, onClose }: NewJobProps): JSX.Element {
  const say = useSpeech(jobsWords);
  const task = useTask();
  const [typed, setTyped] = useState('');
  const suggested = freeTitle(today(), jobs);
  const create = async (): Promise<void> => {
    const name = jobNamed(typed.trim() || suggested);
    await addJob(name);
    open(name);
  };
  return (
    <Sheet title={say.newJob} onClose={onClose}>
      <Form valid submit={say.create} onSubmit={() => task.run(create)} onCancel={onClose}>
        <TextField label={say.jobName} value={typed} placeholder={suggested} onInput={setTyped} />
        <Failure error={task.failure} />
      </Form>
    </Sheet>
  );
}

interface DeleteProps {
  job: JobEntry;
  refresh: () => Promise<void>;
  onClose: () => void;
}

function DeleteSheet({ job: { name, unexported }, refresh, onClose }: DeleteProps): JSX.Element {
  const say = useSpeech(jobsWords);
  const { failure, run } = useTask();
  return (
    <Sheet title={say.deleteQuestion} tone={unexported > 0 ? 'bad' : 'caution'} onClose={onClose}>
      <p class="reason">{titleOf(name)}</p>
      <p class="detail">{unexported > 0 ? say.deleteUnexported : say.deleteForGood}</p>
      {unexported > 0 && (
        <button class="primary" onClick={() => run(() => saveJobFile(name).then(refresh))}>
          {say.saveFirst}
        </button>
      )}
      <Failure error={failure} />
      <div class="buttons">
        <button onClick={onClose}>{say.cancel}</button>
        <button class="bad" onClick={() => run(() => deleteJob(name).then(onClose).then(refresh))}>
          {say.delete}
        </button>
      </div>
    </Sheet>
  );
}

/** What this browser and this installation can and cannot do. */
function DeviceNotes({ hasJobs }: { hasJobs: boolean }): JSX.Element {
  const say = useSpeech(jobsWords);
  const { offline, isStorageKept, offer } = useWatched(installation);
  useEffect(() => void (hasJobs && installation.askToKeepStorage()), [hasJobs]);
  const lack = whyUnsupported('serial');
  return (
    <>
      {lack && <p class="note caution">{say.notice(lack)}</p>}
      {hasJobs && isStorageKept === false && <p class="note">{say.mayBeCleared}</p>}
      {offer && <button onClick={() => installation.install()}>{say.install}</button>}
      <p class={offline === 'unavailable' ? 'note caution' : 'note'}>{say.offline[offline]}</p>
    </>
  );
}

interface JobsScreenProps {
  open: (name: string) => void;
  openingFailure: unknown;
}

export function JobsScreen({ open, openingFailure }: JobsScreenProps): JSX.Element {
  const say = useSpeech(jobsWords);
  const [{ language }, prefer] = usePreferences();
  const { failure, run } = useTask();
  const [jobs, setJobs] = useState<JobEntry[]>([]);
  const [isCreating, setCreating] = useState(false);
  const [toDelete, setToDelete] = useState<string | null>(null);
  const refresh = async (): Promise<void> => setJobs(await listJobs());
  useLayoutEffect(() => run(refresh), []);
  // Another tab may have added work since the list was read.
  const askToDelete = (name: string): void => run(() => refresh().then(() => setToDelete(name)));
  const doomed = jobs.find(({ name }) => name === toDelete);
  const dates = new Intl.DateTimeFormat(say.locale === 'en' ? 'en-GB' : say.locale, { dateStyle: 'medium' });

  return (
    <div class="home">
      <section>
        <h1>
          <img src="icon.svg" alt="" /> gridfix
        </h1>
        {jobs.length === 0 && <p class="detail">{say.purpose}</p>}
        <UpdateButton />
        <button class="primary" onClick={() => setCreating(true)}>
          {say.newJob}
        </button>
        <div class="buttons">
          <FileButton onFile={(file) => run(async () => open(await addJobFile(file)))}>
            {say.openFile}
          </FileButton>
          <button onClick={() => open(DEMO_JOB)}>{say.demo}</button>
        </div>
        <Failure error={failure ?? openingFailure} />
      </section>
      <ul aria-label={say.jobs}>
        {jobs.map(({ name, changed, unexported }) => (
          <li key={name}>
            <button class="row" onClick={() => open(name)}>
              <span>
                <b>{titleOf(name)}</b>
                <small>
                  {unexported > 0 && <mark class="caution">{say.unexported}</mark>} {dates.format(changed)}
                </small>
              </span>
            </button>
            <IconButton
              icon="save"
              label={say.saveFile(name)}
              onClick={() => run(() => saveJobFile(name).then(refresh))}
            />
            <IconButton icon="delete" label={say.deleteJob(name)} onClick={() => askToDelete(name)} />
          </li>
        ))}
      </ul>
      <section>
        <DeviceNotes hasJobs={jobs.length > 0} />
        <Choice
          label={say.language}
          options={LANGUAGE_NAMES as Record<Language, string>}
          chosen={language}
          choose={(chosen) => prefer({ language: chosen })}
        />
      </section>
      {isCreating && <NewJobSheet jobs={jobs} open={open} onClose={() => setCreating(false)} />}
      {doomed && <DeleteSheet job={doomed} refresh={refresh} onClose={() => setToDelete(null)} />}
    </div>
  );
}
