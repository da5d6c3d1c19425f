// Moves a quiz past the goods that nobody contests, forward or back, whoever changed its step.
import { range } from "../shared/dom.js";
import type { Trace } from "./data/trace.ts";
import type { View } from "./types.ts";

export type Place = { step: number; quiz: View["quiz"] };
type Contest = Pick<Trace, "n" | "isHigh" | "sittingOut">;

const isContested = (trace: Contest, good: number) =>
  range(trace.n).filter((i) => trace.isHigh(i, good) && !trace.sittingOut(good).includes(i))
    .length > 1;

/** Says where a quiz that has gone from `before` to `now` belongs. `last` is its furthest step. */
export function skipped(trace: Contest, last: number, now: Place, before?: Place): Place {
  let { step } = now;
  // A step back from an open question, or from the end, leads to the answer before it.
  const isBack = before?.quiz === "asking" && step === before.step - Number(now.quiz === "asking");
  if (isBack && now.quiz && step < last) {
    while (step > 0 && !isContested(trace, step - 1)) step--;
    return { step, quiz: "told" };
  }
  while (now.quiz === "asking" && step < last && !isContested(trace, step)) step++;
  return { ...now, step };
}
