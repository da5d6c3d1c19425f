import "fake-indexeddb/auto";
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { createStore, entries, get, setMany } from "idb-keyval";
import { ProgressStore } from "./progress_store.ts";

const RELEASED = JSON.parse(readFileSync("tests/cases/released-progress.json", "utf8"));
const LESSON = "1-fairness";
/** A question mark marks a screen that asks. */
const screens = (text) =>
  text.split(" ").map((word) => ({ name: word.replace("?", ""), asks: word.endsWith("?") }));
const SCREENS = screens("opening envy? share? end");
const table = (t) => createStore(t.name, "screens");

async function opened(t) {
  const progress = new ProgressStore(t.name);
  t.after(() => progress.close());
  await progress.ready;
  return progress;
}

function summary(progress, among = SCREENS) {
  const { done, right, answered, next } = progress.inLesson(LESSON, among);
  return [done.map(Number).join(""), `${right}/${answered}`, next];
}

test("progress stored in version 1 opens, and is what is written today", async (t) => {
  const progress = await opened(t);
  for (const [key, { result }] of RELEASED) await progress.note(...key, result);
  assert.deepEqual(await entries(table(t)), RELEASED.toSorted());
  assert.deepEqual(summary(await opened(t)), ["1110", "1/2", "end"]);
  assert.equal(progress.inLesson("2-hard", SCREENS).isBegun, false);
});

test("a question is done once answered, and its first answer stands", async (t) => {
  const progress = await opened(t);
  await progress.note(LESSON, "opening", "seen");
  await progress.note(LESSON, "envy", "seen");
  assert.deepEqual(summary(progress), ["1000", "0/0", "envy"]);
  for (const result of ["wrong", "seen", "right"]) await progress.note(LESSON, "envy", result);
  assert.deepEqual(summary(await opened(t)), ["1100", "0/1", "share"]);
});

test("screens and questions may be added, moved and removed", async (t) => {
  await setMany(RELEASED, table(t));
  const progress = await opened(t);
  assert.deepEqual(summary(progress, screens("share? new opening")), ["101", "0/1", "new"]);
  assert.deepEqual(summary(progress, screens("envy opening?")), ["10", "0/0", "opening"]);
  assert.deepEqual(summary(progress, screens("envy?")), ["1", "1/1", undefined]);
});

test("a damaged record is replaced, and a later version's is left alone", async (t) => {
  const later = { version: 2, result: "right" };
  const records = [null, later, { version: 1, result: "perfect" }, { version: 1, result: "seen" }];
  const stored = SCREENS.map(({ name }, k) => [[LESSON, name], records[k]]);
  await setMany([...stored, [7, "stray"]], table(t));
  const progress = await opened(t);
  assert.deepEqual(summary(progress), ["0001", "0/0", "opening"]);
  for (const { name } of SCREENS) await progress.note(LESSON, name, "wrong");
  assert.deepEqual(summary(progress), ["1011", "0/1", "envy"]);
  assert.deepEqual(await get([LESSON, "envy"], table(t)), later);
});

test("two tabs keep each other's work, the first answer, and one forgetting", async (t) => {
  const [first, second] = [await opened(t), await opened(t)];
  await Promise.all([
    first.note(LESSON, "envy", "wrong"),
    second.note(LESSON, "envy", "right"),
    second.note(LESSON, "end", "seen"),
  ]);
  assert.deepEqual(summary(second), ["0101", "0/1", "opening"]);
  const heard = new Promise((resolve) => second.subscribe(() => second.isEmpty && resolve()));
  await first.clear();
  await heard;
  assert.deepEqual(await entries(table(t)), []);
});

test("where storage is blocked, it lasts as long as the page", async (t) => {
  t.mock.method(indexedDB, "open", () => {
    throw new DOMException("denied", "SecurityError");
  });
  const progress = await opened(t);
  await progress.note(LESSON, "envy", "right");
  await progress.note(LESSON, "envy", "wrong");
  assert.deepEqual([progress.isDurable, ...summary(progress)], [false, "0100", "1/1", "opening"]);
  await progress.clear();
  assert.ok(progress.isEmpty);
});
