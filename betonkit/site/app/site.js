// Where things are, on a host and in the one file. `SITE` is written above these modules by assets.py.

const SCRIPT = document.currentScript;
export const FIRST_PAGE = SCRIPT.dataset.page;
export const START = "index.html";
export const ROOT = SITE.single ? "https://betonkit.invalid/" : new URL("..", SCRIPT.src).href;

export function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

export const button = (label, onclick, more = {}) => make("button", { type: "button", onclick, ...more }, label);
export const fileAddress = (name) => ROOT + name.split("/").map(encodeURIComponent).join("/");
export const oneFileHash = (page, anchor) => `#${encodeURIComponent(page)}@${encodeURIComponent(anchor)}`;

export function addressOf(page, anchor = "") {
  return SITE.single ? oneFileHash(page, anchor) : fileAddress(page) + (anchor && `#${encodeURIComponent(anchor)}`);
}

/** A link that the app follows by itself. */
export function link(page, anchor, properties, ...children) {
  return leadTo(make("a", properties, ...children), page, anchor);
}

export function leadTo(element, page, anchor) {
  Object.assign(element.dataset, { page, anchor });
  element.href = addressOf(page, anchor);
  return element;
}

export function decoded(text) {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The page and anchor that the address bar names. An activity's id is enough. */
export function placeInAddress(page) {
  const [first, second] = location.hash.slice(1).split("@").map(decoded);
  if (SITE.single && Object.hasOwn(SITE.pages, first)) return [first, second ?? ""];
  const anchor = decoded(location.hash.slice(1));
  return [[page, ...Object.keys(SITE.pages)].find((name) => SITE.pages[name].ids.includes(anchor)) ?? page, anchor];
}

/** One of the site's files, unpacked. */
export async function load(name) {
  const held = [...document.querySelectorAll("script[data-name]")].find((script) => script.dataset.name === name);
  const response = await fetch(held?.textContent ?? fileAddress(name));
  if (!response.ok) throw new Error(`${name}: ${response.status}`);
  return held || name.endsWith(".bin") ? new Response(response.body.pipeThrough(new DecompressionStream("gzip"))) : response;
}

/** A page's <main>; null if the site has been updated since this script was written. */
export async function loadPage(name) {
  const page = new DOMParser().parseFromString(await (await load(name)).text(), "text/html");
  const script = page.querySelector("script[data-page]")?.getAttribute("src").split("/").pop();
  return SITE.single || SCRIPT.src.endsWith(`/${script}`) ? page.querySelector("main") : null;
}

export const notices = make("div", { className: "notices", role: "status" });

/** Say something at the foot of the screen until `topic` has other words, or none. `action` is [label, function]. */
export function tell(topic, words, action) {
  const old = [...notices.children].find((notice) => notice.dataset.topic === topic);
  if (old?.dataset.words === words) return;
  old?.remove();
  if (!words) return;
  const notice = make("div", {}, make("span", {}, words), ...(action ? [button(...action)] : []));
  notice.append(button("×", () => (notice.hidden = true), { ariaLabel: "Tutup pesan", className: "plain" }));
  Object.assign(notice.dataset, { topic, words });
  notices.append(notice);
}
