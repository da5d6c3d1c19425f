import assert from "node:assert/strict";
import { test } from "node:test";
import { beatAfter, beatBefore, firstBeat, planOf } from "./beats.ts";

const RUN = { s: "S", step: "1" };

function walk(plan, from, next) {
  const beats = [];
  for (let beat = from; beat && beats.length < 99; beat = next(plan, beat)) beats.push(beat);
  return beats;
}

function pressed(scene, asks, until = null) {
  const plan = planOf(scene, { shows: [], asks, until }, 3);
  const marks = { "": "", asking: "?", told: "!" };
  return walk(plan, firstBeat(plan), beatAfter)
    .map(({ step, quiz, isTold }) => `${step}${marks[quiz]}${isTold ? " told" : ""}`)
    .join(", ");
}

test("a slide brings in goods up to its step, and then reveals", () => {
  assert.equal(pressed(RUN, ""), "1, 2, 3");
  assert.equal(pressed(RUN, "", 2), "1, 2");
  assert.equal(pressed(RUN, "own"), "1, 1 told");
  assert.equal(pressed(RUN, "own", 9), "1, 2, 3, 3 told");
  assert.equal(pressed(RUN, "next"), "1?, 2!");
  assert.equal(pressed(RUN, "next", 9), "1, 2?, 3!");
  assert.equal(pressed({ ...RUN, quiz: "asking" }, ""), "1?, 2!, 2?, 3!");
  assert.equal(pressed({ ...RUN, page: "compare" }, "own"), "0, 0 told");
});

test("every slide ends, and PageUp retraces it press by press", () => {
  for (const quiz of ["", "asking", "told"])
    for (const asks of ["", "own", "next"])
      for (const until of [null, 0, 1, 2, 3, 4])
        for (const step of ["0", "1", "2", "3"]) {
          const plan = planOf({ step, quiz }, { shows: [], asks, until }, 3);
          const forward = walk(plan, firstBeat(plan), beatAfter);
          assert.ok(forward.length < 10);
          assert.deepEqual(walk(plan, forward.at(-1), beatBefore), forward.toReversed());
        }
});
