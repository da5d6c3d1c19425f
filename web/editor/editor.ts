// The stream editor. Edits apply here at once, and the whole draft then goes to the server.

import type { Library } from "../saved/stream_store.ts";
import type { Store } from "../scene/store.ts";
import { h, setChildren } from "../shared/dom.js";
import type { Value } from "./draft.ts";
import { Draft } from "./draft.ts";
import { drawGrid } from "./grid.tsx";
import { Outcome } from "./outcome.ts";
import { drawToolbar, GOODS_PER_PAGE } from "./toolbar.tsx";
import type { EditorData, SentOutcome } from "./types.ts";

export class Editor {
  store: Store;
  draft;
  data: EditorData | null = null;
  /** Each brings a control up to date without replacing it. */
  updates: (() => unknown)[] = [];
  outcome = new Outcome();
  toolbar = h("div", { class: "fv-row" });
  sheet = h("div", { class: "fv-editor-scroll" });
  root = h(
    "div",
    { class: "fv fv-editor", "data-testid": "fairviz-editor" },
    this.toolbar,
    this.sheet,
  );
  #drawn = "";

  constructor(store: Store, library: Library) {
    this.store = store;
    this.draft = new Draft(library, (stream) => store.post({ stream }));
    store.subscribe(() => (this.#drawn === this.#look() ? this.#mark() : this.draw()));
    this.root.addEventListener("keydown", (event) => {
      const isUndo = (event.ctrlKey || event.metaKey) && event.key.toLowerCase() === "z";
      if (!isUndo || event.target instanceof HTMLInputElement) return;
      event.preventDefault();
      this.travel(event.shiftKey ? "redo" : "undo");
    });
  }

  async receive(data: EditorData) {
    const isNew = await this.draft.follow(data.current);
    this.data = data;
    if (isNew) this.draw();
    else this.#mark();
  }

  receiveOutcome(outcome: SentOutcome) {
    this.outcome.latest = outcome;
    this.#mark();
  }

  get isTyping() {
    const chosen = this.store.scene["editor.typing"];
    return chosen ? chosen === "1" : this.draft.cameWithOtherValues;
  }

  set isTyping(isOn) {
    this.store.set({ "editor.typing": isOn ? "1" : "0" });
  }

  /** Whether a narrow screen shows high, low and the movers. A wide one always does. */
  get isUnfolded() {
    return this.store.scene["editor.unfolded"] === "1";
  }

  set isUnfolded(isOn) {
    this.store.set({ "editor.unfolded": isOn ? "1" : null });
  }

  get first() {
    const last = Math.max(0, (this.draft.value?.goods.length ?? 0) - GOODS_PER_PAGE);
    return Math.min(Number(this.store.scene["editor.first"] ?? 0), last);
  }

  set first(good) {
    this.store.set({ "editor.first": good > 0 ? String(Math.floor(good)) : null });
  }

  /**
   * Typing changes the draft but redraws nothing, so that the click which ended it still lands.
   */
  change(
    edit: (value: Value) => unknown,
    { redraw = true, focus }: { redraw?: boolean; focus?: string } = {},
  ) {
    this.draft.edit(edit);
    if (redraw) this.draw(focus);
    else this.#refresh();
  }

  travel(direction: "undo" | "redo") {
    this.draft[direction]();
    this.draw();
  }

  /** An input whose text and label follow the draft. */
  field(
    id: string,
    label: () => string,
    read: () => string,
    write: (text: string) => unknown,
    look: string,
  ) {
    const input = h("input", {
      class: `fv-input ${look}`,
      "data-id": id,
      maxlength: 200,
      spellcheck: "false",
      onchange: () => this.change(() => write(input.value.trim()), { redraw: false }),
    });
    this.updates.push(() =>
      Object.assign(input, { value: read(), title: read(), ariaLabel: label() }),
    );
    return input;
  }

  /** @param focus The id of the control to leave the focus on. */
  draw(focus: string | null | undefined = document.activeElement?.getAttribute("data-id")) {
    const { value } = this.draft;
    if (!value || !this.data) return;
    this.#drawn = this.#look();
    this.updates = [];
    setChildren(this.toolbar, drawToolbar(this, value, this.data.settings));
    setChildren(this.sheet, drawGrid(this, value, this.data.settings));
    this.#refresh();
    if (!focus) return;
    const target = this.#control(focus);
    (target?.matches(":enabled") ? target : this.toolbar.querySelector("button"))?.focus({
      preventScroll: true,
    });
  }

  #control(id: string): HTMLElement | null {
    return this.root.querySelector(`[data-id="${CSS.escape(id)}"]`);
  }

  #look() {
    return `${this.isTyping} ${this.isUnfolded} ${this.first}`;
  }

  #refresh() {
    for (const update of this.updates) update();
    this.#mark();
  }

  /** Shows what the server made of the draft, as far as it is still true. */
  #mark() {
    const { value } = this.draft;
    if (!value || !this.data) return;
    const { current, mistaken, run } = this.data;
    const isHeard = !this.store.outbox?.stream;

    for (const field of this.root.querySelectorAll("[aria-invalid]")) field.ariaInvalid = null;
    for (const id of isHeard ? mistaken : [])
      this.#control(id)?.setAttribute("aria-invalid", "true");
    const isMistakeFolded = mistaken.some((id) => /^(high|low)-/.test(id));
    this.root.classList.toggle("fv-folded", !this.isUnfolded && !isMistakeFolded);

    const recipients = this.outcome.follow(value, isHeard && !current.hasMistake ? run : null);
    for (const cell of this.root.querySelectorAll(".fv-receives")) {
      cell.classList.remove("fv-receives");
      cell.removeAttribute("aria-description");
    }
    recipients.slice(this.first, this.first + GOODS_PER_PAGE).forEach((agent, k) => {
      const cell = this.#control(`cell-${agent}-${this.first + k}`);
      cell?.classList.add("fv-receives");
      cell?.setAttribute("aria-description", "gets this good");
    });
  }
}
