// A button that asks Python for a file at the moment of the tap, and saves what comes back.

/** `content` is base64. */
export function saveFile(name, content) {
  const bytes = Uint8Array.from(atob(content), (letter) => letter.charCodeAt(0));
  const address = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}

function renderDownload({ model, el }) {
  const control = Object.assign(document.createElement("button"), { type: "button", textContent: model.get("label") });
  control.className = "jupyter-widgets jupyter-button widget-button mod-primary";
  control.style.width = "auto";
  let asked = 0; // every tab that shows this button hears the reply
  control.onclick = (event) => {
    if (event.detail > 1) return;
    asked += 1;
    model.send("tap");
  };
  const save = ([name, content]) => {
    if (!asked) return;
    asked -= 1;
    if (name) saveFile(name, content);
  };
  model.on("msg:custom", save);
  el.append(control);
  return () => model.off("msg:custom", save);
}

export default { render: renderDownload };
