// A card around a view, or around several with tabs. A view is made when it is first shown.
import { chooser, h, setChildren } from "../shared/dom.js";
import { VIEWS } from "./panels.ts";
import type { Box, PanelContext, PanelView } from "./types.ts";

const LEAST_PIXELS = 40;

export class Card {
  context: PanelContext;
  keys: string[];
  tabs;
  element;
  /** The view on show, and its name for menus and screen readers. */
  view: PanelView | null = null;
  label = "";
  #views: Record<string, PanelView> = {};
  #box: Box | null = null;
  #body = h("div", { class: "fv-body" });
  #tools = h("div", { class: "fv-tools" });
  #controls = h("div", { class: "fv-row" });
  #heading = h("h2", { class: "fv-title" });
  #watcher = new ResizeObserver(() => this.#measure() && this.draw());

  constructor(context: PanelContext, keys: string[]) {
    this.context = context;
    this.keys = keys;
    const names = keys.map((key) => [key, key === "state" ? "State" : VIEWS[key].name]);
    this.tabs =
      keys.length > 1 && chooser("Details", names, (panel) => context.player.set({ panel }));
    const title = this.tabs ? this.tabs.element : [this.#heading, this.#controls];
    this.element = h(
      "section",
      {
        class: `fv-card fv-card-${this.tabs ? "details" : VIEWS[keys[0]].isStage ? "stage" : keys[0]}`,
      },
      h("header", {}, title, this.#tools),
      this.#body,
    );
  }

  /** Puts a control at the end of the card's header. */
  setExtra(control: Node | null) {
    setChildren(this.#tools, control);
  }

  wanted() {
    const { panel } = this.context.player.view;
    return this.keys.includes(panel) ? panel : this.keys[0];
  }

  #show(key: string) {
    const { player, isRival } = this.context;
    this.#views[key] ??= VIEWS[key].make(this.context);
    const view = this.#views[key];
    this.view = view;
    const whose = player.showing.rival && player.showing.whatIf?.titles[+isRival];
    this.label = whose ? `${view.title}: ${whose}` : view.title;
    this.element.ariaLabel = this.label;
    this.element.dataset.shows = key;
    setChildren(this.#heading, view.heading ?? view.title);
    if (this.tabs) this.tabs.show(key);
    setChildren(this.#controls, view.controls);
    setChildren(
      this.#body,
      this.tabs && view.controls && [view.heading, this.#controls],
      view.element,
    );
    this.#watcher.disconnect();
    if (view.canvas) this.#watcher.observe(view.canvas);
    return view;
  }

  /** Reads the size, only when it changes, so that a step never waits for layout. */
  #measure() {
    const canvas = this.view?.canvas;
    if (!canvas) return false;
    const { fontSize, fontFamily: font } = getComputedStyle(canvas);
    const { clientWidth: width, clientHeight: height } = canvas;
    const box = { width, height, em: Number.parseFloat(fontSize), font };
    if (JSON.stringify(box) === JSON.stringify(this.#box)) return false;
    this.#box = box;
    return true;
  }

  draw() {
    const key = this.wanted();
    const view = this.view && this.view === this.#views[key] ? this.view : this.#show(key);
    // A view that takes another's place starts at that one's size, until the watcher knows better.
    if (view.canvas && !this.#box) this.#measure();
    const box = this.#box as Box;
    if (!view.canvas || Math.min(box.width, box.height) > LEAST_PIXELS)
      view.draw(this.context.player.moment(this.context.trace), box);
  }

  /** Takes in another run. */
  reload() {
    for (const [key, view] of Object.entries(this.#views)) {
      if (view.followsRuns) continue;
      view.dispose?.();
      delete this.#views[key];
    }
  }

  dispose() {
    this.#watcher.disconnect();
    for (const view of Object.values(this.#views)) view.dispose?.();
  }
}
