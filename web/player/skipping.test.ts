import assert from "node:assert/strict";
import { test } from "node:test";
import { type Place, skipped } from "./skipping.ts";

const GOODS = "LL HH HL HH LL HH LH LL".split(" ");
const trace = {
  n: 2,
  isHigh: (agent: number, good: number) => GOODS[good][agent] === "H",
  sittingOut: (good: number) => (good === 3 ? [0] : []),
};
const asking = (step: number): Place => ({ step, quiz: "asking" });
const told = (step: number): Place => ({ step, quiz: "told" });
const after = (now: Place, before?: Place) => skipped(trace, GOODS.length, now, before);

test("a question moves on to a good that two active agents find high, or to the end", () => {
  assert.deepEqual(after(asking(0)), asking(1));
  assert.deepEqual(after(asking(1), asking(1)), asking(1));
  assert.deepEqual(after(asking(2), told(2)), asking(5));
  assert.deepEqual(after(asking(6), told(6)), asking(8));
});

test("going back retraces the questions, and never bounces forward", () => {
  assert.deepEqual(after(asking(7), asking(8)), told(6));
  assert.deepEqual(after(asking(5), told(6)), asking(5));
  assert.deepEqual(after(told(5), asking(5)), told(2));
  assert.deepEqual(after(told(1), asking(1)), told(0));
});

test("any answer can still be looked at, and the quiz turned off", () => {
  assert.deepEqual(after(told(3), asking(5)), told(3));
  assert.deepEqual(after(told(8), asking(8)), told(8));
  assert.deepEqual(after({ step: 5, quiz: "" }, asking(5)), { step: 5, quiz: "" });
});
