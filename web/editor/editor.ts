// The stream editor. Edits apply here at once, and the whole draft then goes to the server.
import { h, setChildren } from "../shared/dom.js";
import { Draft } from "./draft.ts";
import { drawGrid } from "./grid.ts";
import { Outcome } from "./outcome.ts";
import { drawToolbar, GOODS_PER_PAGE } from "./toolbar.ts";

/** @import { Value } from "./draft.ts" */
/** @import { EditorData, SentOutcome } from "./types.ts" */
/** @import { Library } from "../saved/stream_store.ts" */
/** @import { Store } from "../scene/store.ts" */

export class Editor {
  /** @type {EditorData | null} */
  data = null;
  /** @type {(() => unknown)[]} Each brings a control up to date without replacing it. */
  updates = [];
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

  /**
   * @param {Store} store
   * @param {Library} library
   */
  constructor(store, library) {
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

  /** @param {EditorData} data */
  async receive(data) {
    const isNew = await this.draft.follow(data.current);
    this.data = data;
    if (isNew) this.draw();
    else this.#mark();
  }

  /** @param {SentOutcome} outcome */
  receiveOutcome(outcome) {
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
   * @param {(value: Value) => unknown} edit
   * @param {{redraw?: boolean, focus?: string}} [options]
   */
  change(edit, { redraw = true, focus } = {}) {
    this.draft.edit(edit);
    if (redraw) this.draw(focus);
    else this.#refresh();
  }

  /** @param {"undo" | "redo"} direction */
  travel(direction) {
    this.draft[direction]();
    this.draw();
  }

  /**
   * An input whose text and label follow the draft.
   * @param {string} id
   * @param {() => string} label
   * @param {() => string} read
   * @param {(text: string) => unknown} write
   * @param {string} look
   */
  field(id, label, read, write, look) {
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

  /** @param {string | null} [focus] The id of the control to leave the focus on. */
  draw(focus = document.activeElement?.getAttribute("data-id")) {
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

  /**
   * @param {string} id
   * @returns {HTMLElement | null}
   */
  #control(id) {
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
