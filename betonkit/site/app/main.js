// The app: one part of a lesson at a time. Lessons take turns in one page, so Python starts only once.
import { guardTaps } from "../../../lab/extension/betonkit/static/taps.js";
import { watchTyping } from "../../../lab/extension/betonkit/static/typing.js";
import { Activities } from "./activities.js";
import { Classroom } from "./classroom.js";
import { announcer } from "./controls.js";
import { keypad } from "./keypad.js";
import { Log } from "./log.js";
import { activitiesOf, coursePath, lessonsList, partsList, practiceLinks, spare, wayOn } from "./menus.js";
import { Offline } from "./offline.js";
import { Progress } from "./progress.js";
import { landOn, openSearch } from "./search.js";
import { leaveSheets, openSheet } from "./sheets.js";
import { FIRST_PAGE, PAGES, ROOT, START, addressOf, button, decoded, fetchFile, fileAddress, leadTo, link, loadJson, make, megabytes, notices, oneFileHash, placeInAddress, tell } from "./site.js";

const BEFORE_PYTHON = 200_000; // bytes of a lesson, which she can read while Python is on its way
const NO_LIST_YET = "Daftar siswa muncul setelah halaman ini selesai dihidupkan. Sudah punya catatan di sini? Tunggu, lalu pilih namamu.";
const EVICTED = "Peramban ini dapat menghapus kemajuanmu, misalnya kalau seminggu tidak dibuka. Unduh sebelum berhenti.";

class App {
  constructor() {
    this.offline = new Offline();
    this.progress = new Progress({ arrived: (rows) => this.activities.python.sync({ rows }), changed: () => this.tick(), saved: () => this.classroom?.changed() });
    const reading = new Promise((resolve) => (this.lessonArrived = resolve));
    this.activities = new Activities(this.progress, reading, { restarted: () => this.restarted() });
    if (SITE.laptop) this.classroom = new Classroom((...request) => this.activities.python.ask(...request), () => this.progress.status.learner);
    document.documentElement.classList.toggle("laptop", Boolean(SITE.laptop));
    this.learner = button("", () => this.openLearner(), { className: "learner" });
    this.title = make("div", { className: "title" });
    this.meter = make("progress", { ariaLabel: "Kegiatan yang selesai", className: "meter", max: 1, value: 0 });
    const [menu, search] = [button("☰", () => this.openMenu(), { ariaLabel: "Daftar isi" }), button("Cari", openSearch)];
    const row = make("div", {}, menu, this.title, search, this.learner);
    document.body.prepend(make("header", { className: "bar" }, row, this.meter, this.activities.loading));
    document.body.append((this.foot = make("footer")), notices, announcer, keypad());
    this.go(...placeInAddress(FIRST_PAGE), "replaceState");

    history.scrollRestoration = "manual";
    addEventListener("popstate", ({ state }) => {
      leaveSheets();
      const stays = state && String(state.place) === String(this.place); // only a sheet has closed
      if (!stays) this.go(...(state?.place ?? placeInAddress(this.page ?? FIRST_PAGE)), "replaceState");
    });
    watchTyping((name, text) => this.activities.python.sync({ typed: { [name]: text } }, name));
    guardTaps(".activity, dialog");
    for (const event of ["wheel", "pointerdown", "keydown"]) addEventListener(event, () => (this.target = null), { passive: true });
    addEventListener("click", (event) => {
      const { page, anchor, ...sought } = event.target.closest("a[data-page]")?.dataset ?? {};
      if (!page || event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      this.go(page, anchor, leaveSheets() ? "replaceState" : "pushState", sought);
    });
  }

  /** Shows the part of a page that has this anchor. `sought` has the word that a search found there. */
  async go(page, anchor, record = "pushState", sought = {}) {
    const turn = (this.turn = {});
    const index = Math.max(0, PAGES[page].parts.findIndex((part) => part.ids.includes(anchor)));
    const slow = setTimeout(() => turn === this.turn && tell("page", `Membuka ${PAGES[page].title}…`), 300);
    const content = await this.fetchPart(page, index).catch((error) => error);
    clearTimeout(slow);
    if (turn !== this.turn) return;
    if (content instanceof Error) return this.cannotOpen(page, anchor, content);
    tell("page", "");
    this.place = [page, anchor];
    history[record]({ place: this.place }, "", addressOf(page, anchor));
    const section = this.show(page, index, content);
    const named = anchor ? section.querySelector(`#${CSS.escape(anchor)}:not(h2)`) : null;
    this.target = named ?? (sought.word ? landOn(section, sought) : null);
    this.tick();
    section.focus({ preventScroll: true });
    scrollTo(0, 0);
    this.aim();
    this.wake();
    await Promise.allSettled([document.fonts.ready, ...this.fetchAhead(page, index, BEFORE_PYTHON)]);
    this.lessonArrived();
  }

  /** Fetches a lesson's parts from this one on, as many as fit in `bytes`. */
  fetchAhead(page, from, bytes) {
    const fetching = [];
    for (const [i, part] of PAGES[page].parts.entries()) {
      if (i >= from && (bytes -= part.bytes) >= 0) fetching.push(this.fetchPart(page, i));
    }
    return fetching;
  }

  /** Each part is fetched once, and again only if that failed. */
  fetchPart(page, index) {
    const part = PAGES[page].parts[index];
    part.content ??= loadJson(part.file);
    part.content.catch(() => (part.content = null));
    return part.content;
  }

  cannotOpen(page, anchor, error) {
    const again = ["Coba lagi", () => this.go(page, anchor)];
    const anew = () => {
      history.pushState(null, "", addressOf(page, anchor));
      location.reload();
    };
    if (error.missing) tell("page", "Buku kerja ini sudah diperbarui.", ["Muat ulang", anew]);
    else tell("page", `${PAGES[page].title} belum tersimpan di perangkat ini dan belum dapat diambil. Periksa sambunganmu.`, again);
  }

  /** Puts a part on the screen. The lesson's other parts stay as she left them, hidden. */
  show(page, index, { html, rehearsed }) {
    if (page !== this.page) {
      this.sections = PAGES[page].parts.map(({ title }) => make("section", { tabIndex: -1, ariaLabel: title }));
      document.querySelector("main").replaceChildren(...this.sections);
      this.activities.sweep();
      document.title = PAGES[page].title;
    }
    Object.assign(this, { page, part: index });
    this.sections.forEach((section, i) => (section.hidden = i !== index));
    const section = this.sections[index];
    if (!section.hasChildNodes()) {
      section.innerHTML = html;
      for (const element of section.querySelectorAll("a[href]")) followInApp(element, page);
      this.activities.makeEditable(section);
    }
    this.activities.preview(section, rehearsed, PAGES[page].parts[index].file);
    return section;
  }

  aim() {
    this.target?.scrollIntoView({ block: this.target.matches(".landed") ? "center" : "start" });
  }

  restarted() {
    this.classroom?.restarted();
    this.wake();
  }

  async wake() {
    const { page } = this;
    if (!page) return;
    await this.activities.wake(this.sections[this.part], this.target);
    this.aim(); // what stands above it may have changed its height
    await Promise.allSettled(this.fetchAhead(page, 0, Infinity));
    this.offline.keep(page);
  }

  /** Shows who the learner is, where she is, and what is done. */
  tick() {
    const { name, done, touched, spared } = this.progress.working;
    const shown = JSON.stringify([this.page, this.part, name, done, spared, this.page === START && touched, this.progress.atRisk]);
    if (shown === this.shown || !this.page) return;
    this.shown = shown;
    this.done = new Set(done);
    spare(spared);
    this.learner.replaceChildren(make("b", {}, name || "Isi nama"), make("small", {}, "Ganti siswa"));
    const [{ title, parts }, ids] = [PAGES[this.page], activitiesOf(this.page)];
    this.title.replaceChildren(make("b", {}, title), make("small", {}, `Bagian ${this.part + 1}/${parts.length}`));
    Object.assign(this.meter, { max: ids.length || 1, value: ids.filter((id) => this.done.has(id)).length });
    const [before, after] = [parts[this.part - 1], parts.slice(this.part + 1).find((part) => !part.spared)];
    const way = (className, page, anchor, word, name) => link(page, anchor, { className }, make("b", {}, word), make("small", {}, name));
    const ways = make("nav", { className: "ways", ariaLabel: "Bagian lain" });
    if (before) ways.append(way("back", this.page, before.anchor, "‹ Sebelumnya", before.title));
    ways.append(after ? way("onward", this.page, after.anchor, "Berikutnya ›", after.title) : way("onward", START, "", "Selesai ›", "Halaman awal"));
    const home = this.page === START && !this.part;
    const pieces = [home && wayOn(touched), ways, home && practiceLinks(), this.classroom?.panel];
    if (this.progress.atRisk && !this.classroom) pieces.push(make("div", { className: "reminder" }, make("span", {}, EVICTED), button("Unduh…", () => this.openLearner())));
    if (home) pieces.push(...coursePath(this.done, touched));
    else if (!this.part && after) pieces.push(make("h2", {}, "Isi pelajaran ini"), partsList(this.page, this.done));
    this.foot.replaceChildren(...pieces.filter(Boolean));
  }

  openLearner() {
    const form = make("div", { className: "activity" }, make("p", {}, NO_LIST_YET));
    const { name, touched, learner } = this.progress.working;
    if (document.documentElement.dataset.state !== "live" && (name || touched.length || Log.of(learner, "").length)) {
      const begin = button("Mulai sebagai siswa baru", () => this.beginAsNewcomer());
      begin.dataset.closes = "";
      form.append(make("p", {}, `Yang kamu isi sekarang dicatat untuk ${name || "siswa sebelumnya"}. Bukan kamu, dan belum punya catatan di sini?`), begin);
    }
    const copied = this.classroom ? [this.classroom.newPanel()] : [];
    openSheet("Siswa dan kemajuannya", ...copied, form).addEventListener("close", () => this.activities.release(form));
    this.activities.run(form, "import betonkit\nbetonkit.show_progress()");
  }

  beginAsNewcomer() {
    this.progress.addNewcomer();
    PAGES[this.page].parts[this.part].content.then((content) => this.show(this.page, this.part, content));
    this.wake();
  }

  openMenu() {
    const restart = button("Hidupkan ulang", () => this.activities.restart());
    restart.dataset.closes = "";
    const licences = async () => openSheet("Lisensi", make("pre", {}, await (await fetchFile("lisensi.txt")).text()));
    const others = [link(START, "", {}, "Halaman awal"), link(START, "show_daily", {}, "Latihan hari ini"), link(START, "kemajuan", {}, "Kemajuanmu: nilai, unduh, dan unggah")];
    if (!SITE.single) {
      others.push(make("a", { href: fileAddress("betonkit.html"), download: "betonkit.html" }, `Simpan buku kerja sebagai satu berkas (${megabytes(SITE.oneFileBytes)} MB)`));
      others.push(make("a", { href: fileAddress(`${SITE.reading}/${this.page ?? START}`) }, "Versi baca, tanpa penggeser"));
    }
    const lessons = make("div");
    const offline = this.offline.panel();
    this.offline.changed = () => {
      lessons.replaceChildren(lessonsList(this.done ?? new Set(), this.progress.working.touched, this.offline.kept));
      offline.fill();
    };
    this.offline.changed();
    const heading = (words) => make("h3", {}, words);
    const here = this.page ? [heading(PAGES[this.page].title), partsList(this.page, this.done, this.part)] : [];
    const more = make("div", { className: "list" }, ...others, restart, button("Lisensi", licences));
    openSheet("Daftar isi", ...here, heading("Tanpa internet"), offline.panel, heading("Pelajaran"), lessons, heading("Lain-lain"), more);
  }
}

/** Has the app follow a link of `page`, if it leads to one of its pages. */
function followInApp(element, page) {
  const written = element.getAttribute("href");
  if (/^[a-z]+:/i.test(written)) return;
  const url = new URL(written, fileAddress(page));
  const name = decoded(url.href.slice(ROOT.length).split("#")[0]);
  if (Object.hasOwn(PAGES, name)) leadTo(element, name, decoded(url.hash.slice(1)));
}

async function begin() {
  try {
    Object.assign(PAGES, await loadJson(SITE.data.outline));
  } catch {
    document.body.append(notices);
    return tell("page", "Daftar pelajarannya belum dapat diambil. Periksa sambunganmu.", ["Muat ulang", () => location.reload()]);
  }
  new App();
}

// A browser that lacks one of these is left with the page's own words about what it needs.
const isRecent = ["DecompressionStream", "MathMLElement", "WebAssembly"].every((name) => name in window);

if (location.protocol === "file:" && !SITE.single) {
  // A folder's files cannot fetch each other, so the one file takes over.
  location.replace(fileAddress("betonkit.html") + oneFileHash(FIRST_PAGE, decoded(location.hash.slice(1))));
} else if (isRecent) {
  document.documentElement.classList.add("app");
  for (const element of document.querySelectorAll("link")) element.href = String(element.href); // the address is about to move
  if (!SITE.single && navigator.serviceWorker?.controller) {
    const offer = () => tell("update", "Ada versi baru buku kerja ini.", ["Muat ulang", () => location.reload()]);
    navigator.serviceWorker.oncontrollerchange = offer;
  }
  addEventListener("DOMContentLoaded", begin);
}
