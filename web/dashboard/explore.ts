// Ties Explore's player to the dashboard: the runs that its changes ask for, its menus and its door.

import { Changes } from "../player/what_if/changes.ts";
import { freshId } from "../scene/store.ts";
import { store } from "../scene/sync.ts";
import { corner, teachMenu } from "./corner.ts";
import { RunFeed, type Runs } from "./run_feed.ts";
import { rerunPageSoon, routes } from "./run_routes.ts";
import { copyLink, downloads } from "./sharing.ts";

export const changes = new Changes(store);

changes.onchange = () => {
  // The changed stream goes into My streams under this id.
  if (!store.scene["own.copy"]) store.set({ "own.copy": freshId() });
  rerunPageSoon();
};

/** Opens the first game of Play, with no move made. */
function tryIt() {
  const others = Object.entries(store.scene).filter(([key]) => !/^(play|duel|board)\./.test(key));
  store.open({ ...Object.fromEntries(others), page: "play" });
}

/** Holds what Explore's page tells its player's host, beside the player's own options. */
export interface ExploreOptions {
  /** The files that Export offers, each as its label, subject and suffix. */
  exports?: string[][];
  hasDoor?: boolean;
}

/** Makes the parts of Explore's player that belong to the dashboard, keeping its `sharing`. */
export const dashboardParts = ({ exports, hasDoor }: ExploreOptions, sharing?: Node[]) =>
  exports && {
    sharing: sharing ?? [copyLink(), downloads({ files: exports, menu: "Export" })],
    teachMenu: corner.isConnected ? teachMenu : undefined,
    tryIt: hasDoor ? tryIt : undefined,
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
