// The small sheets that open where the visitor points: for a good, an agent, or a typed value.
import { button, clamp, h } from "../../shared/dom.js";
import { agentChip } from "../views/drawing.ts";
import { valueIn } from "./changes.ts";

/** @import { Player } from "../player.ts" */
/** @import { Child } from "../types.ts" */

/**
 * @param {Player} player
 * @param {Element} anchor
 * @param {string} title
 * @param {(close: () => void) => Child} fill
 */
function openSheet(player, anchor, title, fill) {
  const [near, opener] = [anchor.getBoundingClientRect(), document.activeElement];
  const close = () => sheet.hidePopover();
  const sheet = h(
    "div",
    { class: "fv-sheet fv-what-if", popover: "auto", role: "dialog", "aria-label": title },
    h("b", {}, title),
    fill(close),
  );
  sheet.addEventListener("toggle", () => {
    if (sheet.matches(":popover-open")) return;
    sheet.remove();
    if (opener instanceof HTMLElement && document.activeElement === document.body)
      opener.focus({ preventScroll: true });
  });
  player.pause();
  player.root.append(sheet);
  sheet.showPopover();
  sheet.style.left = `${clamp(near.left, 8, innerWidth - sheet.offsetWidth - 8)}px`;
  sheet.style.top = `${clamp(near.bottom + 4, 8, innerHeight - sheet.offsetHeight - 8)}px`;
  const field = sheet.querySelector("input");
  (field ?? sheet.querySelector("button"))?.focus({ preventScroll: true });
  field?.select();
}

/**
 * @param {Record<string, string>} fields Each label, and its present value.
 * @param {(values: string[]) => void} submit
 */
function valueForm(fields, submit) {
  const inputs = Object.values(fields).map((value) =>
    h("input", { class: "fv-input", value, maxlength: 60, size: 7, autocomplete: "off" }),
  );
  const slip = h("p", { class: "fv-wrong", role: "alert" });
  /** @param {Event} event */
  const onsubmit = (event) => {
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

/**
 * @param {Player} player
 * @param {Element} anchor
 * @param {number} agent
 */
export function openValues(player, anchor, agent) {
  const { name, high, low } = player.trace.agents[agent];
  openSheet(player, anchor, `${name}'s two values`, (close) =>
    valueForm({ High: high, Low: low }, (values) => {
      close();
      player.changes?.add("values", agent, ...values);
    }),
  );
}

/**
 * @param {Player} player
 * @param {number} agent
 */
export function isSwitch({ trace }, agent) {
  const { high, low, roundsTo } = trace.agents[agent];
  return high !== low && !roundsTo;
}

/**
 * An agent with two values has its cell switched; one with values in between is asked for one.
 * @param {Player} player
 * @param {Element} anchor
 * @param {number} agent
 * @param {number} good
 */
export function changeCell(player, anchor, agent, good) {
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

/**
 * @param {Player} player
 * @param {number} good
 * @param {(...words: (string | number)[]) => () => void} making
 */
function overrides({ trace, showing: { whatIf } }, good, making) {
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

/**
 * The way to a cell for a keyboard, and to one whose row is out of view.
 * @param {Player} player
 * @param {Element} anchor
 * @param {number} good
 * @param {() => void} close
 */
function cellChoice(player, anchor, good, close) {
  const who = h(
    "select",
    { class: "fv-select", "aria-label": "Whose values" },
    player.trace.agents.map(({ name }) => h("option", {}, name)),
  );
  /** @param {typeof changeCell} change */
  const doing = (change) => () => {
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

/**
 * @param {Player} player
 * @param {Element} anchor
 * @param {number} good
 */
export function openGood(player, anchor, good) {
  const { trace } = player;
  const [number, name] = [good + 1, trace.goodName(good)];
  const title = name === `g${number}` ? `Good ${number}` : `Good ${number}: ${name}`;
  openSheet(player, anchor, title, (close) => {
    /** @param {(string | number)[]} words */
    const making =
      (...words) =>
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
