// Which cards a player has, and where they go.

import { h, iconButton } from "../shared/dom.js";
import { Card } from "./card.ts";
import { DETAILS, suitsContext } from "./panels.ts";
import type { Player } from "./player.ts";
import { guaranteesLine } from "./views/lists.ts";

/** A key makes a card, and several make a card with tabs. */
export type Panels = (string | string[])[];

const MOST_CARDS_IN_ONE_ROW = 3;
const MOST_AGENTS_IN_HALF_A_SCREEN = 5;
const MOST_AGENTS_BESIDE_A_TALL_STAGE = 4;
const MOST_AGENTS_IN_A_LOW_STREAM = 2;
const WITH_A_ROW_EACH = ["stream", "state"];
const EXPLORED = ["stage", "stream", "state", "envy", "ratios"];
export const PRESENTED_AT_FIRST = ["stage", "stream", "state", "ratios"];
const OF_EACH_ALGORITHM = ["stream", ["state", "stage", "guarantees", "envy"], "ratios"];
const OF_EACH_ALGORITHM_PRESENTED = ["stream", "state", "ratios"];
/** The panel of a visitor who has folded the details although a guarantee is broken. */
const FOLDED = "none";

const isExploring = ({ options, showing, view, slidePanels }: Player) =>
  !slidePanels && !options.panels && !showing.rival && !view.present;

/** Tells whether the details are open: on request, or from the step that breaks a guarantee. */
export const showsDetails = ({ view, step, trace }: Player) =>
  DETAILS.includes(view.panel) || (view.panel !== FOLDED && step >= trace.firstBroken());

function toggleDetails(player: Player) {
  const folded = player.trace.firstBroken() <= player.last ? FOLDED : "";
  player.set({ panel: showsDetails(player) ? folded : DETAILS[0] });
}

export function panelsOf(player: Player): Panels {
  const { view, options, showing, presented } = player;
  if (player.slidePanels) return player.slidePanels;
  if (options.panels) return options.panels;
  if (showing.rival) return view.present ? OF_EACH_ALGORITHM_PRESENTED : OF_EACH_ALGORITHM;
  if (view.present) return presented;
  return showsDetails(player) ? [...EXPLORED, DETAILS] : EXPLORED;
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

/** Stands the cards in columns, as many agents on a projector need. */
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

/** Lays out Explore: the stage, beside it the stream and the three plots, and then the details. */
function explored(player: Player, cards: Card[]) {
  const [ratios, details] = cards.slice(EXPLORED.length - 1);
  const line = guaranteesLine(player.contexts[0], () => toggleDetails(player));
  ratios.setExtra(line.element);
  details?.setExtra(
    iconButton("remove", "Close the details", () => toggleDetails(player), { class: "fv-tool" }),
  );
  const groups = cards.map((card) => card.element);
  const hasTallStage = !details && player.trace.n <= MOST_AGENTS_BESIDE_A_TALL_STAGE;
  return { cards, shape: hasTallStage ? "explored-tall" : "explored", groups, line };
}

/** Lays out the player's cards. Those of `earlier` that are still wanted are used again. */
export function arrange(player: Player, earlier: Card[]) {
  const { contexts, view, trace } = player;
  const unused = [...earlier];
  const sides = contexts.map((context) =>
    panelsOf(player)
      .map((keys) => [keys].flat().filter((key) => suitsContext(key, context)))
      .filter((keys) => keys.length)
      .map((keys) => {
        const place = unused.findIndex(
          (card) => card.context === context && `${card.keys}` === `${keys}`,
        );
        const card = place < 0 ? new Card(context, keys) : unused.splice(place, 1)[0];
        card.setExtra(null);
        return card;
      }),
  );
  const cards = sides.flat();
  if (isExploring(player)) return explored(player, cards);
  const isTall = view.present && !player.slidePanels && trace.n > MOST_AGENTS_IN_HALF_A_SCREEN;
  const keys = cards.map((card) => card.keys[0]);
  if (view.present && !isTall && `${keys}` === `${PRESENTED_AT_FIRST}`)
    return { cards, shape: "presented", groups: cards.map((card) => card.element), line: null };
  if (sides.length === 1) {
    // A stream of few agents is long and low, so on a slide it lies above the other panel.
    const isLow = keys[0] === "stream" && trace.n <= MOST_AGENTS_IN_A_LOW_STREAM;
    if (player.slidePanels && isLow) {
      const groups = cards.map((card) => group("fv-lower", [card]));
      return { cards, shape: "rows", groups, line: null };
    }
    const groups = (isTall ? inColumns : inRows)(cards);
    return { cards, shape: isTall ? "columns" : "rows", groups, line: null };
  }
  const rowsOf = (side: Card[]) => {
    const [stream, state, ratios] = side;
    if (player.slidePanels) return side.map((card) => group("fv-lower", [card]));
    return [
      group("fv-upper", view.present ? [stream, state] : [stream]),
      group("fv-lower", view.present ? [ratios] : [state, ratios]),
    ];
  };
  const groups = sides.map((side, k) =>
    h(
      "div",
      { class: "fv-side" },
      h("h2", { class: "fv-title fv-side-title" }, player.showing.whatIf?.titles[k]),
      rowsOf(side),
    ),
  );
  return { cards, shape: "sides", groups, line: null };
}
