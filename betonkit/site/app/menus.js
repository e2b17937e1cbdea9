// The lists of parts and lessons with what is done, and the course as a path.
import { PAGES, START, link, make, pageOf } from "./site.js";

const countDone = (ids, done) => ids.filter((id) => done.has(id)).length;

function tally(ids, done) {
  const count = countDone(ids, done);
  if (!ids.length) return make("small");
  return count === ids.length ? make("small", { className: "done" }, "✓ selesai") : make("small", {}, `${count} dari ${ids.length}`);
}

export const activitiesOf = (page) => PAGES[page].parts.flatMap((part) => (part.spared ? [] : part.activities));

/** Notes the parts that her check has spared her, each given as [notebook, anchor]. They count for nothing in a tally. */
export function spare(places) {
  for (const [page, { parts }] of Object.entries(PAGES)) {
    for (const part of parts) part.spared = places.some(([notebook, anchor]) => pageOf(notebook) === page && anchor === part.anchor);
  }
}

/** Without `current`, the opening is left out and the part to go on with is pointed out. */
export function partsList(page, done, current) {
  const { parts } = PAGES[page];
  const begun = current === undefined && countDone(activitiesOf(page), done) > 0;
  const onward = begun && parts.find((part) => !part.spared && part.activities.some((id) => !done.has(id)));
  const rows = parts.map((part, i) => {
    const title = make("span", {}, part.title, ...(part === onward ? [make("b", {}, " ← lanjutkan di sini")] : []));
    const state = part.spared ? make("small", {}, "boleh dilewati") : tally(part.activities, done);
    return link(page, part.anchor, { ariaCurrent: i === current ? "step" : null }, title, state);
  });
  return make("div", { className: "list" }, ...rows.slice(current === undefined ? 1 : 0));
}

const lessons = () => Object.keys(PAGES).filter((page) => page !== START);

/** `touched` lists the activities that she has worked in. */
function lessonState(page, done, touched) {
  const ids = activitiesOf(page);
  const waiting = ids.length > 0 && !ids.some((id) => touched.includes(id));
  return waiting ? make("small", {}, "belum dimulai") : tally(ids, done);
}

/** `kept` has the pages that are there without a network. */
export function lessonsList(done, touched, kept) {
  const rows = lessons().map((page) => {
    const title = make("span", {}, make("span", {}, PAGES[page].title));
    if (kept.has(page)) title.append(make("small", { className: "kept" }, "↓ tersimpan, dapat dibuka tanpa internet"));
    return link(page, "", {}, title, lessonState(page, done, touched));
  });
  return make("div", { className: "list" }, ...rows);
}

/** The lessons under the start page's headings, each as a stop on a path. Pages with nothing to do come after them. */
export function coursePath(done, touched) {
  const current = lastPlace(touched)?.page ?? lessons().find((page) => activitiesOf(page).length);
  const stops = lessons().filter((page) => activitiesOf(page).length);

  function stop(page, i) {
    const ids = activitiesOf(page);
    const share = countDone(ids, done) / ids.length;
    const disc = make("span", { className: share === 1 ? "disc whole" : "disc", ariaHidden: "true" }, share === 1 ? "✓" : i + 1);
    disc.style.setProperty("--share", share);
    const { title, about } = PAGES[page];
    const words = make("span", {}, make("b", {}, title), make("span", {}, title.toLowerCase().includes(about.toLowerCase()) ? "" : about));
    if (ids.some((id) => touched.includes(id))) words.append(tally(ids, done));
    return make("li", {}, link(page, "", { ariaCurrent: page === current ? "step" : null }, disc, words));
  }

  const pieces = [];
  for (const group of new Set(stops.map((page) => PAGES[page].group))) {
    const path = make("ol", { className: "path" }, ...stops.filter((page) => PAGES[page].group === group).map(stop));
    pieces.push(make("h2", {}, group || "Pelajaran"), path);
  }
  const others = lessons().filter((page) => !stops.includes(page)).map((page) => link(page, "", {}, PAGES[page].title));
  return others.length ? [...pieces, make("h2", {}, "Alat bantu"), make("div", { className: "list" }, ...others)] : pieces;
}

/** Links to the start page's parts for the day's practice and her skills, as far as it has them. */
export function practiceLinks() {
  const about = { show_daily: "Lima soal pendek", show_skills: "Yang kamu kuasai" };
  const links = Object.entries(about).flatMap(([id, words]) => {
    const part = PAGES[START].parts.find(({ ids }) => ids.includes(id));
    return part ? [link(START, part.anchor, {}, make("b", {}, part.title), make("small", {}, words))] : [];
  });
  return make("nav", { className: "ways practice", ariaLabel: "Latihan" }, ...links);
}

/** The activity of a lesson that she worked in last, which is the last of `touched`, with its page and part. */
function lastPlace(touched) {
  for (const id of [...touched].reverse()) {
    for (const page of lessons()) {
      const part = PAGES[page].parts.find(({ activities }) => activities.includes(id));
      if (part) return { page, part, id };
    }
  }
  return null;
}

/** A link to that activity; or null. */
export function wayOn(touched) {
  const place = lastPlace(touched);
  if (!place) return null;
  const where = `${PAGES[place.page].title}, bagian ${place.part.title}`;
  return link(place.page, place.id, { className: "resume" }, make("b", {}, "Lanjutkan ›"), make("small", {}, where));
}
