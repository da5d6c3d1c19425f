// Leads from a page without Python to the same scene on a dashboard.
import { h } from "../shared/dom.js";
import { showSheet } from "../shared/sheet.ts";

const ON_THIS_COMPUTER = "http://localhost:8501/";

/** Says where the scenes are that a page does not hold. A scene is a link's page and query. */
export interface Elsewhere {
  /** Gives the dashboard's address, or "" if none was named. */
  dashboard: string;
  /** Gives the address of each scene that has a page of its own. */
  pages: Record<string, string>;
}

export const dashboardAddress = ({ dashboard }: Elsewhere, scene: string) =>
  (dashboard || ON_THIS_COMPUTER) + scene;

export function dashboardLink(elsewhere: Elsewhere, scene: string, look = "") {
  const href = dashboardAddress(elsewhere, scene);
  if (elsewhere.dashboard) return h("a", { href, class: look }, "Open it on the dashboard");
  return h("a", { href, class: look }, "Open it, if fairviz runs on this computer");
}

/** Goes to the scene's page or, if it has none, says that `what` needs Python and where that is. */
export function openScene(elsewhere: Elsewhere, scene: string, anchor: Element, what: string) {
  if (elsewhere.pages[scene]) return location.assign(elsewhere.pages[scene]);
  const sheet = { title: `${what} needs Python`, look: "fv-needs-python" };
  showSheet(anchor.closest(".fv") ?? document.body, anchor, sheet, () => [
    h("p", {}, "This page holds only results that were worked out beforehand."),
    dashboardLink(elsewhere, scene, "fv-button fv-primary"),
  ]);
}
