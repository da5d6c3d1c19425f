// Draws a stream outside the player, in the same cells: coloured if high, and otherwise grey.
import { h, shorten } from "../shared/dom.js";

interface Agent {
  name: string;
  tag: string;
  colours: [fill: string, ink: string];
}

type Cell = [text: string, agent: number, isHigh: boolean];

/** Holds what charts/stream_grid.py sends. */
export interface StreamGrid {
  label: string;
  agents: Agent[];
  goods: { number: number; name: string }[];
  rows: { title: string; agent?: number; note?: string; cells: Cell[] }[];
  /** Gives the number of a good to draw attention to. */
  marked?: number | null;
  /** Says that a cell holds the tag of the agent who got the good, and not a value. */
  showsRecipients?: boolean;
}

const LONGEST_VALUE = 8;

const coloured = ({ colours }: Agent) => `--colour:${colours[0]};--ink:${colours[1]}`;

const box = (text: string, agent: Agent, isHigh: boolean, title = text) =>
  h(
    "span",
    { class: `fv-stream-cell${isHigh ? " fv-stream-high" : ""}`, style: coloured(agent), title },
    shorten(text, LONGEST_VALUE),
  );

function keyTo({ agents, rows }: StreamGrid) {
  const shown = new Set(rows.flatMap(({ cells }) => cells.map(([, agent]) => agent)));
  return [
    h("p", { class: "fv-muted" }, "A cell names who got the good. Coloured: high for that agent."),
    h(
      "ul",
      { class: "fv-stream-key" },
      agents.map(
        (agent, k) =>
          shown.has(k) &&
          h(
            "li",
            {},
            box(agent.tag, agent, true),
            h("span", { class: "fv-who", title: agent.name }, agent.name),
          ),
      ),
    ),
  ];
}

export function streamGrid(data: StreamGrid) {
  const { label, agents, goods, rows, marked, showsRecipients } = data;
  const look = (k: number) => (goods[k].number === marked ? "fv-stream-marked" : null);
  const headings = goods.map(({ number, name }, k) =>
    h(
      "th",
      { scope: "col", class: look(k), title: name || null },
      number,
      !showsRecipients && name && h("div", {}, name),
    ),
  );
  const body = rows.map(({ title, agent, note, cells }) =>
    h(
      "tr",
      {},
      h(
        "th",
        { scope: "row", title },
        h("div", {}, agent !== undefined && h("i", { style: coloured(agents[agent]) }), title),
        note && h("div", { class: "fv-stream-note" }, note),
      ),
      cells.map(([text, owner, isHigh], k) =>
        h(
          "td",
          { class: look(k) },
          box(text, agents[owner], isHigh, showsRecipients ? agents[owner].name : text),
        ),
      ),
    ),
  );
  return h(
    "div",
    { class: "fv fv-stream-grid", "data-testid": "fairviz-stream-grid" },
    h(
      "div",
      { class: "fv-stream-scroll", tabindex: "0", role: "region", "aria-label": label },
      h("table", {}, h("thead", {}, h("tr", {}, h("td"), headings)), h("tbody", {}, body)),
    ),
    showsRecipients && keyTo(data),
  );
}
