import "fake-indexeddb/auto";
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { createStore, get, set } from "idb-keyval";
import { LectureStore } from "./lecture_store.ts";
import { choicesOf, sceneWith, slideAddress } from "./slides.ts";

const RELEASED = JSON.parse(readFileSync("tests/cases/released-saved-lecture.json", "utf8"));

async function opened(t) {
  const lectureStore = new LectureStore(t.name);
  t.after(() => lectureStore.close());
  await lectureStore.ready;
  return lectureStore;
}

test("a lecture stored in version 1 opens whole", async (t) => {
  await set("lecture-1", RELEASED, createStore(t.name, "lectures"));
  const lectureStore = await opened(t);
  const { lecture } = lectureStore;
  const slides = RELEASED.slides.map((slide) => ({ ...slide, body: "", shows: [], until: null }));
  assert.deepEqual(lecture, { ...RELEASED, version: 2, slides });
  await lectureStore.edit("b2", { until: 5 });
  assert.deepEqual((await opened(t)).lecture.slides, slides.with(1, { ...slides[1], until: 5 }));
  assert.deepEqual(await get("lecture-1", createStore(t.name, "lectures")), RELEASED);
  assert.deepEqual(choicesOf(lecture.slides[0]), { labels: ["Yes", "No"], answer: 1 });
});

test("two tabs that add at once keep both scenes", async (t) => {
  const tabs = [await opened(t), await opened(t)];
  await Promise.all(tabs.map((tab, k) => tab.put(RELEASED.slides[k], 9)));
  assert.deepEqual((await opened(t)).lecture.slides, RELEASED.slides);
});

test("a slide holds what its page shows, and nothing private", () => {
  const scene = { s: "S", step: "2", present: "1", "own.record": "r", "upload.file": "f" };
  assert.equal(slideAddress(scene, { shown: [""], version: "2" }), "?v=2&step=2&s=S");
});

test("a slide with no stream leaves the current one, and no other game", () => {
  const current = { s: "S", present: "1", "own.record": "r", "own.told": "1", "duel.moves": "0" };
  const left = { s: "S", "own.record": "r", page: "play" };
  assert.deepEqual(sceneWith({ page: "play" }, current), left);
  assert.deepEqual(sceneWith({ s: "T" }, current), { s: "T" });
});
