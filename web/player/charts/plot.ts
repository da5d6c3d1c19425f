// Draws every Plotly figure. Plotly is large, so it is asked for only once a chart is on screen.
import { setChildren } from "../../shared/dom.js";
import type { Plotly } from "../types.ts";

export interface Figure {
  data: object[];
  layout: object;
}

let watcher: IntersectionObserver | undefined;
let firstSight: Promise<void> | undefined;

/** Resolves once any chart of the page has been painted on screen. The rest need not wait then. */
function sightOfAChart(element: HTMLElement) {
  firstSight ??= new Promise((resolve) => {
    watcher = new IntersectionObserver((entries) => {
      if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
      watcher?.disconnect();
      watcher = undefined;
      resolve();
    });
  });
  watcher?.observe(element);
  return firstSight;
}

export class Plot {
  #element: HTMLElement;
  #load: () => Promise<Plotly>;
  /** Plotly fails if a plot is changed or removed while it is still being drawn. */
  #drawing: Promise<Plotly | undefined> | undefined;
  #latest: Figure | undefined;

  constructor(element: HTMLElement, load: () => Promise<Plotly>) {
    this.#element = element;
    this.#load = load;
  }

  /** Draws the figure and calls `onDrawn`, unless a later figure overtakes it while it waits. */
  draw(figure: Figure, config: object, onDrawn: () => void) {
    this.#latest = figure;
    this.#drawing ??= sightOfAChart(this.#element).then(() => this.#latest && this.#load());
    this.#drawing = this.#drawing.then(async (plotly) => {
      if (!plotly || this.#latest !== figure) return plotly;
      // Plotly writes into the layout that it is given.
      await plotly.react(this.#element, figure.data, structuredClone(figure.layout), config);
      onDrawn();
      return plotly;
    });
    this.#drawing.catch(() =>
      setChildren(this.#element, "The chart did not load. Reload the page to try again."),
    );
  }

  dispose() {
    this.#latest = undefined;
    watcher?.unobserve(this.#element);
    this.#drawing?.then((plotly) => plotly?.purge(this.#element)).catch(() => {});
  }
}

/** Gives one of Python's figures the size, font and colours of the element that it is drawn in. */
export function fittedTo(element: HTMLElement, { data, layout }: Figure): Figure {
  const { color, backgroundColor, fontFamily: family } = getComputedStyle(element);
  const line = "rgba(128,134,146,0.2)";
  const title = { standoff: 12, font: { size: 13 } };
  const axis = { gridcolor: line, zerolinecolor: line, automargin: true, title };
  const theme = {
    font: { color, family, size: 13 },
    paper_bgcolor: backgroundColor,
    plot_bgcolor: backgroundColor,
    hoverlabel: { bgcolor: backgroundColor, bordercolor: "#858b97", font: { color, family } },
    xaxis: { ...axis, showgrid: false },
    yaxis: { ...axis, ticklabelstandoff: 4 },
  };
  const size = { width: element.clientWidth, height: element.clientHeight };
  return { data, layout: { ...layout, ...size, template: { layout: theme } } };
}
