// Builds the parts of an exported lesson's screen.

import { button, type Child, chooser, h } from "../../shared/dom.js";
import { isRight, NUMBER_HINT, numberTyped, TOLD, verdictOn } from "./marking.ts";
import type { Guess, Prose, Question, Screen, Variant } from "./types.ts";

export const prose = (nodes: Prose[]): Child[] =>
  nodes.map((node) => (typeof node === "string" ? node : h(node[0], node[1], prose(node[2]))));

function numberForm(choose: (guess: Guess) => void) {
  const field = h("input", { class: "fv-input", "aria-label": "Your answer", autocomplete: "off" });
  const hint = h("span", { class: "fv-wrong", role: "alert" });
  const onsubmit = (event: Event) => {
    event.preventDefault();
    if (numberTyped(field.value)) choose(field.value.trim());
    else hint.textContent = NUMBER_HINT;
  };
  const check = button("Check", null, { type: "submit", class: "fv-button fv-primary" });
  return h("form", { class: "fv-row", onsubmit }, field, check, hint);
}

export function questionPart(
  question: Question,
  guess: Guess,
  choose: (guess: Guess) => void,
  more?: Child,
) {
  const { prompt, options, respond, reveal } = question;
  const row = (controls: Child) =>
    h("div", { class: "fv-row fv-question" }, prose(prompt), controls);
  if (guess === undefined) {
    if (respond === "number") return row(numberForm(choose));
    return row(!respond && options.map((label) => button(label, () => choose(label))));
  }
  const [look, sign] = isRight(question, guess) ? ["fv-right", "✓ "] : ["fv-wrong", "✗ "];
  const verdict = verdictOn(question, guess);
  const marked = guess === TOLD ? h("b", {}, verdict) : h("b", { class: look }, sign + verdict);
  return [
    row([more, button("Ask again", () => choose(undefined), { class: "fv-button fv-again" })]),
    h("div", { class: "fv-verdict" }, marked, " ", prose(reveal)),
  ];
}

export function variantTabs(
  { vary, variants }: Screen,
  chosen: Variant,
  choose: (label: string) => void,
) {
  const tabs = chooser(
    vary,
    variants.map(({ label }) => [label, label]),
    choose,
  );
  tabs.show(chosen.label);
  return h(
    "div",
    { class: "fv-row fv-variants" },
    h("b", {}, `${vary}:`),
    tabs.element,
    prose(chosen.outcome),
  );
}

/** Makes a table whose first row holds the headings. */
export function table([headings, ...rows]: string[][]) {
  const line = ([first, ...cells]: string[]) =>
    h(
      "tr",
      {},
      h("th", { scope: "row" }, first),
      cells.map((cell) => h("td", { class: cell.length > 16 && "fv-long" }, cell)),
    );
  const top = headings.map((heading) => h("th", { scope: "col" }, heading));
  return h(
    "div",
    { class: "fv fv-sheet-of-rows", tabindex: 0 },
    h("table", {}, h("thead", {}, h("tr", {}, top)), h("tbody", {}, rows.map(line))),
  );
}
