// Charts over time. Plotly draws the lines once for a run; a step only moves what lies on top.
import { h, range } from "../../shared/dom.js";
import type { Box, PanelContext, PanelView } from "../types.ts";
import { shape, show } from "../views/shapes.ts";
import type { Chart } from "./figure.ts";
import { figureOf, MOST_LINES } from "./figure.ts";
import { Plot } from "./plot.ts";

export type Figure = ReturnType<typeof figureOf>;

export type Worst = ReturnType<PanelContext["trace"]["worstOff"]>;

/** These are the shapes of `SYMBOLS` in figure.ts, so that no line is told by its colour alone. */
const SIGNS = ["●", "■", "◆", "▲", "✚"];

/** Marks a line with its shape. The worst off's line comes first, where there is one. */
const signOf = (line: number, colour: string, attributes: { class: string; style?: string }) =>
  shape(
    "span",
    { ...attributes, style: `color:${colour};${attributes.style ?? ""}`, "aria-hidden": "true" },
    SIGNS[line],
  );

/**
 * Marks each line where the cursor crosses it.
 * @param across Where the cursor is, from 0 to 1.
 */
function cursorMarks(
  { layout, place }: Figure,
  lines: { size: number | null; colour: string }[],
  across: number,
) {
  const [bottom, top] = layout.yaxis.range;
  return lines.map(({ size, colour }, line) => {
    if (size === null) return null;
    const style = `left:${100 * across}%;bottom:${(100 * (place(size) - bottom)) / (top - bottom)}%`;
    return signOf(line, colour, { class: "fv-dot", style });
  });
}

/** Says who is worst off at this step, and by how much. */
function worstNow(
  { trace }: PanelContext,
  chart: Chart,
  t: number,
  { agents: [first, ...others], isSure }: NonNullable<Worst>,
) {
  const tied = others.length ? ` and ${others.length} more` : "";
  const who =
    others.length + 1 === trace.n && isSure ? "everyone" : trace.agents[first].brief + tied;
  return [
    ": ",
    shape("b", {}, chart.reading(first, t).text),
    ` (${isSure ? "" : "perhaps "}${who})`,
  ];
}

/**
 * Names the lines, each with its reading at this step.
 * @param worst Left out if the chart has no line for the worst off.
 */
function legendOf(
  context: PanelContext,
  { chart, agents: drawn }: { chart: Chart; agents: number[] },
  { data }: Figure,
  t: number,
  worst?: Worst,
) {
  const { agents } = context.trace;
  const hasWorst = worst !== undefined;
  const chips = drawn.map((agent, k) => {
    const [{ name, brief, colour }, { text, size }] = [agents[agent], chart.reading(agent, t)];
    return shape(
      "span",
      { class: "fv-chip", title: name },
      signOf(k + Number(hasWorst), colour, { class: "fv-sign" }),
      shape("span", { class: "fv-who" }, brief),
      shape("b", {}, size === null ? "–" : text),
    );
  });
  const keys = [
    drawn.length < agents.length && `▒ all ${agents.length} agents`,
    chart.promised && `╌ ${chart.promised}`,
    data.some(({ meta }) => meta === "ghost") && "┈ before your change",
  ];
  return [
    shape(
      "span",
      { class: "fv-worst", "data-testid": "fairviz-worst-off", hidden: !hasWorst },
      `${SIGNS[0]} worst off`,
      worst && worstNow(context, chart, t, worst),
    ),
    shape("span", { class: "fv-keys" }, chips),
    shape(
      "span",
      { class: "fv-keys fv-muted" },
      keys.map((text) => text && shape("span", {}, text)),
    ),
  ];
}

/** Makes a chart over time. `setting` is the field of the view that chooses which. */
function seriesView(
  context: PanelContext,
  setting: "measure" | "counter",
  title: string,
  intro: string,
  chartsNow: () => Record<string, Chart>,
): PanelView {
  const { player } = context;
  const paper = h("div", { class: "fv-plot", "aria-hidden": "true" });
  const veil = h("div", { class: "fv-veil" });
  const dots = h("div", { class: "fv-dots", "aria-hidden": "true" });
  const area = h("div", { class: "fv-area" }, veil);
  const canvas = h("div", { class: "fv-canvas fv-chart" }, paper, area, dots);
  const legend = h("div", { class: "fv-legend" });
  const choices = Object.entries(chartsNow());
  const menu = h(
    "select",
    {
      class: "fv-select",
      "aria-label": setting === "measure" ? "Measure" : "Counter",
      onchange: () => player.set({ [setting]: menu.value }),
    },
    choices.map(([value, { title, label }]) => h("option", { value }, title ?? label)),
  );
  const plot = new Plot(paper, () => player.plotly());
  let drawn: { figure: Figure; runs: unknown; look: string } | undefined;
  area.addEventListener("click", (event) => {
    const { left, width } = area.getBoundingClientRect();
    const last = drawn?.figure.layout.xaxis.range[1] ?? 0;
    player.jump(Math.round(((event.clientX - left) / width) * last));
  });

  function subject() {
    const [{ trace, isRival }, chart] = [context, chartsNow()[player[setting]]];
    const few = chart.worstOff && !player.hasChosenFocus ? [] : [player.focus];
    const { before } = player.showing;
    const hasGhost = !isRival && !player.showing.rival && before?.n === trace.n;
    return {
      chart,
      trace,
      before: hasGhost ? before : null,
      agents: trace.n > MOST_LINES ? few : range(trace.n),
    };
  }

  function redraw(what: ReturnType<typeof subject>, box: Box) {
    const [figure, key] = [figureOf(what.chart, what, box), player[setting]];
    const { l, r, t, b } = figure.layout.margin;
    for (const layer of [area, dots]) layer.style.inset = `${t}px ${r}px ${b}px ${l}px`;
    const [bottom, top] = figure.layout.yaxis.range;
    area.style.setProperty(
      "--fair",
      `${what.chart.isRatio ? (100 * (top - 1)) / (top - bottom) : 0}%`,
    );
    menu.value = key;
    canvas.ariaBusy = "true";
    // The page shades the strip above 1 itself, since a shape adds much to Plotly's work.
    const unshaded = { data: figure.data, layout: { ...figure.layout, shapes: [] } };
    plot.draw(unshaded, { staticPlot: true }, () => {
      canvas.dataset.drawn = key;
      canvas.ariaBusy = null;
    });
    return figure;
  }

  return {
    title,
    help: [intro, ...choices.map(([, { label, help }]) => `${label}: ${help}`)].join("\n"),
    canvas,
    controls: menu,
    element: h("div", { class: "fv-view fv-series" }, h("div", {}, canvas, legend)),
    followsRuns: true,
    dispose: () => plot.dispose(),
    draw({ t, hidesFuture }, box) {
      const what = subject();
      const look = JSON.stringify([player[setting], what.agents, box]);
      if (drawn?.runs !== player.showing || drawn.look !== look)
        drawn = { figure: redraw(what, box), runs: player.showing, look };
      const across = t / drawn.figure.layout.xaxis.range[1];
      veil.style.transform = `translateX(${100 * across}%)`;
      veil.className = `fv-veil ${hidesFuture ? "fv-opaque" : what.before ? "fv-thin" : ""}`;
      const worst = what.agents.length < what.trace.n ? what.chart.worstOff?.(t) : undefined;
      show(legend, legendOf(context, what, drawn.figure, t, worst));
      const sizeOf = (agent: number) => what.chart.reading(agent, t).size;
      const lines = what.agents.map((i) => ({
        size: sizeOf(i),
        colour: what.trace.agents[i].colour,
      }));
      if (worst !== undefined)
        lines.unshift({ size: worst && sizeOf(worst.agents[0]), colour: "inherit" });
      const waiting =
        lines.every(({ size }) => size === null) &&
        shape("span", { class: "fv-waiting fv-muted" }, "Nothing is owed yet");
      show(dots, cursorMarks(drawn.figure, lines, across), waiting);
    },
    async image(format, t) {
      const { color, backgroundColor } = getComputedStyle(player.root);
      const [what, size] = [subject(), { width: 960, height: 540 }];
      // The picture lacks the page's font, and a legend measured in that one would be cut short.
      const { data, layout } = figureOf(
        what.chart,
        { ...what, ink: color },
        { ...size, em: 20, font: "sans-serif" },
      );
      const cursor = {
        type: "line",
        x0: t,
        x1: t,
        yref: "paper",
        y0: 0,
        y1: 1,
        line: { color, width: 1 },
      };
      const standalone = {
        ...layout,
        font: { ...layout.font, color },
        showlegend: true,
        shapes: [...layout.shapes, cursor],
        paper_bgcolor: backgroundColor,
      };
      const scale = format === "png" ? 2 : 1;
      return (await player.plotly()).toImage(
        { data, layout: standalone },
        { format, ...size, scale },
      );
    },
  };
}

export function ratiosView(context: PanelContext) {
  const intro = `How fair the allocation is to each agent. A ratio of 1 is fair and less is not; above 1 the scale is squeezed, so that every line fits. With more than ${MOST_LINES} agents, one line follows whoever is worst off at each step, over a band that holds them all. Click an agent's face or name to add its own line.`;
  return seriesView(context, "measure", "Fairness", intro, () => {
    const charts: Record<string, Chart> = {};
    for (const [name, facts] of Object.entries(context.trace.measures)) {
      charts[name] = {
        ...facts,
        range: (trace, agent) => trace.measureSeries(name, agent),
        line: (trace) => trace.promisedSeries(name),
        worstOff: (t) => context.trace.worstOff(name, t),
        reading: (agent, t) => context.trace.ratio(name, agent, t),
      };
    }
    return charts;
  });
}

export function historyView(context: PanelContext) {
  const intro = "The algorithm's counters at the end of each step.";
  return seriesView(context, "counter", "History", intro, () => {
    const charts: Record<string, Chart> = {};
    for (const [name, help] of Object.entries(context.trace.algorithm.counters)) {
      charts[name] = {
        label: name,
        help,
        axis: name,
        range(trace, agent) {
          const levels = trace.counterSeries(name, agent);
          return { least: levels, most: levels };
        },
        reading(agent, t) {
          const size = context.trace.counter(name, agent, t);
          return { text: String(size), size };
        },
      };
    }
    return charts;
  });
}
