// Where things are, on a host and in the one file. `SITE` is written above these modules by assets.py.

const SCRIPT = document.currentScript;
export const FIRST_PAGE = SCRIPT.dataset.page;
export const START = "index.html";
export const ROOT = SITE.single ? "https://betonkit.invalid/" : new URL("..", SCRIPT.src).href;

export const PAGES = {}; // contents.py's outline, once main.js has fetched it

export const isPhone = () => matchMedia("(max-width: 999px)").matches; // as in phone.css
export const megabytes = (bytes) => (bytes ? Math.max(0.1, bytes / 1e6) : 0).toFixed(1).replace(".", ",");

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

export const pageOf = (notebook) => (notebook === "00_mulai.ipynb" ? START : notebook.replace(/\.ipynb$/, ".html"));

/** Has the app follow a link of links.py. One to a lesson that is not published becomes plain words. */
export function leadToLesson(element) {
  const page = pageOf(element.dataset.lesson);
  if (Object.hasOwn(PAGES, page)) leadTo(element, page, element.dataset.place);
  else element.replaceWith(element.textContent);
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
  if (SITE.single && Object.hasOwn(PAGES, first)) return [first, second ?? ""];
  const anchor = decoded(location.hash.slice(1));
  const has = (name) => PAGES[name].parts.some((part) => part.ids.includes(anchor));
  return [[page, ...Object.keys(PAGES)].find(has) ?? page, anchor];
}

/** One of the site's files. The error of one that the host does not have is `missing`. */
export async function fetchFile(name) {
  const held = document.querySelector(`script[data-name="${name}"]`);
  const response = await fetch(held?.textContent ?? fileAddress(name));
  if (!response.ok) throw Object.assign(new Error(`${name}: ${response.status}`), { missing: response.status === 404 });
  return response;
}

export const unzipped = (body) => body.pipeThrough(new DecompressionStream("gzip"));
export const loadJson = async (name) => new Response(unzipped((await fetchFile(name)).body)).json();

export const notices = make("div", { className: "notices", role: "status" });

/** Say something under the bar until `topic` has other words, or none. `action` is [label, function]. */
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
