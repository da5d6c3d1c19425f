// Says what a clicker's next press does on a slide, forward or back. It touches no browser API.
import type { Parameters } from "../player/types.ts";
import { clamp } from "../shared/dom.js";
import { type Choices, kindOf } from "./showing.ts";

export interface Plan {
  start: number;
  /** Goods come in up to this step, and then the question is put. */
  until: number;
  goods: number;
  asks: Choices["asks"];
  /** The quiz that the scene opens in, which then asks about every good. */
  quiz: string;
}

/** Says how far a slide has got. `isTold` is about the lecturer's own question. */
export type Beat = { step: number; quiz: string; isTold: boolean };

/** Plans a slide. Without a chosen step it runs to the end, unless it has a question to put. */
export function planOf(scene: Parameters, { until, asks }: Choices, length: number): Plan {
  const isRun = kindOf(scene) === "run";
  const goods = isRun ? length : 0;
  const start = clamp(Number(scene.step ?? 0), 0, goods);
  const last = Math.max(start, asks === "next" ? goods - 1 : goods);
  const quiz = isRun ? (scene.quiz ?? "") : "";
  return { start, until: clamp(until ?? (asks ? start : goods), start, last), goods, asks, quiz };
}

const isWaiting = ({ goods }: Plan, { step, quiz }: Beat) => quiz === "asking" && step < goods;
const asksAt = ({ asks, until, goods }: Plan, step: number) =>
  asks === "next" && step === until && step < goods;

/** Gives the beat that a slide opens on. */
export function firstBeat(plan: Plan): Beat {
  return { step: plan.start, quiz: asksAt(plan, plan.start) ? "asking" : plan.quiz, isTold: false };
}

/** Tells whether the lecturer's own question is on the wall. */
export const isPut = (plan: Plan, beat: Beat) =>
  plan.asks === "own" && (beat.isTold || (beat.step >= plan.until && !isWaiting(plan, beat)));

/** Gives the next beat, or null at the slide's end. */
export function beatAfter(plan: Plan, beat: Beat): Beat | null {
  const { step, isTold } = beat;
  const arriving = (quiz: string) => (asksAt(plan, step + 1) ? "asking" : quiz);
  if (isWaiting(plan, beat)) return { ...beat, step: step + 1, quiz: "told" };
  if (asksAt(plan, step) || (plan.quiz && step < plan.until)) return { ...beat, quiz: "asking" };
  if (step < plan.until) return { ...beat, step: step + 1, quiz: arriving("") };
  return plan.asks === "own" && !isTold ? { ...beat, isTold: true } : null;
}

/** Gives the beat before, or null at the slide's start. */
export function beatBefore(plan: Plan, beat: Beat): Beat | null {
  const { step, isTold } = beat;
  if (isTold) return { ...beat, isTold: false };
  if (plan.quiz && isWaiting(plan, beat))
    return step > plan.start || firstBeat(plan).quiz === "told" ? { ...beat, quiz: "told" } : null;
  if (step <= plan.start) return null;
  return { ...beat, step: step - 1, quiz: plan.quiz || asksAt(plan, step - 1) ? "asking" : "" };
}
