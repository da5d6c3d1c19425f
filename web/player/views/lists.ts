// The views that are plain text: guarantees and pseudocode.
import { button, h } from "../../shared/dom.js";
import type { Moment, PanelContext, PanelView } from "../types.ts";
import { setAttributes, setText } from "./drawing.ts";
import { type Shapes, shape, show } from "./shapes.ts";

const [UNDECIDED, BROKEN] = [2, 3];
const STATUSES = [
  ["–", "Not due", "fv-idle"],
  ["✓", "Holds", "fv-holds"],
  ["?", "Undecided, as the share is only bounded", "fv-idle"],
  ["✗", "Broken", "fv-broken"],
];

function listView(
  title: string,
  help: string,
  empty: string,
  items: (moment: Moment) => Shapes[],
): PanelView {
  const list = h("ul", { class: "fv-list", tabindex: "0", "aria-label": title });
  return {
    title,
    help,
    element: list,
    draw(moment) {
      const rows = items(moment);
      show(list, rows.length ? rows : shape("li", { class: "fv-muted" }, empty));
    },
  };
}

export function guaranteesView({ trace }: PanelContext) {
  const help =
    "What is proved for this algorithm, unless marked as not promised, checked against the allocation at this step. Each line names the agent closest to the limit.";
  return listView(
    "Guarantees",
    help,
    "Nothing is guaranteed here. Watch the ratios instead.",
    ({ t }) =>
      trace.guaranteesAt(t).map(({ title, help: statement, status, reading, covers }) => {
        const [sign, meaning, look] = STATUSES[status];
        return shape(
          "li",
          { class: `fv-guarantee ${look}`, title: statement },
          shape("span", { class: "fv-sign", role: "img", "aria-label": meaning }, sign),
          shape(
            "span",
            {},
            shape("b", {}, [title, covers].filter(Boolean).join(". ")),
            " ",
            shape("span", { class: "fv-muted" }, status === UNDECIDED && "Undecided. ", reading),
          ),
        );
      }),
  );
}

/** Sums up the guarantees in one line, which opens them and the other details. */
export function guaranteesLine(context: PanelContext, toggle: () => void) {
  const element = button("", toggle, {
    title: "Show the guarantees, the code and more",
    "data-testid": "fairviz-guarantees",
  });
  return {
    element,
    draw(t: number, isOpen: boolean) {
      const statuses = context.trace.guaranteeStatuses(t);
      const count = (status: number) => statuses.filter((each) => each === status).length;
      let [text, look] = statuses.length
        ? ["✓ Guarantees hold", "fv-right"]
        : ["No guarantees", ""];
      if (count(UNDECIDED)) [text, look] = [`? ${count(UNDECIDED)} undecided`, ""];
      if (count(BROKEN)) [text, look] = [`✗ ${count(BROKEN)} broken`, "fv-wrong"];
      setText(element, `${text} ${isOpen ? "▾" : "▸"}`);
      setAttributes(element, { class: `fv-link-button ${look}`, "aria-expanded": String(isOpen) });
    },
  };
}

export function codeView(context: PanelContext) {
  const { trace } = context;
  const help =
    "What the algorithm does with each good; n is the number of agents. The lines used for this good are lit.";
  return listView("Pseudocode", help, trace.algorithm.summary, ({ t, isPending }) => {
    const isOverridden = !context.isRival && context.player.showing.whatIf?.overridden.includes(t);
    return trace.algorithm.code.map(({ text, rule, depth }) => {
      const isLit = t > 0 && !isPending && (rule ? trace.rules(t).includes(rule) : !isOverridden);
      return shape(
        "li",
        {
          class: isLit ? "fv-line fv-lit" : "fv-line",
          style: `padding-left:${0.5 + 1.2 * depth}em`,
          "aria-current": isLit ? "step" : null,
        },
        text,
      );
    });
  });
}
