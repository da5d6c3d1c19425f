// Keeps the address bar and the browser's history in step with the scene.
// An entry's address holds what its page shows; its state holds the whole scene.

import type { Parameters } from "../player/types.ts";
import { afterPainting, paced } from "../shared/throttle.ts";
import { appBase, filterHistoryEntries, followAddress } from "../streamlit/index.ts";
import { addressOf, pathOf } from "./address.ts";
import type { Store } from "./store.ts";

const STATE_VERSION = 1;
const MILLISECONDS_FOR_A_RELOAD = 15_000;
const opening = performance.getEntriesByType("navigation")[0];
const isFramed = window !== window.top;
// On a reload, a host page loads its frame from the address that it first gave it.
const FRAME_KEY = `fairviz ${opening?.name}`;
const embedding = [...new URLSearchParams(location.search)].filter(([key]) =>
  key.startsWith("embed"),
);

const sceneIn = (state: typeof history.state) =>
  state?.fairviz === STATE_VERSION ? state.scene : null;

/**
 * Guesses whether this frame's host page was just reloaded, which a frame is not told. Following a
 * link to that page instead would have lengthened the history, or come later.
 */
const wasJustLeft = (stored: { entries: number; written: number } | null) =>
  stored?.entries === history.length &&
  performance.timeOrigin - stored.written < MILLISECONDS_FOR_A_RELOAD;

/** Returns the scene from before a reload, if there was one. */
export function remembered(): Parameters | null {
  try {
    const stored = isFramed ? JSON.parse(sessionStorage.getItem(FRAME_KEY) ?? "null") : null;
    return sceneIn(history.state) ?? (wasJustLeft(stored) ? sceneIn(stored) : null);
  } catch {
    return null;
  }
}

export const pathShown = () => location.pathname.slice(new URL(appBase()).pathname.length);

export class History {
  store: Store;
  #opensEntry = false;
  #writeSoon = paced(() => afterPainting(() => this.#write()));

  constructor(store: Store) {
    this.store = store;
    store.subscribe(() => this.#follow());
    addEventListener("popstate", ({ state, isTrusted }) => {
      if (!isTrusted) return;
      this.#opensEntry = false;
      if (sceneIn(state)) store.restore(sceneIn(state));
      else store.isMoving = false;
    });
    addEventListener("pagehide", () => this.#write());
    filterHistoryEntries((state) => Boolean(sceneIn(state)) || !store.isMoving);
  }

  /** Saves the scene for Back to return to. Its next change opens a new entry. */
  leave() {
    this.#write();
    // An embedded player's history is the host page's, which is not ours to fill.
    this.#opensEntry = !embedding.length;
  }

  #follow() {
    const { update, scene, isSettled } = this.store;
    if (!update || update.isRefused) return;
    if (isSettled && update.at !== pathOf(scene)) {
      this.store.isMoving = true;
      this.#write({ moves: true });
      followAddress();
    } else if (this.#opensEntry) this.#write();
    else this.#writeSoon();
  }

  #write({ moves = false } = {}) {
    const { update, scene, outbox } = this.store;
    // Until the server has seen a restored scene, we do not know what its page shows.
    if (outbox?.restores) return;
    // While Streamlit is between two pages, the entry is not yet this scene's.
    if (!update || update.isRefused || (!moves && pathShown() !== pathOf(scene))) return;
    const state = { fairviz: STATE_VERSION, scene };
    const { url } = addressOf(scene, update, appBase(), embedding);
    const method = this.#opensEntry ? "pushState" : "replaceState";
    this.#opensEntry = false;
    try {
      history[method](state, "", url);
      const stored = { ...state, entries: history.length, written: Date.now() };
      if (isFramed) sessionStorage.setItem(FRAME_KEY, JSON.stringify(stored));
    } catch {
      // Storage is forbidden, or the address changed too often. The next change tries again.
    }
  }
}
