// Shows one of Python's figures in a page, with readings under the pointer and a camera icon.
import { type Figure, fittedTo, Plot } from "../player/charts/plot.ts";
import type { Plotly } from "../player/types.ts";
import { h } from "../shared/dom.js";

/** See `show_chart` in ui/widgets.py. */
export interface FigureData {
  figure: Figure & { layout: { height: number } };
  description: string;
  image: { format: string; filename: string };
}

/** Waits for a task of its own, so that a page with many charts answers input between them. */
const inTurn = (plotly: Plotly) => new Promise<Plotly>((done) => setTimeout(done, 0, plotly));

export class PageFigure {
  root = h("div", { class: "fv fv-page-figure", role: "figure" });
  #plot: Plot;
  #shown: FigureData | undefined;

  constructor(plotly: () => Promise<Plotly>, signal: AbortSignal) {
    this.#plot = new Plot(this.root, () => plotly().then(inTurn));
    const watcher = new ResizeObserver(() => this.#draw());
    watcher.observe(this.root);
    // A change of theme has no event of its own, so the style sheet gives the colour a transition.
    this.root.addEventListener("transitionend", ({ target }) => {
      if (target === this.root) this.#draw();
    });
    signal.addEventListener("abort", () => {
      watcher.disconnect();
      this.#plot.dispose();
    });
  }

  receive(shown: FigureData) {
    const isFirst = !this.#shown;
    this.#shown = shown;
    this.root.ariaLabel = shown.description;
    this.root.ariaBusy = "true";
    this.root.style.height = `${shown.figure.layout.height}px`;
    // The first drawing is left to the watcher of its size.
    if (!isFirst) this.#draw();
  }

  #draw() {
    if (!this.#shown || !this.root.clientWidth) return;
    const config = {
      displaylogo: false,
      modeBarButtons: [["toImage"]],
      toImageButtonOptions: { ...this.#shown.image, scale: 2 },
    };
    this.root.ariaBusy = "true";
    this.#plot.draw(fittedTo(this.root, this.#shown.figure), config, () => {
      this.root.dataset.drawn = "";
      this.root.ariaBusy = null;
    });
  }
}
