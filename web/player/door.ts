// The front door: says what the problem is, and offers two ways in. It uses no unexplained term.
import { button, h, icon } from "../shared/dom.js";
import type { Player } from "./player.ts";

export function frontDoor(player: Player) {
  const watch = button([icon("play"), "Watch an algorithm"], () => player.togglePlay(), {
    class: "fv-button fv-primary",
  });
  return h(
    "div",
    { class: "fv-door", "data-testid": "fairviz-door", hidden: true },
    h("h1", {}, "Can you share fairly, without knowing what comes next?"),
    h(
      "p",
      {},
      "Goods, such as donated food, arrive in a stream, one at a time. " +
        "Each must be given to somebody at once, and people value them differently.",
    ),
    h(
      "div",
      { class: "fv-row" },
      watch,
      button("Try it yourself", () => player.options.tryIt?.()),
    ),
    // The menu above has this name, which a stranger does not know.
    h(
      "p",
      { class: "fv-muted fv-door-note" },
      `This algorithm is called ${player.trace.algorithm.title}.`,
    ),
  );
}
