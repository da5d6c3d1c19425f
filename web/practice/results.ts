// Shows how a set of exercises went, and saves that as a file. Exported pages use it too.
import { button, h, icon } from "../shared/dom.js";

export interface Exercise {
  title: string;
  /** The first answer to it and to each of its spares: right, wrong, or null for none. */
  tries: (boolean | null)[];
}

const wordFor = (mark: boolean | null) =>
  mark === null ? "not answered" : mark ? "right" : "wrong";

/** Quotes a cell, and keeps a spreadsheet from taking it for a formula. */
const cell = (text: string) =>
  `"${text.replace(/(^\s*|; ?)('*[=+\-@])/g, "$1'$2").replaceAll('"', '""')}"`;

export function resultsCsv(set: string, exercises: Exercise[]) {
  const rows = exercises.flatMap(({ title, tries }) =>
    tries.flatMap((mark, k) =>
      k && mark === null ? [] : [[set, title, `${k + 1}`, wordFor(mark)]],
    ),
  );
  const lines = [["set", "exercise", "try", "result"], ...rows].map((row) => row.map(cell).join());
  return `\ufeff${lines.join("\r\n")}\r\n`;
}

function row({ title, tries: [first, ...spares] }: Exercise) {
  const words = [first, ...spares.filter((mark) => mark !== null)].map(wordFor).join(", then ");
  const [look, sign] =
    first === null ? ["fv-muted", ""] : first ? ["fv-right", "✓ "] : ["fv-wrong", "✗ "];
  return h("li", {}, h("span", {}, title), h("span", { class: look }, sign + words));
}

export function resultsPart(set: string, exercises: Exercise[]) {
  function save() {
    const file = new Blob([resultsCsv(set, exercises)], { type: "text/csv" });
    h("a", { href: URL.createObjectURL(file), download: `${set} results.csv` }).click();
  }
  const right = exercises.filter(({ tries }) => tries[0]).length;
  return h(
    "div",
    { class: "fv fv-results", "data-testid": "fairviz-results" },
    h("b", {}, `${right} of ${exercises.length} right at the first try`),
    h("ul", {}, exercises.map(row)),
    button([icon("save"), "Download results"], save),
  );
}
