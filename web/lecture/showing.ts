// Says what a slide can show, and what it does show. The dashboard and exported files share this.
import type { Parameters } from "../player/types.ts";

export type Kind = "text" | "run" | "game" | "chart" | "page";
/** Holds what a lecturer chose for a slide. */
export interface Choices {
  shows: string[];
  until: number | null;
  asks: "" | "own" | "next";
}

export const MOST_PANELS = 2;
/** An algorithm's name follows these; see fairviz/lessons/slide_charts.py. */
export const [SPREAD, OVER_TIME] = ["spread-", "over-time-"];
/** A slide of the opening game can show this in place of the game. */
export const GAME_TREE = "game-tree";
/** The parameters that list a game's moves. */
export const MOVES = [
  "duel.moves",
  "attack.moves",
  "perfect.given",
  "perfect.sent",
  "endless.given",
  "endless.sent",
  "learn.moves",
];

/** Lists the scene's charts, of which a slide shows the first unless another is chosen. */
export function chartsOf(scene: Parameters, algorithms: Record<string, string> = {}): string[][] {
  const view = scene.page === "play" && scene["play.view"];
  if (view === "endless" && !scene["endless.playing"])
    return [
      ["foresight", "The picture"],
      ["value-map", "The map of two agents' values"],
    ];
  if (view === "perfect" && (scene["perfect.side"] ?? "chart") === "chart")
    return [
      ["by-length", "By length"],
      ["by-foresight", "By foresight"],
    ];
  if (scene.page !== "compare") return [];
  const ofEach = (kind: string) =>
    Object.entries(algorithms).map(([name, title]) => [kind + name, title]);
  const others =
    scene["compare.view"] === "many"
      ? ofEach(SPREAD)
      : [["scoreboard", "The table"], ...ofEach(OVER_TIME)];
  return [["tradeoff", "The picture"], ...others];
}

export function kindOf(scene: Parameters): Kind {
  if (!Object.keys(scene).length) return "text";
  if (chartsOf(scene).length) return "chart";
  if (scene.page === "play") return "game";
  return (scene.page ?? "explore") === "explore" ? "run" : "page";
}

/** Gives the panels or the chart on show. With none, the page keeps its own. */
export function shownOf(scene: Parameters, { shows, asks }: Choices) {
  const kind = kindOf(scene);
  if (kind === "text" || kind === "page") return [];
  if (shows.length) return shows;
  if (kind === "chart") return [chartsOf(scene)[0][0]];
  if (kind === "game") {
    const isAllocating = (scene["play.view"] ?? "allocate") === "allocate";
    const seesAhead = scene["duel.opponent"] === "proposition-5.1";
    return isAllocating && !seesAhead ? ["stage"] : ["stage", "stream"];
  }
  if (scene.versus) return ["stream", "ratios"];
  if (scene.presented) return scene.presented.split("_").slice(0, MOST_PANELS);
  return asks === "next" || scene.quiz ? ["stream", "state"] : ["stage"];
}
