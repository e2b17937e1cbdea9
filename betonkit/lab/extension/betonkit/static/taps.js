// Keeps a slip of the hand from answering or confirming. The site uses this too.

const CONTROL = "button, label, summary, select, a";
const SLIP = 40; // px between the two taps of a double tap
const SETTLED = 600; // ms after a tap, by when a second tap is no longer part of it

/** `forms` is the selector of the elements that hold our controls. */
export function guardTaps(forms) {
  let first = {}; // the last single tap

  function tapped(event) {
    const control = event.target.closest(CONTROL);
    if (event.detail === 1) first = { control, x: event.clientX, y: event.clientY };
    const form = event.target.closest(forms);
    if (!form || !control) return;
    const again = event.detail > 1 && Math.hypot(event.clientX - first.x, event.clientY - first.y) < SLIP;
    if (again && (control !== first.control || control.matches(".bk-toggle"))) {
      // The second tap would hit something that she never aimed at, or close what the first one opened.
      event.preventDefault();
      event.stopPropagation();
    } else {
      setTimeout(() => form.querySelector(".bk-confirm button")?.scrollIntoView({ block: "nearest" }), SETTLED);
    }
  }

  /** A choice counts by its first answer, so the arrow keys only move among its options. Space chooses. */
  function pressed(event) {
    const { target, key } = event;
    if (!key?.startsWith("Arrow") || !target.closest?.(".bk-choice")) return;
    if (target.matches("input[type=radio]")) {
      const options = [...target.closest(".bk-choice").querySelectorAll("input")];
      const step = key === "ArrowUp" || key === "ArrowLeft" ? -1 : 1;
      options.at((options.indexOf(target) + step) % options.length).focus();
      event.preventDefault();
    } else if (target.showPicker) {
      target.showPicker();
      event.preventDefault();
    }
  }

  addEventListener("click", tapped, true);
  addEventListener("keydown", pressed, true);
}
