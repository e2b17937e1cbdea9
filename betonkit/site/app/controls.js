// The controls of engine/widgets/controls.py as plain HTML. They know nothing of concrete or of answers.
import { newBoard } from "../../../engine/widgets/board.js";
import { saveFile } from "../../../engine/widgets/download.js";
import { button, isPhone, leadToLesson, make } from "./site.js";

const LARGEST_UPLOAD = 9_000_001; // bytes; one more than Python accepts
const SETTLING = 350; // ms

/** Each kind takes its first state, `send` and Python, and gives its element and what to do when each property changes. */
const KINDS = {
  Html() {
    const element = make("div");
    function value(html) {
      // An explorer's view never shrinks, or the slider below it would move under her finger.
      const height = element.querySelector(":scope > .bk-view:has(.bk-glance)")?.offsetHeight;
      if (height) element.style.setProperty("--least", `${height}px`);
      element.innerHTML = html;
      for (const link of element.querySelectorAll("a[data-lesson]")) leadToLesson(link);
    }
    return [element, { value }];
  },

  Box: () => [make("div"), {}],

  Fold({ label }, send) {
    const element = make("details", { ontoggle: () => send(element.open) }, make("summary", {}, label), make("div"));
    return [element, { value: (open) => (element.open = open) }];
  },

  Button(_, send) {
    const element = button("", () => {
      if (document.activeElement?.matches("input")) document.activeElement.blur(); // iOS leaves a typed answer unsent
      send(null);
    });
    const label = (words) => (element.textContent = words);
    const tone = (name) => Object.assign(element, { ariaCurrent: name === "info" ? "true" : null }).setAttribute("data-tone", name); // "info" is an open tab
    return [element, { label, tone, disabled: (off) => (element.disabled = off) }];
  },

  Text({ label, placeholder, number, lines }, send) {
    const box = lines > 1 ? make("textarea", { rows: lines }) : make("input", { type: "text", autocomplete: "off" });
    Object.assign(box, { ariaLabel: label, placeholder });
    let sent;
    const report = () => send((sent = box.value));
    const enter = () => box.value !== sent && report();
    if (number) {
      Object.assign(box, { inputMode: "decimal", enterKeyHint: "done", spellcheck: false, autocapitalize: "off" });
      Object.assign(box, { onchange: enter, onblur: enter, onkeydown: (event) => void (event.key === "Enter" && report()) });
      box.dataset.number = "";
    } else {
      box.oninput = enter;
    }
    return [box, { value: (text) => (box.value = sent = text), disabled: (off) => (box.disabled = off) }];
  },

  Range({ label, low, high, step }, send) {
    const slider = make("input", { type: "range", ariaLabel: label, min: low, max: high, step });
    slider.oninput = () => send(slider.valueAsNumber);
    return [slider, { value: (value) => (slider.value = value) }];
  },

  Menu({ name, label, options, spread }, send) {
    if (!spread) {
      const menu = make("select", { ariaLabel: label, onchange: () => send(menu.selectedIndex) }, ...options.map((x) => new Option(x)));
      return [menu, { value: (index) => (menu.selectedIndex = index ?? -1), disabled: (off) => (menu.disabled = off) }];
    }
    const radios = options.map((_, i) => make("input", { type: "radio", name: `menu-${name}`, onchange: () => send(i) }));
    const group = make("fieldset", { ariaLabel: label }, ...radios.map((radio, i) => make("label", {}, radio, options[i])));
    const value = (index) => radios.forEach((radio, i) => (radio.checked = i === index));
    return [group, { value, disabled: (off) => (group.disabled = off) }];
  },

  Tick({ label }, send) {
    const tick = make("input", { type: "checkbox", onchange: () => send(tick.checked) });
    return [make("label", {}, tick, label), { value: (on) => (tick.checked = on) }];
  },

  /** It accepts any file, because Android would grey out a .json that came by chat. */
  Upload({ label }, send) {
    const chooser = make("input", { type: "file", hidden: true });
    chooser.onchange = () => {
      const [file] = chooser.files;
      const reader = new FileReader();
      reader.onload = () => send([file.name, reader.result.split(",")[1] ?? ""]);
      if (file) reader.readAsDataURL(file.slice(0, LARGEST_UPLOAD));
      chooser.value = "";
    };
    return [make("div", {}, button(label, () => chooser.click()), chooser), {}];
  },

  Download({ id, label, shares }, _, python) {
    const element = button(label, async (event) => {
      if (event.detail > 1) return;
      const [name, content] = (await python.ask("file", [id])) ?? [];
      if (name) saveFile(name, content, shares);
    });
    element.dataset.tone = "primary";
    return [element, {}];
  },

  Board({ view }, send) {
    const element = make("div");
    const board = newBoard({ get: () => view, send }, element);
    return [element, { view: (next) => next !== view && ((view = next), board.draw()), tapped: (spot) => board.mark(spot) }];
  },
};

/** Brings what a control has just changed into sight: the page that it turned to, or the verdict on its step. */
function showOutcome(element, paged, byKeyboard) {
  const typing = document.activeElement?.matches("input[type=text], textarea");
  if (element.closest(".bk-pager")) {
    const page = paged.querySelector(":scope > .bk-page");
    if (isPhone()) paged.scrollIntoView({ block: "end" }); // so that the button stays under her thumb
    if (page.getBoundingClientRect().top < document.querySelector(".bar").offsetHeight) (isPhone() ? page : paged).scrollIntoView();
    announce(element.closest(".bk-pager").querySelector("select").selectedOptions[0].text);
    const first = paged.matches(".bk-steps") && page.querySelector(".bk-step:not([hidden]) :is(input, select, textarea, .bk-board)");
    if (byKeyboard && first && element.matches("button")) first.focus({ preventScroll: true });
    else if (element.disabled) element.parentElement.querySelector("select").focus({ preventScroll: true });
  } else if (!element.matches("textarea") && (!typing || document.activeElement === element)) {
    const step = element.closest(".bk-step");
    const news = step?.querySelector(element.matches(".bk-hint") ? ".bk-help" : ".bk-feedback:not(:empty)");
    // After a pause, since it may be the blur before a tap elsewhere, or the first half of a double tap.
    if (news) setTimeout(() => isInSight(step) && news.scrollIntoView({ block: "nearest" }), SETTLING);
  }
}

function isInSight(element) {
  const { top, bottom } = element.getBoundingClientRect();
  return bottom > 0 && top < innerHeight;
}

export const announcer = make("div", { className: "unseen", role: "status" });
const announce = (words) => (announcer.textContent = words);

/** The controls that one Python has put on the page. */
export class Screen {
  constructor(python, prefix = "") {
    Object.assign(this, { python, prefix, shown: new Map() });
  }

  /** The control at a place under `root`, as rehearsal.py writes it: "0.2.1". */
  at(root, place) {
    const steps = place.split(".").slice(1);
    return steps.reduce((control, i) => this.shown.get(control?.inner[i]), this.shown.get(root));
  }

  /** Makes the control or brings it up to date, and gives its element. */
  update(news) {
    const control = this.shown.get(news.id) ?? this.create(news);
    for (const [name, value] of Object.entries(news)) control.setters[name]?.(value);
    Object.assign(control.state, news, { children: null });
    if (news.focus) (control.element.querySelector("input, .bk-board") ?? control.element).focus();
    if ("visible" in news) control.element.hidden = !news.visible;
    if (news.children) this.fill(control, news.children);
    return control.element;
  }

  create(state) {
    const { id, kind } = state;
    const flows = kind === "Range" || (kind === "Text" && !state.number); // only the newest value matters
    const send = async (value) => {
      const [paged, byKeyboard] = [element.closest(".bk-paged"), element.matches(":focus-visible")];
      await this.python.ask("input", [id, value], flows && id);
      if (element.isConnected) showOutcome(element, paged, byKeyboard);
    };
    const [element, setters] = KINDS[kind]({ ...state, name: this.prefix + id }, send, this.python);
    element.className = `c-${kind.toLowerCase()} ${state.css}`;
    for (const [name, value] of Object.entries(state.layout)) element.style.setProperty(name.replaceAll("_", "-"), value);
    if (state.css === "bk-feedback") element.role = "status";
    if (state.css === "bk-title") Object.assign(element, { role: "heading", ariaLevel: "4" });
    this.shown.set(id, { element, setters, state: {}, inner: [] });
    return this.shown.get(id);
  }

  /** What stays is not moved, so that it keeps the focus. */
  fill(control, children) {
    const ids = children.map((child) => child.id);
    for (const id of control.inner.filter((id) => !ids.includes(id))) this.forget(id).remove();
    control.inner = ids;
    const holder = control.element.matches("details") ? control.element.lastChild : control.element;
    children.forEach((child, i) => {
      const element = this.update(child);
      if (holder.children[i] !== element) holder.insertBefore(element, holder.children[i]);
    });
  }

  forget(id) {
    const { element, inner } = this.shown.get(id);
    inner.forEach((child) => this.forget(child));
    this.shown.delete(id);
    return element;
  }
}
