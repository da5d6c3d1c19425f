// A card around a view, or around several with tabs. A view is made when it is first shown.
import { button, chooser, h, iconButton, popup, setChildren } from "../shared/dom.js";
import { saveImage } from "./images.js";
import { VIEWS } from "./panels.ts";
import type { Box, PanelContext, PanelView } from "./types.ts";

const LEAST_PIXELS = 40;

export class Card {
  context: PanelContext;
  keys: string[];
  tabs;
  element;
  #views: Record<string, PanelView> = {};
  #view: PanelView | null = null;
  #box: Box | null = null;
  #body = h("div", { class: "fv-body" });
  #tools = h("div", { class: "fv-tools" });
  #controls = h("div", { class: "fv-row" });
  #heading = h("h2", { class: "fv-title" });
  #watcher = new ResizeObserver(() => this.#measure() && this.draw());

  /** Makes a card for these views. `extra` goes in its header. */
  constructor(context: PanelContext, keys: string[], extra?: Node) {
    this.context = context;
    this.keys = keys;
    const names = keys.map((key) => [key, key === "state" ? "State" : VIEWS[key].name]);
    this.tabs =
      keys.length > 1 && chooser("Details", names, (panel) => context.player.set({ panel }));
    const title = this.tabs ? this.tabs.element : [this.#heading, this.#controls];
    this.element = h(
      "section",
      { class: `fv-card fv-card-${this.tabs ? "details" : keys[0]}` },
      h("header", {}, title, this.#tools, extra),
      this.#body,
    );
  }

  wanted() {
    const { panel } = this.context.player.view;
    return this.keys.includes(panel) ? panel : this.keys[0];
  }

  #show(key: string) {
    const { player, isRival } = this.context;
    this.#views[key] ??= VIEWS[key].make(this.context);
    const view = this.#views[key];
    this.#view = view;
    const whose = player.showing.rival && player.showing.whatIf?.titles[+isRival];
    this.element.ariaLabel = whose ? `${view.title}: ${whose}` : view.title;
    this.element.dataset.shows = key;
    this.#heading.textContent = view.title;
    if (this.tabs) this.tabs.show(key);
    setChildren(this.#controls, view.controls);
    setChildren(this.#body, this.tabs && view.controls && this.#controls, view.element);
    const formats = ["svg", "png"].map((format) =>
      button(format.toUpperCase(), () => saveImage(player, view, format)),
    );
    setChildren(
      this.#tools,
      popup(
        button("?", null, { class: "fv-tool", "aria-label": `About ${view.title}` }),
        view.help.split("\n").map((line) => h("p", {}, line)),
      ),
      view.canvas &&
        popup(
          iconButton("save", `Save ${view.title} as an image`, null, { class: "fv-tool" }),
          h("div", { class: "fv-row" }, "Save as", formats),
        ),
    );
    this.#watcher.disconnect();
    if (view.canvas) this.#watcher.observe(view.canvas);
    return view;
  }

  /** Reads the size, only when it changes, so that a step never waits for layout. */
  #measure() {
    const canvas = this.#view?.canvas;
    if (!canvas) return false;
    const { fontSize, fontFamily: font } = getComputedStyle(canvas);
    const { clientWidth: width, clientHeight: height } = canvas;
    const earlier = this.#box;
    this.#box = { width, height, em: Number.parseFloat(fontSize), font };
    return JSON.stringify(earlier) !== JSON.stringify(this.#box);
  }

  draw() {
    const key = this.wanted();
    const view = this.#view && this.#view === this.#views[key] ? this.#view : this.#show(key);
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
