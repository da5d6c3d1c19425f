// Holds the teacher's buttons, at the end of the bar that is on every page.
import { h } from "../shared/dom.js";
import { copyTheme } from "../streamlit/index.ts";

export const corner = h("div", { class: "fv fv-corner" });

/** Puts the corner on the page, in the theme of a component that is already there. */
export function showCorner(component: HTMLElement) {
  copyTheme(component, corner);
  const isEmbedded = new URLSearchParams(location.search).has("embed");
  if (!corner.isConnected && !isEmbedded) document.body.append(corner);
}
