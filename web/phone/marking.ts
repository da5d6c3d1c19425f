// Makes the screen on which a student marks each good high or low.

import { h, range } from "../shared/dom.js";
import type { Marking, Marks } from "./types.ts";

function choice(id: string, text: string, label: string, isPressed: boolean, onclick: () => void) {
  const state = { "aria-label": label, "aria-pressed": `${isPressed}` };
  return h("button", { type: "button", class: "choice", id, onclick, ...state }, text);
}

export function markingScreen(
  { goods, teams }: Marking,
  marks: Marks,
  stage: "draft" | "sending" | "sent",
  onchange: (marks: Marks) => void,
  onsend: () => void,
) {
  const rows = goods.map((name, index) => {
    const buttons = [false, true].map((high) => {
      const text = high ? "High" : "Low";
      const changed = { ...marks, high: marks.high.map((was, k) => (k === index ? high : was)) };
      const label = `${name}: ${text.toLowerCase()}`;
      const isPressed = marks.high[index] === high;
      return choice(`${text}-${index}`, text, label, isPressed, () => onchange(changed));
    });
    const pair = h("span", { class: "pair" }, buttons);
    return h("li", { class: "good" }, h("strong", {}, name), pair);
  });
  const teamButtons = range(teams, 1).map((team) =>
    choice(`team-${team}`, `${team}`, `Team ${team}`, team === marks.team, () =>
      onchange({ ...marks, team }),
    ),
  );
  const content = [
    h("h1", {}, "What is each good worth to you?"),
    h("p", { class: "context" }, "Mark the ones you really want as high."),
    teams > 0 && [
      h("h2", { class: "caption" }, "Your team"),
      h("div", { class: "teams" }, teamButtons),
      h("h2", { class: "caption" }, "The goods"),
    ],
    h("ul", { class: "list" }, rows),
  ];
  const status = {
    draft: `${marks.high.filter(Boolean).length} of ${goods.length} marked high`,
    sending: "Sending your marks…",
    sent: "Your marks are in. Any change is sent at once.",
  }[stage];
  const send = { type: "button", class: "primary", id: "send", onclick: onsend };
  return { content, status, action: stage === "draft" && h("button", send, "Send") };
}
