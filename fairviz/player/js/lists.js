// The views that are plain text: guarantees, bundles and pseudocode.
import { h, patchChildren } from "./dom.js";
import { agentChip } from "./drawing.js";
import { lookUp } from "./trace.js";

const STATUSES = [
  ["–", "Not due", "fv-idle"],
  ["✓", "Holds", "fv-holds"],
  ["?", "Undecided, as the share is only bounded", "fv-idle"],
  ["✗", "Broken", "fv-broken"],
];
const MOST_GOODS_LISTED = 24;

function listView(title, help, empty, items) {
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

export function guaranteesView({ trace }) {
  const help =
    "What the paper proves for this algorithm, checked against the allocation at this step. Each line names the agent closest to the limit.";
  return listView(
    "Guarantees",
    help,
    "Nothing is guaranteed here. Watch the ratios instead.",
    ({ t }) =>
      trace.guarantees.map(({ title, help: statement, status, readings, covers }) => {
        const [sign, meaning, look] = STATUSES[status[t]];
        return h(
          "li",
          { class: `fv-guarantee ${look}`, title: statement },
          h("span", { class: "fv-sign", role: "img", "aria-label": meaning }, sign),
          h(
            "span",
            {},
            h("b", {}, [title, lookUp(covers, t)].filter(Boolean).join(". ")),
            " ",
            h(
              "span",
              { class: "fv-muted" },
              (status[t] === 2 ? "Undecided. " : "") + lookUp(readings, t),
            ),
          ),
        );
      }),
  );
}

export function bundlesView({ trace }) {
  return listView(
    "Bundles",
    "The goods that each agent holds. Coloured goods are high for their owner.",
    "",
    ({ t }) =>
      trace.agents.map((agent, i) => {
        const goods = trace.bundle(i, t);
        const chips = goods.slice(-MOST_GOODS_LISTED).map((good) =>
          h(
            "span",
            {
              class: good === t - 1 ? "fv-good fv-latest" : "fv-good",
              style: trace.isHigh(i, good)
                ? `background:${agent.colour};color:${agent.ink};font-weight:600`
                : null,
              title: `Good ${good + 1}, worth ${trace.text(i, trace.values[i][good])}`,
            },
            trace.goods[good],
          ),
        );
        const earlier = goods.length - chips.length;
        return h(
          "li",
          { class: "fv-row fv-bundle" },
          agentChip(
            agent,
            h(
              "span",
              { class: "fv-muted" },
              `${goods.length} good${goods.length === 1 ? "" : "s"}, worth ${trace.text(i, trace.own[i][t])}`,
            ),
          ),
          earlier > 0 && "…",
          chips,
        );
      }),
  );
}

export function codeView({ trace }) {
  const help =
    "What the algorithm does with each good; n is the number of agents. The lines used for this good are lit.";
  return listView("Pseudocode", help, trace.algorithm.summary, ({ t }) =>
    trace.algorithm.code.map(({ text, rule, depth }) => {
      const isLit = t > 0 && (!rule || lookUp(trace.rules, t - 1).includes(rule));
      return h(
        "li",
        {
          class: isLit ? "fv-line fv-lit" : "fv-line",
          style: `padding-left:${0.5 + 1.2 * depth}em`,
          "aria-current": isLit && "step",
        },
        text,
      );
    }),
  );
}
