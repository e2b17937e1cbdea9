// Bringing a part's activities alive, and running the cells that a learner may edit.
import { Screen } from "./controls.js";
import { Early, hasWorkIn } from "./early.js";
import { Log } from "./log.js";
import { Python } from "./python.js";
import { button, make, megabytes, tell } from "./site.js";

const TROUBLES = {
  slow: "Hitungan ini lama sekali.",
  unreached: "Penggeser dan soal belum dapat dihidupkan, karena berkasnya tidak terunduh. Periksa sambunganmu. Pelajaran tetap dapat dibaca.",
  failed: "Penggeser dan soal belum dapat dihidupkan di peramban ini. Tutup tab yang lain, atau perbarui perambanmu. Pelajaran tetap dapat dibaca.",
};
const NOT_PASSED_ON = "Ada isian tadi yang tidak dimasukkan, karena kamu sudah punya pekerjaan di kegiatan itu. Pekerjaanmu yang lama tetap ada.";

export class Activities {
  /** `on` has `restarted()`. Python is fetched only after the promise `reading`, so that the lesson comes first. */
  constructor(progress, reading, on) {
    Object.assign(this, { progress, reading, on, early: new WeakMap() });
    this.loading = make("label", { className: "loading" }, make("span"), make("progress"));
    Log.restore();
    this.start();
  }

  start() {
    const changes = (list) => list.forEach((news) => this.screen.shown.has(news.id) && this.screen.update(news));
    const fault = (error) => {
      console.error(error);
      tell("fault", "Ada yang tidak berjalan semestinya. Jawaban yang sudah tersimpan tidak hilang.", this.remedy);
    };
    this.remedy = ["Hidupkan ulang", () => this.restart()];
    tell("fault", "");
    const on = { changes, fault, state: (state) => this.report(state), fetched: (bytes) => this.showFetched(bytes) };
    this.python = new Python(this.progress, this.reading, on);
    this.screen = new Screen(this.python);
    this.roots = new Map(); // each live element's outermost control
    this.turns = this.python.ask("sync"); // what was last put in line; one activity is made at a time
    this.report("starting");
    this.showFetched(0);
  }

  restart() {
    this.python.stop();
    for (const element of this.roots.keys()) {
      element.inert = "run" in element.dataset;
      delete element.dataset.live;
    }
    this.start();
    this.on.restarted();
  }

  report(state) {
    if (document.documentElement.dataset.state === state) return;
    document.documentElement.dataset.state = state;
    this.loading.hidden = state !== "starting";
    tell("python", TROUBLES[state] ?? "", this.remedy);
  }

  showFetched(bytes) {
    const total = Object.values(SITE.sizes).reduce((sum, size) => sum + size);
    const [words, bar] = this.loading.children;
    words.textContent = `Menghidupkan halaman… ${bytes < total ? `${megabytes(bytes)} dari ${megabytes(total)} MB` : "sebentar lagi"}`;
    Object.assign(bar, { max: 1.05 * total, value: bytes });
  }

  /** Shows a part's activities as they were `rehearsed`, unless they are live or shown already. */
  preview(section, rehearsed, file) {
    const status = this.progress.working;
    for (const element of section.querySelectorAll("[data-activity]:not([data-live])")) {
      const shown = this.early.get(element);
      const outdated = !shown || hasWorkIn(element.dataset.activity, status) || (status.isNew && shown.log.learner !== status.learner);
      if (rehearsed[element.id] && outdated) this.early.set(element, new Early(element, rehearsed[element.id], file, status));
    }
  }

  /** Brings them alive, `first` before the others. Then passes on what she did in parts that she has left. */
  async wake(section, first) {
    const waiting = [...section.querySelectorAll(".activity[data-run]")];
    waiting.sort((a, b) => Number(first?.contains(b) ?? 0) - Number(first?.contains(a) ?? 0));
    for (const element of waiting) {
      await this.inTurn(() => !section.hidden && section.isConnected && !this.roots.has(element) && this.make(element, element.dataset.run));
    }
    await this.inTurn(() => this.passOnTheRest());
  }

  run(element, source) {
    return this.inTurn(async () => {
      await this.passOnTheRest(); // before she can become someone else
      await this.make(element, source);
    });
  }

  inTurn(job) {
    return (this.turns = this.turns.then(() => this.admitNewcomers()).then(job).catch(console.error));
  }

  /** Opens the records of those who began before Python had started, in turn. The one before each gets her own inputs first. */
  async admitNewcomers() {
    while (this.progress.newcomers.length) {
      await this.passOnTheRest();
      await this.python.ask("open", [this.progress.newcomers[0]]);
      this.progress.setNewcomers(this.progress.newcomers.slice(1));
    }
  }

  herLogs() {
    return Log.of(this.progress.status.learner, "");
  }

  async passOnTheRest() {
    for (const log of this.herLogs()) {
      const shown = [...document.querySelectorAll("[data-activity]")].find((element) => this.early.get(element)?.log === log);
      const element = shown ?? make("div");
      element.dataset.activity = log.activity;
      await this.make(element, log.source);
    }
  }

  /** Runs a cell, gives its controls what she did before they were there, and puts them in the element. */
  async make(element, source) {
    const { activity } = element.dataset;
    const hadWork = hasWorkIn(activity, this.progress.status);
    const root = await this.python.ask("run", [source]);
    if (!root) return;
    const live = this.screen.update(root);
    const early = this.early.get(element);
    const focused = () => early?.root.contains(document.activeElement) && early.placeOf(document.activeElement);
    const typing = () => !early?.isEntered(document.activeElement) && focused();
    const log = this.herLogs().find((log) => log.source === source && activity);
    if (log && hadWork && !log.sure) tell("early", NOT_PASSED_ON);
    else if (log) await this.passOn(log, root.id, typing);
    log?.discard();

    const [place, before] = [focused(), document.activeElement];
    if (early) early.closed = true;
    this.release(element);
    element.replaceChildren(live);
    this.roots.set(element, root.id);
    Object.assign(element, { inert: false }).dataset.live = "";
    if (place) goOnIn(this.screen.at(root.id, place)?.element, before);
    this.early.delete(element);
    this.sweep();
  }

  /** She may add to the log meanwhile. A number that she is still `typing` is not entered. */
  async passOn(log, root, typing) {
    log.sure = true; // the work that it now makes is no reason to drop the rest after a reload
    log.save();
    while (log.inputs.length) {
      const [input] = log.inputs;
      const [place, value] = input;
      const { state, setters } = this.screen.at(root, place) ?? {};
      const countsAsEnter = state?.kind === "Text" && value === state.value;
      if (state && !countsAsEnter && !(state.number && place === typing())) {
        if (value !== null) setters.value?.(value);
        await this.python.ask("input", [state.id, value]);
      }
      log.remove((other) => other === input);
    }
  }

  /** Lets go of what has left the page. */
  sweep() {
    for (const element of this.roots.keys()) if (!element.isConnected) this.release(element);
  }

  release(element) {
    const id = this.roots.get(element);
    this.roots.delete(element);
    if (!id) return;
    this.screen.forget(id);
    this.python.ask("close", [id]);
  }

  makeEditable(section) {
    for (const holder of section.querySelectorAll(".editable")) {
      const source = holder.textContent;
      const editor = make("textarea", { value: source, rows: source.split("\n").length + 1, ariaLabel: "Perintah Python" });
      Object.assign(editor, { spellcheck: false, autocapitalize: "off", wrap: "off" }).setAttribute("autocorrect", "off");
      const output = holder.closest(".code").querySelector(".activity");
      const status = make("p", { className: "waiting", role: "status" });
      const run = async () => {
        status.textContent = "Sedang dijalankan…";
        await this.run(output, editor.value);
        status.textContent = "";
      };
      const go = button("▶ Jalankan", run);
      go.dataset.tone = "primary";
      holder.replaceChildren(editor, go, " ", button("Isi semula", () => run((editor.value = source))), status);
    }
  }
}

/** Moves the keyboard, and a half-typed number, from an early control to the live one. */
function goOnIn(live, early) {
  live?.focus({ preventScroll: true });
  if (!live?.matches("input[type=text], textarea")) return;
  if (live.value !== early.value) {
    live.value = early.value;
    live.dispatchEvent(new Event("input", { bubbles: true }));
  }
  live.setSelectionRange(early.selectionStart, early.selectionEnd);
}
