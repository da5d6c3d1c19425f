// Which agents a drawing shows when there is no space for all of them.

import type { Trace } from "../data/trace.ts";
import type { Box, Moment } from "../types.ts";

/** The layout leaves space for this many. */
export const AGENTS_THAT_FIT = 12;
const LEAST_ROW_PIXELS = 17;
const LEAST_ROW_PIXELS_IN_A_CROWD = 24;

/**
 * In the order of the agents, so that a quiz's rows do not give its answer away.
 * @param space How many rows fit.
 */
export function agentsShown(
  trace: Pick<Trace, "n" | "m" | "recipients" | "isHigh" | "sittingOut">,
  { current, rows }: Pick<Moment, "current" | "rows">,
  space: number,
) {
  const all = Array.from({ length: trace.n }, (_, agent) => agent);
  if (trace.n <= space) return all;
  if (rows !== null || current < 0)
    return all.slice(Math.min(rows ?? 0, trace.n - space)).slice(0, space);
  const isOut = new Set(current <= trace.m ? trace.sittingOut(current) : []);
  const rank = (agent: number) => {
    if (trace.recipients[current] === agent) return 0;
    return (trace.isHigh(agent, current) ? 1 : 3) + (isOut.has(agent) ? 1 : 0);
  };
  const chosen = all.sort((first, second) => rank(first) - rank(second)).slice(0, space);
  return chosen.sort((first, second) => first - second);
}

/** Lays out the rows of agents under headings that are `top` pixels high. */
export function rowsIn(trace: Trace, moment: Moment, { height, em }: Box, top: number) {
  const rowsOf = (pixels: number) => Math.floor((height - top - 1) / pixels);
  const fit = Math.max(
    1,
    Math.min(AGENTS_THAT_FIT, rowsOf(LEAST_ROW_PIXELS)),
    rowsOf(LEAST_ROW_PIXELS_IN_A_CROWD),
  );
  const isPaged = trace.n > AGENTS_THAT_FIT && !moment.isPresenting;
  const agents = agentsShown(trace, moment, isPaged ? Math.min(fit, AGENTS_THAT_FIT) : fit);
  const rowHeight = Math.min((height - top - 1) / agents.length, 3.4 * em);
  const which = moment.rows === null && moment.current >= 0 ? ", chosen for this good" : "";
  return {
    agents,
    rowHeight,
    /** The size of the numbers in a row. */
    size: moment.isPresenting
      ? Math.min(Math.max(0.58 * rowHeight, Math.min(em, 0.68 * rowHeight)), 1.6 * em)
      : Math.min(em, 0.68 * rowHeight),
    note: agents.length < trace.n ? `${agents.length} of ${trace.n} agents${which}.` : "",
  };
}
