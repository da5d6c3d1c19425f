import "fake-indexeddb/auto";
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { copyOf, resultsIn } from "./copy.ts";
import { ProgressStore } from "./progress_store.ts";

const RELEASED = readFileSync("tests/cases/released-progress-copy.json", "utf8");
const changed = (changes) => JSON.stringify({ ...JSON.parse(RELEASED), ...changes });

test("a copy of version 1 opens whole, and is written again as it was", async (t) => {
  const progress = new ProgressStore(t.name);
  t.after(() => progress.close());
  for (const result of await resultsIn(new Blob([RELEASED]))) await progress.note(...result);
  const written = JSON.parse(await copyOf(progress.results()).text());
  const { screens, ...rest } = JSON.parse(RELEASED);
  assert.deepEqual(written, { ...rest, screens: screens.sort() });
});

test("what is not a copy is refused with the reason", async () => {
  const cases = [
    ["null", /not a copy/],
    ["[".repeat(100_000), /not a copy/],
    [" ".repeat(6_000_000), /5 MB/],
    [changed({ version: 2 }), /later release/],
    [changed({ screens: {} }), /damaged/],
    [changed({ screens: [["a", 1, "seen"]] }), /damaged/],
    [changed({ screens: [["a", "b", "best"]] }), /damaged/],
  ];
  for (const [text, reason] of cases) await assert.rejects(resultsIn(new Blob([text])), reason);
});
