// The Plotly figure of a measure or a counter over time.

import type { Trace } from "../data/trace.ts";
import type { Box } from "../types.ts";
import type { Range, Series } from "./lines.ts";
import {
  ABOVE_ONE,
  exactPart,
  heightOf,
  hullOf,
  isSameSeries,
  outlineOf,
  pointsOf,
  worstRangeOf,
} from "./lines.ts";

export interface Chart {
  label: string;
  title?: string;
  help: string;
  axis: string;
  isRatio?: boolean;
  /** The legend of the guaranteed line. */
  promised?: string;
  /** A counter has no better or worse. */
  worstOff?: (t: number) => ReturnType<Trace["worstOff"]>;
  range: (trace: Trace, agent: number) => Range;
  line?: (trace: Trace) => Series | null;
  reading: (agent: number, t: number) => { text: string; size: number | null };
}

export const MOST_LINES = 5;
const WORST_OFF = "worst off at each step";
const MOST_STEPS_WITH_MARKERS = 36;
const SYMBOLS = ["circle", "square", "diamond", "triangle-up", "cross"];
const [GRID, GREY] = ["rgba(128,134,146,0.2)", "#858b97"];
const RATIO_TICKS: [number, string][] = [
  [0, "0"],
  [0.25, "1/4"],
  [0.5, "1/2"],
  [0.75, "3/4"],
  [1, "1"],
  [2, "2"],
  [10, "10"],
];

/** Somebody's text for Plotly, which would act on HTML tags, $…$ and %{…}. */
const label = (text: string) => text.replace(/[&<>$%]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** @param height Of the plot, in lines of text. */
function ratioAxis(height: number) {
  const least = 1.05 / height;
  const ticks = RATIO_TICKS.filter(([ratio]) => ratio !== 10 || least < 0.11)
    .filter(([ratio]) => (ratio !== 0.25 && ratio !== 0.75) || least < 0.17)
    .filter(([ratio]) => ratio !== 2 || least < 0.14);
  return {
    range: [-0.04, 1.02 + ABOVE_ONE],
    tickvals: ticks.map(([ratio]) => heightOf(ratio)),
    ticktext: ticks.map(([, text]) => text),
  };
}

function plainAxis(lines: { y: number[] }[]) {
  const heights = lines.flatMap(({ y }) => y).filter(Number.isFinite);
  const [bottom, top] = [Math.min(0, ...heights), Math.max(1, ...heights)];
  return { range: [bottom - 0.04 * (top - bottom), top * 1.08], ...(top <= 5 && { dtick: 1 }) };
}

function guaranteedLine(heights: Series, name: string) {
  const defined = Array.from(heights, Number.isFinite);
  const hasGaps = defined.slice(defined.indexOf(true)).includes(false);
  return {
    ...pointsOf(heights, heightOf),
    name: label(name),
    mode: hasGaps ? "markers" : "lines",
    line: { color: GREY, width: 2, dash: "dash", shape: "hv" },
    marker: { symbol: "line-ew", size: 12, line: { color: GREY, width: 3 } },
  };
}

/**
 * @param what `agents` get a
 * line each. If some do not, a line in `ink` follows whoever is worst off at each step.
 */
export function figureOf(
  chart: Chart,
  {
    trace,
    before,
    agents,
    ink = GREY,
  }: { trace: Trace; before?: Trace | null; agents: number[]; ink?: string },
  { width, height, em, font }: Box,
) {
  const place = chart.isRatio ? heightOf : Number;
  const thickness = (em / 7) * (trace.m > 300 ? 0.6 : 1);
  const band = { mode: "lines", line: { width: 0 } };
  const everyone = (run: Trace) => run.agents.map((_, agent) => chart.range(run, agent));
  const all = agents.length < trace.n && hullOf(everyone(trace));
  const subjects: {
    name: string;
    colour: string;
    stroke?: string;
    rangeIn: (run: Trace) => Range;
  }[] = agents.map((agent) => ({
    ...trace.agents[agent],
    rangeIn: (run) => chart.range(run, agent),
  }));
  if (all && chart.worstOff) {
    subjects.unshift({
      name: WORST_OFF,
      colour: GREY,
      stroke: ink,
      rangeIn: (run) => worstRangeOf(everyone(run), Boolean(chart.isRatio)),
    });
  }
  const lines = subjects.flatMap(({ name, colour, stroke, rangeIn }, k) => {
    const range = rangeIn(trace);
    const [exact, earlier] = [exactPart(range), before && exactPart(rangeIn(before))];
    const isBounded = !isSameSeries(range.least, range.most);
    const proven = { ...band, name: `${label(name)} (proven range)`, fillcolor: `${colour}59` };
    const ghost = { name: `${label(name)}, before`, meta: "ghost", mode: "lines", opacity: 0.7 };
    return [
      earlier &&
        !isSameSeries(earlier, exact) && {
          ...pointsOf(earlier, place),
          ...ghost,
          line: { color: colour, width: thickness, dash: "dot" },
        },
      isBounded && {
        ...outlineOf(range, place),
        ...proven,
        line: { color: `${colour}99`, width: 1 },
      },
      {
        ...pointsOf(exact, place),
        name: label(name),
        // Plotly makes a class of the uid, by which the page's theme colours this line.
        ...(stroke && { uid: "-worst" }),
        mode: trace.m <= MOST_STEPS_WITH_MARKERS ? "lines+markers" : "lines",
        line: { color: stroke ?? colour, width: thickness },
        marker: { symbol: SYMBOLS[k], size: 2.5 * thickness },
      },
    ];
  });
  const promised = chart.line?.(trace);
  const data = [
    all && { ...outlineOf(all, place), ...band, name: "all agents", fillcolor: `${GREY}60` },
    ...lines,
    promised && guaranteedLine(promised, chart.promised ?? ""),
  ].filter(Boolean) as { y: number[]; meta?: string }[];
  const hasTitles = height > 12 * em;
  const margin = {
    l: Math.round((hasTitles ? 3.3 : 2.2) * em),
    r: Math.round(em),
    t: Math.round(0.6 * em),
    b: Math.round((hasTitles ? 2.7 : 1.5) * em),
  };
  const title = (text: string) => (hasTitles ? { text: label(text), standoff: 4 } : undefined);
  const fair = { type: "rect", xref: "paper", x0: 0, x1: 1, y0: 1, y1: 1.02 + ABOVE_ONE };
  const layout = {
    width,
    height,
    margin,
    font: { size: 0.85 * em, family: font },
    showlegend: false,
    paper_bgcolor: "rgba(0,0,0,0)",
    plot_bgcolor: "rgba(0,0,0,0)",
    shapes: chart.isRatio
      ? [{ ...fair, layer: "below", line: { width: 0 }, fillcolor: `${GREY}1a` }]
      : [],
    xaxis: {
      title: title("goods so far"),
      range: [0, Math.max(1, trace.m) * 1.02],
      showgrid: false,
      zeroline: false,
      ...(trace.m <= 10 && { dtick: 1 }),
    },
    yaxis: {
      title: title(chart.axis),
      ...(chart.isRatio ? ratioAxis((height - margin.t - margin.b) / em) : plainAxis(data)),
      gridcolor: GRID,
      // Otherwise Plotly measures every label at each redraw.
      ticklabeloverflow: "allow",
      zeroline: false,
    },
  };
  return { data, layout, place };
}
