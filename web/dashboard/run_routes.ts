// Holds the two routes by which a changed run is asked for. api/run is several times quicker than a
// run of the page, but some hosts do not pass it on, and it refuses long streams.

import { store } from "../scene/sync.ts";
import { appBase, whenIdle } from "../streamlit/index.ts";
import type { Routes } from "./run_feed.ts";

const MILLISECONDS_BEFORE_THE_PAGE_FOLLOWS = 900;

let hasRoute = true;
/** Is set while the server's copy of the scene lacks a change. */
let timer = 0;

async function fetchRuns() {
  if (!hasRoute || store.scene.s.startsWith("~")) return null;
  const parameters = Object.entries(store.scene).filter(([key]) => !key.includes("."));
  try {
    const response = await fetch(`${appBase()}api/run?${new URLSearchParams(parameters)}`);
    hasRoute = response.headers.has("x-fairviz") || response.status === 414;
    return hasRoute && response.ok ? await response.json() : null;
  } catch {
    return null;
  }
}

/** Sends the scene to the page, if the page has yet to hear of a change. */
function rerunPage() {
  if (!timer) return;
  clearTimeout(timer);
  timer = 0;
  store.post();
}

/** Notes a change, which the page hears of once the visitor pauses. */
export function rerunPageSoon() {
  clearTimeout(timer);
  timer = window.setTimeout(() => whenIdle(rerunPage), MILLISECONDS_BEFORE_THE_PAGE_FOLLOWS);
}

export const routes: Routes = { fetchRuns, rerunPage };

// Any other control is answered from the server's copy of the scene, so that must catch up first.
for (const type of ["pointerover", "focusin"]) {
  const isOutside = ({ target }: Event) =>
    !(target instanceof Element && target.closest(".fv-player"));
  addEventListener(type, (event) => isOutside(event) && rerunPage(), { capture: true });
}
