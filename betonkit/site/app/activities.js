// Bringing a part's activities alive, and running the cells that a learner may edit.
import { Screen } from "./controls.js";
import { Python } from "./python.js";
import { button, make, tell } from "./site.js";

const STATES = {
  starting: "Menghidupkan halaman… Silakan membaca dulu.",
  slow: "Hitungan ini lama sekali.",
  failed: "Penggeser dan soal belum dapat dihidupkan. Periksa sambungan, atau perbarui peramban. Pelajaran tetap dapat dibaca.",
};

export class Activities {
  /** `on` has `restarted()`. */
  constructor(progress, on) {
    Object.assign(this, { progress, on });
    this.remedy = ["Hidupkan ulang", () => this.restart()];
    this.start();
  }

  start() {
    const changes = (list) => list.forEach((news) => this.screen.shown.has(news.id) && this.screen.update(news));
    const fault = (error) => {
      console.error(error);
      tell("fault", "Ada yang tidak berjalan semestinya. Jawaban yang sudah tersimpan tidak hilang.", this.remedy);
    };
    tell("fault", "");
    this.python = new Python(this.progress, { changes, fault, state: (state) => this.report(state) });
    this.screen = new Screen(this.python);
    this.roots = new Map(); // each live element's outermost control; null while it is asked for
    this.report("starting");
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
    tell("python", STATES[state] ?? "", state !== "starting" && this.remedy);
  }

  /** One at a time, `first` before the others, so that a learner's taps get in between. */
  async wake(section, first) {
    const waiting = [...section.querySelectorAll(".activity[data-run]")];
    for (const element of waiting.sort((a, b) => Number(first?.contains(b) ?? 0) - Number(first?.contains(a) ?? 0))) {
      if (section.hidden || !section.isConnected) return;
      if (!this.roots.has(element)) await this.run(element, element.dataset.run);
    }
  }

  async run(element, source) {
    if (!this.roots.has(element)) this.roots.set(element, null);
    const root = await this.python.ask("run", [source]);
    if (!root) return;
    this.release(element);
    element.replaceChildren(this.screen.update(root));
    this.roots.set(element, root.id);
    Object.assign(element, { inert: false }).dataset.live = "";
    this.sweep();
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

  makeEditable(main) {
    for (const holder of main.querySelectorAll(".editable")) {
      const source = holder.textContent;
      const editor = make("textarea", { value: source, rows: source.split("\n").length + 1, ariaLabel: "Perintah Python" });
      Object.assign(editor, { spellcheck: false, autocapitalize: "off", wrap: "off" }).setAttribute("autocorrect", "off");
      const output = holder.closest(".code").querySelector(".activity");
      const go = button("▶ Jalankan", () => this.run(output, editor.value));
      go.dataset.tone = "primary";
      holder.replaceChildren(editor, go, " ", button("Isi semula", () => this.run(output, (editor.value = source))));
    }
  }
}
