// Holds on to what is typed in an answer's box until Python says that it is saved. The site uses this too.
// Such a box has the class "bk-keep:<name>": see Work.register_box.

const BOX = "bk-keep:";
const HELD = "betonkit-ketikan/"; // in localStorage, which is written at once and so outlives a reload

/** Does `work` with localStorage, which a browser may refuse. Saving then only lacks this safety net. */
export function withStorage(work) {
  try {
    return work(localStorage);
  } catch {
    return undefined;
  }
}

/** Calls `report(name, text)` at every key. */
export function watchTyping(report) {
  const typed = ({ target }) => {
    const classes = [...(target.closest(`[class*="${BOX}"]`)?.classList ?? [])];
    const name = classes.find((word) => word.startsWith(BOX))?.slice(BOX.length);
    if (!name) return;
    withStorage((storage) => storage.setItem(HELD + name, target.value));
    report(name, target.value);
  };
  addEventListener("input", typed, true);
}

/** The texts that Python never confirmed, by the names of their boxes. */
export function unsavedTyping() {
  const held = withStorage((storage) => Object.entries(storage).filter(([key]) => key.startsWith(HELD))) ?? [];
  return Object.fromEntries(held.map(([key, text]) => [key.slice(HELD.length), text]));
}

export function forgetTyping(saved = {}) {
  for (const [name, text] of Object.entries(saved)) {
    withStorage((storage) => storage.getItem(HELD + name) === text && storage.removeItem(HELD + name));
  }
}
