// Python in a worker. It is asked one thing at a time, and session.py answers.
import { load } from "./site.js";

const PATIENCE = 10_000; // ms before a calculation is offered a restart

/** The files of one of payload.py's bundles, by name. */
async function unpacked(name) {
  const bytes = new Uint8Array(await (await load(SITE.data[name])).arrayBuffer());
  let at = bytes.indexOf(10) + 1;
  const index = JSON.parse(new TextDecoder().decode(bytes.subarray(0, at)));
  return Object.fromEntries(index.map(([file, length]) => [file, bytes.subarray(at, (at += length))]));
}

export class Python {
  /** `on` has `changes(list)`, `fault(error)` and `state("live" | "slow" | "failed")`. */
  constructor(progress, on) {
    Object.assign(this, { progress, on, queue: [], asked: { resolve() {}, starts: true } });
    this.start().catch((error) => this.fail(error));
  }

  async start() {
    const [engine, library, ours] = await Promise.all(["mesin", "pustaka", "betonkit"].map(unpacked));
    const opening = await this.progress.opening();
    this.queue.unshift({ request: { do: "sync", with: [], ...opening }, resolve() {} });
    if (this.stopped) return;
    // A page opened from a file can start no module worker, so Pyodide's loader runs as a plain script.
    const loader = new TextDecoder().decode(engine["pyodide.mjs"]).replace(/export\{(\S+) as loadPyodide[^]*/, "return $1");
    const parts = [`const loadPyodide = (() => {${loader}})();\n`, engine["pyodide.asm.js"], "\n", SITE.worker];
    this.worker = new Worker(URL.createObjectURL(new Blob(parts, { type: "text/javascript" })));
    this.worker.onmessage = ({ data }) => this.receive(JSON.parse(data));
    this.worker.onerror = (event) => this.fail(event.message);
    const buffers = [engine, library, ours].map((files) => Object.values(files)[0].buffer);
    this.worker.postMessage({ engine, files: { ...library, ...ours } }, buffers);
  }

  stop() {
    this.stopped = true;
    this.worker?.terminate();
    clearTimeout(this.timer);
  }

  fail(error) {
    console.error(error);
    if (!this.stopped) this.on.state("failed");
    this.stop();
  }

  /** Resolves to the result; to undefined if it failed. Of requests with one `key` that wait in a row, only the newest is sent. */
  ask(action, args = [], key = null, news = {}) {
    if (key && this.queue.at(-1)?.key === key) this.queue.pop().resolve();
    return new Promise((resolve) => {
      this.queue.push({ request: { do: action, with: args, ...news }, key, resolve });
      this.next();
    });
  }

  /** Sends only news of the record, as page_link.py takes it. */
  sync(news, key = null) {
    this.ask("sync", [], key, news);
  }

  next() {
    if (this.asked || this.stopped || !this.queue.length) return;
    this.asked = this.queue.shift();
    this.worker.postMessage(JSON.stringify(this.asked.request));
    this.timer = setTimeout(() => this.on.state("slow"), PATIENCE);
  }

  receive(reply) {
    if (reply.unasked) return this.on.changes(reply.changes);
    if (reply.error && this.asked.starts) return this.fail(reply.error);
    clearTimeout(this.timer);
    this.progress.receive(reply);
    this.on.changes(reply.changes ?? []);
    this.on.state("live");
    if (reply.error) this.on.fault(reply.error);
    this.asked.resolve(reply.result);
    this.asked = null;
    this.next();
  }
}
