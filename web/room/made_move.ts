// Keeps the vote on a game's latest move, since making that move brings up the next question.
import { leadersOf } from "./asking.ts";
import type { Vote } from "./types.ts";

const MILLISECONDS_AT_LEAST = 6000;

export class MadeMove {
  #kept: { vote: Vote; isOnScreen(): boolean; isNew: boolean } | null = null;
  #onchange: () => void;

  constructor(onchange: () => void) {
    this.#onchange = onchange;
  }

  /** Keeps the vote, with the move that was made as its answer. */
  keep({ ballot, counts, total }: Vote, option: number, isOnScreen: () => boolean) {
    const how = leadersOf(counts).length > 1 ? "A tie, broken for" : "The class chose";
    const reveal = { answer: option, reason: `${how}: ${ballot.options[option].label}` };
    const kept = {
      vote: { ballot: { ...ballot, reveal }, counts, total },
      isOnScreen,
      isNew: true,
    };
    this.#kept = kept;
    setTimeout(() => {
      kept.isNew = false;
      this.#onchange();
    }, MILLISECONDS_AT_LEAST);
  }

  forget() {
    this.#kept = null;
  }

  /** Gives the vote while its move is on screen. After a few seconds it gives way to any news. */
  vote(hasNews: boolean) {
    if (!this.#kept?.isOnScreen() || (hasNews && !this.#kept.isNew)) this.forget();
    return this.#kept?.vote ?? null;
  }
}
