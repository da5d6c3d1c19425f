// The list of My streams, with rename, delete and undo.

import { downloadButton } from "../dashboard/sharing.ts";
import type { CurrentStream, SavedStream } from "../dashboard/types.ts";
import { freshId } from "../scene/store.ts";
import { library, openSaved, store } from "../scene/sync.ts";
import { button, h, popup, setChildren } from "../shared/dom.js";
import { emptyNote, storageNote } from "../shared/storage_note.tsx";
import { recordOf } from "./stream_store.ts";

const WHEN = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });

const counted = (count: number, noun: string) =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

const currentId = () => store.scene["own.record"]?.split(".")[0];

export class SavedList {
  #past: { done: string; undo(): void }[] = [];
  #current: CurrentStream | null = null;
  #rows: Map<string, { element: HTMLElement; draw(saved: SavedStream): void }> = new Map();
  #bar = h("div", { class: "fv-row" });
  #list = h("ul", { class: "fv-saved-list" });
  root = h(
    "div",
    { class: "fv fv-saved", "data-testid": "fairviz-my-streams" },
    this.#bar,
    this.#list,
  );

  constructor() {
    library.subscribe(() => this.#current && this.#draw());
  }

  receive(current: CurrentStream) {
    this.#current = current;
    this.#draw();
  }

  #rename(id: string, name: string) {
    const saved = library.streams.get(id);
    if (!saved) return;
    library.save({ ...saved, name });
    if (id !== currentId()) return;
    store.set({ name: library.streams.get(id)?.name ?? name });
    store.post();
  }

  #keep({ draft, name }: CurrentStream) {
    const saved = { id: freshId(), edit: freshId(), name, draft };
    store.set({ "own.record": recordOf(saved), name: library.freeName(name, saved.id) });
    library.save(saved);
    store.post();
  }

  /** A row is built once, so that a click that ends a renaming still lands. */
  #row(saved: SavedStream) {
    const { id } = saved;
    const rename = () => {
      const before = saved.name;
      if (!name.value.trim()) return draw(saved);
      this.#past.push({ done: `Renamed “${before}”.`, undo: () => this.#rename(id, before) });
      this.#rename(id, name.value);
    };
    const remove = () => {
      this.#past.push({ done: `Deleted “${saved.name}”.`, undo: () => library.save(saved) });
      library.remove(id);
      this.#bar.querySelector("button")?.focus();
    };
    const name = h("input", { class: "fv-input", maxlength: 190, onchange: rename });
    const [about, files] = [h("span", { class: "fv-muted" }), h("div", { class: "fv-menu" })];
    const actions = {
      Open: button("Open", () => openSaved(id, "explore")),
      Edit: button("Edit", () => openSaved(id, "build")),
      Download: button("Download", null),
      Delete: button("Delete", remove),
    };
    const draw = (latest: SavedStream) => {
      saved = latest;
      const { draft } = saved;
      name.value = saved.name;
      name.ariaLabel = `Name of ${saved.name}`;
      for (const [verb, each] of Object.entries(actions)) each.ariaLabel = `${verb} ${saved.name}`;
      const size = `${counted(draft.agents.length, "agent")}, ${counted(draft.goods.length, "good")}`;
      const mark = id === currentId() ? " The current stream." : "";
      about.textContent = `${size}. Edited ${WHEN.format(saved.updated)}.${mark}`;
      const file = { subject: "stream", draft, name: saved.name };
      setChildren(
        files,
        downloadButton("As JSON", { ...file, suffix: ".json" }),
        downloadButton("As CSV", { ...file, suffix: ".csv" }),
      );
    };
    const { Open, Edit, Download, Delete } = actions;
    const buttons = h("div", { class: "fv-row" }, Open, Edit, popup(Download, files), Delete);
    return { element: h("li", {}, name, about, buttons), draw };
  }

  #drawBar() {
    const [latest, current] = [this.#past.at(-1), this.#current];
    const isKept = library.streams.has(currentId() ?? "");
    const warning =
      "This browser is not storing them, so they last only until you leave. Download them.";
    let where = storageNote("Download a stream to keep a copy.");
    if (!library.streams.size) where = emptyNote("Streams that you edit or import are");
    if (!library.isDurable) where = h("span", { class: "fv-wrong" }, warning);
    const undo = () => this.#past.pop()?.undo();
    setChildren(
      this.#bar,
      latest && [h("span", { role: "status" }, latest.done), button("Undo", undo)],
      current && !isKept && button(`Keep “${current.name}” here`, () => this.#keep(current)),
      where,
    );
  }

  #draw() {
    this.#drawBar();
    const elements = library.list().map((saved) => {
      const row = this.#rows.get(saved.id) ?? this.#row(saved);
      this.#rows.set(saved.id, row);
      row.draw(saved);
      return row.element;
    });
    const shown = [...this.#list.children];
    if (elements.length !== shown.length || elements.some((each, k) => each !== shown[k]))
      this.#list.replaceChildren(...elements);
  }
}
