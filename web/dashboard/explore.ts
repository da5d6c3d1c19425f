// Keeps Explore's player on the run that the scene's changes ask for.
// A change is put to a route of its own, which is several times quicker than a run of the page.

import type { Showing } from "../player/types.ts";
import { Changes } from "../player/what_if/changes.ts";
import { freshId } from "../scene/store.ts";
import { store } from "../scene/sync.ts";
import { appBase, whenIdle } from "../streamlit/index.ts";

/** `base` stands for all that the runs depend on but `changes`. */
export type Answer = Showing<string> & { base: string; changes: string };

const MILLISECONDS_BEFORE_THE_PAGE_FOLLOWS = 900;

export const changes = new Changes(store);
/** Some hosts do not pass our routes on. */
let hasRoute = true;
let timer = 0;

const wanted = () => store.scene.changes ?? "";

function tellPage() {
  if (!timer) return;
  clearTimeout(timer);
  timer = 0;
  store.post();
}

// Any other control is answered from the server's copy of the scene, so that must catch up first.
for (const type of ["pointerover", "focusin"]) {
  const isOutside = ({ target }: Event) =>
    !(target instanceof Element && target.closest(".fv-player"));
  addEventListener(type, (event) => isOutside(event) && tellPage(), { capture: true });
}

/** @returns Null if the page must answer instead. */
async function ask(): Promise<Answer | null> {
  if (!hasRoute || store.scene.s.startsWith("~")) return null;
  const parameters = Object.entries(store.scene).filter(([key]) => !key.includes("."));
  try {
    const response = await fetch(`${appBase()}api/run?${new URLSearchParams(parameters)}`);
    hasRoute = response.headers.has("x-fairviz") || response.status === 414;
    return hasRoute && response.ok ? await response.json() : null;
  } catch {
    return null;
  }
}

export class Explorer {
  show: (answer: Answer) => unknown;
  #shown: Answer | null = null;
  /** The page's latest, which may come just before the scene that it is for. */
  #offered: Answer | null = null;
  #isAsking = false;
  #askedFor = "";

  constructor(show: (answer: Answer) => unknown, signal: AbortSignal) {
    this.show = show;
    this.#askedFor = wanted();
    store.subscribe(() => this.#follow(), signal);
  }

  /** Something else is on screen, so the next answer is shown whatever it is. */
  forget() {
    this.#shown = null;
  }

  /** @param answer From a run of the page. */
  offer(answer: Answer) {
    this.#offered = answer;
    if (answer.base !== this.#shown?.base) this.#take(answer);
    else this.#follow();
  }

  #take(answer: Answer) {
    this.#shown = answer;
    this.show(answer);
    const refusals = answer.whatIf?.refusals ?? {};
    if (answer.changes === wanted() && Object.keys(refusals).length) changes.drop(refusals);
  }

  async #follow() {
    const [shown, offered, list] = [this.#shown, this.#offered, wanted()];
    if (!shown || shown.changes === list) this.#askedFor = list;
    else if (offered?.base === shown.base && offered.changes === list) this.#take(offered);
    else if (!this.#isAsking && this.#askedFor !== list) await this.#fetch(list);
  }

  async #fetch(list: string) {
    this.#isAsking = true;
    this.#askedFor = list;
    const answer = await ask();
    this.#isAsking = false;
    if (!answer) tellPage();
    else if (answer.base === this.#shown?.base) this.#take(answer);
    this.#follow();
  }
}

changes.onchange = () => {
  // The changed stream goes into My streams under this id.
  if (!store.scene["own.copy"]) store.set({ "own.copy": freshId() });
  clearTimeout(timer);
  timer = window.setTimeout(() => whenIdle(tellPage), MILLISECONDS_BEFORE_THE_PAGE_FOLLOWS);
};
