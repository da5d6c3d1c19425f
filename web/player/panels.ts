// The views that a player can show, by the names that lessons and links use.

import { historyView, ratiosView } from "./charts/series.ts";
import type { Trace } from "./data/trace.ts";
import type { PanelContext, PanelView } from "./types.ts";
import { envyView } from "./views/envy.js";
import { bundlesView, codeView, guaranteesView } from "./views/lists.ts";
import { matrixView } from "./views/matrix.ts";
import { pictureView } from "./views/picture.ts";
import { splitView } from "./views/split.js";
import { staircaseView } from "./views/staircase.js";
import { stateView } from "./views/state.ts";

export const VIEWS: Record<
  string,
  {
    name: string;
    make(context: PanelContext): PanelView;
    suits?(trace: Trace): boolean;
    isForLessons?: boolean;
  }
> = {
  stream: { name: "Stream", make: matrixView },
  state: { name: "Counters or matching", make: stateView },
  envy: { name: "Envy", make: envyView },
  ratios: { name: "Fairness", make: ratiosView },
  guarantees: { name: "Guarantees", make: guaranteesView },
  share: { name: "Share", make: splitView },
  bundles: { name: "Bundles", make: bundlesView },
  code: { name: "Code", make: codeView },
  history: {
    name: "History",
    make: historyView,
    suits: (trace) => Object.keys(trace.algorithm.counters).length > 0,
  },
  staircase: {
    name: "Staircase",
    make: staircaseView,
    suits: (trace) => trace.algorithm.hasStaircase,
  },
  picture: {
    name: "Picture",
    make: pictureView,
    isForLessons: true,
  },
};

/** A key makes a card; several make a card with tabs. */
export const ALL_PANELS = [
  "stream",
  "state",
  "envy",
  "ratios",
  ["guarantees", "share", "bundles", "code", "history", "staircase"],
];

export const suitsContext = (key: string, { trace, player }: PanelContext) =>
  Object.hasOwn(VIEWS, key) &&
  (VIEWS[key].suits?.(trace) ?? true) &&
  (!VIEWS[key].isForLessons || Boolean(player.options.picture?.length));
