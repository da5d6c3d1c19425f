// Makes what a phone shows at the end of a game, of a run as an agent, and of the class.

import type { Fairness, Outcome } from "../room/types.ts";
import { h } from "../shared/dom.js";
import type { Farewell, View } from "./types.ts";

const figures = (scores: Outcome["scores"]) =>
  h(
    "div",
    { class: "figures" },
    scores.map(({ name, text }) =>
      h("p", {}, h("span", { class: "context" }, name), " ", h("b", {}, text)),
    ),
  );

export function outcomeScreen({ headline, story, scores }: Outcome) {
  const content = h(
    "section",
    { "data-testid": "fairviz-outcome" },
    h("h1", {}, "The game is over"),
    figures(scores),
    (headline || story) &&
      h("div", { class: "verdict" }, h("p", {}, h("b", {}, headline)), h("p", {}, story)),
  );
  return { content, spoken: `The game is over. ${headline}` };
}

export const fairnessView = ({ title, lines }: Fairness) =>
  h(
    "section",
    { class: "verdict fairness", "data-testid": "fairviz-fairness" },
    h("h2", {}, title),
    lines.map((line) => h("p", {}, line)),
  );

/** Brings up to date what the last screen will say. A run's verdict stays until another run starts. */
export const farewellOf = (
  { nickname, score, answered, card }: View,
  earlier: Farewell | undefined,
): Farewell => ({
  version: 1,
  nickname,
  score,
  answered,
  fairness: (card ? card.fairness : earlier?.fairness) ?? null,
  isFinal: false,
});

export const thanks = (farewell?: Farewell) =>
  `Thank you for taking part${farewell?.nickname ? `, ${farewell.nickname}` : ""}.`;

/** Shows what a student takes away: their score, and how they fared as an agent. */
export function keepsakes(farewell?: Farewell) {
  if (!farewell) return null;
  const { score, answered, fairness, isFinal } = farewell;
  const name = isFinal ? "Your right answers" : "Your right answers, when last connected";
  return [
    answered > 0 && figures([{ name, text: `${score} of ${answered}` }]),
    fairness && fairnessView({ ...fairness, lines: [] }),
  ];
}
