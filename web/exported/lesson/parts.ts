// Builds the parts of an exported lesson's screen.

import { button, type Child, chooser, h } from "../../shared/dom.js";
import type { Guess, Prose, Question, Screen, Variant } from "./types.ts";

/** The guess of someone who only asked for the answer. */
export const TOLD = -1;

export const prose = (nodes: Prose[]): Child[] =>
  nodes.map((node) => (typeof node === "string" ? node : h(node[0], node[1], prose(node[2]))));

export function questionPart(
  { prompt, options, answer, reveal }: Question,
  guess: Guess,
  choose: (guess: Guess) => void,
) {
  const row = (controls: Child) =>
    h("div", { class: "fv-row fv-question" }, prose(prompt), controls);
  if (guess === undefined) return row(options.map((label, k) => button(label, () => choose(k))));
  let [look, verdict] = ["fv-wrong", `✗ You said ${options[guess]}; the answer is ${answer}.`];
  if (options[guess] === answer) [look, verdict] = ["fv-right", `✓ Right: ${answer}.`];
  if (guess === TOLD) [look, verdict] = ["", `The answer is ${answer}.`];
  return [
    row(button("Ask again", () => choose(undefined), { class: "fv-button fv-again" })),
    h("div", { class: "fv-verdict" }, h("b", { class: look }, verdict), " ", prose(reveal)),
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
