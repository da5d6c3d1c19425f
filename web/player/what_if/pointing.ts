// What a click on the stream does.

import type { PanelContext } from "../types.ts";
import { changeCell, isSwitch, openGood, openValues } from "./menus.ts";

/** Reads the data attribute `name` of whatever was pointed at. */
function pointedAt({ target }: Event, name: string) {
  const element = (target as Element).closest(`[data-${name}]`);
  return element && { element, number: Number(element.getAttribute(`data-${name}`)) };
}

export function listenToStream({ player }: PanelContext, picture: SVGElement) {
  const cellAt = (event: Event) => {
    const [agent, good] = [pointedAt(event, "agent"), pointedAt(event, "good")];
    if (!agent || !good || !player.changes || !good.element.hasAttribute("data-high")) return null;
    return { element: good.element, agent: agent.number - 1, good: good.number - 1 };
  };
  // A new run may redraw a cell between press and release, and the browser then sends no click.
  let pressed: ReturnType<typeof cellAt> = null;
  picture.addEventListener("pointerdown", (event) => {
    pressed = event.button === 0 ? cellAt(event) : null;
  });
  picture.addEventListener("pointerup", (event) => {
    const cell = cellAt(event);
    const isWherePressed = cell && cell.agent === pressed?.agent && cell.good === pressed.good;
    if (isWherePressed && isSwitch(player, cell.agent))
      changeCell(player, cell.element, cell.agent, cell.good);
    pressed = null;
  });
  picture.addEventListener("click", (event) => {
    const cell = cellAt(event);
    const [name, values, heading, column, adds] = [
      "name",
      "values",
      "heading",
      "column",
      "adds",
    ].map((each) => pointedAt(event, each));
    if (cell) {
      // Assistive tools click with no pointer, and a sheet opened on release would close again.
      if (!event.detail || !isSwitch(player, cell.agent))
        changeCell(player, cell.element, cell.agent, cell.good);
    } else if (name) player.focusOn(name.number);
    else if (values) openValues(player, values.element, values.number);
    else if (adds) player.changes?.add("add", player.trace.total + 1);
    else if (heading && player.changes && !player.view.quiz)
      openGood(player, heading.element, heading.number - 1);
    else if (column && (heading || !player.changes)) player.jump(column.number);
  });
}
