// Plays a game on the stage. It shows the position that the scene's moves lead to, and adds a move
// when a pile is clicked. Python has worked out every position, and no part of this needs a server.

import type { ParameterChanges } from "../player/types.ts";
import type { Scene } from "../scene/scene.ts";
import { button, h, setChildren } from "../shared/dom.js";
import { changesTo, withMove, withoutLastMove } from "./moves.ts";
import { resultView } from "./result.ts";
import type { BoardOptions, GameData, Position } from "./types.ts";

const PHONE = "(max-width: 700px)";
const MILLISECONDS_OF_A_SLIP = 700;

/** Holds what a game needs of the page that it is in. */
export interface GamePage {
  scene: Scene;
  /** Gives the prefix of the player's parameters. */
  part: string;
  /** Holds the player. */
  board: HTMLElement;
  /** Shows a packed run in the player. */
  showRun(run: string, options: BoardOptions): Promise<unknown>;
  /** Gets ready to show any of these runs at once. */
  prepare?(runs: string[]): void;
  /** Changes the scene for a move, or for taking one back. */
  move(changes: ParameterChanges): void;
  /** Hears of each position once it is on the stage. */
  onposition?(position: Position): void;
  /** Holds the ways on from a result, such as its link. */
  onward: HTMLElement;
}

export class Game {
  root: HTMLElement;
  #page: GamePage;
  #data: GameData = { path: "", positions: [] };
  #shown: Position | undefined;
  #wasRewound = false;
  #words = h("div", { class: "fv-game-words", "aria-live": "polite" });
  #undo = button("Undo", () => this.#goTo(withoutLastMove(this.#moves)));
  #restart = button("Start again", () => this.#goTo(""));
  #takingBack = h("div", { class: "fv-row" }, this.#undo, this.#restart);
  #banner: HTMLElement;

  constructor(page: GamePage, signal: AbortSignal) {
    this.#page = page;
    const actions = h("div", { class: "fv-game-actions" }, this.#takingBack, page.onward);
    this.#banner = h("div", { class: "fv fv-game-banner", hidden: true }, this.#words, actions);
    this.root = h("div", { class: "fv-game" }, this.#banner, page.board);
    page.scene.subscribe(() => this.#follow(), signal);
  }

  load(data: GameData) {
    this.#data = data;
    this.#follow();
  }

  get #moves() {
    return this.#page.scene.scene[this.#data.path] ?? "";
  }

  /** Tells whether the scene has moves whose position has yet to come. */
  get #isWaiting() {
    return this.#shown?.moves !== this.#moves;
  }

  #goTo(moves: string) {
    this.#page.move(changesTo(this.#data.path, moves, this.#page.part));
  }

  #give = (agent: number) => {
    if (!this.#isWaiting && !this.#shown?.isOver) this.#goTo(withMove(this.#moves, agent));
  };

  async #follow() {
    const [{ path, positions }, { part }] = [this.#data, this.#page];
    const position = positions.find(({ moves }) => moves === this.#moves) ?? positions[0];
    if (!position) return;
    const step = this.#page.scene.scene[`${part}step`];
    const isRewound = step !== undefined && Number(step) !== position.options.step;
    const isNew = position !== this.#shown;
    const mustShow = isNew || isRewound !== this.#wasRewound;
    [this.#shown, this.#wasRewound] = [position, isRewound];
    this.root.ariaBusy = String(this.#isWaiting);
    this.root.classList.toggle("fv-game-rewound", isRewound);
    if (!mustShow) return;

    const hadFocus = this.#page.board.contains(document.activeElement);
    const give = path && !position.isOver ? this.#give : undefined;
    // The piles get the step buttons' room, until somebody steps away by key or by link.
    const parts = [...(position.options.hides ?? []), ...(give ? ["steps"] : [])];
    const hides = parts.filter((part) => !isRewound || part !== "steps");
    await this.#page.showRun(position.run, { ...position.options, part, hides, give });
    if (position !== this.#shown) return;
    if (isNew) this.#drawBanner(position, hadFocus);
    this.#page.onposition?.(position);
    const next = positions.filter(({ moves }) => withoutLastMove(moves) === position.moves);
    this.#page.prepare?.(next.map(({ run }) => run));
  }

  #drawBanner({ moves, isOver, task, prompt, result }: Position, hadFocus: boolean) {
    const { path } = this.#data;
    const wasPlaying = this.#words.hasChildNodes() && !this.root.matches(".fv-game-judged");
    const ending = result && resultView(result);
    setChildren(
      this.#words,
      ending ?? [
        task && h("p", { class: "fv-game-task" }, task),
        h("p", { class: "fv-game-prompt" }, prompt),
      ],
    );
    this.#banner.hidden = !(result || prompt);
    this.#page.onward.hidden = !result;
    this.#takingBack.hidden = !path;
    this.#undo.disabled = this.#restart.disabled = !moves;
    this.root.classList.toggle("fv-game-judged", Boolean(result));
    this.root.classList.toggle("fv-game-over", isOver);
    this.root.classList.toggle("fv-game-alone", Boolean(task));
    if (!ending || !wasPlaying) return;
    // One tap too many must not land on a button that has just taken the pile's place.
    this.#banner.style.pointerEvents = "none";
    setTimeout(() => this.#banner.style.removeProperty("pointer-events"), MILLISECONDS_OF_A_SLIP);
    // The button that made the last move is gone.
    if (hadFocus) ending.focus({ preventScroll: true });
    // A phone has room for the result and its evidence only if all above them scrolls away.
    if (matchMedia(PHONE).matches) this.#banner.scrollIntoView();
  }
}
