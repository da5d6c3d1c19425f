// The small sheets that open where the visitor points: for a good, an agent, or a typed value.
import { button, h } from "../../shared/dom.js";
import { showSheet } from "../../shared/sheet.ts";
import type { Player } from "../player.ts";
import type { Child } from "../types.ts";
import { agentChip } from "../views/drawing.ts";
import { valueIn } from "./changes.ts";

function openSheet(
  player: Player,
  anchor: Element,
  title: string,
  fill: (close: () => void) => Child,
) {
  player.pause();
  showSheet(player.root, anchor, { title, look: "fv-what-if" }, fill);
}

/** Makes a form for values. `fields` has each label and its present value. */
function valueForm(fields: Record<string, string>, submit: (values: string[]) => void) {
  const inputs = Object.values(fields).map((value) =>
    h("input", { class: "fv-input", value, maxlength: 60, size: 7, autocomplete: "off" }),
  );
  const slip = h("p", { class: "fv-wrong", role: "alert" });
  const onsubmit = (event: Event) => {
    event.preventDefault();
    const values = inputs.map((input) => valueIn(input.value) ?? "");
    for (const [k, input] of inputs.entries()) input.ariaInvalid = String(!values[k]);
    if (values.every(Boolean)) submit(values);
    else slip.textContent = "Type a number from 0 up, such as 3, 2.5 or 7/3.";
  };
  const labels = Object.keys(fields).map((text, k) => h("label", {}, text, inputs[k]));
  const change = h("button", { class: "fv-button fv-primary" }, "Change");
  return h("form", { onsubmit }, h("div", { class: "fv-row" }, labels, change), slip);
}

export function openValues(player: Player, anchor: Element, agent: number) {
  const { name, high, low } = player.trace.agents[agent];
  openSheet(player, anchor, `${name}'s two values`, (close) =>
    valueForm({ High: high, Low: low }, (values) => {
      close();
      player.changes?.add("values", agent, ...values);
    }),
  );
}

export function isSwitch({ trace }: Player, agent: number) {
  const { high, low, roundsTo } = trace.agents[agent];
  return high !== low && !roundsTo;
}

/** Switches a cell, or asks for its value if the agent has values in between. */
export function changeCell(player: Player, anchor: Element, agent: number, good: number) {
  const { trace, changes } = player;
  const { name, high, low } = trace.agents[agent];
  if (high === low) return openValues(player, anchor, agent);
  if (isSwitch(player, agent)) {
    const isHigh = player.clickedCells(good)[agent] ?? trace.isHigh(agent, good);
    return changes?.add("cell", agent, good + 1, isHigh ? "L" : "H");
  }
  const value = trace.text(agent, trace.value(agent, good));
  openSheet(player, anchor, `Good ${good + 1}, to ${name}`, (close) =>
    valueForm({ [`From ${low} to ${high}`]: value }, ([typed]) => {
      close();
      changes?.add("cell", agent, good + 1, typed);
    }),
  );
}

function overrides(
  { trace, showing: { whatIf } }: Player,
  good: number,
  making: (...words: (string | number)[]) => () => void,
) {
  if (whatIf?.overrideRefusal) return h("p", { class: "fv-muted" }, whatIf.overrideRefusal);
  const others = trace.agents.map(
    (agent, i) =>
      i !== trace.recipients[good] &&
      button(agentChip(agent), making("give", good + 1, i), {
        "aria-label": `What if ${agent.name} had got it?`,
      }),
  );
  const free = whatIf?.overridden.includes(good + 1) && making("free", good + 1);
  return [
    trace.n > 1 &&
      h(
        "p",
        {},
        `What if it had gone, not to ${trace.agents[trace.recipients[good]].name}, but to`,
      ),
    h("div", { class: "fv-row" }, others, free && button("Let the algorithm choose", free)),
  ];
}

/** Offers a good's cells in a menu, for keyboards and for rows that are out of view. */
function cellChoice(player: Player, anchor: Element, good: number, close: () => void) {
  const who = h(
    "select",
    { class: "fv-select", "aria-label": "Whose values" },
    player.trace.agents.map(({ name }) => h("option", {}, name)),
  );
  const doing = (change: typeof changeCell) => () => {
    const agent = who.selectedIndex;
    close();
    change(player, anchor, agent, good);
  };
  const buttons = [
    button("Change this value", doing(changeCell)),
    button("High and low", doing(openValues)),
  ];
  return h("div", { class: "fv-row" }, "For", who, buttons);
}

export function openGood(player: Player, anchor: Element, good: number) {
  const { trace } = player;
  const [number, name] = [good + 1, trace.goodName(good)];
  const title = name === `g${number}` ? `Good ${number}` : `Good ${number}: ${name}`;
  openSheet(player, anchor, title, (close) => {
    const making =
      (...words: (string | number)[]) =>
      () => {
        close();
        player.changes?.add(...words);
      };
    const goThere = () => {
      close();
      player.jump(number);
    };
    return [
      overrides(player, good, making),
      h("hr"),
      h(
        "div",
        { class: "fv-row" },
        number !== player.step && button("Go to it", goThere),
        button("Move earlier", making("move", number, number - 1), { disabled: number === 1 }),
        button("Move later", making("move", number, number + 1), {
          disabled: number === trace.total,
        }),
        button("Add one after", making("add", number + 1)),
        button("Remove", making("remove", number)),
      ),
      cellChoice(player, anchor, good, close),
    ];
  });
}
