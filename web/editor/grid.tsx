// The editor's table: a row for each agent and a column for each good.
// drafts.py names the field that a mistake is in by the ids given here.

import type { DraftValue } from "../dashboard/types.ts";
import { button, h, iconButton, range } from "../shared/dom.js";
import type { Editor } from "./editor.ts";
import { GOODS_PER_PAGE } from "./toolbar.tsx";
import type { Settings } from "./types.ts";

/**
 * Buttons to move an entry earlier or later, and to remove it.
 * @param lists Each holds one item for the entry.
 */
function movers(
  editor: Editor,
  kind: "agent" | "good",
  index: number,
  name: () => string,
  lists: unknown[][],
) {
  const count = lists[0].length;
  /** @param to Where the entry goes, if anywhere. */
  const mover = (
    icon: string,
    action: "earlier" | "later" | "remove",
    disabled: boolean,
    to?: number,
  ) => {
    const edit = () => {
      for (const list of lists) {
        const taken = list.splice(index, 1);
        if (to !== undefined) list.splice(to, 0, ...taken);
      }
    };
    const focus = `${kind}-${action}-${to ?? index}`;
    const control = iconButton(icon, "", () => editor.change(edit, { focus }), {
      class: "fv-tool",
      "data-id": `${kind}-${action}-${index}`,
      disabled,
    });
    editor.updates.push(() => {
      control.title = action === "remove" ? `Remove ${name()}` : `Move ${name()} ${action}`;
      control.ariaLabel = control.title;
    });
    return control;
  };
  const isAgent = kind === "agent";
  return h(
    "div",
    { class: "fv-movers" },
    mover(isAgent ? "up" : "back", "earlier", index === 0, index - 1),
    mover(isAgent ? "down" : "next", "later", index === count - 1, index + 1),
    mover("remove", "remove", isAgent && count === 1),
  );
}

function cell(editor: Editor, { agents, goods }: DraftValue, row: number, good: number) {
  const agent = agents[row];
  const { cells } = agent;
  const text = () => {
    if (cells[good] === "H") return agent.high;
    return cells[good] === "L" ? agent.low : cells[good];
  };
  const label = () => `${agent.name}, ${goods[good]}`;
  const write = (typed: string) => {
    if (typed === agent.high) cells[good] = "H";
    else if (typed === agent.low) cells[good] = "L";
    else cells[good] = /^[hl]$/.test(typed) ? typed.toUpperCase() : typed;
  };
  const toggle = () =>
    editor.change(() => (cells[good] = cells[good] === "H" ? "L" : "H"), { redraw: false });
  const id = `cell-${row}-${good}`;
  const control = editor.isTyping
    ? editor.field(id, label, text, write, "fv-cell")
    : button("", toggle, { class: "fv-button fv-cell", "data-id": id });
  editor.updates.push(() => {
    const isHigh = cells[good] === "H";
    control.classList.toggle("fv-high", isHigh);
    if (control instanceof HTMLInputElement) return;
    control.textContent = text();
    control.ariaPressed = String(isHigh);
    control.ariaLabel = `${label()}: ${text()}`;
  });
  return h("td", {}, control);
}

function agentHeadings(editor: Editor, { agents }: DraftValue, row: number) {
  const agent = agents[row];
  const setting = (key: "name" | "high" | "low", label: () => string, look: string) =>
    editor.field(
      `${key}-${row}`,
      label,
      () => agent[key],
      (text) => (agent[key] = text),
      look,
    );
  const name = setting("name", () => `Name of agent ${row + 1}`, "fv-agent-name");
  const details = h(
    "div",
    {},
    setting("high", () => `High value of ${agent.name}`, "fv-level"),
    setting("low", () => `Low value of ${agent.name}`, "fv-level"),
    movers(editor, "agent", row, () => agent.name, [agents]),
  );
  return [h("th", { scope: "row" }, name), h("td", { class: "fv-agent-details" }, details)];
}

function goodHeading(editor: Editor, { agents, goods }: DraftValue, good: number) {
  const name = () => goods[good];
  return h(
    "th",
    { scope: "col" },
    movers(editor, "good", good, name, [goods, ...agents.map((agent) => agent.cells)]),
    editor.field(
      `good-${good}`,
      () => `Name of good ${good + 1}`,
      name,
      (text) => (goods[good] = text),
      "fv-cell",
    ),
  );
}

export function drawGrid(editor: Editor, value: DraftValue, { palette }: Settings) {
  const shown = range(Math.min(GOODS_PER_PAGE, value.goods.length), editor.first);
  const levels = ["High", "Low"].map((text) => h("span", { class: "fv-level" }, text));
  const headings = h(
    "tr",
    {},
    h("th", { scope: "col", class: "fv-muted" }, h("span", { class: "fv-agent-name" }, "Agent")),
    h("th", { scope: "col", class: "fv-muted fv-agent-details" }, h("div", {}, levels)),
    shown.map((good) => goodHeading(editor, value, good)),
  );
  const rows = value.agents.map((_, row) => {
    const [colour, ink] = palette[row % palette.length];
    return h(
      "tr",
      { style: `--colour:${colour};--ink:${ink}` },
      agentHeadings(editor, value, row),
      shown.map((good) => cell(editor, value, row, good)),
    );
  });
  return h("table", {}, h("thead", {}, headings), h("tbody", {}, rows));
}
