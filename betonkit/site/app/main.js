// The app: one part of a lesson at a time. Lessons take turns in one page, so Python starts only once.
import { guardTaps } from "../../../lab/extension/betonkit/static/taps.js";
import { watchTyping } from "../../../lab/extension/betonkit/static/typing.js";
import { Activities } from "./activities.js";
import { Classroom } from "./classroom.js";
import { keypad } from "./keypad.js";
import { callsOf, lessonsList, openSearch, openSheet, partsList, wayOn } from "./menus.js";
import { Progress } from "./progress.js";
import { FIRST_PAGE, ROOT, START, addressOf, button, decoded, fileAddress, leadTo, link, load, loadPage, make, notices, oneFileHash, placeInAddress, tell } from "./site.js";

const EVICTED = "Peramban ini dapat menghapus kemajuanmu, misalnya kalau seminggu tidak dibuka. Unduh sebelum berhenti.";

class App {
  constructor() {
    this.offline = SITE.single;
    this.progress = new Progress({ arrived: (rows) => this.activities.python.sync({ rows }), changed: () => this.tick(), saved: () => this.classroom?.changed() });
    this.activities = new Activities(this.progress, { restarted: () => this.restarted() });
    if (SITE.laptop) this.classroom = new Classroom((...request) => this.activities.python.ask(...request), () => this.progress.status.learner);
    document.documentElement.classList.toggle("laptop", Boolean(SITE.laptop));
    this.learner = button("", () => this.openLearner(), { className: "learner" });
    this.title = make("div", { className: "title" });
    this.meter = make("progress", { ariaLabel: "Kegiatan yang selesai" });
    this.back = button("‹", () => this.step(-1), { ariaLabel: "Bagian sebelumnya" });
    this.next = button("›", () => this.step(1), { ariaLabel: "Bagian berikutnya" });
    const [menu, search] = [button("☰", () => this.openMenu(), { ariaLabel: "Daftar isi" }), button("Cari", openSearch)];
    document.body.prepend(make("header", { className: "bar" }, menu, this.title, this.learner, search, this.back, this.next, this.meter));
    document.body.append((this.foot = make("footer")), notices, keypad());
    this.adopt(FIRST_PAGE, document.querySelector("main"));
    this.go(...placeInAddress(FIRST_PAGE), "replaceState");

    history.scrollRestoration = "manual";
    addEventListener("popstate", ({ state }) => this.go(...(state ?? placeInAddress(this.page)), "replaceState"));
    watchTyping((name, text) => this.activities.python.sync({ typed: { [name]: text } }, name));
    guardTaps(".activity");
    for (const event of ["wheel", "pointerdown", "keydown"]) addEventListener(event, () => (this.target = null), { passive: true });
    addEventListener("click", (event) => {
      const { page, anchor } = event.target.closest("a[data-page]")?.dataset ?? {};
      if (!page || event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      this.go(page, anchor);
    });
  }

  adopt(page, main) {
    for (const element of main.querySelectorAll("a[href]")) {
      const url = URL.canParse?.(element.href) === false ? null : new URL(element.getAttribute("href"), fileAddress(page));
      const name = url?.href.startsWith(ROOT) && decoded(url.href.slice(ROOT.length).split("#")[0]);
      if (Object.hasOwn(SITE.pages, name)) leadTo(element, name, decoded(url.hash.slice(1)));
    }
    this.activities.makeEditable(main);
    if (main.ownerDocument !== document) document.querySelector("main").replaceWith(main);
    Object.assign(this, { page, main, sections: [...main.children] });
    this.activities.sweep();
    document.title = SITE.pages[page].title;
  }

  async go(page, anchor, record = "pushState") {
    const turn = (this.turn = {});
    if (page !== this.page) {
      const main = await loadPage(page).catch(() => undefined);
      if (turn !== this.turn) return;
      if (main === undefined) return tell("page", `${SITE.pages[page].title} belum dapat dibuka. Periksa sambunganmu.`);
      if (main === null) return location.assign(addressOf(page, anchor));
      this.adopt(page, main);
    }
    tell("page", "");
    history[record]([page, anchor], "", addressOf(page, anchor));
    const target = anchor ? this.main.querySelector(`#${CSS.escape(anchor)}`) : null;
    this.part = Math.max(0, this.sections.indexOf(target?.closest("section")));
    this.sections.forEach((section, i) => (section.hidden = i !== this.part));
    this.main.dataset.shown = "";
    this.target = target?.matches("h2") ? null : target;
    this.tick();
    Object.assign(this.sections[this.part], { tabIndex: -1 }).focus({ preventScroll: true });
    scrollTo(0, 0);
    this.target?.scrollIntoView();
    this.wake();
  }

  restarted() {
    this.classroom?.restarted();
    this.wake();
  }

  async wake() {
    const { python } = this.activities;
    await this.activities.wake(this.sections[this.part], this.target);
    this.target?.scrollIntoView(); // what stands above it has changed its height
    await python.ask("sync");
    this.keeping ??= keepOffline(() => (this.offline = true));
  }

  step(by) {
    this.go(this.page, SITE.pages[this.page].parts[this.part + by].anchor);
  }

  /** Shows who the learner is, where she is, and what is done. */
  tick() {
    const { name, done, touched } = this.progress.status;
    const shown = JSON.stringify([this.page, this.part, name, done, this.page === START && touched, this.progress.atRisk]);
    if (shown === this.shown) return;
    this.shown = shown;
    this.done = new Set(done);
    this.learner.replaceChildren(make("b", {}, name || "Isi nama"), make("small", {}, "Ganti siswa"));
    const [{ title, parts }, calls] = [SITE.pages[this.page], callsOf(this.page)];
    this.title.replaceChildren(make("b", {}, title), make("small", {}, `Bagian ${this.part + 1}/${parts.length}`));
    Object.assign(this.meter, { max: calls.length || 1, value: calls.filter(([, id]) => this.done.has(id)).length });
    const [before, after] = [parts[this.part - 1], parts[this.part + 1]];
    [this.back.disabled, this.next.disabled] = [!before, !after];
    const way = (className, page, anchor, word, name) => link(page, anchor, { className }, make("b", {}, word), make("small", {}, name));
    const ways = [
      ...(before ? [way("back", this.page, before.anchor, "‹ Sebelumnya", before.title)] : []),
      after ? way("onward", this.page, after.anchor, "Berikutnya ›", after.title) : way("onward", START, "", "Selesai ›", "Halaman awal"),
    ];
    const contents = this.page === START ? ["Pelajaran", lessonsList(this.done, touched)] : ["Isi pelajaran ini", partsList(this.page, this.done)];
    const opening = this.part || !after ? [] : [make("h2", {}, contents[0]), contents[1]];
    const resume = this.page === START && !this.part && wayOn(touched);
    const reminder = this.progress.atRisk && !this.classroom && make("div", { className: "reminder" }, make("span", {}, EVICTED), button("Unduh…", () => this.openLearner()));
    this.foot.replaceChildren(...[resume, make("nav", { className: "ways" }, ...ways), reminder, this.classroom?.panel, ...opening].filter(Boolean));
  }

  openLearner() {
    const form = make("div", { className: "activity" }, "Sebentar, halaman ini sedang dihidupkan…");
    const copied = this.classroom ? [this.classroom.newPanel()] : [];
    openSheet("Siswa dan kemajuannya", ...copied, form).addEventListener("close", () => this.activities.release(form));
    this.activities.run(form, "import betonkit\nbetonkit.show_progress()");
  }

  openMenu() {
    const action = (label, act) => {
      const control = button(label, act);
      control.dataset.closes = "";
      return control;
    };
    const licences = async () => openSheet("Lisensi", make("pre", {}, await (await load("lisensi.txt")).text()));
    const others = [
      link(START, "", {}, "Halaman awal"),
      link(START, "kemajuan", {}, "Kemajuanmu: nilai, unduh, dan unggah"),
      ...(SITE.single ? [] : [make("a", { href: fileAddress("betonkit.html"), download: "betonkit.html" }, "Simpan buku kerja sebagai satu berkas")]),
      action("Hidupkan ulang", () => this.activities.restart()),
      action("Lisensi", licences),
    ];
    const ready = this.offline ? [make("p", { className: "done" }, "✓ Siap dipakai tanpa internet.")] : [];
    const lists = [make("h3", {}, SITE.pages[this.page].title), partsList(this.page, this.done, this.part), make("h3", {}, "Pelajaran"), lessonsList(this.done, this.progress.status.touched)];
    openSheet("Daftar isi", ...lists, make("h3", {}, "Lain-lain"), make("div", { className: "list" }, ...others), ...ready);
  }
}

/** Once Python is live, so that the other lessons' download does not hold it back. It needs HTTPS. */
async function keepOffline(ready) {
  if (SITE.single || !navigator.serviceWorker) return;
  document.head.append(make("link", { rel: "manifest", href: fileAddress("manifest.json") }));
  const registered = navigator.serviceWorker.register(fileAddress("sw.js"));
  await registered.then((registration) => registration.update()).catch(() => {});
  navigator.serviceWorker.ready.then(ready);
}

if (location.protocol === "file:" && !SITE.single) {
  // A folder's files cannot fetch each other, so the one file takes over.
  location.replace(fileAddress("betonkit.html") + oneFileHash(FIRST_PAGE, decoded(location.hash.slice(1))));
} else {
  document.documentElement.classList.add("app");
  for (const element of document.querySelectorAll("link")) element.href = String(element.href); // the address is about to move
  if (!SITE.single && navigator.serviceWorker?.controller) {
    const offer = () => tell("update", "Ada versi baru buku kerja ini.", ["Muat ulang", () => location.reload()]);
    navigator.serviceWorker.oncontrollerchange = offer;
  }
  addEventListener("DOMContentLoaded", () => new App());
}
