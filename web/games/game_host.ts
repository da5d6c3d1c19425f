// Shows a game in the dashboard, where a move also goes into the history and to the server.

import { PlayerHost } from "../dashboard/player_host.ts";
import { copyLink } from "../dashboard/sharing.ts";
import { room } from "../room/room.ts";
import { ready, store } from "../scene/sync.ts";
import { button, h } from "../shared/dom.js";
import { afterPainting } from "../shared/throttle.ts";
import { Game, type GamePage } from "./game.ts";
import { BOARD } from "./moves.ts";
import type { GameData, Position } from "./types.ts";

const move: GamePage["move"] = (changes) => {
  store.port.leave(store.scene);
  store.set(changes);
  // A small game does not wait for the answer, which only renews a class's ballot and the page.
  afterPainting(() => store.post());
};

function outcomeOf({ isOver, result }: Position) {
  const { headline = "", story = "", scores = [] } = result ?? {};
  return isOver ? { headline, story, scores } : null;
}

/** The game whose end the class is told of. A page's next game may be made before its last goes. */
let followed: GameHost | undefined;

export class GameHost {
  game: Game;
  #link = copyLink("It opens this game, with every move.", "Link to this game");
  #lessons: HTMLElement;

  /** Makes the game's elements. `choose` asks the server to go on to another page. */
  constructor(plotlyPath: string, choose: (page: string) => void, signal: AbortSignal) {
    const board = h("div");
    const player = new PlayerHost(board, plotlyPath, signal);
    const showRun: GamePage["showRun"] = (run, options) =>
      player.receive({ showing: { run }, options });
    this.#lessons = button("Go on to the lessons", () => choose("lessons"), {
      class: "fv-button fv-primary",
    });
    const explore = button("Open in Explore", () => choose("explore"));
    const onward = h("div", { class: "fv-row fv-game-onward" }, this.#link, explore, this.#lessons);
    const prepare = (runs: string[]) => player.prepare(runs);
    const onposition = (position: Position) => {
      if (signal.aborted) return;
      followed = this;
      room.followGame(outcomeOf(position));
    };
    signal.addEventListener("abort", () => followed === this && room.followGame(null));
    this.game = new Game(
      { scene: store, part: BOARD, board, showRun, prepare, move, onposition, onward },
      signal,
    );
  }

  async receive(data: GameData & { hasLink: boolean; leadsToLessons: boolean }) {
    await ready;
    this.#link.hidden = !data.hasLink;
    this.#lessons.hidden = !data.leadsToLessons;
    this.game.load(data);
  }
}
