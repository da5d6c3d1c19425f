// One slide in the list, with its text and question.
import { button, chooser, h, iconButton, setChildren } from "../shared/dom.js";
import { remove } from "./undo.ts";
import { lectureStore, openSlide } from "./slide_scenes.ts";
import { choicesOf, detailsOf } from "./slides.ts";
import type { Slide } from "./types.ts";

const MOST_OPTIONS = 6;

export function field(
  label: string,
  write: (text: string) => unknown,
  more: Record<string, unknown> = {},
) {
  const attributes = { class: "fv-input", "aria-label": label, placeholder: label, maxlength: 300 };
  const input = h("input", { ...attributes, oninput: () => write(input.value), ...more });
  return input;
}

/** Setting a field to what it already holds would move the caret. */
export function fill(input: HTMLInputElement, text: string) {
  if (input.value !== text) input.value = text;
}

function whatIsMissing(slide: Slide) {
  const { labels, answer } = choicesOf(slide);
  if (!slide.question.trim()) return "Write the question.";
  if (labels.length < 2) return "Give it at least two options.";
  if (new Set(labels).size < labels.length) return "Two options are the same.";
  return answer < 0 ? "Mark the right option." : "";
}

/** It is built once, so that typing in it is never interrupted. */
export function slideRow(slide: Slide) {
  let place = 0;
  const edit = (changes: Partial<Slide>) => lectureStore.edit(slide.id, changes);
  function move(by: number) {
    lectureStore.put(slide, place + by);
    const [same, other] = by < 0 ? [up, down] : [down, up];
    (same.disabled ? other : same).focus();
  }
  const up = iconButton("up", "Move up", () => move(-1));
  const down = iconButton("down", "Move down", () => move(1));
  const [number, about] = [h("span", { class: "fv-slide-number" }), h("b")];
  const details = h("span", { class: "fv-muted" });
  const text = field("A line of text to show above it", (text) => edit({ text }));
  const prompt = field("Your question", (question) => edit({ question }));
  const reveal = field("Why (optional; shown with the answer)", (reveal) => edit({ reveal }));
  const kinds = [
    ["", "No question"],
    ["own", "Question"],
    ["next", "Who gets the next good?", "The algorithm gives the answer"],
  ];
  const asks = chooser("Question", kinds, (key) => edit({ asks: key as "own" }));
  const hint = h("span", { class: "fv-muted" });
  const choices = h("div", { class: "fv-slide-options" });
  const question = h("div", { class: "fv-slide-question" }, prompt, choices, reveal, hint);

  const options: { element: HTMLElement; mark: HTMLInputElement; input: HTMLInputElement }[] = [];
  function option(k: number) {
    const write = (label: string) =>
      edit({ options: options.map((_, j) => (j === k ? label : (slide.options[j] ?? ""))) });
    const input = field(`Option ${k + 1}`, write, { maxlength: 80 });
    const mark = h("input", {
      type: "radio",
      name: `right-${slide.id}`,
      "aria-label": `Option ${k + 1} is right`,
      title: "The right answer",
      onchange: () => edit({ right: k }),
    });
    return { element: h("div", { class: "fv-row" }, mark, input), mark, input };
  }

  function drawQuestion() {
    // There is always an empty option to type the next one in.
    const used = slide.options.findLastIndex(Boolean) + 1;
    while (options.length < Math.max(2, used, Math.min(used + 1, MOST_OPTIONS))) {
      options.push(option(options.length));
      choices.append(options[options.length - 1].element);
    }
    for (const [k, { mark, input }] of options.entries()) {
      mark.checked = k === slide.right;
      fill(input, slide.options[k] ?? "");
    }
    fill(prompt, slide.question);
    fill(reveal, slide.reveal);
    const { labels, answer } = choicesOf(slide);
    setChildren(hint, whatIsMissing(slide) || `The right answer is “${labels[answer]}”.`);
  }

  const element = h(
    "li",
    {},
    number,
    h("div", { class: "fv-slide-about" }, about, details),
    h(
      "div",
      { class: "fv-row fv-slide-actions" },
      button("Open", () => openSlide(slide, false), { title: "See it, or change and replace it" }),
      up,
      down,
      iconButton("remove", "Delete", () => remove(slide, place)),
    ),
    h("div", { class: "fv-row fv-slide-words" }, text, asks.element),
    question,
  );
  function draw(latest: Slide, index: number, count: number) {
    if (latest.scene !== slide.scene || !details.textContent)
      details.textContent = detailsOf(latest);
    [slide, place] = [latest, index];
    element.ariaLabel = `Scene ${index + 1}`;
    number.textContent = String(index + 1);
    about.textContent = slide.about;
    [up.disabled, down.disabled] = [index === 0, index === count - 1];
    fill(text, slide.text);
    asks.show(slide.asks);
    asks.element.lastElementChild?.toggleAttribute("hidden", !slide.has_next);
    question.hidden = slide.asks !== "own";
    if (!question.hidden) drawQuestion();
  }
  return { element, draw };
}
