// Shows a slide's controls only while somebody is reaching for them.
const MILLISECONDS_OF_STILLNESS = 2500;
/** A mouse on a lectern trembles, and browsers report a move when the page changes under it. */
const LEAST_PIXELS = 3;

/** Gives the page the class fv-stirred after a move of the mouse, or from Tab to the next click. */
export function watchForStirring() {
  const page = document.documentElement.classList;
  let [timer, x, y] = [0, -Infinity, -Infinity];
  function stir(isOn: boolean, fades = false) {
    clearTimeout(timer);
    if (page.contains("fv-stirred") !== isOn) page.toggle("fv-stirred", isOn);
    if (fades) timer = window.setTimeout(() => stir(false), MILLISECONDS_OF_STILLNESS);
  }
  function point({ type, screenX, screenY }: PointerEvent) {
    if (!page.contains("fv-lecturing")) return;
    if (type === "pointermove" && Math.hypot(screenX - x, screenY - y) < LEAST_PIXELS) return;
    [x, y] = [screenX, screenY];
    stir(true, true);
  }
  function press({ key }: KeyboardEvent) {
    if (key === "Tab" && page.contains("fv-lecturing")) stir(true);
    else if (key === "PageDown" || key === "PageUp") stir(false);
  }
  addEventListener("pointermove", point, { capture: true });
  addEventListener("pointerdown", point, { capture: true });
  addEventListener("keydown", press, { capture: true });
}
