// The pieces of an exported lesson's screen.
import { button, chooser, h } from "../../shared/dom.js";

/** @import { Child } from "../../player/types.ts" */
/** @import { Prose, Question, Screen } from "./types.ts" */

/** The guess of someone who only asked for the answer. */
export const TOLD = -1;

/**
 * @param {Prose[]} nodes
 * @returns {Child[]}
 */
export const prose = (nodes) =>
  nodes.map((node) => (typeof node === "string" ? node : h(node[0], node[1], prose(node[2]))));

/**
 * @param {Question} question
 * @param {number | undefined} guess
 * @param {(guess: number | undefined) => void} choose
 */
export function asked({ prompt, options, answer, reveal }, guess, choose) {
  /** @param {Child} controls */
  const row = (controls) => h("div", { class: "fv-row fv-question" }, prose(prompt), controls);
  if (guess === undefined) return row(options.map((label, k) => button(label, () => choose(k))));
  let [look, verdict] = ["fv-wrong", `✗ You said ${options[guess]}; the answer is ${answer}.`];
  if (options[guess] === answer) [look, verdict] = ["fv-right", `✓ Right: ${answer}.`];
  if (guess === TOLD) [look, verdict] = ["", `The answer is ${answer}.`];
  return [
    row(button("Ask again", () => choose(undefined), { class: "fv-button fv-again" })),
    h("div", { class: "fv-verdict" }, h("b", { class: look }, verdict), " ", prose(reveal)),
  ];
}

/**
 * @param {Screen} screen
 * @param {Screen["variants"][number]} chosen
 * @param {(label: string) => void} choose
 */
export function varied({ vary, variants }, chosen, choose) {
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

/** @param {string[][]} rows The first holds the headings. */
export function table([headings, ...rows]) {
  const line = (/** @type {string[]} */ [first, ...cells]) =>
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
