// Keeps the app's files for use with no network, in one cache for each version.
//
// A browser starts a waiting service worker by itself once every tab is closed, as when Android ends the app in
// the middle of a day. So what is served is the version that the user last accepted, whichever worker is running.
// Workers and pages of different releases meet here: keep the caches' names and the two messages as they are.

declare const self: ServiceWorkerGlobalScope;
/** Filled in by the build. Every file but the first page has a hash of its contents in its name. */
declare const BUILD: { version: string; files: string[] };

const { scope } = self.registration;
const FIRST_PAGE = `${scope}index.html`;
/** Caches belong to the whole origin, which may host the app under several paths. */
const PREFIX = `gridfix ${scope} `;
const OWN = PREFIX + BUILD.version;
const STATE = `${PREFIX}state`;
const ACCEPTED = `${scope}accepted`;
/** These are the server's: models are kept elsewhere, and the relay is live. */
const NOT_CACHED = ['models/', 'relay/'].map((folder) => scope + folder);

async function acceptedCache(): Promise<string> {
  const name = await (await caches.match(ACCEPTED, { cacheName: STATE }))?.text();
  return name !== undefined && (await caches.has(name)) ? name : OWN;
}

async function accept(name: string): Promise<void> {
  await (await caches.open(STATE)).put(ACCEPTED, new Response(name));
}

async function fetchWhole(file: string): Promise<Response> {
  const response = await fetch(file, { cache: 'no-cache' });
  // Some hosts answer a missing file with the first page.
  const isPage = response.headers.get('content-type')?.startsWith('text/html');
  if (!response.ok || (isPage && !file.endsWith('.html'))) throw new Error(`${file} is missing`);
  // A copy, because a redirected response cannot answer a navigation.
  return new Response(await response.blob(), { headers: response.headers });
}

async function install(): Promise<void> {
  const responses = await Promise.all(BUILD.files.map(fetchWhole));
  const cache = await caches.open(OWN);
  await Promise.all(responses.map((response, index) => cache.put(BUILD.files[index], response)));
  await accept(await acceptedCache());
}

/** Another tab may still run an old version and load more of it, and a newer worker may be filling its cache. */
async function dropUnusedCaches(): Promise<void> {
  const { installing, waiting } = self.registration;
  if (installing || waiting || (await self.clients.matchAll()).length > 0) return;
  const used = [OWN, STATE, await acceptedCache()];
  for (const name of await caches.keys())
    if (name.startsWith(PREFIX) && !used.includes(name)) await caches.delete(name);
}

async function answer(request: Request, address: string): Promise<Response> {
  const accepted = await caches.match(address, { cacheName: await acceptedCache(), ignoreVary: true });
  return accepted ?? (await caches.match(address, { ignoreVary: true })) ?? fetch(request);
}

async function obey({ data, ports: [reply] }: ExtendableMessageEvent): Promise<void> {
  if (data === 'accept') {
    await accept(OWN);
    await self.skipWaiting();
  }
  reply?.postMessage({ isAccepted: (await acceptedCache()) === OWN });
}

self.addEventListener('install', (event) => event.waitUntil(install()));
// The page of the first visit loads the rest of itself from the cache too.
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));
self.addEventListener('message', (event) => event.waitUntil(obey(event)));
self.addEventListener('fetch', (event) => {
  const { request } = event;
  const [address] = request.url.split(/[?#]/);
  const isOurs = address.startsWith(scope) && !NOT_CACHED.some((folder) => address.startsWith(folder));
  if (request.method !== 'GET' || !isOurs) return;
  if (request.mode === 'navigate') event.waitUntil(dropUnusedCaches());
  event.respondWith(answer(request, address === scope ? FIRST_PAGE : address));
});

export {};
