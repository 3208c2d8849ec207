// The service worker. The page comes from the network when there is one, so that a new release is seen
// at once. Everything else has a hash in its name, and comes from the cache.

/**
 * @typedef {Event & { request: Request, waitUntil(work: Promise<unknown>): void, respondWith(response: Promise<Response>): void }} WorkerEvent
 * @typedef {object} Scope
 * @property {{ name: string, files: string[] }} RELEASE Set by web/site/service-worker.ts.
 * @property {ServiceWorkerRegistration} registration
 * @property {{ claim(): Promise<void> }} clients
 * @property {() => Promise<void>} skipWaiting
 * @property {(type: string, listener: (event: WorkerEvent) => void) => void} addEventListener
 */
const scope = /** @type {Scope} */ (/** @type {unknown} */ (self));

const HOME = scope.registration.scope;
// One host may serve several copies of the site.
const PREFIX = `redblue ${HOME} `;
const CACHE = PREFIX + scope.RELEASE.name;
const SLOW_NETWORK_MS = 3000;

scope.addEventListener('install', (event) => event.waitUntil(install()));
scope.addEventListener('activate', (event) => event.waitUntil(activate()));
scope.addEventListener('fetch', (event) => {
  const { request } = event;
  const address = request.url.replace(/[?#].*/, '');
  if (address === HOME || address === `${HOME}index.html`) event.respondWith(page(request));
  else if (address.startsWith(`${HOME}assets/`)) event.respondWith(asset(request));
});

async function install() {
  const cache = await caches.open(CACHE);
  await cache.addAll([new Request(`${HOME}index.html`, { cache: 'no-cache' }), ...scope.RELEASE.files]);
  await scope.skipWaiting();
}

async function activate() {
  const older = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  // The release before this one stays, for tabs that still show it and load its parts on demand.
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await scope.clients.claim();
}

/** @param {Request} request */
async function page(request) {
  const cached = await caches.match(`${HOME}index.html`, { cacheName: CACHE, ignoreVary: true });
  const fresh = fetch(request, { cache: 'no-cache' });
  if (!cached) return fresh;
  const timeout = new Promise((resolve) => setTimeout(resolve, SLOW_NETWORK_MS));
  const response = await Promise.race([fresh.catch(() => undefined), timeout]);
  // A host may redirect index.html to its folder, and a navigation refuses a redirected response.
  return response && response.status < 400 ? response : new Response(cached.body, cached);
}

/** @param {Request} request */
async function asset(request) {
  return (await caches.match(request, { ignoreVary: true })) ?? fetch(request);
}
