// Draws one chart as large as the window allows. fairviz/lessons/slide_charts.py lays it out.
import { scoreboard } from "../compare/scoreboard.ts";
import { tradeoff } from "../compare/tradeoff.ts";
import { foresightPicture } from "../games/foresight.tsx";
import { valueMap } from "../games/value_map.tsx";
import { fittedTo, Plot } from "../player/charts/plot.ts";
import { followSpace } from "../player/sizing.ts";
import type { Plotly } from "../player/types.ts";
import { h } from "../shared/dom.js";

export interface Chart {
  kind: "tradeoff" | "scoreboard" | "foresight" | "valueMap" | "figure";
  // biome-ignore lint/suspicious/noExplicitAny: Each kind has its own data, which Python sends.
  data: any;
  note: string;
}

/** A chart is laid out at about this size, and then enlarged whole, with its marks and type. */
const [WIDTH, HEIGHT] = [640, 370];
const [LEAST_SCALE, SHRINKING] = [0.7, 0.95];

function drawing({ kind, data }: Chart) {
  if (kind === "tradeoff") return tradeoff(data);
  if (kind === "scoreboard") return scoreboard(data);
  if (kind === "valueMap") return valueMap(data, () => {});
  return kind === "foresight" ? foresightPicture(data, () => {}) : h("div", { class: "fv-figure" });
}

/** Puts the chart into `parent`, where it follows the window's size until `signal` aborts. */
export function showChart(
  parent: HTMLElement,
  chart: Chart,
  plotly: () => Promise<Plotly>,
  signal: AbortSignal,
) {
  const content = drawing(chart);
  const plot = new Plot(content, plotly);
  const sheet = h("div", {}, content, h("p", { class: "fv-muted" }, chart.note));
  const root = h("div", { class: "fv fv-slide-chart", "data-testid": "fairviz-chart" }, sheet);
  parent.replaceChildren(root);
  followSpace(root, signal);

  function fit() {
    const { clientWidth: width, clientHeight: height } = root;
    if (!width || !height) return;
    const spills = () =>
      [sheet, ...sheet.querySelectorAll(".fv-scores")].some(
        (each) =>
          each.scrollWidth > each.clientWidth + 1 || each.scrollHeight > each.clientHeight + 1,
      );
    let scale = Math.max(LEAST_SCALE, Math.min(width / WIDTH, height / HEIGHT));
    do {
      sheet.style.cssText = `width:${width / scale}px;height:${height / scale}px;scale:${scale}`;
      sheet.style.setProperty("--chart-height", `${height / scale}px`);
      scale *= SHRINKING;
    } while (chart.kind !== "figure" && scale > LEAST_SCALE && spills());
    if (chart.kind !== "figure") return;
    plot.draw(fittedTo(content, chart.data), { staticPlot: true }, () => {
      content.dataset.drawn = "";
    });
  }
  const watcher = new ResizeObserver(() => requestAnimationFrame(fit));
  watcher.observe(root);
  signal.addEventListener("abort", () => {
    watcher.disconnect();
    plot.dispose();
  });
}
