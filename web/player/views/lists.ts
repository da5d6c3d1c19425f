// The views that are plain text: guarantees, bundles and pseudocode.
import { h, patchChildren } from "../../shared/dom.js";
import type { Moment, PanelContext, PanelView } from "../types.ts";
import { agentChip } from "./drawing.ts";

const UNDECIDED = 2;
const STATUSES = [
  ["–", "Not due", "fv-idle"],
  ["✓", "Holds", "fv-holds"],
  ["?", "Undecided, as the share is only bounded", "fv-idle"],
  ["✗", "Broken", "fv-broken"],
];
const MOST_GOODS_LISTED = 24;

function listView(
  title: string,
  help: string,
  empty: string,
  items: (moment: Moment) => HTMLElement[],
): PanelView {
  const list = h("ul", { class: "fv-list", tabindex: "0", "aria-label": title });
  return {
    title,
    help,
    element: list,
    draw(moment) {
      const rows = items(moment);
      patchChildren(list, rows.length ? rows : h("li", { class: "fv-muted" }, empty));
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
        return h(
          "li",
          { class: `fv-guarantee ${look}`, title: statement },
          h("span", { class: "fv-sign", role: "img", "aria-label": meaning }, sign),
          h(
            "span",
            {},
            h("b", {}, [title, covers].filter(Boolean).join(". ")),
            " ",
            h("span", { class: "fv-muted" }, status === UNDECIDED && "Undecided. ", reading),
          ),
        );
      }),
  );
}

export function bundlesView({ trace }: PanelContext) {
  const help = "The goods that each agent holds. Coloured goods are high for their owner.";
  return listView("Bundles", help, "", ({ t, current }) =>
    trace.agents.map((agent, i) => {
      const goods = trace.bundle(i, t);
      const high = `background:${agent.colour};color:${agent.ink};font-weight:600`;
      const chips = goods.slice(-MOST_GOODS_LISTED).map((good) =>
        h(
          "span",
          {
            class: good === current ? "fv-good fv-latest" : "fv-good",
            style: trace.isHigh(i, good) && high,
            title: `Good ${good + 1}, worth ${trace.text(i, trace.value(i, good))}`,
          },
          trace.goodName(good),
        ),
      );
      const count = `${goods.length} good${goods.length === 1 ? "" : "s"}`;
      const worth = trace.text(i, trace.held(i, t));
      return h(
        "li",
        { class: "fv-row fv-bundle" },
        agentChip(agent, h("span", { class: "fv-muted" }, `${count}, worth ${worth}`)),
        goods.length > chips.length && "…",
        chips,
      );
    }),
  );
}

export function codeView(context: PanelContext) {
  const { trace } = context;
  const help =
    "What the algorithm does with each good; n is the number of agents. The lines used for this good are lit.";
  return listView("Pseudocode", help, trace.algorithm.summary, ({ t, isPending }) => {
    const isOverridden = !context.isRival && context.player.showing.whatIf?.overridden.includes(t);
    return trace.algorithm.code.map(({ text, rule, depth }) => {
      const isLit = t > 0 && !isPending && (rule ? trace.rules(t).includes(rule) : !isOverridden);
      return h(
        "li",
        {
          class: isLit ? "fv-line fv-lit" : "fv-line",
          style: `padding-left:${0.5 + 1.2 * depth}em`,
          "aria-current": isLit && "step",
        },
        text,
      );
    });
  });
}
