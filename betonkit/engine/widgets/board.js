// Shows a picture and reports the spot nearest to a tap. It knows nothing of answers.
const REACH = 150; // px of the picture
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

export function renderBoard({ model, el }) {
  const frame = Object.assign(document.createElement("div"), { className: "bk-board", tabIndex: 0, role: "application" });
  const status = Object.assign(document.createElement("div"), { role: "status" });
  const cursor = document.createElementNS("http://www.w3.org/2000/svg", "circle");
  frame.style.cssText = "width:fit-content;max-width:100%;cursor:pointer;touch-action:manipulation;user-select:none";
  frame.dataset.lmSuppressShortcuts = "true";
  status.style.cssText = "min-height:1.5em;font-size:0.88em;opacity:0.8";
  cursor.style.cssText = "fill:none;stroke:#1f2933;stroke-width:2;stroke-dasharray:4 3";
  el.append(frame, status);
  let spots = [];
  let at = null; // the id under the cursor

  const least = (cost) => spots.filter((spot) => cost(spot) < Infinity).sort((a, b) => cost(a) - cost(b))[0];

  function point(spot) {
    at = spot?.id ?? null;
    const place = { cx: spot?.x ?? 0, cy: spot?.y ?? 0, r: spot ? 14 : 0 };
    for (const [name, value] of Object.entries(place)) cursor.setAttribute(name, value);
    status.textContent = spot ? spot.name + (spot.chosen ? " (dipilih)" : "") : "Ketuk gambar, atau pakai tombol panah dan Enter.";
  }

  function draw() {
    const view = model.get("view");
    spots = view.spots.map(([id, x, y, name, chosen]) => ({ id, x, y, name, chosen }));
    frame.ariaLabel = view.label;
    frame.innerHTML = view.html;
    frame.querySelector("svg").append(cursor);
    point(spots.find((spot) => spot.id === at));
  }

  function under(event) {
    const toPicture = frame.querySelector("svg").getScreenCTM().inverse();
    const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(toPicture);
    const distance = (spot) => Math.hypot(spot.x - x, spot.y - y);
    return least((spot) => (distance(spot) < REACH ? distance(spot) : Infinity));
  }

  frame.onpointermove = (event) => event.pointerType === "mouse" && point(under(event));
  frame.onclick = (event) => {
    point(under(event));
    if (at !== null) model.send(at);
  };
  frame.onkeydown = (event) => {
    const from = spots.find((spot) => spot.id === at);
    const [dx, dy] = ARROWS[event.key] ?? [];
    if (dx === undefined && event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    event.stopPropagation();
    if (!from) return point(spots.find((spot) => spot.chosen) ?? spots[0]);
    if (dx === undefined) return model.send(at);
    const ahead = (spot) => (spot.x - from.x) * dx + (spot.y - from.y) * dy;
    const aside = (spot) => Math.abs((spot.x - from.x) * dy - (spot.y - from.y) * dx);
    point(least((spot) => (ahead(spot) > 1 ? ahead(spot) + 2 * aside(spot) : Infinity)) ?? from);
  };
  model.on("change:view", draw);
  draw();
  return () => model.off("change:view", draw);
}

export default { render: renderBoard };
