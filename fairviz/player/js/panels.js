// Cards around the views, and their arrangement.
import { button, chooser, h, iconButton, popup, setChildren } from "./dom.js";
import { envyView } from "./envy.js";
import { saveImage } from "./images.js";
import { bundlesView, codeView, guaranteesView } from "./lists.js";
import { matrixView } from "./matrix.js";
import { historyView, ratiosView } from "./series.js";
import { splitView } from "./split.js";
import { staircaseView } from "./staircase.js";
import { stateView } from "./state.js";

export const VIEWS = {
  stream: { name: "Stream", make: matrixView },
  state: { name: "Counters or matching", make: stateView },
  envy: { name: "Envy", make: envyView },
  ratios: { name: "Fairness", make: ratiosView },
  guarantees: { name: "Guarantees", make: guaranteesView },
  share: { name: "Share", make: splitView },
  bundles: { name: "Bundles", make: bundlesView },
  code: { name: "Code", make: codeView },
  history: {
    name: "History",
    make: historyView,
    suits: (trace) => Object.keys(trace.history).length > 0,
  },
  staircase: {
    name: "Staircase",
    make: staircaseView,
    suits: (trace) => trace.algorithm.hasStaircase,
  },
};
export const ALL_PANELS = [
  "stream",
  "state",
  "envy",
  "ratios",
  ["guarantees", "share", "bundles", "code", "history", "staircase"],
];

const MOST_CARDS_IN_ONE_ROW = 3;

export const suitsTrace = (key, trace) => VIEWS[key].suits?.(trace) ?? true;

/** A card that shows one of `keys` at a time. A view is built when it is first shown. */
class Card {
  constructor(player, keys) {
    Object.assign(this, { player, keys, views: {} });
    this.body = h("div", { class: "fv-body" });
    this.tools = h("div", { class: "fv-tools" });
    this.controls = h("div", { class: "fv-row" });
    this.tabs =
      keys.length > 1 &&
      chooser(
        "Details",
        keys.map((key) => [key, VIEWS[key].name]),
        (key) => player.set({ panel: key }),
      );
    this.heading = h("h2", { class: "fv-title" });
    const header = h(
      "header",
      {},
      this.tabs ? this.tabs.element : [this.heading, this.controls],
      this.tools,
    );
    this.element = h(
      "section",
      { class: `fv-card fv-card-${this.tabs ? "details" : keys[0]}` },
      header,
      this.body,
    );
    this.watcher = new ResizeObserver(() => this.measure() && this.draw());
    this.show(this.wanted());
  }

  wanted() {
    return this.keys.includes(this.player.view.panel) ? this.player.view.panel : this.keys[0];
  }

  show(key) {
    const { player } = this;
    const view = (this.view = this.views[key] ??= VIEWS[key].make(player));
    this.element.setAttribute("aria-label", view.title);
    this.heading.textContent = view.title;
    if (this.tabs) this.tabs.show(key);
    setChildren(this.controls, view.controls);
    setChildren(this.body, this.tabs && view.controls && this.controls, view.element);
    const formats = ["svg", "png"].map((format) =>
      button(format.toUpperCase(), () => saveImage(player, view, format)),
    );
    setChildren(
      this.tools,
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
    this.box = null;
    this.watcher.disconnect();
    if (view.canvas) this.watcher.observe(view.canvas);
  }

  /** Sizes are read only when they change, so that a step never waits for layout. */
  measure() {
    const { canvas } = this.view;
    const box = {
      width: canvas.clientWidth,
      height: canvas.clientHeight,
      em: parseFloat(getComputedStyle(canvas).fontSize),
    };
    const hasChanged = JSON.stringify(box) !== JSON.stringify(this.box);
    this.box = box;
    return hasChanged;
  }

  draw() {
    if (this.view !== this.views[this.wanted()]) this.show(this.wanted());
    if (this.view.canvas && !this.box) this.measure();
    if (!this.view.canvas || (this.box.width > 40 && this.box.height > 40))
      this.view.draw(this.player.moment(), this.box);
  }

  dispose() {
    this.watcher.disconnect();
    Object.values(this.views).forEach((view) => view.dispose?.());
  }
}

/** `panels` holds a view's key for a card, or several for a card with tabs. */
export function arrange(player, panels) {
  const groups = panels.map((keys) => [keys].flat().filter((key) => suitsTrace(key, player.trace)));
  const cards = groups.filter((keys) => keys.length).map((keys) => new Card(player, keys));
  const top =
    cards.length > MOST_CARDS_IN_ONE_ROW ? cards.slice(0, Math.floor(cards.length / 2)) : [];
  const rest = cards.filter((card) => !top.includes(card));
  const rows = [
    [top, "fv-upper"],
    [rest, "fv-lower"],
  ].filter(([row]) => row.length);
  return {
    cards,
    rows: rows.map(([row, name]) =>
      h(
        "div",
        { class: `fv-cards ${name}` },
        row.map((card) => card.element),
      ),
    ),
  };
}
