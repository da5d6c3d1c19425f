// Holds the list of My streams, and renames, deletes and undoes in it.
import { createElement, render } from "preact";
import type { CurrentStream, SavedStream } from "../dashboard/types.ts";
import { freshId } from "../scene/store.ts";
import { savedStreams, store } from "../scene/sync.ts";
import { h } from "../shared/dom.js";
import { ListView } from "./list_view.tsx";
import { recordOf } from "./stream_store.ts";

export class SavedList {
  readonly root = h("div", { class: "fv fv-saved", "data-testid": "fairviz-my-streams" });
  readonly undoStack: { done: string; undo(): void }[] = [];
  #current: CurrentStream | null = null;

  constructor() {
    savedStreams.subscribe(() => this.root.isConnected && this.#draw());
  }

  /** Gives the id of the current stream, if that is a saved one. */
  get currentId() {
    return store.scene["own.record"]?.split(".")[0];
  }

  receive(current: CurrentStream) {
    this.#current = current;
    this.#draw();
  }

  rename({ id, name: before }: SavedStream, name: string) {
    if (!name) return;
    this.undoStack.push({ done: `Renamed “${before}”.`, undo: () => this.#setName(id, before) });
    this.#setName(id, name);
  }

  remove(saved: SavedStream) {
    this.undoStack.push({ done: `Deleted “${saved.name}”.`, undo: () => savedStreams.save(saved) });
    savedStreams.remove(saved.id);
    this.root.querySelector("button")?.focus(); // The first button is Undo.
  }

  /** Adds the current stream to the list. */
  keep({ draft, name }: CurrentStream) {
    const saved = { id: freshId(), edit: freshId(), name, draft };
    store.set({ "own.record": recordOf(saved), name: savedStreams.freeName(name, saved.id) });
    savedStreams.save(saved);
    store.post();
  }

  #setName(id: string, name: string) {
    const saved = savedStreams.streams.get(id);
    if (!saved) return;
    savedStreams.save({ ...saved, name });
    if (id !== this.currentId) return;
    store.set({ name: savedStreams.streams.get(id)?.name ?? name });
    store.post();
  }

  #draw() {
    const current = this.#current;
    render(current && createElement(ListView, { list: this, current }), this.root);
  }
}
