// Keeps one whole edition of the site for use offline. `SCRIPT` and `FILES` are written above by build.py.

const SCOPE = registration.scope;
const PREFIX = `betonkit ${SCOPE} `;
const CACHE = PREFIX + SCRIPT;
const addressOf = (name) => SCOPE + name.split("/").map(encodeURIComponent).join("/");

async function fetched(name) {
  const stamped = name.startsWith("aset/"); // named after its content, so any copy is the right one
  const known = stamped && (await caches.match(addressOf(name)));
  const response = known || (await fetch(addressOf(name), { cache: stamped ? "force-cache" : "no-cache" }));
  const body = await response.blob();
  const mixed = name.endsWith(".html") && !(await body.text()).includes(SCRIPT);
  if (!response.ok || mixed) throw new Error(`${name} is not of this edition`); // the host is half updated; the old one stays
  return new Response(body, { headers: { "Content-Type": response.headers.get("Content-Type") ?? "" } });
}

async function install() {
  const responses = await Promise.all(FILES.map(fetched));
  await caches.delete(CACHE); // so that it is the newest, should an edition come back
  const cache = await caches.open(CACHE);
  await Promise.all(FILES.map((name, i) => cache.put(addressOf(name), responses[i])));
  await skipWaiting();
}

/** The edition before this one stays, for the pages that are still open. */
async function activate() {
  const older = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await clients.claim();
}

async function respond(request) {
  const address = request.url.replace(/[?#].*/, "");
  for (const wanted of [address, `${address}index.html`, `${address}.html`]) {
    const kept = await caches.match(wanted, address.startsWith(`${SCOPE}aset/`) ? {} : { cacheName: CACHE });
    if (kept) return kept;
  }
  return fetch(request);
}

addEventListener("install", (event) => event.waitUntil(install()));
addEventListener("activate", (event) => event.waitUntil(activate()));
addEventListener("fetch", (event) => event.request.method === "GET" && event.respondWith(respond(event.request)));
