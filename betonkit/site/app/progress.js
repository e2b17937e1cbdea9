// The page's side of the learner's record: it stores Python's rows, and knows the status. page_link.py is the other end.
import { Shelf } from "../../../lab/extension/betonkit/static/shelf.js";
import { forgetTyping, unsavedTyping, withStorage } from "../../../lab/extension/betonkit/static/typing.js";
import { tell } from "./site.js";

const VERSION_1 = "betonkit-kemajuan"; // in localStorage, where it stays as a backup
const STATUS = "betonkit-status"; // the last one, so that her name and ticks show before Python has started
const NEWCOMERS = "betonkit-siswa-baru"; // the ids of those who wait for Python to open their records
const DENIED = "Peramban ini tidak dapat menyimpan jawabanmu. Kamu tetap dapat belajar; ketuk namamu di atas dan unduh kemajuanmu sebelum menutup halaman.";
const NOBODY = { name: "", done: [], touched: [], spared: [], undownloaded: false };

export class Progress {
  /** `on` has `arrived(rows)` for another tab's rows, `changed()` for a new status, and `saved()` for either. */
  constructor(on) {
    this.on = on;
    this.shelf = new Shelf({ arrived: on.arrived, stored: (ok) => tell("storage", ok ? "" : DENIED) });
    this.status = { ...NOBODY, ...withStorage((storage) => JSON.parse(storage.getItem(STATUS))) };
    this.newcomers = withStorage((storage) => JSON.parse(storage.getItem(NEWCOMERS))) ?? [];
    this.lasting = null; // whether the browser has promised not to evict the rows; null until it is asked
  }

  /** The status of the one who is at the screen. */
  get working() {
    return this.newcomers.length ? { ...NOBODY, learner: this.newcomers.at(-1), isNew: true } : this.status;
  }

  /** Notes one who says, before Python has started, that she is new here. */
  addNewcomer() {
    const id = [...crypto.getRandomValues(new Uint8Array(8))].map((byte) => byte.toString(16).padStart(2, "0")).join("");
    this.setNewcomers([...this.newcomers, id]);
  }

  setNewcomers(ids) {
    this.newcomers = ids;
    withStorage((storage) => storage.setItem(NEWCOMERS, JSON.stringify(ids)));
    this.on.changed();
  }

  /** What a new Python needs first. */
  async opening() {
    const old = withStorage((storage) => storage.getItem(VERSION_1));
    return { rows: await this.shelf.load(), old, restored: unsavedTyping() };
  }

  /** Takes the parts of Python's reply that are about the record. */
  receive({ rows, typed, status }) {
    if (rows || typed) this.shelf.store(rows).then((stored) => stored && forgetTyping(typed));
    this.status = status ?? this.status;
    if (rows || status) this.on.saved();
    if (!status) return;
    withStorage((storage) => storage.setItem(STATUS, JSON.stringify(status)));
    tell("progress", status.notice);
    if (status.touched.length) this.asking ??= this.askToLast();
    this.on.changed();
  }

  /** Only once she has done something, since a browser may put the question to her. Plain HTTP cannot ask. */
  async askToLast() {
    this.lasting = false;
    this.lasting = (await navigator.storage?.persist?.().catch(() => false)) ?? false;
    this.on.changed();
  }

  /** Whether she has work that the browser may evict and that no download holds. */
  get atRisk() {
    return this.lasting === false && this.status.undownloaded;
  }
}
