// The lists of parts and lessons with what is done, and the search.
import { START, button, link, load, make } from "./site.js";

const MOST_FOUND = 40;

function tally(calls, done) {
  const count = calls.filter(([, id]) => done.has(id)).length;
  const whole = count === calls.length;
  return make("small", { className: whole ? "done" : "" }, !calls.length ? "" : whole ? "✓ selesai" : `${count} dari ${calls.length}`);
}

export const callsOf = (page) => SITE.pages[page].parts.flatMap((part) => part.calls);

/** Without `current`, the opening is left out and the part to go on with is pointed out. */
export function partsList(page, done, current) {
  const { parts } = SITE.pages[page];
  const begun = current === undefined && callsOf(page).some(([, id]) => done.has(id));
  const onward = begun && parts.find((part) => part.calls.some(([, id]) => !done.has(id)));
  const rows = parts.map((part, i) => {
    const title = make("span", {}, part.title, ...(part === onward ? [make("b", {}, " ← lanjutkan di sini")] : []));
    return link(page, part.anchor, { ariaCurrent: i === current ? "step" : null }, title, tally(part.calls, done));
  });
  return make("div", { className: "list" }, ...rows.slice(current === undefined ? 1 : 0));
}

const lessons = () => Object.keys(SITE.pages).filter((page) => page !== START);

/** `touched` lists the activities that she has worked in. */
export function lessonsList(done, touched) {
  const rows = lessons().map((page) => {
    const calls = callsOf(page);
    const waiting = calls.length > 0 && !calls.some(([, id]) => touched.includes(id));
    const state = waiting ? make("small", {}, "belum dimulai") : tally(calls, done);
    return link(page, "", {}, make("span", {}, SITE.pages[page].title), state);
  });
  return make("div", { className: "list" }, ...rows);
}

/** A link to the activity of a lesson that she worked in last, which is the last of `touched`; or null. */
export function wayOn(touched) {
  for (const id of [...touched].reverse()) {
    for (const page of lessons()) {
      const { title, parts } = SITE.pages[page];
      const part = parts.find(({ calls }) => calls.some((call) => call[1] === id));
      if (part) return link(page, id, { className: "resume" }, make("b", {}, "Lanjutkan ›"), make("small", {}, `${title}, bagian ${part.title}`));
    }
  }
  return null;
}

export function openSheet(title, ...content) {
  const close = button("×", () => sheet.close(), { ariaLabel: "Tutup", className: "plain" });
  const sheet = make("dialog", { ariaLabel: title }, make("div", {}, make("header", {}, make("b", {}, title), close), ...content));
  sheet.onclose = () => sheet.remove();
  sheet.onclick = (event) => void ((event.target === sheet || event.target.closest("a, [data-closes]")) && sheet.close());
  document.body.append(sheet);
  sheet.showModal();
  return sheet;
}

let index; // of assets.py's search_index

export function openSearch() {
  const box = make("input", { type: "search", ariaLabel: "Kata yang dicari", placeholder: "misalnya sengkang, atau stirrup", autofocus: true });
  const found = make("div", { className: "list found", role: "status" });
  box.oninput = async () => {
    try {
      const rows = await (index ??= load(SITE.data.search).then((response) => response.json()));
      const words = box.value.toLowerCase().split(/\s+/).filter(Boolean);
      const results = words.length ? best(rows, words).map((row) => result(row, words)) : [];
      found.replaceChildren(...(results.length || !words.length ? results : ["Tidak ditemukan. Coba kata yang lain."]));
    } catch {
      index = null;
      found.replaceChildren("Daftar katanya belum dapat diambil. Periksa sambunganmu.");
    }
  };
  openSheet("Cari pelajaran atau istilah", box, found);
}

/** Rows that hold every word: terms first, then titles, then the text that has them most often. */
function best(rows, words) {
  function score([, , title, text, term]) {
    const [head, body] = [title.toLowerCase(), text.toLowerCase()];
    if (!words.every((word) => head.includes(word) || body.includes(word))) return 0;
    const named = `${head} ${term ? body.split(" · ")[0] : ""}`;
    const exact = term && [head, body.split(" · ")[0]].includes(words.join(" "));
    return 1 + 1000 * exact + words.every((word) => named.includes(word)) * (term ? 400 : 100) + Math.min(50, body.split(words[0]).length);
  }
  const scored = rows.map((row) => [score(row), row]).filter(([points]) => points);
  return scored.sort((a, b) => b[0] - a[0]).slice(0, MOST_FOUND).map(([, row]) => row);
}

function result([page, anchor, title, text, term], [word]) {
  const at = text.toLowerCase().indexOf(word);
  const [before, after] = [text.slice(Math.max(0, at - 50), at), text.slice(at + word.length, at + 90)];
  const excerpt = term ? [text] : at < 0 ? [] : [`…${before}`, make("mark", {}, text.slice(at, at + word.length)), `${after}…`];
  return link(page, anchor, {}, make("b", {}, title), make("span", {}, ...excerpt), make("small", {}, SITE.pages[page].title));
}
