// A button that asks Python for a file at the moment of the tap, and saves what comes back.

const NO_SHARE_SHEET = "Peramban ini tidak dapat membagikan berkas, jadi berkasnya diunduh. Kirimkan kepada gurumu dari folder unduhan.";

/** `content` is base64. With `shares` it goes to the phone's share sheet, which takes plain text but no JSON. */
export async function saveFile(name, content, shares = false) {
  const bytes = Uint8Array.from(atob(content), (letter) => letter.charCodeAt(0));
  if (shares && (await shared(new File([bytes], name.replace(/\.json$/, ".txt"), { type: "text/plain" })))) return;
  const address = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
  if (shares) alert(NO_SHARE_SHEET);
}

/** Whether the sheet opened, even if she then closed it. */
async function shared(file) {
  try {
    await navigator.share({ files: [file], title: file.name });
    return true;
  } catch (error) {
    return ["AbortError", "InvalidStateError"].includes(error.name); // the second: it is open already
  }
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
    if (name) saveFile(name, content, model.get("shares"));
  };
  model.on("msg:custom", save);
  el.append(control);
  return () => model.off("msg:custom", save);
}

export default { render: renderDownload };
