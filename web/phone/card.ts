// Makes the screen of a student who plays an agent: the piles in their eyes, and their bundle.

import type { SentStage } from "../room/types.ts";
import { h } from "../shared/dom.js";
import { fairnessView } from "./endings.ts";
import { drawPiles } from "./piles.ts";
import type { OwnCard } from "./types.ts";

const captionOf = ({ piles, agents }: SentStage) =>
  piles.length < agents
    ? `Your pile and ${piles.length - 1} of the other ${agents - 1}, as you value them`
    : "The piles, as you value them";

export function cardScreen({ title, lines, goods, stage, fairness }: OwnCard) {
  const held = goods.map(({ name, high }) =>
    h(
      "li",
      { class: high ? "held high" : "held" },
      name,
      " ",
      h("small", {}, high ? "high" : "low"),
    ),
  );
  const standing = lines.map((line) => h("p", {}, line));
  const content = h(
    "section",
    { "data-testid": "fairviz-card" },
    h("h1", { class: "asked" }, title),
    fairness && fairnessView(fairness),
    stage && [h("h2", { class: "caption" }, captionOf(stage)), drawPiles(stage)],
    lines.length > 0 && h("div", { class: "standing" }, standing),
    h("h2", { class: "caption" }, "Your bundle"),
    held.length ? h("ul", { class: "bundle" }, held) : h("p", { class: "context" }, "Nothing yet."),
  );
  return {
    content,
    spoken: (fairness ? [`${fairness.title}.`, ...fairness.lines] : lines).join(" "),
  };
}
