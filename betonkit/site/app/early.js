// An activity before Python has started. It shows the controls that rehearsal.py wrote down, turns their pages, and
// logs what she does. activities.js later passes that on to the live controls.
import { Screen } from "./controls.js";
import { Log } from "./log.js";
import { button, make } from "./site.js";

const KEPT = "Sudah dicatat. Hasilnya muncul begitu halaman ini selesai dihidupkan.";
const LATER = "Ini baru dapat dibuka setelah halaman selesai dihidupkan. Tunggu saja, atau batalkan dulu. ";
const HERS = "Membuka pekerjaanmu. Tunggu sampai halaman ini selesai dihidupkan.";

/** Whether the activity holds work of hers, so that it may not look as it does to a newcomer. */
export const hasWorkIn = (activity, { touched }) => touched.some((id) => id.split("@")[0] === activity);

export class Early {
  /** `file` is that of the element's part, and `status` the learner's. */
  constructor(element, tree, file, status) {
    const { activity, run: source, kind } = element.dataset;
    const learner = status.name || status.touched.length || status.isNew ? status.learner : "";
    const sure = kind === "show_example";
    Object.assign(this, { element, tree, hasWork: hasWorkIn(activity, status) && !sure });
    this.log = Log.of(learner).find((log) => log.source === source) ?? new Log({ activity, source, file, learner, sure });
    this.draw();
  }

  draw() {
    this.screen = new Screen({ ask: async (_, [place, value]) => this.input(place, value) }, `${this.element.id}-`);
    this.note = make("p", { className: "waiting", role: "status" });
    this.root = this.screen.update(this.tree);
    this.element.replaceChildren(this.root);
    if (this.hasWork) {
      this.root.classList.add("unread"); // its numbers may not be hers
      return this.lock(HERS);
    }
    for (const [place, value] of this.log.inputs) this.show(place, value);
    this.root.addEventListener("input", ({ target }) => target.matches("[data-number]") && this.log.add(this.placeOf(target), target.value));
  }

  placeOf(element) {
    return [...this.screen.shown].find(([, control]) => control.element === element)?.[0];
  }

  /** Whether a box holds what she last entered, so that she is no longer typing in it. */
  isEntered(element) {
    return Boolean(this.last) && this.last[0] === this.placeOf(element) && this.last[1] === element.value;
  }

  input(place, value) {
    if (this.closed) return;
    this.last = [place, value];
    const { state, element } = this.screen.shown.get(place);
    if (state.kind === "Fold" && value === state.value) return; // it has only been drawn
    if (element.matches(".bk-clear")) {
      const step = `${this.placeOf(element.closest(".bk-step"))}.`;
      this.log.remove(([other]) => other.startsWith(step));
      return this.draw();
    }
    if (Number.isInteger(state.leads_to)) [place, value] = [this.placeOf(element.parentElement.querySelector(".bk-pages")), state.leads_to];
    const { kind, view, frames } = this.screen.shown.get(place).state;
    const checks = element.closest(".bk-step")?.querySelectorAll(".c-button:not(.bk-hint)") ?? [];
    const outdated = [...checks].map((check) => this.placeOf(check)); // an earlier "Periksa" was for what she has now changed
    if (state.kind !== "Button") this.log.remove(([other]) => outdated.includes(other));
    this.log.add(place, value, kind === "Board" ? view.several : kind === "Menu" && frames);
    this.show(place, value, kind === "Board");
  }

  /** Does what can be done without Python. A board marks her taps by itself, so those are `drawn`. */
  show(place, value, drawn) {
    const { state, element, setters } = this.screen.shown.get(place);
    if (state.frames) return state.frames[value ?? 0].forEach((news) => this.screen.update(news));
    if (value !== null && !drawn) this.screen.update({ id: place, [setters.tapped ? "tapped" : "value"]: value });
    if (state.kind === "Fold") return;
    const box = state.kind === "Range" && element.nextElementSibling;
    if (box) box.value = String(value).replace(".", ",");
    const [step, view] = [element.closest(".bk-step"), element.closest(".bk-explorer")?.querySelector(".bk-view")];
    const mayReplaceControls = !step && !view && state.kind !== "Text";
    if (mayReplaceControls) return this.lock(LATER, button("Batal", () => this.takeBack(place)));
    this.note.textContent = KEPT;
    const holder = view ?? step?.querySelector(".bk-feedback") ?? element.parentElement;
    if (!holder.contains(this.note)) holder.append(this.note);
  }

  /** Nothing more may be done here, since it could land on other numbers than those she sees. */
  lock(...words) {
    this.root.inert = true;
    this.note.replaceChildren(...words);
    this.element.append(this.note);
  }

  takeBack(place) {
    this.log.remove(([other]) => other === place);
    this.draw();
  }
}
