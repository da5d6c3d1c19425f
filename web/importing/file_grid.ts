// Draws a file's own cells, with a mark on each row and column that says its role and changes it.
import { button, clamp, h, icon, popup, setChildren } from "../shared/dom.js";

/** The mark at the head of a row or a column; see fairviz/ui/building/importing/grid.py. */
interface Mark {
  /** Its place among the lines that have anything in them. */
  index: number;
  number: number;
  role: string;
  word: string;
  reason: string;
  /** Whether the line is an agent that is not picked. */
  isIdle: boolean;
  isDoubt: boolean;
  /** The role that one click gives it. */
  switch: string | null;
}

/** The rows, or the columns. `cut` says which are not on show, and `last` is the last number. */
type Side = { marks: Mark[]; choices: [string, string][]; cut: string; last: number };

type GridData = { name: string; size: string; row: Side; column: Side; cells: string[][] };

type Noun = "row" | "column";

type Click = [noun: Noun, number: number, role: string];

const OUT = "left out";
const LONG_TEXT = 18;
const ENDING = 14;
const NOUNS: Noun[] = ["row", "column"];

/** Makes an item for each mark, and a gap wherever lines are passed over. */
export const withGaps = <Item>(
  marks: { index: number }[],
  item: (k: number) => Item,
  gap: (count: number) => Item,
) =>
  marks.flatMap(({ index }, k) => {
    const passed = k ? index - marks[k - 1].index - 1 : 0;
    return passed ? [gap(passed), item(k)] : [item(k)];
  });

/** Splits off a long heading's ending, to keep it in view. A form's questions differ there. */
export function startAndEnding(text: string) {
  const letters = Array.from(text);
  if (letters.length <= LONG_TEXT) return [text];
  const space = letters.indexOf(" ", letters.length - ENDING);
  const at = space < 0 ? letters.length - ENDING : space;
  return [letters.slice(0, at).join(""), letters.slice(at).join("")];
}

const isLabel = ({ role }: Mark) => role === "heading" || role === "name";

const looks = (mark: Mark) => ({ "data-role": mark.role, "data-doubt": mark.isDoubt });

function cell(text: string, row: Mark, column: Mark, isPinned: boolean) {
  const roles = [row.role, column.role];
  const isOut = roles.includes(OUT);
  const classes = [
    isOut && "fv-file-out",
    (row.isIdle || column.isIdle) && "fv-muted",
    (row.isDoubt || column.isDoubt) && "fv-file-doubt",
    !isOut && [row, column].some(isLabel) && "fv-file-label",
    isPinned && "fv-file-pinned",
  ];
  const parts = roles.includes("heading") ? startAndEnding(text) : [text];
  return h(
    "td",
    { class: classes.filter(Boolean).join(" "), title: text.length > LONG_TEXT && text },
    h(
      "div",
      {},
      parts.map((part) => h("span", {}, part)),
    ),
  );
}

export class FileGrid {
  readonly #send: (clicks: Click[]) => void;
  /** Holds the unanswered clicks. All are sent each time, as Streamlit keeps only the last. */
  #pending: Click[] = [];
  #fileName = "";
  #scroller = h("div", { class: "fv-file-cells" });
  /** Headings and names stay in view beside the marks, whose size this cell has. */
  #corner = h("td");
  #foot = h("div", { class: "fv-file-foot" });
  root = h(
    "div",
    { class: "fv fv-file", "data-testid": "fairviz-file" },
    this.#scroller,
    this.#foot,
  );

  constructor(send: (clicks: Click[]) => void) {
    this.#send = send;
    new ResizeObserver(() => {
      const { width, height } = this.#corner.getBoundingClientRect();
      this.#scroller.style.setProperty("--marks-width", `${width}px`);
      this.#scroller.style.setProperty("--marks-height", `${height}px`);
    }).observe(this.#corner);
  }

  #sendClick(click: Click) {
    this.#pending = [...this.#pending, click];
    this.#send(this.#pending);
  }

  #mark(noun: Noun, side: Side, mark: Mark) {
    const { number, word, reason, isDoubt } = mark;
    const place = `${noun === "row" ? "Row" : "Column"} ${number}`;
    const stop = { tabindex: -1, "data-side": noun };
    const more = button(icon("down"), null, {
      ...stop,
      class: "fv-file-more",
      "aria-label": `Other roles for ${noun} ${number}`,
      "data-id": `more-${noun}-${number}`,
    });
    const choices = mark.switch === OUT ? [...side.choices, [OUT, "Left out"]] : side.choices;
    const items = choices.map(([role, title]) =>
      button(
        title,
        () => {
          more.click();
          more.focus();
          this.#sendClick([noun, number, role]);
        },
        { "aria-pressed": String(role === mark.role) },
      ),
    );
    const action = { [OUT]: "Leave it out", used: "Use it" }[mark.switch ?? ""] ?? "Change it";
    const main = button(
      [word, isDoubt && "?"],
      () => (mark.switch ? this.#sendClick([noun, number, mark.switch]) : more.click()),
      {
        ...stop,
        class: "fv-file-role",
        title: action,
        "aria-label": `${place}: ${word}${isDoubt ? ", in doubt" : ""}. ${action}`,
        "data-id": `${noun}-${number}`,
      },
    );
    const menu = h("div", { class: "fv-menu" }, h("b", {}, `${place} is`), items);
    return h(
      "th",
      { scope: noun === "row" ? "row" : "col" },
      h(
        "div",
        { class: "fv-file-head" },
        h("span", { class: "fv-file-number" }, number),
        h(
          "span",
          { class: "fv-file-mark", ...looks(mark) },
          main,
          side.choices.length > 0 && popup(more, menu),
        ),
      ),
      reason && h("p", { class: "fv-file-reason", title: reason }, reason),
    );
  }

  #table({ name, row, column, cells }: GridData) {
    const more = (count: number) => `${count.toLocaleString("en")} more`;
    const [headings, names] = [row.marks.findLastIndex(isLabel), column.marks.findIndex(isLabel)];
    const top = withGaps(
      column.marks,
      (k) => this.#mark("column", column, column.marks[k]),
      (count) => h("th", { class: "fv-file-gap", scope: "col" }, `… ${more(count)} …`),
    );
    const rows = withGaps(
      row.marks,
      (r) =>
        h(
          "tr",
          { class: r === headings && "fv-file-pinned" },
          this.#mark("row", row, row.marks[r]),
          withGaps(
            column.marks,
            (c) => cell(cells[r][c], row.marks[r], column.marks[c], c === names),
            () => h("td", { class: "fv-file-gap" }, "…"),
          ),
        ),
      (count) =>
        h(
          "tr",
          {},
          h("th", { class: "fv-file-gap", scope: "row" }, `⋮ ${more(count)}`),
          h("td", { colspan: top.length }),
        ),
    );
    return h(
      "table",
      {
        "aria-label": `${name}. Arrow keys move between the marks.`,
        onkeydown: (event: KeyboardEvent) => this.#moveFocus(event),
      },
      h("thead", {}, h("tr", {}, this.#corner, top)),
      h("tbody", {}, rows),
    );
  }

  /** Makes the form that leaves out, by its number, a line that is not on show. */
  #leaveOutForm(noun: Noun, { cut, last }: Side) {
    const field = h("input", {
      class: "fv-input",
      type: "number",
      min: 1,
      max: last,
      required: true,
      placeholder: noun,
      "aria-label": `Number of a ${noun} to leave out`,
      "data-id": `number-${noun}`,
    });
    const onsubmit = (event: Event) => {
      event.preventDefault();
      this.#sendClick([noun, field.valueAsNumber, OUT]);
    };
    const submit = button("Leave out", null, { type: "submit", "data-id": `submit-${noun}` });
    return h("form", { class: "fv-row", onsubmit }, h("p", {}, cut), field, submit);
  }

  #stops(noun: string | undefined) {
    return [...this.root.querySelectorAll("button")].filter((each) => each.dataset.side === noun);
  }

  /** Makes a button the one stop for Tab on its side. The arrows move within a side. */
  #makeTabStop(stop: HTMLElement) {
    for (const each of this.#stops(stop.dataset.side)) each.tabIndex = each === stop ? 0 : -1;
  }

  #moveFocus(event: KeyboardEvent) {
    const from = event.target as HTMLButtonElement;
    if (!from.dataset.side || event.altKey || event.ctrlKey || event.metaKey) return;
    const stops = this.#stops(from.dataset.side);
    const inMark = stops.filter((each) => from.closest("th")?.contains(each)).length;
    const down = from.dataset.side === "row" ? inMark : 0;
    const step = {
      ArrowLeft: -1,
      ArrowRight: 1,
      ArrowUp: -down,
      ArrowDown: down,
      Home: -stops.length,
      End: stops.length,
    }[event.key];
    if (!step) return;
    event.preventDefault();
    const to = stops[clamp(stops.indexOf(from) + step, 0, stops.length - 1)];
    this.#makeTabStop(to);
    to.focus();
  }

  draw(data: GridData) {
    const active = document.activeElement;
    const focused = this.root.contains(active) && active?.getAttribute("data-id");
    this.#pending = [];
    setChildren(this.#scroller, this.#table(data));
    setChildren(
      this.#foot,
      h(
        "p",
        {},
        `${data.size}. Click a mark to use or leave out its line; its arrow has other roles.`,
      ),
      NOUNS.map((noun) => data[noun].cut && this.#leaveOutForm(noun, data[noun])),
    );
    if (data.name !== this.#fileName) this.#scroller.scrollTo(0, 0);
    this.#fileName = data.name;
    for (const noun of NOUNS) this.#makeTabStop(this.#stops(noun)[0]);
    const again = focused && this.root.querySelector(`[data-id="${focused}"]`);
    if (!(again instanceof HTMLElement)) return;
    if (again.dataset.side) this.#makeTabStop(again);
    again.focus({ preventScroll: true });
  }
}
