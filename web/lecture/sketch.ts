// Sums up a run in a few hundred bytes, from which a slide's thumbnail is drawn.
import type { Player } from "../player/player.ts";
import { range } from "../shared/dom.js";
import type { Sketch } from "./types.ts";

const [MOST_AGENTS, MOST_GOODS] = [8, 12];

export function sketchOf({ trace, measure }: Player): Sketch {
  const goods = range(Math.min(trace.m, MOST_GOODS));
  const agents = trace.agents.slice(0, MOST_AGENTS).map(({ colour }, agent) => {
    const letter = (good: number) =>
      "lhLH"[Number(trace.isHigh(agent, good)) + 2 * Number(trace.recipients[good] === agent)];
    return { colour, cells: goods.map(letter).join("") };
  });
  const percent = (agent: number, t: number) => {
    const [held, , most] = trace.terms(measure, agent, t).map(Number);
    return most ? Math.round(100 * Math.min(1, held / most)) : 100;
  };
  const line = goods.map((good) => Math.min(...range(trace.n).map((i) => percent(i, good + 1))));
  return { agents, line };
}
