// Lemma 4.2: the H counters in rising order never dip into the staircase 1, 2, …, n.
import { clamp, range } from "../../shared/dom.js";
import { shape } from "./shapes.ts";
import { drawnView, svgText } from "./drawing.ts";

export function staircaseView({ trace }) {
  const help =
    "Lemma 4.2: sorted from smallest to largest, the k-th H is at least k. So even a run of goods that everyone wants reaches each agent in time.";
  return drawnView("Staircase", help, ({ t }, { width, height, em }) => {
    const H = range(trace.n).map((i) => trace.counter("H", i, t));
    const order = range(trace.n).sort((a, b) => H[a] - H[b]);
    const top = 3 * trace.n;
    const [step, floor] = [width / trace.n, height - 1.5 * em];
    const y = (level) => floor - (clamp(level, 0, top) / top) * (floor - 1.4 * em);
    const isRoomy = step > 1.4 * em;
    const bars = order.map((i, k) => [
      shape("rect", {
        x: (k + 0.22) * step,
        y: y(H[i]),
        width: 0.56 * step,
        height: floor - y(H[i]),
        rx: 2,
        fill: trace.agents[i].colour,
      }),
      isRoomy &&
        svgText((k + 0.5) * step, y(H[i]) - 0.7 * em, H[i] > top ? `${H[i]} ↑` : H[i], {
          class: "fv-value fv-strong",
        }),
      isRoomy &&
        svgText(
          (k + 0.5) * step,
          floor + 0.8 * em,
          step > 4 * em ? trace.agents[i].name.slice(0, 8) : trace.agents[i].tag,
          { class: "fv-value" },
        ),
      step > 3.5 * em &&
        svgText(k * step + 3, y(k + 1) + 0.7 * em, k + 1, { class: "fv-small fv-muted" }),
    ]);
    const outline = `M0 ${floor}${order.map((_, k) => `V${y(k + 1)}H${(k + 1) * step}`).join("")}V${floor}`;
    return {
      shapes: [
        shape("path", { d: outline, class: "fv-low" }),
        bars,
        shape("path", { d: outline, class: "fv-ring" }),
      ],
      legend: "Bars: the H counters, smallest first. Line: the staircase 1, 2, 3, … that no bar may end below.",
      label: `H in rising order: ${order.map((i) => H[i]).join(", ")}`,
    };
  });
}
