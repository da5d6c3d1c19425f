// Describes a game as fairviz/player/games/position.py writes it.

import type { PlayerOptions } from "../player/types.ts";

export type BoardOptions = Omit<PlayerOptions, "scene" | "plotly">;

export interface Result {
  /** Gives the lowest ratio reached, exactly. */
  ratio: string;
  headline: string;
  story: string;
  /** Lists the visitor's ratio, then any to hold it against. */
  scores: { name: string; text: string }[];
}

export interface Position {
  /** Gives the moves that lead here, as the scene writes them. */
  moves: string;
  /** Holds the packed run. */
  run: string;
  options: Omit<BoardOptions, "part">;
  isOver: boolean;
  task: string;
  prompt: string;
  result: Result | null;
}

export interface GameData {
  /** Names the parameter that lists the moves. It is "" if they are not made on the stage. */
  path: string;
  /** Holds every position of a small game, from the first. Of any other, it holds the latest. */
  positions: Position[];
}
