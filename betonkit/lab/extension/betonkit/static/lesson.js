// Shows a lesson as a page: it comes alive by itself, and nothing that a student types or clicks can edit it.
const sibling = (name) => new URL(name + new URL(import.meta.url).search, import.meta.url); // see entry.js
const modules = await Promise.all(["cells.js", "link.js", "taps.js", "typing.js"].map((name) => import(sibling(name))));
const [{ isDesk, isDisplay, isLesson, Runner }, { Link }, { guardTaps }, { watchTyping }] = modules;

const STUDENT = "bk-student"; // on the body, while a lesson fills the window
const START = "00_mulai.ipynb";
const MODE = "betonkit-editor"; // in sessionStorage, so that a shared computer is back to lessons in a new tab
const STATES = {
  starting: "Menghidupkan halaman…",
  live: "",
  asleep: "Halaman ini tertidur.",
};
const FLEETING = "Binder tidak menyimpan pekerjaanmu. Ketuk namamu dan unduh sebelum berhenti.";
const COPIES = "Peramban ini menyimpan salinan kemajuan dari kunjungan sebelumnya.";

const locked = () => document.body.classList.contains(STUDENT);
const anchorsIn = (cell) => [...cell.model.sharedModel.getSource().matchAll(/^#+ (.*)/gm)].map(([, title]) => title.replaceAll(" ", "-"));

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function button(label, onclick, className = "") {
  return element("button", { type: "button", className, onclick }, label);
}

class Lesson {
  constructor(app, panel, changed) {
    Object.assign(this, { app, panel, state: "starting", newer: null });
    this.link = isDesk(panel.content) ? null : new Link(panel, changed);
    this.runner = new Runner(panel, this.link, (state) => {
      this.state = state;
      changed();
    });
    this.folder = panel.context.path.replace(/[^/]*$/, "");
    this.dress();
    panel.content.model.cells.changed.connect(() => setTimeout(() => this.dress()));
    this.findNewer().then(changed, () => {});
  }

  get scroller() {
    return this.panel.content.node.querySelector(".jp-WindowedPanel-outer");
  }

  /** Display cells hide their code. The others get a button, since a phone has no Shift+Enter. */
  dress() {
    for (const cell of this.panel.content.widgets.filter((cell) => cell.model.type === "code")) {
      cell.toggleClass("bk-display", isDisplay(cell) || cell.inputHidden);
      cell.toggleClass("bk-example", cell.model.sharedModel.getSource().includes("show_example"));
      if (!cell.node.querySelector(".bk-play")) {
        cell.node.prepend(button("▶ Jalankan", () => this.runner.run(cell), "bk-play"));
      }
    }
  }

  show() {
    this.dress();
    for (const cell of this.panel.content.widgets) if (cell.model.type === "markdown") cell.rendered = true;
    this.scroller.tabIndex = -1;
    this.scroller.focus({ preventScroll: true }); // so that the arrow keys scroll
  }

  /** `betonkit` leaves a new version beside a copy that was edited. */
  async findNewer() {
    const stem = this.panel.context.path.replace(/\.ipynb$/, "");
    const { content } = await this.app.serviceManager.contents.get(this.folder);
    this.newer = content.map((file) => file.path).filter((path) => path.startsWith(`${stem}-baru`)).sort().pop();
  }

  /** The folder of the start page: this one, or the one above it. */
  async root() {
    for (const folder of [this.folder, this.folder.replace(/[^/]*\/$/, "")]) {
      const { content } = await this.app.serviceManager.contents.get(folder);
      if (content.some((file) => file.name === START)) return folder;
    }
    return null;
  }

  async home() {
    const root = await this.root();
    if (root !== null) return this.open(root + START);
  }

  async open(path) {
    if (this.leaving) return; // a double click would start two kernels
    this.leaving = true;
    await this.startKernel(path).catch(() => {}); // opening reports whatever is wrong
    this.leaving = false;
    return this.app.commands.execute("docmanager:open", { path });
  }

  /** JupyterLab draws a notebook and only then starts its kernel. Where there is no other to choose, both go at once. */
  async startKernel(path) {
    const { contents, kernelspecs, sessions } = this.app.serviceManager;
    const [name, other] = Object.keys(kernelspecs.specs.kernelspecs);
    if (other || [...sessions.running()].some((session) => session.path === path)) return;
    const file = await contents.get(path, { content: false });
    const model = { path, name: file.name, type: "notebook", kernel: { name } };
    (await sessions.startNew(model, { kernelConnectionOptions: { handleComms: false } })).dispose();
  }

  /** The path of the notebook that a link opens at its top. */
  linked({ href }) {
    const files = `${this.app.serviceManager.serverSettings.baseUrl}files/`;
    const found = href.startsWith(files) && href.slice(files.length).match(/^([^?#]+\.ipynb)(\?[^#]*)?$/);
    return found && decodeURIComponent(found[1]);
  }

  /** Open the lesson that a link of `links.py` names, and tell it which place to show. */
  async follow({ lesson, place }, wanted) {
    const path = ((await this.root()) ?? this.folder) + lesson;
    if (path === this.panel.context.path) return this.reach(place);
    if (place) wanted.set(path, place);
    return this.open(path);
  }

  /** Scroll to an activity or a heading, opening its part if that is folded. */
  async reach(place) {
    const { widgets } = this.panel.content;
    const source = (cell) => cell.model.sharedModel.getSource();
    const at = widgets.findIndex((cell) => (cell.model.type === "code" ? source(cell).includes(`"${place}"`) : anchorsIn(cell).includes(place)));
    if (at < 0) return;
    await this.runner.drawn();
    if (widgets[at].headingCollapsed) widgets[at].headingCollapsed = false;
    for (const level of ["## ", "### "]) {
      const heading = widgets.slice(0, at).findLast((cell) => cell.model.type === "markdown" && source(cell).startsWith(level));
      if (widgets[at].isHidden && heading?.headingCollapsed) heading.headingCollapsed = false;
    }
    // The cells above change their height as they wake, so it is held in view until they have, or she scrolls.
    const hold = setInterval(() => {
      widgets[at].node.scrollIntoView();
      if (this.state !== "starting") setTimeout(release, 1000);
    }, 200);
    const release = () => clearInterval(hold);
    for (const event of ["wheel", "pointerdown", "keydown"]) addEventListener(event, release, { once: true, capture: true });
  }

  /** The learner's own form, over the lesson. */
  openLearner() {
    const holder = element("div", {}, "Sebentar…");
    const header = element("header", {}, element("b", {}, "Siswa dan kemajuannya"), button("Tutup", () => sheet.close()));
    const sheet = element("dialog", { className: "bk-sheet" }, header, holder);
    document.body.append(sheet);
    sheet.showModal();
    const form = this.link.showForm(holder);
    sheet.onclose = () => form.then((renderer) => renderer.dispose()).finally(() => sheet.remove());
  }

  /** Scroll to the heading that a link names, opening it if it is folded. */
  jump(anchor) {
    const cell = this.panel.content.widgets.find((cell) => cell.model.type === "markdown" && anchorsIn(cell).includes(anchor));
    if (cell?.headingCollapsed) cell.headingCollapsed = false;
    if (cell) this.runner.drawn().then(() => cell.node.scrollIntoView());
    return Boolean(cell);
  }
}

function activate(app) {
  if (!app.docRegistry) return; // Voila loads extensions too
  const lessons = new WeakMap();
  const current = () => lessons.get(app.shell.currentWidget);
  const bar = element("div", { className: "bk-bar", hidden: true });
  const alert = element("div", { className: "bk-alert", role: "alert" });
  const wanted = new Map(); // by a notebook's path, the place that it is to open at
  let editor = sessionStorage.getItem(MODE) === "on";
  let shown = null;
  let left = null; // the lesson and the height at which she followed a link under an answer
  let drawn = []; // what the bar was last made from, since a button that is replaced mid-tap loses the tap

  function toggle() {
    editor = !editor;
    sessionStorage.setItem(MODE, editor ? "on" : "off");
    update();
    window.dispatchEvent(new Event("resize"));
  }

  function follow(link) {
    const lesson = current();
    if (link.closest(".bk-feedback")) left = { lesson, top: lesson.scroller.scrollTop };
    lesson.follow(link.dataset, wanted);
    update();
  }

  async function goBack() {
    const { lesson, top } = left;
    left = null;
    await current().open(lesson.panel.context.path);
    update();
    if (!lesson.panel.isDisposed) lesson.scroller.scrollTo(0, top);
  }

  function update() {
    const lesson = current();
    const student = Boolean(lesson) && !editor;
    document.body.classList.toggle(STUDENT, student);
    if (shown !== (student ? lesson : null)) {
      shown?.panel.removeClass("bk-lesson");
      shown = student ? lesson : null;
      shown?.panel.addClass("bk-lesson");
      shown?.show();
    }
    bar.hidden = alert.hidden = !lesson;
    document.body.classList.toggle("bk-cut-off", Boolean(lesson?.link?.cutOff));
    if (!lesson) return;
    lesson.runner.start();
    const { path } = lesson.panel.context;
    if (wanted.has(path)) lesson.reach(wanted.get(path));
    wanted.delete(path);
    const { name, fleeting, copies, touched } = lesson.link?.status ?? {};
    const offering = copies > 0 && !name && !touched.length;
    const facts = [lesson, student, lesson.state, lesson.newer, name, lesson.link?.trouble, offering, Boolean(lesson.link?.comm), left];
    if (facts.every((fact, i) => fact === drawn[i])) return;
    drawn = facts;
    bar.dataset.state = lesson.state;
    const offer = offering ? [COPIES, button("Pulihkan…", () => lesson.openLearner())] : [];
    alert.replaceChildren(...(lesson.link?.trouble ? [lesson.link.trouble] : offer));
    const learner = button("", () => lesson.openLearner(), "bk-learner");
    learner.append(element("b", {}, name || "Isi nama"), element("small", {}, "Ganti siswa"));
    learner.disabled = !lesson.link?.comm || lesson.link.cutOff;
    const tools = [
      button("☰ Daftar isi", () => lesson.home()),
      ...(name === undefined ? [] : [learner]),
      ...(left ? [button("‹ Kembali ke soal", goBack, "bk-urgent")] : []),
      button("↑ Ke atas", () => lesson.scroller.scrollTo(0, 0)),
      element("span", { role: "status" }, STATES[lesson.state] || (fleeting ? FLEETING : "")),
      ...(lesson.newer ? [button("Ada versi baru: buka", () => lesson.open(lesson.newer), "bk-urgent")] : []),
      button("Hidupkan ulang", () => lesson.runner.restart(), lesson.state === "asleep" ? "bk-urgent" : ""),
      ...(app.commands.hasCommand("hub:logout") ? [button("Keluar", () => app.commands.execute("hub:logout"))] : []),
    ];
    bar.replaceChildren(...(student ? tools : []), button(student ? "Editor (guru)" : "Kembali ke tampilan siswa", toggle));
  }

  app.docRegistry.addWidgetExtension("Notebook", {
    createNew(panel, context) {
      context.ready.then(() => {
        if (!isLesson(panel.content)) return;
        lessons.set(panel, new Lesson(app, panel, update));
        update();
      });
    },
  });
  app.shell.currentChanged?.connect(update);
  guard(app, current, follow);
  guardTaps(".bk");
  watchTyping((name, text) => current()?.link?.send({ typed: { [name]: text } }));
  // A tap that the kernel never hears must not pass in silence, so each one asks for a reply.
  addEventListener("click", ({ target }) => target.closest(".bk") && current()?.state === "live" && current().link?.send({}));
  document.head.append(element("link", { rel: "stylesheet", href: sibling("lesson.css") }));
  document.body.append(bar, alert);
}

/** Keep JupyterLab's shortcuts, menus and double click from a student. Controls and code boxes keep their own keys. */
function guard(app, current, follow) {
  const process = app.commands.processKeydownEvent.bind(app.commands);
  app.commands.processKeydownEvent = (event) => {
    if (!locked() || event.target.closest?.(".jp-Dialog")) return process(event);
    const control = event.ctrlKey || event.metaKey;
    const cell = event.target.closest?.(".cm-editor") && current().panel.content.activeCell;
    if (cell && event.key === "Enter" && (event.shiftKey || control)) {
      event.preventDefault();
      current().runner.run(cell);
    } else if (control && !event.shiftKey && (event.key === "s" || (cell && "zy".includes(event.key)))) {
      process(event);
    }
  };
  // JupyterLab's own word of a lost server is English, and would take the keyboard from her. link.js has told her already.
  new MutationObserver(() => {
    const dialog = document.querySelector(".bk-student.bk-cut-off > .jp-Dialog");
    if (dialog?.textContent.includes("Server Connection Error")) dialog.querySelector(".jp-Dialog-button").click();
  }).observe(document.body, { childList: true });
  const stop = (event) => locked() && !event.target.closest(".cm-editor, .bk") && event.stopPropagation();
  window.addEventListener("dblclick", stop, true);
  window.addEventListener("contextmenu", (event) => locked() && event.stopPropagation(), true);
  window.addEventListener(
    "click",
    (event) => {
      const link = event.target.closest(".jp-Notebook a[href]");
      if (link?.dataset.lesson && current()) {
        event.preventDefault();
        event.stopPropagation();
        follow(link);
        return;
      }
      const path = link && locked() && current().linked(link);
      const heading = locked() && event.target.closest(".jp-MarkdownCell h2");
      if (path) current().open(path);
      if (path || (link?.hash && current()?.jump(decodeURIComponent(link.hash.slice(1))))) {
        event.preventDefault();
        event.stopPropagation();
      } else if (heading) {
        heading.closest(".jp-Cell").querySelector(".jp-showHiddenCellsButton")?.click();
      }
    },
    true,
  );
}

export default { id: "betonkit:lesson", description: "The student's view of a lesson", autoStart: true, activate };
