// Holds the stream editor's state. An edit applies here at once, and then goes to the server.
import { createElement, render } from "preact";
import type { StreamStore } from "../saved/stream_store.ts";
import type { Store } from "../scene/store.ts";
import { h } from "../shared/dom.js";
import { Draft, type EditedStream } from "./draft.ts";
import { Grid } from "./grid.tsx";
import { Outcome } from "./outcome.ts";
import { GOODS_PER_PAGE, Toolbar } from "./toolbar.tsx";
import type { EditorData, SentOutcome } from "./types.ts";

export class Editor {
  readonly root = h("div", { class: "fv fv-editor", "data-testid": "fairviz-editor" });
  readonly outcome = new Outcome();
  readonly draft: Draft;
  /** The box in which the table scrolls. */
  readonly scroller = this.root.appendChild(h("div", { class: "fv-editor-scroll" }));
  readonly #toolbar = this.root.insertBefore(h("div", { class: "fv-row" }), this.scroller);
  readonly #store: Store;
  #data: EditorData | null = null;

  constructor(store: Store, savedStreams: StreamStore) {
    this.#store = store;
    this.draft = new Draft(savedStreams, (stream) => store.post({ stream }));
    store.subscribe(() => this.root.isConnected && this.#draw());
    this.root.addEventListener("keydown", (event) => {
      const isUndo = (event.ctrlKey || event.metaKey) && event.key.toLowerCase() === "z";
      if (!isUndo || event.target instanceof HTMLInputElement) return;
      event.preventDefault();
      this.travel(event.shiftKey ? "redo" : "undo");
    });
  }

  async receive(data: EditorData) {
    await this.draft.follow(data.current);
    this.#data = data;
    this.#draw();
  }

  receiveOutcome(outcome: SentOutcome) {
    this.outcome.latest = outcome;
    this.#draw();
  }

  /** Says whether the cells are fields to type in, and not buttons that switch high and low. */
  get isTyping() {
    const chosen = this.#store.scene["editor.typing"];
    return chosen ? chosen === "1" : this.draft.cameWithOtherValues;
  }

  set isTyping(isOn) {
    this.#store.set({ "editor.typing": isOn ? "1" : "0" });
  }

  /** Says whether a narrow screen shows high, low and the order buttons, as a wide one does. */
  get isUnfolded() {
    return this.#store.scene["editor.unfolded"] === "1";
  }

  set isUnfolded(isOn) {
    this.#store.set({ "editor.unfolded": isOn ? "1" : null });
  }

  /** Gives the first good in the table, counting from 0. */
  get firstGood() {
    const last = Math.max(0, (this.draft.value?.goods.length ?? 0) - GOODS_PER_PAGE);
    return Math.min(Number(this.#store.scene["editor.first"] ?? 0), last);
  }

  set firstGood(good) {
    this.#store.set({ "editor.first": good > 0 ? String(Math.floor(good)) : null });
  }

  /** Edits the draft. `focusId` names the control that is to have the focus afterwards. */
  change(edit: (stream: EditedStream) => unknown, focusId?: string) {
    this.draft.edit(edit);
    this.#draw(focusId);
  }

  travel(direction: "undo" | "redo") {
    this.draft[direction]();
    this.#draw();
  }

  /** Says whether the server found a mistake in a field of the draft as it stands. */
  isMistaken(id: string) {
    return this.#isAcknowledged && Boolean(this.#data?.mistaken.includes(id));
  }

  get #focusedId() {
    const active = document.activeElement as HTMLElement | null;
    return this.root.contains(active) ? active?.dataset.id : undefined;
  }

  get #isAcknowledged() {
    return !this.#store.outbox?.stream;
  }

  #draw(focusId = this.#focusedId) {
    const stream = this.draft.value;
    if (!stream || !this.#data) return;
    const { current, mistaken, run, settings } = this.#data;
    const isMistakeFolded = mistaken.some((id) => /^(high|low)-/.test(id));
    this.root.classList.toggle("fv-folded", !this.isUnfolded && !isMistakeFolded);
    const isRunCurrent = this.#isAcknowledged && !current.hasMistake;
    const recipients = this.outcome.follow(stream, isRunCurrent ? run : null);
    const props = { editor: this, stream, settings };
    render(createElement(Toolbar, props), this.#toolbar);
    render(createElement(Grid, { ...props, recipients }), this.scroller);
    if (!focusId) return;
    // A control that has gone, or is disabled, hands the focus to Undo.
    const target = this.root.querySelector<HTMLElement>(`[data-id="${focusId}"]:enabled`);
    (target ?? this.#toolbar.querySelector("button"))?.focus({ preventScroll: true });
  }
}
