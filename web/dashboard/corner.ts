// The teacher's buttons, at the end of the bar that is on every page.
import { h } from "../shared/dom.js";

export const corner = h("div", { class: "fv fv-corner" });

/** The theme's colours reach only what lies inside a component, so they are copied out. */
export function showCorner(component: HTMLElement) {
  const theme = getComputedStyle(component);
  for (const name of ["--st-background-color", "--st-text-color", "--st-primary-color"])
    corner.style.setProperty(name, theme.getPropertyValue(name));
  corner.style.fontFamily = theme.fontFamily;
  const isEmbedded = new URLSearchParams(location.search).has("embed");
  if (!corner.isConnected && !isEmbedded) document.body.append(corner);
}
