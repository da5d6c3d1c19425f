// Plays a game that a page holds whole, as `packed_tree` in fairviz/player/games/tree.py wrote it.

import { traceIn } from "../player/data/trace.ts";
import { inflated, splitAtLine } from "../player/data/wire.ts";
import { Player, shapeOf } from "../player/player.ts";
import type { PlayerOptions } from "../player/types.ts";
import { h } from "../shared/dom.js";
import { Game, type GamePage } from "./game.ts";
import type { Position } from "./types.ts";

/** The scene's parameter that lists the moves. */
export const MOVES = "moves";
const IMPOSSIBLE = "This link has moves that cannot be made in this game, so it starts afresh.";

export async function unpackGame(packed: string) {
  const bytes = await inflated(packed);
  const [positions, start] = splitAtLine<Position[]>(bytes);
  function traceOf(run: string) {
    const [first, end] = run.split(" ").map(Number);
    return traceIn(bytes.slice(start + first, start + end));
  }
  return { positions, traceOf };
}

export type UnpackedGame = Awaited<ReturnType<typeof unpackGame>>;
type Settings = Pick<PlayerOptions, "scene" | "plotly" | "onSlide"> & { onward?: HTMLElement };

export class PackedGame {
  root: HTMLElement;
  player: Player | undefined;

  constructor({ positions, traceOf }: UnpackedGame, settings: Settings, signal: AbortSignal) {
    const { onward = h("div"), ...ofPlayer } = settings;
    const { scene } = settings;
    const board = h("div");
    const mistake = h(
      "p",
      { class: "fv fv-game-mistake", role: "alert", hidden: true },
      IMPOSSIBLE,
    );
    let builtWith = "";

    const showRun: GamePage["showRun"] = async (run, ofPosition) => {
      const [showing, options] = [{ run: traceOf(run) }, { ...ofPosition, ...ofPlayer }];
      const shape = JSON.stringify([shapeOf(showing), options.panels]);
      if (this.player && shape === builtWith) {
        this.player.options = options;
        return this.player.load(showing);
      }
      builtWith = shape;
      this.player?.dispose();
      this.player = new Player(board, showing, options);
    };
    const move: GamePage["move"] = (changes) => {
      mistake.hidden = true;
      scene.set(changes);
    };
    function refuseImpossibleMoves() {
      if (positions.some(({ moves }) => moves === (scene.scene[MOVES] ?? ""))) return;
      mistake.hidden = false;
      scene.set({ [MOVES]: null });
    }

    scene.subscribe(refuseImpossibleMoves, signal);
    refuseImpossibleMoves();
    const game = new Game({ scene, part: "", board, showRun, move, onward }, signal);
    this.root = game.root;
    this.root.prepend(mistake);
    signal.addEventListener("abort", () => this.player?.dispose());
    // The player measures the page, so the caller must first have put the game into it.
    queueMicrotask(() => signal.aborted || game.load({ path: MOVES, positions }));
  }
}
