import assert from "node:assert/strict";
import { test } from "node:test";
import { startAndEnding, withGaps } from "./file_grid.ts";

test("a gap stands wherever lines are passed over, and counts them", () => {
  const marks = [0, 1, 5, 6, 8].map((index) => ({ index }));
  const laid = withGaps(marks, String, (count) => `${count} more`);
  assert.deepEqual(laid, ["0", "1", "3 more", "2", "3", "1 more", "4"]);
});

test("a long heading keeps its last words, and loses no letter", () => {
  assert.deepEqual(startAndEnding("kite"), ["kite"]);
  assert.deepEqual(startAndEnding("How much do you like these things? [kite]"), [
    "How much do you like these things?",
    " [kite]",
  ]);
  assert.deepEqual(startAndEnding("🪁".repeat(20)), ["🪁".repeat(6), "🪁".repeat(14)]);
});
