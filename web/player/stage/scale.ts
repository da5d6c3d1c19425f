// Chooses the worth that the stage's full height stands for. It changes as seldom as it can.
import { range } from "../../shared/dom.js";
import type { Sight } from "./piles.ts";

/** Up to this many high goods, one scale serves a whole run. */
const MOST_GOODS_AT_ONE_SCALE = 12;
const ZOOM = 4;
/** A game starts with space for a little more than two high goods. */
const GOODS_AT_THE_START_OF_A_GAME = 2.2;

const tallestAt = ({ trace, eyes }: Sight, t: number) =>
  Math.max(...range(trace.n).map((owner) => Number(trace.worth(eyes, owner, t))));

/**
 * @param isEndKnown If so, the scale fits the end of the run, and a long run starts zoomed in.
 * Otherwise it doubles whenever the piles and one more good would not fit.
 */
export function fullHeightWorth(sight: Sight, isEndKnown: boolean) {
  const { trace, eyes, t } = sight;
  const [high, tallest] = [Number(trace.agents[eyes].wholeHigh) || 1, tallestAt(sight, t)];
  if (!isEndKnown) {
    let full = GOODS_AT_THE_START_OF_A_GAME * high;
    const waiting = t < trace.total ? Number(trace.value(eyes, t)) : 0;
    while (full < tallest + waiting) full *= 2;
    return full;
  }
  let full = tallestAt(sight, trace.m) || high;
  while (full > MOST_GOODS_AT_ONE_SCALE * high && full / ZOOM >= tallest) full /= ZOOM;
  return full;
}
