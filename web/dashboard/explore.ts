// Keeps Explore's player on the run that the scene's changes ask for.
// A change is put to a route of its own, which is several times quicker than a run of the page.
import { Changes } from "../player/what_if/changes.ts";
import { store } from "../scene/sync.ts";
import { freshId } from "../scene/store.ts";
import { whenIdle } from "../streamlit/status.ts";
import { appBase } from "../streamlit/scripts.ts";

/** @import { Showing } from "../player/types.ts" */
/**
 * `base` stands for all that the runs depend on but `changes`.
 * @typedef {Showing<string> & {base: string, changes: string}} Answer
 */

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
  const isOutside = (/** @type {Event} */ { target }) =>
    !(target instanceof Element && target.closest(".fv-player"));
  addEventListener(type, (event) => isOutside(event) && tellPage(), { capture: true });
}

/** @returns {Promise<Answer | null>} Null if the page must answer instead. */
async function ask() {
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
  /** @type {Answer | null} */
  #shown = null;
  /** @type {Answer | null} The page's latest, which may come just before the scene that it is for. */
  #offered = null;
  #isAsking = false;
  #askedFor = "";

  /**
   * @param {(answer: Answer) => unknown} show
   * @param {AbortSignal} signal
   */
  constructor(show, signal) {
    this.show = show;
    this.#askedFor = wanted();
    store.subscribe(() => this.#follow(), signal);
  }

  /** Something else is on screen, so the next answer is shown whatever it is. */
  forget() {
    this.#shown = null;
  }

  /** @param {Answer} answer From a run of the page. */
  offer(answer) {
    this.#offered = answer;
    if (answer.base !== this.#shown?.base) this.#take(answer);
    else this.#follow();
  }

  /** @param {Answer} answer */
  #take(answer) {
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

  /** @param {string} list */
  async #fetch(list) {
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
