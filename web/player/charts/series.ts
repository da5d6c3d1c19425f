// Charts over time. Plotly draws the lines once for a run; a step only moves what lies on top.
import { button, chooser, h, range, setChildren } from "../../shared/dom.js";
import { keepingHeight } from "../sizing.ts";
import type { Box, PanelContext, PanelView } from "../types.ts";
import { agentChip, agentTag } from "../views/drawing.ts";
import { AGENTS_THAT_FIT } from "../views/rows.ts";
import type { Chart } from "./figure.ts";
import { figureOf, MOST_LINES, WORST_OFF } from "./figure.ts";
import { flagsFor } from "./lines.ts";

export type Figure = ReturnType<typeof figureOf>;

export type Worst = ReturnType<PanelContext["trace"]["worstOff"]>;

/**
 * Draws a dot for each agent on the cursor, and beside it a flag that says whose it is.
 * @param across Where the cursor is, from 0 to 1.
 * @param worst The worst off's size. It gets a dot, and the legend says whose it is.
 */
function cursorMarks(
  { trace }: PanelContext,
  { layout, place }: Figure,
  sizes: { agent: number; size: number }[],
  across: number,
  worst: number | null,
) {
  const [bottom, top] = layout.yaxis.range;
  const upOf = (size: number) => (place(size) - bottom) / (top - bottom);
  const dots = sizes.map(({ agent, size }) => ({ agent, up: upOf(size) }));
  const at = (up: number) => `left:${100 * across}%;bottom:${100 * up}%`;
  const gap = (1.35 * layout.font.size) / (layout.height - layout.margin.t - layout.margin.b);
  const side = across > 0.7 ? "fv-leftward" : "";
  const flags = flagsFor(dots, gap).map(({ up, agents, behind }) => ({
    agents,
    style: `${at(up)};--flags:${behind.flags};--tags:${behind.tags}`,
  }));
  return [
    worst !== null &&
      h("span", { class: "fv-dot", style: `${at(upOf(worst))};background:currentColor` }),
    dots.map(({ agent, up }) =>
      h("span", { class: "fv-dot", style: `${at(up)};background:${trace.agents[agent].colour}` }),
    ),
    flags.map(({ style }) => h("span", { class: `fv-leader ${side}`, style })),
    flags.map(({ style, agents }) =>
      h(
        "span",
        { class: `fv-flag ${side}`, style },
        agents.map((agent) => agentTag(trace.agents[agent])),
      ),
    ),
  ];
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
    others.length + 1 === trace.n && isSure ? "everyone" : trace.agents[first].name + tied;
  return [": ", h("b", {}, chart.reading(first, t).text), ` (${isSure ? "" : "perhaps "}${who})`];
}

function legendOf(context: PanelContext) {
  const readings = context.trace.agents.map(() => h("b"));
  const chips = context.trace.agents.map((agent, i) =>
    button(agentChip(agent, readings[i]), () => context.focusOn(i), {
      class: context.trace.n > MOST_LINES ? "fv-chip fv-in-band" : "fv-chip",
      hidden: context.trace.n > AGENTS_THAT_FIT,
      title: `Put ${agent.name} in focus`,
    }),
  );
  const keys = h("span", { class: "fv-keys fv-muted" });
  const worstKey = h("span", { class: "fv-worst", "data-testid": "fairviz-worst-off" });
  return {
    element: keepingHeight(h("div", { class: "fv-legend" }, worstKey, chips, keys)),
    explain(chart: Chart, { data }: Figure, drawn: number[]) {
      for (const [i, chip] of chips.entries()) {
        chip.classList.toggle("fv-in-band", !drawn.includes(i));
        chip.hidden = !drawn.includes(i) && chips.length > AGENTS_THAT_FIT;
      }
      const texts = [
        drawn.length < chips.length && `▒ all ${chips.length} agents`,
        chart.promised && `╌╌ ${chart.promised}`,
        data.some(({ meta }) => meta === "ghost") && "┈┈ before your change",
      ];
      setChildren(
        keys,
        texts.map((text) => text && h("span", {}, text)),
      );
    },
    /** @param worst Left out if the chart has no line for the worst off. */
    read(chart: Chart, t: number, worst?: Worst) {
      worstKey.hidden = worst === undefined;
      setChildren(worstKey, `━ ${WORST_OFF}`, worst && worstNow(context, chart, t, worst));
      for (const [i, chip] of chips.entries()) {
        if (chip.hidden) continue;
        const { text, size } = chart.reading(i, t);
        readings[i].textContent = size === null ? "–" : text;
        readings[i].title = text;
      }
    },
  };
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
  const plot = h("div", { class: "fv-plot", "aria-hidden": "true" });
  const veil = h("div", { class: "fv-veil" });
  const dots = h("div", { class: "fv-dots", "aria-hidden": "true" });
  const area = h("div", { class: "fv-area" }, veil);
  const canvas = h("div", { class: "fv-canvas fv-chart" }, plot, area, dots);
  const legend = legendOf(context);
  const choices = Object.entries(chartsNow()).map(([name, each]) => [name, each.label, each.help]);
  const tabs = chooser(title, choices, (chosen) => player.set({ [setting]: chosen }));
  // Plotly fails if a plot is changed or removed while it is still being drawn.
  let plotting = player.plotly;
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
    tabs.show(key);
    legend.explain(what.chart, figure, what.agents);
    canvas.ariaBusy = "true";
    plotting = plotting.then(async (Plotly) => {
      if (!player.isAlive || drawn?.figure !== figure) return Plotly;
      await Plotly.react(plot, figure.data, structuredClone(figure.layout), { staticPlot: true });
      canvas.dataset.drawn = key;
      canvas.ariaBusy = null;
      return Plotly;
    });
    plotting.catch(() =>
      setChildren(plot, "The chart did not load. Reload the page to try again."),
    );
    return figure;
  }

  return {
    title,
    help: [intro, ...choices.map(([, label, help]) => `${label}: ${help}`)].join("\n"),
    canvas,
    controls: tabs.element,
    element: h("div", { class: "fv-view" }, canvas, legend.element),
    followsRuns: true,
    dispose: () => plotting.then((Plotly) => Plotly.purge(plot)).catch(() => {}),
    draw({ t, hidesFuture }, box) {
      const what = subject();
      const look = JSON.stringify([player[setting], what.agents, box]);
      if (drawn?.runs !== player.showing || drawn.look !== look)
        drawn = { figure: redraw(what, box), runs: player.showing, look };
      const across = t / drawn.figure.layout.xaxis.range[1];
      veil.style.transform = `translateX(${100 * across}%)`;
      veil.className = `fv-veil ${hidesFuture ? "fv-opaque" : what.before ? "fv-thin" : ""}`;
      const worst = what.agents.length < what.trace.n ? what.chart.worstOff?.(t) : undefined;
      legend.read(what.chart, t, worst);
      const worstSize = worst ? what.chart.reading(worst.agents[0], t).size : null;
      const sizes = what.agents.flatMap((agent) => {
        const { size } = what.chart.reading(agent, t);
        return size === null ? [] : [{ agent, size }];
      });
      const waiting =
        !sizes.length &&
        !worst &&
        h("span", { class: "fv-waiting fv-muted" }, "Nothing is owed yet");
      setChildren(dots, cursorMarks(context, drawn.figure, sizes, across, worstSize), waiting);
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
      return (await player.plotly).toImage(
        { data, layout: standalone },
        { format, ...size, scale },
      );
    },
  };
}

export function ratiosView(context: PanelContext) {
  const intro = `How fair the allocation is to each agent. A ratio of 1 is fair and less is not; above 1 the scale is squeezed, so that every line fits. With more than ${MOST_LINES} agents, one line follows whoever is worst off at each step, over a band that holds them all. Click an agent's name to add its own line.`;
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
