// Which cards a player has, and where they go.
import { Card } from "./card.ts";
import { h, iconButton } from "../shared/dom.js";
import { ALL_PANELS, suitsStage } from "./panels.ts";

/** @import { Player } from "./player.ts" */
/** @typedef {(string | string[])[]} Panels */

const MOST_CARDS_IN_ONE_ROW = 3;
const MOST_AGENTS_IN_HALF_A_SCREEN = 5;
const WITH_A_ROW_EACH = ["stream", "state", "bundles"];
const OF_EACH_ALGORITHM = ["stream", ["state", "guarantees", "envy"], "ratios"];
const OF_EACH_ALGORITHM_PRESENTED = ["stream", "state", "ratios"];

/**
 * A click on a name asks for its split, which Present otherwise leaves out.
 * @param {Player} player
 */
const borrowsShare = ({ view, presented, options, showing }) =>
  view.present &&
  !options.panels &&
  !showing.rival &&
  view.panel === "share" &&
  !presented.includes("share");

/**
 * @param {Player} player
 * @returns {Panels}
 */
export function panelsOf(player) {
  const { view, options, showing, presented } = player;
  if (options.panels) return options.panels;
  if (showing.rival) return view.present ? OF_EACH_ALGORITHM_PRESENTED : OF_EACH_ALGORITHM;
  if (!view.present) return ALL_PANELS;
  return borrowsShare(player) ? [...presented.filter((key) => key !== "envy"), "share"] : presented;
}

/**
 * @param {string} look
 * @param {Card[]} cards
 */
const group = (look, cards) =>
  cards.length > 0 &&
  h(
    "div",
    {
      class: `fv-cards ${look} ${cards.length > 2 ? "fv-three" : ""} ${cards.length > 3 ? "fv-four" : ""}`,
    },
    cards.map((card) => card.element),
  );

/** @param {Card[]} cards */
function inRows(cards) {
  const upper = cards.length > MOST_CARDS_IN_ONE_ROW ? Math.floor(cards.length / 2) : 0;
  return [group("fv-upper", cards.slice(0, upper)), group("fv-lower", cards.slice(upper))];
}

/**
 * On a projector, many agents need the screen's whole height.
 * @param {Card[]} cards
 */
function inColumns(cards) {
  const tall = cards.filter((card) => WITH_A_ROW_EACH.includes(card.keys[0]));
  return [
    group("fv-tall", tall),
    group(
      "fv-stack",
      cards.filter((card) => !tall.includes(card)),
    ),
  ];
}

/** @param {Player} player */
export function arrange(player) {
  const { stages, view, trace } = player;
  const close = iconButton("remove", "Close the split", () => player.set({ panel: "" }), {
    class: "fv-tool fv-close",
  });
  const sides = stages.map((stage) =>
    panelsOf(player)
      .map((keys) => [keys].flat().filter((key) => suitsStage(key, stage)))
      .filter((keys) => keys.length)
      .map(
        (keys) =>
          new Card(stage, keys, keys[0] === "share" && borrowsShare(player) ? close : undefined),
      ),
  );
  const cards = sides.flat();
  const isTall = view.present && trace.n > MOST_AGENTS_IN_HALF_A_SCREEN;
  if (sides.length === 1)
    return {
      cards,
      shape: isTall ? "columns" : "rows",
      groups: (isTall ? inColumns : inRows)(cards),
    };
  const groups = sides.map(([stream, state, ratios], k) =>
    h(
      "div",
      { class: "fv-side" },
      h("h2", { class: "fv-title fv-side-title" }, player.showing.whatIf?.titles[k]),
      group("fv-upper", view.present ? [stream, state] : [stream]),
      group("fv-lower", view.present ? [ratios] : [state, ratios]),
    ),
  );
  return { cards, shape: "sides", groups };
}
