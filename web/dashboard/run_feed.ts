// Supplies the runs that the scene's changes ask for, from whichever route answers.
// It touches no browser API: run_routes.ts has the routes themselves.

import type { Showing } from "../player/types.ts";
import type { Scene } from "../scene/scene.ts";

/** Holds the runs for a list of `changes`. `base` stands for all else that they depend on. */
export type Runs = Showing<string> & { base: string; changes: string };

export interface Routes {
  /** Fetches the scene's runs, or gives null if the page must answer instead. */
  fetchRuns(): Promise<Runs | null>;
  /** Asks for a run of the page, whose answer comes to `RunFeed.receiveFromPage`. */
  rerunPage(): void;
}

export class RunFeed {
  #scene: Scene;
  #routes: Routes;
  #show: (runs: Runs) => void;
  #shown: Runs | null = null;
  /** Holds the page's latest answer, which may come just before the scene that it is for. */
  #fromPage: Runs | null = null;
  #isFetching = false;
  #askedFor: string;

  constructor(scene: Scene, routes: Routes, show: (runs: Runs) => void, signal?: AbortSignal) {
    this.#scene = scene;
    this.#routes = routes;
    this.#show = show;
    this.#askedFor = this.#wanted;
    scene.subscribe(() => this.#catchUp(), signal);
  }

  get #wanted() {
    return this.#scene.scene.changes ?? "";
  }

  /** Notes that something else is on screen, so that the page's next answer is always shown. */
  reset() {
    this.#shown = null;
  }

  /** Takes in the runs that each run of the page brings, asked for or not. */
  receiveFromPage(runs: Runs) {
    this.#fromPage = runs;
    if (runs.base !== this.#shown?.base) this.#deliver(runs);
    else this.#catchUp();
  }

  #deliver(runs: Runs) {
    this.#shown = runs;
    this.#show(runs);
  }

  /** Gets the wanted runs if they are not on screen, with one request under way at most. */
  #catchUp() {
    const [shown, fromPage, wanted] = [this.#shown, this.#fromPage, this.#wanted];
    if (!shown || shown.changes === wanted) this.#askedFor = wanted;
    else if (fromPage?.base === shown.base && fromPage.changes === wanted) this.#deliver(fromPage);
    else if (!this.#isFetching && this.#askedFor !== wanted) this.#request(wanted);
  }

  async #request(changes: string) {
    this.#isFetching = true;
    this.#askedFor = changes;
    const runs = await this.#routes.fetchRuns();
    this.#isFetching = false;
    if (!runs) this.#routes.rerunPage();
    else if (runs.base === this.#shown?.base) this.#deliver(runs);
    this.#catchUp();
  }
}
