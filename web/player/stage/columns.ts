// Holds what can be pointed at on the stage: a face under each pile, and in a game the pile itself.
import { button, h, setChildren } from "../../shared/dom.js";
import type { Player } from "../player.ts";
import type { Agent, Box } from "../types.ts";
import { agentTag, setAttributes, setText, textWidth } from "../views/drawing.ts";
import type { Pile, Sight } from "./piles.ts";
import type { Floor } from "./placing.ts";

const giveButton = (player: Player, { name }: Agent, agent: number, look: string) =>
  button("", () => player.give?.(agent), { class: look, "aria-label": `Give to ${name}` });

function columnOf(player: Player, agent: Agent, owner: number) {
  const pile = h("div", {
    class: "fv-pile",
    "data-testid": "fairviz-pile",
    "data-agent": owner + 1,
  });
  const face = button(
    [agentTag(agent), h("span", { class: "fv-who" }, agent.brief)],
    () => player.set({ focus: player.view.focus === owner ? null : owner }),
    {
      class: "fv-face",
      "data-testid": "fairviz-face",
      "data-agent": owner + 1,
      "aria-label": `See it as ${agent.name} does`,
      title: `See it as ${agent.name} does`,
    },
  );
  const give = giveButton(player, agent, owner, "fv-give");
  const words = h("span", { class: "fv-give-words" });
  return { element: h("div", { class: "fv-stage-column" }, pile, face), pile, face, give, words };
}

/** Keeps each agent's elements from step to step, so that the keyboard's focus stays where it is. */
export function stageColumns(player: Player, agents: Agent[]) {
  const element = h("div", { class: "fv-stage-columns" });
  const others = h("div", { class: "fv-row fv-give-others" });
  const columns = new Map<number, ReturnType<typeof columnOf>>();
  let arranged = "";

  function columnFor(owner: number) {
    const column = columns.get(owner) ?? columnOf(player, agents[owner], owner);
    columns.set(owner, column);
    return column;
  }

  function arrange(owners: number[], canGive: boolean) {
    const focused = document.activeElement;
    for (const { element, pile, face, give, words } of owners.map(columnFor)) {
      if (canGive) give.replaceChildren(words, pile);
      element.replaceChildren(canGive ? give : pile, face);
    }
    element.replaceChildren(...owners.map((owner) => columnFor(owner).element));
    const offstage = agents.flatMap((agent, i) => {
      if (!canGive || owners.includes(i)) return [];
      const give = giveButton(player, agent, i, "fv-give-other");
      give.title = agent.name;
      give.append(agentTag(agent));
      return [give];
    });
    setChildren(
      others,
      offstage.length > 0 && [owners.length ? "Or give to" : "Give to", offstage],
    );
    if (focused instanceof HTMLElement && element.contains(focused))
      focused.focus({ preventScroll: true });
  }

  function draw(
    { trace, eyes }: Sight,
    piles: Pile[],
    floor: Floor,
    unit: number,
    canGive: boolean,
    box: Box,
  ) {
    const owned = piles.filter((pile): pile is Pile & { owner: number } => pile.owner !== null);
    const owners = owned.map(({ owner }) => owner);
    if (arranged !== `${owners} ${canGive}`) arrange(owners, canGive);
    arranged = `${owners} ${canGive}`;
    setAttributes(element, {
      style: `left:${floor.left}px;--column:${floor.column}px;--base:${floor.base}px;--pile:${floor.blockWidth}px`,
      class: floor.isRoomy ? "fv-stage-columns" : "fv-stage-columns fv-stage-narrow",
    });
    for (const { owner, worth } of owned) {
      const { pile, face, words } = columnFor(owner);
      const offer = `Give to ${agents[owner].brief}`;
      if (canGive)
        setText(words, textWidth(offer, box.em, box) < floor.column - box.em ? offer : "Give");
      setAttributes(pile, {
        "data-worth": trace.text(eyes, worth),
        style: `height:${Number(worth) * unit}px`,
      });
      setAttributes(face, { "aria-pressed": String(owner === eyes) });
    }
  }
  return { element, others, draw };
}
