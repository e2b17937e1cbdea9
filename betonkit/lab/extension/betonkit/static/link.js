// A lesson's line to the learner's record: her name, what she types, and Binder's copy. page_link.py is the other end.
const sibling = (name) => new URL(name + new URL(import.meta.url).search, import.meta.url); // see entry.js
const [{ Shelf }, { forgetTyping, unsavedTyping }] = await Promise.all(["shelf.js", "typing.js"].map((x) => import(sibling(x))));

const WIDGET_VIEW = "application/vnd.jupyter.widget-view+json";
const CONNECT = "__import__('importlib').import_module('betonkit.engine.progress.page_link').connect()";
const PANEL = "__import__('betonkit').show_progress()";
const PATIENCE = 4000; // ms without a reply, before she is told
const CUT_OFF =
  "Sambungan ke server terputus, jadi jawaban baru belum tersimpan. Ketikanmu ditahan di peramban ini. " +
  "Setelah servernya hidup lagi, muat ulang halaman ini.";
const WAITING = "Server belum menjawab, jadi jawaban terakhirmu belum tersimpan. Ketikanmu ditahan di peramban ini, tetapi pilihan tidak.";
const NO_COPY = "Peramban ini tidak dapat menyimpan salinan kemajuanmu. Unduh kemajuanmu sebelum berhenti.";

export class Link {
  /** `changed` is called when there may be something else to show. */
  constructor(panel, changed) {
    Object.assign(this, { panel, changed, session: panel.sessionContext, status: null, comm: null });
    this.session.connectionStatusChanged.connect(changed);
  }

  get cutOff() {
    const kernel = this.session.session?.kernel;
    return Boolean(this.comm && kernel) && kernel.connectionStatus !== "connected";
  }

  /** What is wrong with saving, if anything. */
  get trouble() {
    if (this.cutOff) return CUT_OFF;
    if (this.late) return WAITING;
    return this.status?.notice || (this.copyFailed ? NO_COPY : "");
  }

  /** Call it for each new kernel, before its cells run. A kernel without betonkit never answers, and has no status. */
  async connect(kernel) {
    this.disconnect();
    kernel.registerCommTarget("betonkit", (comm) => {
      this.comm = comm;
      this.learner = this.shelved = null;
      comm.onMsg = ({ content }) => this.receive(content.data);
    });
    await kernel.requestExecute({ code: CONNECT, silent: true, store_history: false, stop_on_error: false }).done;
  }

  disconnect() {
    this.comm = this.form = null;
    this.answered();
  }

  send(request) {
    if (!this.comm || this.comm.isDisposed) return;
    this.timer ??= setTimeout(() => {
      this.late = true;
      this.changed();
    }, PATIENCE);
    this.comm.send(request);
  }

  answered() {
    clearTimeout(this.timer);
    this.timer = null;
    this.late = false;
  }

  receive({ status = this.status, rows, typed }) {
    this.answered();
    this.status = status;
    forgetTyping(typed);
    if (status.fleeting) this.keepCopy(rows);
    if (status.learner !== this.learner) {
      this.learner = status.learner;
      this.send({ restored: unsavedTyping() });
    }
    this.changed();
  }

  keepCopy(rows) {
    this.shelf ??= new Shelf({
      arrived: (stored) => this.send({ rows: stored }),
      stored: (ok) => {
        this.copyFailed = !ok;
        this.changed();
      },
    });
    this.shelved ??= this.shelf.load().then((stored) => this.send({ rows: stored }));
    this.shelf.store(rows);
  }

  /** Puts the form of `show_progress` into `holder`, which must be on the page. */
  async showForm(holder) {
    const { rendermime } = this.panel.content;
    if (!this.form) {
      const running = this.session.session.kernel.requestExecute({ code: PANEL, store_history: false, stop_on_error: false });
      this.form = new Promise((resolve) => {
        running.onIOPub = ({ content }) => content.data?.[WIDGET_VIEW] && resolve(content.data);
      });
    }
    const data = structuredClone(await this.form); // a renderer wipes its data when it is disposed
    const renderer = rendermime.createRenderer(WIDGET_VIEW);
    if (!holder.isConnected) return renderer;
    holder.replaceChildren();
    this.panel.constructor.attach(renderer, holder);
    await renderer.renderModel(rendermime.createModel({ data, trusted: true }));
    return renderer;
  }
}
