// Makes a question's screens: the buttons while it is open, then the answer and the class's bars.

import { percentOf, sharesOf, totalOf } from "../room/tally.ts";
import type { Option } from "../room/types.ts";
import { h } from "../shared/dom.js";
import type { Question, View } from "./types.ts";

/** Gives a row its option's colours, and puts the option's tag in front. */
function withBadge(option: Option, index: number, row: HTMLElement) {
  // The page's policy forbids style attributes, but not this.
  if (option.colour) row.style.setProperty("--colour", option.colour);
  if (option.ink) row.style.setProperty("--ink", option.ink);
  const tag = option.tag ?? (index < 26 ? String.fromCharCode(65 + index) : `${index + 1}`);
  row.prepend(h("span", { class: "badge", "aria-hidden": "true" }, tag));
  return row;
}

const heading = ({ prompt, context }: Question) => [
  h("h1", {}, prompt),
  context.map((line) => h("p", { class: "context" }, line)),
];

export function votingScreen(
  question: Question,
  choice: number | null,
  isSending: boolean,
  onchoose: (choice: number) => void,
) {
  const buttons = question.options.map((option, index) => {
    const facts = (option.facts ?? []).map((fact) => [h("span", {}, fact), " "]);
    const attributes = {
      type: "button",
      id: `option-${index}`,
      class: "option",
      "aria-label": option.label,
      "aria-describedby": facts.length ? `facts-${index}` : null,
      "aria-pressed": `${index === choice}`,
      onclick: () => onchoose(index),
    };
    const words = h(
      "span",
      { class: "words" },
      h("strong", {}, option.label),
      facts.length > 0 && h("span", { class: "facts", id: `facts-${index}` }, facts),
    );
    return withBadge(option, index, h("button", attributes, words, h("span", { class: "tick" })));
  });
  let status = "Your vote is in. You can change it until the reveal.";
  if (choice === null) status = "Tap one to vote.";
  else if (isSending) status = "Sending your vote…";
  return { content: [heading(question), h("div", { class: "list" }, buttons)], status };
}

/** Tells a student how their vote fared. */
export function verdict(
  { options, reveal }: Question,
  choice: number | null,
): [tone: string, title: string, detail: string] {
  const answer = reveal?.answer ?? null;
  const own = choice === null ? "You did not vote." : `You chose ${options[choice].label}.`;
  if (answer === null) return ["plain", "The votes are in", own];
  const title = `The answer is ${options[answer].label}`;
  if (choice === answer) return ["right", "✓ You were right", `${title}.`];
  return [choice === null ? "plain" : "wrong", title, own];
}

export function resultScreen(question: Question, { choice = null, counts = [] }: View) {
  const [tone, title, detail] = verdict(question, choice);
  const [total, shares] = [totalOf(counts), sharesOf(counts)];
  const rows = question.options.map((option, index) => {
    const isAnswer = index === question.reveal?.answer;
    const bar = h("span", { class: "bar" });
    bar.style.setProperty("--part", `${100 * shares[index]}%`);
    const line = h(
      "span",
      { class: "line" },
      h("strong", {}, option.label),
      isAnswer && h("span", { class: "pill right" }, "✓ answer"),
      index === choice && h("span", { class: "pill" }, "you"),
      h("span", { class: "count" }, percentOf(shares[index])),
    );
    const row = h("li", { class: "result" }, h("span", { class: "words" }, line, bar));
    return withBadge(option, index, row);
  });
  const reason = question.reveal?.reason;
  const content = [
    h("h1", { class: "asked" }, question.prompt),
    h(
      "section",
      { class: `verdict ${tone}`, "data-testid": "fairviz-verdict" },
      h("h2", {}, title),
      h("p", {}, detail),
      reason && h("p", { class: "reason" }, reason),
    ),
    h("h2", { class: "caption" }, `The class: ${total} ${total === 1 ? "vote" : "votes"}`),
    h("ul", { class: "list" }, rows),
  ];
  return { content, spoken: `${title}. ${detail}` };
}
