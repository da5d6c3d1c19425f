// Draws the table of scores: a row for each algorithm, with ratios as bars and the best marked.
import { h } from "../shared/dom.js";

interface Cell {
  text: string;
  /** Gives the bar's length, as the least and the most that it can be. */
  bar: [number, number] | null;
  isBest: boolean;
}

/** Holds what analysis/scoreboard.py sends. Each column has a cell for each row. */
export interface Scoreboard {
  rows: { title: string; isYou: boolean }[];
  numbers: { title: string; help: string; isChosen?: boolean; cells: Cell[] }[];
  words: { title: string; cells: string[] }[];
  note: string;
}

function numberCell({ text, bar, isBest }: Cell) {
  const part = (look: string, length: number) =>
    length > 0 && h("span", { class: look, style: `width:${100 * length}%` });
  return h(
    "td",
    { class: isBest ? "fv-top-score" : null },
    text,
    isBest && h("span", { role: "img", "aria-label": "the best" }, " ★"),
    bar &&
      h("div", { class: "fv-ratio" }, part("fv-sure", bar[0]), part("fv-unsure", bar[1] - bar[0])),
  );
}

export function scoreboard({ rows, numbers, words, note }: Scoreboard) {
  const headings = h(
    "tr",
    {},
    h("th", { scope: "col" }, "Algorithm"),
    numbers.map(({ title, help, isChosen }) =>
      h("th", { scope: "col", title: help, "aria-sort": isChosen && "other" }, title),
    ),
    words.map(({ title }) => h("th", { scope: "col", class: "fv-in-words" }, title)),
  );
  const body = rows.map(({ title, isYou }, k) =>
    h(
      "tr",
      { class: isYou ? "fv-your-score" : null },
      h("th", { scope: "row" }, title),
      numbers.map(({ cells }) => numberCell(cells[k])),
      words.map(({ cells }) => h("td", { class: "fv-in-words" }, cells[k] || "–")),
    ),
  );
  return h(
    "div",
    { class: "fv fv-scoreboard", "data-testid": "fairviz-scoreboard" },
    h(
      "div",
      { class: "fv-scores", tabindex: "0", role: "region", "aria-label": "The scores" },
      h("table", {}, h("thead", {}, headings), h("tbody", {}, body)),
    ),
    h("p", { class: "fv-muted" }, note),
  );
}
