// The block of goods that an algorithm matched all at once.

import type { Block } from "../data/payload.ts";
import type { Trace } from "../data/trace.ts";
import type { Box, Moment } from "../types.ts";
import { nameLabel, nameWidth, svgText, textWidth, valueCell } from "./drawing.ts";
import { windowOn } from "./matrix_grid.ts";
import { rowsIn } from "./rows.ts";
import { shape } from "./shapes.ts";

export function paintBlock(trace: Trace, moment: Moment, box: Box, [first, owners, order]: Block) {
  const { t, current, isQuiz, isPending } = moment;
  const [{ weights }, { em }] = [trace, box];
  const top = 1.5 * em;
  const { agents, rowHeight, size: tallest, note } = rowsIn(trace, moment, box, top);
  const nameSize = Math.min(tallest, 1.2 * em);
  const placeSize = Math.min(nameSize, 0.82 * em);
  const placeStyle = { class: "fv-muted", style: `font-size:${placeSize}px` };
  const places = weights.length ? textWidth(`${trace.n}. `, placeSize, box) : 0;
  const names = nameWidth(trace.agents, nameSize, box);
  const left = places + names;
  const space = Math.max(1, box.width - left - 2);
  // Columns give way before the numbers get too small to read.
  const perSize = textWidth(weights.length ? "≈8.88" : "high", 1, box) + 0.6;
  const smallest = Math.min(tallest, moment.isPresenting ? em : 0.8 * em);
  const fit = Math.max(1, Math.floor(space / (perSize * smallest)));
  const shown = windowOn(owners.length, fit, current + 1 - first);
  const width = Math.min(1.5 * perSize * tallest, space / shown.length);
  const size = Math.min(tallest, width / perSize);

  const headings = shown.map((k, column) => {
    const [number, long] = [first + k, `good ${first + k}`];
    const text = textWidth(long, 0.82 * em, box) < width - 4 ? long : number;
    const weight = number === current + 1 ? "fv-strong" : "fv-muted";
    return svgText(left + (column + 0.5) * width, top / 2, text, {
      class: `fv-value fv-small ${weight}`,
    });
  });
  const rows = order
    .filter((agent) => agents.includes(agent))
    .map((agent, row) => {
      const [y, place] = [top + row * rowHeight, order.indexOf(agent)];
      const cells = shown.map((k, column) => {
        const good = first - 1 + k;
        const isHigh = trace.isHigh(agent, good);
        const text = (weights[place] ?? ["low", "high"])[+isHigh];
        const promise = !isQuiz && !isPending && "fv-promised";
        const ring = owners[k] === agent && (good < t ? "fv-given" : promise);
        const frame = { x: left + column * width, y, width, height: rowHeight };
        return valueCell(trace.agents[agent], frame, { text, isHigh, ring, size });
      });
      const label = { y: y + rowHeight / 2, width: names, size: nameSize };
      return shape(
        "g",
        { "data-row": agent },
        places > 0 && svgText(0, label.y, `${place + 1}.`, placeStyle),
        nameLabel(trace.agents[agent], label, box, { transform: `translate(${places})` }),
        shape("g", { "data-deciding": true }, cells),
      );
    });
  const now = shape("rect", {
    x: left + shown.indexOf(current + 1 - first) * width,
    y: 0,
    width,
    height: top + agents.length * rowHeight,
    rx: 6,
    class: "fv-now",
  });
  const part = shown.length < owners.length ? `${shown.length} of the ${owners.length} goods.` : "";
  return {
    shapes: [now, headings, rows],
    label: `Order: ${order.map((agent) => trace.agents[agent].name).join(", ")}`,
    note: `${note} ${part}`.trim(),
  };
}
