// What a lesson points at in the stream: a labelled bracket under some goods, and a wedge on cells.
import { range } from "../../shared/dom.js";
import type { Box, Pointer } from "../types.ts";
import { bracket, textWidth, wrapped } from "./drawing.ts";
import type { gridOf } from "./matrix_grid.ts";
import { shape } from "./shapes.ts";

const LABEL = 0.86;
const MOST_LINES = 3;
/** The space that pointers need under the rows, in em. */
export const POINTERS_HEIGHT = 0.8 + 1.05 * LABEL * MOST_LINES;

/** Draws a lesson's pointers on the first `known` goods. */
export function pointerShapes(
  pointers: Pointer[],
  { goods, agents, left, width, top, rowHeight }: ReturnType<typeof gridOf>,
  known: number,
  box: Box,
) {
  const size = LABEL * box.em;
  const spans = pointers
    .map((pointer) => {
      const columns = goods.flatMap((good, k) =>
        good + 1 >= pointer.first && good < Math.min(pointer.last, known) ? [k] : [],
      );
      return { ...pointer, x: left + columns[0] * width, width: columns.length * width };
    })
    .filter((span) => span.width > 0);
  const labelled = spans.filter(({ label }) => label).sort((a, b) => a.x - b.x);
  const brackets = labelled.map((span, k) => {
    const [before, after] = [labelled[k - 1], labelled[k + 1]];
    const from = before ? (before.x + before.width + span.x) / 2 + 2 : 0;
    const to = after ? (span.x + span.width + after.x) / 2 - 2 : box.width;
    const lines = wrapped(span.label, to - from, size, box, MOST_LINES);
    const half = Math.max(...lines.map((line) => textWidth(line, size, box))) / 2;
    const middle = Math.max(from + half, Math.min(to - half, span.x + span.width / 2));
    return bracket({ ...span, y: top + agents.length * rowHeight + 3, middle }, lines, size);
  });
  const wedges = spans.map(({ agent, x, width: whole }) => {
    const row = agent === null ? -1 : agents.indexOf(agent);
    const [y, side] = [top + (row + 1) * rowHeight, Math.min(0.5 * box.em, 0.2 * rowHeight)];
    return range(row < 0 ? 0 : Math.round(whole / width)).map((k) =>
      shape("path", {
        d: `M${x + (k + 0.5) * width - side} ${y + 1}h${2 * side}l${-side} ${-1.3 * side}z`,
        class: "fv-wedge",
      }),
    );
  });
  return shape("g", { class: "fv-pointers" }, wedges, brackets);
}
