// Holds the Teach menu, at the end of the bar that is on every page.
import { button, h, popup } from "../shared/dom.js";
import { copyTheme } from "../streamlit/index.ts";

/** Each feature for teachers puts its button here. A click on one closes the menu. */
export const teachMenu = h("div", { class: "fv-menu" });
teachMenu.addEventListener("click", () => teachMenu.parentElement?.hidePopover());

export const corner = h("div", { class: "fv fv-corner" }, popup(button("Teach", null), teachMenu));

/** Puts the corner on the page, in the theme of a component that is already there. */
export function showCorner(component: HTMLElement) {
  copyTheme(component, corner);
  const isEmbedded = new URLSearchParams(location.search).has("embed");
  // It comes first in the page, so that Tab reaches it with the rest of the bar.
  if (!corner.isConnected && !isEmbedded) document.body.prepend(corner);
}
