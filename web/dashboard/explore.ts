// Keeps Explore's player on the run that the scene's changes ask for.

import { Changes } from "../player/what_if/changes.ts";
import { freshId } from "../scene/store.ts";
import { store } from "../scene/sync.ts";
import { RunFeed, type Runs } from "./run_feed.ts";
import { rerunPageSoon, routes } from "./run_routes.ts";

export const changes = new Changes(store);

changes.onchange = () => {
  // The changed stream goes into My streams under this id.
  if (!store.scene["own.copy"]) store.set({ "own.copy": freshId() });
  rerunPageSoon();
};

/** Calls `show` with the new runs after each change, and takes back any that the server refused. */
export function followRuns(show: (runs: Runs) => unknown, signal: AbortSignal) {
  function receive(runs: Runs) {
    show(runs);
    const refusals = runs.whatIf?.refusals ?? {};
    const isCurrent = runs.changes === (store.scene.changes ?? "");
    if (isCurrent && Object.keys(refusals).length) changes.drop(refusals);
  }
  return new RunFeed(store, routes, receive, signal);
}
