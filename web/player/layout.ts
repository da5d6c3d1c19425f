// Which cards a player has, and where they go.

import { h, iconButton } from "../shared/dom.js";
import { Card } from "./card.ts";
import { ALL_PANELS, suitsContext } from "./panels.ts";
import type { Player } from "./player.ts";

export type Panels = (string | string[])[];

const MOST_CARDS_IN_ONE_ROW = 3;
const MOST_AGENTS_IN_HALF_A_SCREEN = 5;
const WITH_A_ROW_EACH = ["stream", "state", "bundles"];
const OF_EACH_ALGORITHM = ["stream", ["state", "guarantees", "envy"], "ratios"];
const OF_EACH_ALGORITHM_PRESENTED = ["stream", "state", "ratios"];

/** Tells whether Present shows an agent's split, which a click on its name asks for. */
const borrowsShare = ({ view, presented, options, showing }: Player) =>
  view.present &&
  !options.panels &&
  !showing.rival &&
  view.panel === "share" &&
  !presented.includes("share");

export function panelsOf(player: Player): Panels {
  const { view, options, showing, presented } = player;
  if (options.panels) return options.panels;
  if (showing.rival) return view.present ? OF_EACH_ALGORITHM_PRESENTED : OF_EACH_ALGORITHM;
  if (!view.present) return ALL_PANELS;
  return borrowsShare(player) ? [...presented.filter((key) => key !== "envy"), "share"] : presented;
}

const group = (look: string, cards: Card[]) =>
  cards.length > 0 &&
  h(
    "div",
    {
      class: `fv-cards ${look} ${cards.length > 2 ? "fv-three" : ""} ${cards.length > 3 ? "fv-four" : ""}`,
    },
    cards.map((card) => card.element),
  );

function inRows(cards: Card[]) {
  const upper = cards.length > MOST_CARDS_IN_ONE_ROW ? Math.floor(cards.length / 2) : 0;
  return [group("fv-upper", cards.slice(0, upper)), group("fv-lower", cards.slice(upper))];
}

/** Tells whether the cards stand in columns, as many agents on a projector need. */
function inColumns(cards: Card[]) {
  const tall = cards.filter((card) => WITH_A_ROW_EACH.includes(card.keys[0]));
  return [
    group("fv-tall", tall),
    group(
      "fv-stack",
      cards.filter((card) => !tall.includes(card)),
    ),
  ];
}

export function arrange(player: Player) {
  const { contexts, view, trace } = player;
  const close = iconButton("remove", "Close the split", () => player.set({ panel: "" }), {
    class: "fv-tool fv-close",
  });
  const sides = contexts.map((context) =>
    panelsOf(player)
      .map((keys) => [keys].flat().filter((key) => suitsContext(key, context)))
      .filter((keys) => keys.length)
      .map(
        (keys) =>
          new Card(context, keys, keys[0] === "share" && borrowsShare(player) ? close : undefined),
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
