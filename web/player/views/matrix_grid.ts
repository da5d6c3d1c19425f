// Where the stream's rows and columns go: a window of goods that follows the current one.
import { clamp, range } from "../../shared/dom.js";
import { onceForEach } from "../data/memo.ts";
import type { Trace } from "../data/trace.ts";
import type { Box, Moment } from "../types.ts";
import { nameWidth, textWidth } from "./drawing.ts";
import { rowsIn } from "./rows.ts";

export const LONGEST_VALUE = 7;
const GOODS_SAMPLED = 300;
const FEWEST_NAMED_COLUMNS = 7;
const LEAST_PIXELS = 11;

/** The longest value and the longest name, which set the width of every column. */
const longestIn = onceForEach((trace: Trace) => {
  const goods = range(Math.min(trace.total, GOODS_SAMPLED));
  const values = trace.agents.flatMap((_, agent) =>
    [...new Set(goods.map((good) => trace.value(agent, good)))].map((value) =>
      trace.text(agent, value, LONGEST_VALUE),
    ),
  );
  const names = goods.map(trace.goodName).filter((name) => !/^g\d+$/.test(name));
  const longest = (texts: string[]) => texts.reduce((a, b) => (b.length > a.length ? b : a), "");
  return { value: longest(values), name: longest(names) };
});

/** Jumps by half a window at a time, so that columns mostly stay put. */
export function windowOn(total: number, fit: number, current: number) {
  if (total <= fit) return range(total);
  const stride = Math.max(1, Math.floor(fit / 2));
  const start = Math.floor((current - Math.floor(fit / 4)) / stride) * stride;
  return range(fit, clamp(start, 0, total - fit));
}

/**
 * @param isEditable It then has space for a pencil beside each name, and a plus sign.
 * @param isPointedAt Showing every good then matters more than names or large type.
 */
export function gridOf(
  trace: Trace,
  moment: Moment,
  box: Box,
  isEditable: boolean,
  isPointedAt: boolean,
) {
  const { em } = box;
  const longest = longestIn(trace);
  const named = Math.min(textWidth(longest.name, 0.82 * em, box) + 8, 8 * em);
  const hasNames =
    longest.name !== "" && (box.width > 26 * em || trace.total * named < box.width - 5 * em);
  const top = (hasNames ? 2.4 : 1.5) * em;
  const rows = rowsIn(trace, moment, box, top);
  const nameSize = Math.min(rows.size, 1.2 * em);
  const showsRanges = rows.rowHeight >= 2.1 * em && box.width > 34 * em && !moment.isPresenting;
  const rangeWidth = Math.max(...trace.agents.map((each) => textWidth(each.range, 0.78 * em, box)));
  const names = Math.max(
    nameWidth(trace.agents, nameSize, box),
    showsRanges ? Math.min(rangeWidth + 1.4 * em, 0.27 * box.width) : 0,
  );
  const left = names + (isEditable ? 1.2 * em : 0);
  const space = box.width - left - (isEditable ? 1.5 * em : 2);
  const perSize = textWidth(longest.value, 1, box) + 0.9;
  const size = isPointedAt
    ? Math.min(rows.size, Math.max(LEAST_PIXELS, space / trace.total / perSize))
    : rows.size;
  const narrowest = Math.max(
    isPointedAt ? 0 : 1.75 * em,
    perSize * size,
    textWidth(String(trace.total), 0.82 * em, box) + 8,
  );
  const fewest = isPointedAt ? trace.total : Math.min(trace.total, FEWEST_NAMED_COLUMNS);
  const wanted = Math.min(named, space / fewest);
  const least = hasNames ? Math.max(narrowest, wanted) : narrowest;
  const fit = Math.max(1, Math.floor(space / least + 1e-6));
  const earliest = Math.max(0, Math.min(moment.current, moment.seenUntil - fit));
  const goods = moment.looksBack
    ? range(Math.min(fit, trace.total), earliest)
    : windowOn(trace.total, fit, Math.max(0, moment.current));
  const width = Math.min(Math.max(3.2 * rows.size, least), space / Math.max(1, goods.length));
  return { ...rows, size, top, names, left, goods, width, nameSize, hasNames, showsRanges };
}
