// The page's side of the service worker.

export type OfflineState = 'loading' | 'ready' | 'update' | 'unavailable';

/** An installed app may stay open for days, and a browser looks for a new version only when a page loads. */
const LOOK_EVERY_MS = 3_600_000;

function ask(worker: ServiceWorker, message: 'state' | 'accept'): Promise<{ isAccepted: boolean }> {
  const { port1, port2 } = new MessageChannel();
  worker.postMessage(message, [port2]);
  return new Promise((resolve) => (port1.onmessage = ({ data }) => resolve(data as { isAccepted: boolean })));
}

async function stateOf({ installing, waiting, active }: ServiceWorkerRegistration): Promise<OfflineState> {
  if (!active) return installing || waiting ? 'loading' : 'unavailable';
  return waiting || !(await ask(active, 'state')).isAccepted ? 'update' : 'ready';
}

/** Keeps the app for use with no network, and tells how far that has come and whether a new version waits. */
export async function keepOffline(script: string, show: (state: OfflineState) => void): Promise<void> {
  const registration = await navigator.serviceWorker
    ?.register(script)
    .catch(() => navigator.serviceWorker.getRegistration().catch(() => undefined));
  if (!registration) return show('unavailable');
  let told = Promise.resolve();
  const tell = (): void => void (told = told.then(async () => show(await stateOf(registration))));
  const watch = (): void => {
    (registration.installing ?? registration.waiting)?.addEventListener('statechange', tell);
    tell();
  };
  registration.addEventListener('updatefound', watch);
  watch();
  const look = (): void => void registration.update().catch(() => {});
  setInterval(look, LOOK_EVERY_MS);
  addEventListener('online', look);
}

/** Starts the version that waits, in this tab alone. */
export async function acceptUpdate(): Promise<void> {
  const registration = await navigator.serviceWorker.ready;
  await ask(registration.waiting ?? registration.active!, 'accept');
  location.reload();
}
