// Runs after Pyodide's own two scripts, in a worker. It is sent every file, and fetches nothing.

const BASE = "https://betonkit.invalid/";
const EMPTY_ZIP = Uint8Array.of(80, 75, 5, 6, ...Array(18).fill(0));
let answer;

async function start({ engine, files }) {
  engine["python_stdlib.zip"] = EMPTY_ZIP; // the library is among `files`
  self.fetch = async (url) => {
    const content = engine[String(url).replace(BASE, "")];
    if (!content) throw new TypeError(`${url} is not part of this site`);
    return new Response(content, { headers: { "Content-Type": "application/wasm" } });
  };
  const python = await loadPyodide({
    indexURL: BASE,
    env: { PYTHONOPTIMIZE: "2", PYTHONDONTWRITEBYTECODE: "1" },
    async fsInit(FS) {
      for (const [name, content] of Object.entries(files)) {
        FS.mkdirTree(`/${name.slice(0, name.lastIndexOf("/"))}`);
        FS.writeFile(`/${name}`, content, { canOwn: true });
      }
    },
  });
  answer = python.pyimport("betonkit.site.session").Session((text) => postMessage(text)).answer.copy();
  return "{}";
}

onmessage = async ({ data }) => {
  try {
    postMessage(answer ? answer(data) : await start(data));
  } catch (error) {
    postMessage(JSON.stringify({ error: String(error) }));
  }
};
