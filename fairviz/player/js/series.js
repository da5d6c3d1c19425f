// Plotly charts over time. Plotly draws the lines once; a step only moves what lies on top of them.
import { button, chooser, clamp, h, setChildren } from "./dom.js";
import { agentChip } from "./drawing.js";
import { floatsOf } from "./trace.js";

const MOST_AGENTS_WITH_DOTS = 8;

function plotData(chart) {
  return chart.data.map((line) => ({
    ...line,
    ...(line.x && { x: floatsOf(line.x) }),
    y: floatsOf(line.y),
  }));
}

/** `charts` maps a key to {label, help, chart, reading(agent, t)}; a reading is {text, size}. */
function seriesView(player, setting, title, help, charts) {
  const { trace } = player;
  let key = player[setting];
  let drawn = "";
  // Plotly fails if a plot is changed or removed while it is still being drawn.
  let plotting = Promise.resolve();
  const plot = h("div", { class: "fv-plot", "aria-hidden": "true" });
  const [veil, dots] = [
    h("div", { class: "fv-veil" }),
    h("div", { class: "fv-dots", "aria-hidden": "true" }),
  ];
  const area = h("div", { class: "fv-area" }, veil);
  const canvas = h("div", { class: "fv-canvas fv-chart" }, plot, area, dots);
  const readings = trace.agents.map(() => h("b", {}));
  const floorKey = h("span", { class: "fv-muted" });
  const legend = h(
    "div",
    { class: "fv-legend" },
    trace.agents.map((agent, i) =>
      button(agentChip(agent, readings[i]), () => player.focusOn(i), {
        class: "fv-chip",
        title: `Show ${agent.name}'s maximin share`,
      }),
    ),
    floorKey,
  );
  const tabs = chooser(
    title,
    Object.entries(charts).map(([name, each]) => [name, each.label, each.help]),
    (chosen) => player.set({ [setting]: chosen }),
  );
  area.addEventListener("click", (event) => {
    const box = area.getBoundingClientRect();
    player.jump(
      Math.round(
        ((event.clientX - box.left) / box.width) * charts[key].chart.layout.xaxis.range[1],
      ),
    );
  });

  function figure({ width, height, em }) {
    const { chart } = charts[key];
    const margin = {
      l: Math.round(3.3 * em),
      r: Math.round(em),
      t: Math.round(0.6 * em),
      b: Math.round(2.7 * em),
    };
    const font = { size: 0.85 * em, family: getComputedStyle(canvas).fontFamily };
    const clear = "rgba(0,0,0,0)";
    const layout = {
      ...structuredClone(chart.layout),
      width,
      height,
      margin,
      font,
      showlegend: false,
      paper_bgcolor: clear,
      plot_bgcolor: clear,
    };
    return { data: plotData(chart), layout };
  }

  function redraw(box) {
    const { data, layout } = figure(box);
    const { l, r, t, b } = layout.margin;
    area.style.inset = dots.style.inset = `${t}px ${r}px ${b}px ${l}px`;
    tabs.show(key);
    floorKey.textContent = charts[key].promised ? `╌╌ ${charts[key].promised}` : "";
    const shown = key;
    plotting = plotting
      .then(() => player.plotly)
      .then(
        (Plotly) =>
          player.isAlive &&
          Plotly.react(plot, data, layout, { staticPlot: true }).then(
            () => (canvas.dataset.drawn = shown),
          ),
        () => setChildren(plot, "The chart library did not load. Reload the page to try again."),
      );
  }

  return {
    title,
    help,
    canvas,
    controls: tabs.element,
    element: h("div", { class: "fv-view" }, canvas, legend),
    dispose: () =>
      plotting
        .then(() => player.plotly)
        .then(
          (Plotly) => Plotly.purge(plot),
          () => {},
        ),
    draw({ t, hidesFuture }, box) {
      key = player[setting];
      const wanted = JSON.stringify([key, box]);
      if (drawn !== wanted) redraw(box);
      drawn = wanted;
      const { xaxis, yaxis } = charts[key].chart.layout;
      const across = (100 * t) / xaxis.range[1];
      veil.style.transform = `translateX(${across}%)`;
      veil.classList.toggle("fv-opaque", hidesFuture);
      const placed = [];
      const values = trace.agents.map((_, i) => charts[key].reading(i, t));
      const marks = values.map(({ text, size }, i) => {
        readings[i].textContent = size === null ? "–" : text;
        readings[i].title = text;
        if (size === null || trace.n > MOST_AGENTS_WITH_DOTS) return null;
        const up = clamp((size - yaxis.range[0]) / (yaxis.range[1] - yaxis.range[0]), 0, 1);
        // Dots that would cover each other line up sideways.
        const taken = placed
          .filter((other) => Math.abs(other.up - up) * (box.height - 3.3 * box.em) < box.em)
          .map((other) => other.slot);
        let slot = 0;
        while (taken.includes(slot)) slot++;
        placed.push({ up, slot });
        const { colour, ink, tag } = trace.agents[i];
        const shift = slot * 0.85 * box.em * (across > 70 ? -1 : 1);
        return h(
          "span",
          {
            class: "fv-tag",
            style: `left:calc(${across}% + ${shift}px);bottom:${100 * up}%;background:${colour};color:${ink}`,
          },
          tag,
        );
      });
      setChildren(
        dots,
        marks,
        values.every(({ size }) => size === null) &&
          h("span", { class: "fv-waiting fv-muted" }, "Nothing is owed yet"),
      );
    },
    async image(format, t) {
      const { data, layout } = figure({ width: 960, height: 540, em: 20 });
      const colours = getComputedStyle(player.root);
      const cursor = {
        type: "line",
        x0: t,
        x1: t,
        yref: "paper",
        y0: 0,
        y1: 1,
        line: { color: "#858b97", width: 1 },
      };
      Object.assign(layout, {
        showlegend: true,
        shapes: [cursor],
        paper_bgcolor: colours.backgroundColor,
      });
      layout.font.color = colours.color;
      return (await player.plotly).toImage(
        { data, layout },
        { format, width: 960, height: 540, scale: format === "png" ? 2 : 1 },
      );
    },
  };
}

export function ratiosView(player) {
  const { trace } = player;
  const charts = Object.entries(trace.measures).map(([name, measure]) => [
    name,
    { ...measure, reading: (i, t) => trace.ratio(name, i, t) },
  ]);
  const help = [
    "How fair the allocation is to each agent. A ratio of 1 is fair; less is not.",
    ...charts.map(([, each]) => `${each.label}: ${each.help}`),
  ].join("\n");
  return seriesView(player, "measure", "Fairness", help, Object.fromEntries(charts));
}

export function historyView(player) {
  const { trace } = player;
  const charts = Object.entries(trace.history).map(([name, chart]) => {
    const reading = (i, t) => ({
      text: String(trace.states[t][name][i]),
      size: trace.states[t][name][i],
    });
    return [name, { label: name, help: trace.algorithm.counters[name], chart, reading }];
  });
  const help = [
    "The algorithm's counters at the end of each step.",
    ...charts.map(([name, each]) => `${name}: ${each.help}`),
  ].join("\n");
  return seriesView(player, "counter", "History", help, Object.fromEntries(charts));
}
