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

export function dashboardLink({ dashboard }: Elsewhere, scene: string, look = "") {
  const label = dashboard ? "Open it on the dashboard" : "Open it in fairviz on this computer";
  const href = (dashboard || ON_THIS_COMPUTER) + scene;
  return h("a", { href, class: look, target: "_top" }, label);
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
