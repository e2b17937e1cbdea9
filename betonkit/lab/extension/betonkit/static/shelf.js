// Rows of text in the browser's database, for the site and for Binder's copy. Python decides what they say: see stores.py.

const NAME = "betonkit";
const TABLE = "rows";
const RETRY = 5000; // ms

function outcome(request, event = "onsuccess") {
  return new Promise((resolve, reject) => {
    request[event] = () => resolve(request.result);
    request.onerror = request.onabort = () => reject(request.error);
  });
}

export class Shelf {
  /** `on` has `arrived(rows)` for what another tab stored, and `stored(ok)` after each try at storing. */
  constructor(on) {
    this.on = on;
    this.waiting = {}; // rows that are not yet stored; null deletes a row
    this.tabs = new BroadcastChannel(NAME);
    this.tabs.onmessage = ({ data }) => on.arrived(data);
  }

  async table(mode) {
    if (!this.database) {
      const request = indexedDB.open(NAME, 1);
      request.onupgradeneeded = () => request.result.createObjectStore(TABLE);
      this.database = await outcome(request);
    }
    return this.database.transaction(TABLE, mode).objectStore(TABLE);
  }

  /** Every row, with those that could not be stored. */
  async load() {
    try {
      const table = await this.table("readonly");
      const [keys, texts] = await Promise.all([outcome(table.getAllKeys()), outcome(table.getAll())]);
      return { ...Object.fromEntries(keys.map((key, i) => [key, texts[i]])), ...this.waiting };
    } catch {
      this.on.stored(false);
      return { ...this.waiting };
    }
  }

  /** Stores these rows and all that wait, whole or not at all. Resolves to whether that worked. */
  async store(more = {}) {
    const rows = { ...Object.assign(this.waiting, more) };
    if (!Object.keys(rows).length) return true;
    clearTimeout(this.retry);
    try {
      const table = await this.table("readwrite");
      for (const [key, text] of Object.entries(rows)) {
        if (text === null) table.delete(key);
        else table.put(text, key);
      }
      table.transaction.commit(); // at once, in case the page is about to go
      await outcome(table.transaction, "oncomplete");
    } catch {
      this.database = null; // a browser may close it while the page is in the background
      this.retry = setTimeout(() => this.store(), RETRY);
      this.on.stored(false);
      return false;
    }
    for (const key of Object.keys(rows)) if (this.waiting[key] === rows[key]) delete this.waiting[key];
    this.tabs.postMessage(rows);
    this.on.stored(true);
    return true;
  }
}
