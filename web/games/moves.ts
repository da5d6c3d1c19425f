// Turns a move, or taking one back, into changes of the scene. It touches no browser API.

import type { ParameterChanges } from "../player/types.ts";
import { parametersFor } from "../player/view.ts";

export const BOARD = "board.";
const SEPARATOR = "_";

export const withMove = (moves: string, agent: number) =>
  moves ? moves + SEPARATOR + agent : String(agent);

export const withoutLastMove = (moves: string) =>
  moves.split(SEPARATOR).slice(0, -1).join(SEPARATOR);

/** Lists the lines of moves on the way to these, from the empty one. */
export const linesTo = (moves: string): string[] =>
  moves ? [...linesTo(withoutLastMove(moves)), moves] : [""];

/** Gives the changes that lead to these moves. The board's view starts again, as in scene.py. */
export const changesTo = (path: string, moves: string, part = BOARD): ParameterChanges => ({
  ...parametersFor({ step: null, measure: "", focus: null, quiz: "", guesses: [] }, part),
  [path]: moves || null,
});
