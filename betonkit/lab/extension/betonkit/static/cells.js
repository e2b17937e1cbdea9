// Which cells may run unasked, and running them.

const WIDGET_VIEW = "application/vnd.jupyter.widget-view+json";
const EARLY = 3; // display cells that wake before the rest of the page is drawn

// The display calls of `workbook/display_calls.py`, where each stands on a line of its own.
const IMPORT_BK = "import betonkit as bk";
const LESSONS_IMPORT = /^from betonkit\.lessons\.\w+ import (show_\w+)$/;
const OF_BK = /^bk\.(explore|practice|point_at|take_test|show_\w+)$/;
const CALL = /^([\w.]+) *\( *((id *= *)?("[\w-]+"|'[\w-]+') *(, *(guess|guided) *= *(True|False) *)?)?\)$/;
const COMMENT = /[ \t]*(#[^\p{C}\p{Zl}\p{Zp}]*)?$/u; // without any sign that might count as a line's end

const lines = (cell) => cell.model.sharedModel.getSource().split("\n").filter(Boolean);

/** Whether some Python makes display calls, and apart from importing their functions does nothing else. */
export function onlyDisplays(source) {
  const statements = source.split(/[\r\n]/).map((line) => line.replace(COMMENT, ""));
  const imported = new Set();
  let displays = false;
  for (const statement of statements.filter(Boolean)) {
    const name = CALL.exec(statement)?.[1] ?? "";
    if (statement === IMPORT_BK) imported.add(IMPORT_BK);
    else if (LESSONS_IMPORT.test(statement)) imported.add(LESSONS_IMPORT.exec(statement)[1]);
    else if (imported.has(OF_BK.test(name) ? IMPORT_BK : name)) displays = true;
    else return false;
  }
  return displays;
}

export const isDisplay = (cell) => cell.model.type === "code" && onlyDisplays(cell.model.sharedModel.getSource());

export function isLesson(notebook) {
  const [first] = notebook.widgets;
  const titled = first?.model.type === "markdown" && lines(first)[0]?.startsWith("# ");
  return titled && (Boolean(notebook.model.getMetadata("betonkit")) || notebook.widgets.some(isDisplay));
}

/** A stored drawing is as good as a new one. */
const isDrawn = (cell) => cell.model.outputs.length > 0 && lines(cell).slice(1).every((x) => x.includes("show_figure"));

/** A teacher's page, where no learner works. */
export const isDesk = (notebook) => notebook.widgets.some((cell) => isDisplay(cell) && lines(cell).some((x) => x.endsWith("_desk()")));

/** Keeps a lesson's display cells and its `link`, if any, alive. It tells `report` whether they are "starting", "live" or "asleep". */
export class Runner {
  constructor(panel, link, report) {
    Object.assign(this, { panel, link, report, session: panel.sessionContext, started: false, round: 0 });
    this.forgetWidgets();
  }

  async start() {
    if (this.started) return;
    this.started = true;
    await this.session.ready;
    let restarting = false;
    this.session.statusChanged.connect((_, status) => {
      if (status.endsWith("restarting")) {
        restarting = true;
        this.sleep("starting");
      } else if (status === "dead") {
        this.sleep("asleep");
      } else if (restarting && status === "idle") {
        restarting = false;
        this.wake();
      }
    });
    this.session.kernelChanged.connect((_, { newValue }) => {
      this.sleep("asleep");
      if (newValue) this.wake();
    });
    this.wake();
  }

  async restart() {
    const alive = this.session.session?.kernel && this.session.session.kernel.status !== "dead";
    this.report("starting");
    await (alive ? this.session.restartKernel() : this.session.changeKernel({ name: "python3" })).catch(() =>
      this.report("asleep"),
    );
  }

  sleep(state) {
    this.round += 1;
    this.link?.disconnect();
    this.forgetWidgets();
    this.report(state);
  }

  async wake() {
    const round = (this.round += 1);
    const kernel = this.session.session?.kernel;
    this.report("starting");
    try {
      if ((await kernel.info).language_info.name !== "python") return this.report("live");
      await this.link?.connect(kernel);
      const waiting = this.panel.content.widgets.filter(isDisplay);
      for (let count = 0; waiting.length && round === this.round; count += 1) {
        if (count === EARLY) await this.drawn();
        // from where the reader is now, which a link or a quick scroll may have moved
        const ahead = waiting.findIndex((cell) => cell.node.getBoundingClientRect().bottom > 0);
        const [cell] = waiting.splice(Math.max(ahead, 0), 1);
        if (!cell.isDisposed && isDisplay(cell) && !isDrawn(cell)) await this.quietly(() => this.run(cell));
      }
      await this.drawn();
      if (round === this.round) this.report("live");
    } catch {
      if (round === this.round) this.report("asleep");
    }
  }

  /** JupyterLab draws the first screen at once, and the rest when it is idle, or a few cells at each update. */
  async drawn() {
    const { content } = this.panel;
    while (!content.isDisposed && content.widgets.some((cell) => cell.isPlaceholder())) {
      content.update();
      await new Promise((done) => setTimeout(done, 10));
    }
  }

  /** The cell keeps its height meanwhile, so that the page does not jump. */
  async run(cell) {
    cell.node.style.minHeight = `${cell.node.offsetHeight}px`;
    try {
      await cell.constructor.execute(cell, this.session);
    } finally {
      setTimeout(() => (cell.node.style.minHeight = ""), 700);
    }
  }

  /** Our own changes are nothing that needs saving. */
  async quietly(change) {
    const { model } = this.panel.content;
    const sources = () => this.panel.content.widgets.map(lines).join();
    const [dirty, before] = [model.dirty, sources()];
    await change();
    if (!dirty && sources() === before) model.dirty = false;
  }

  /** A widget of a kernel that has gone would show as an error. What is stored beside it shows instead. */
  forgetWidgets() {
    this.quietly(() => {
      for (const { outputs } of this.panel.content.widgets.map((cell) => cell.model).filter((x) => x.type === "code")) {
        const stored = outputs.toJSON();
        if (stored.filter((output) => output.data?.[WIDGET_VIEW] && delete output.data[WIDGET_VIEW]).length) {
          outputs.fromJSON(stored);
        }
      }
    });
  }
}
