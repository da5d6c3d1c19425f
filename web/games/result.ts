// Draws the result of a game: the visitor's ratio beside the one to beat, and what happened.

import { h } from "../shared/dom.js";
import type { Result } from "./types.ts";

export function resultView({ ratio, headline, story, scores }: Result) {
  const figures = scores.map(({ name, text }) =>
    h("p", { class: "fv-game-score" }, h("span", {}, name), " ", h("b", {}, text)),
  );
  return h(
    "div",
    { class: "fv-game-result", "data-testid": "fairviz-result", "data-ratio": ratio, tabindex: -1 },
    h("div", { class: "fv-game-scores" }, figures),
    h("div", { class: "fv-game-story" }, h("p", {}, h("b", {}, headline)), h("p", {}, story)),
  );
}
