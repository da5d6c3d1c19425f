import assert from "node:assert/strict";
import { test } from "node:test";
import { setImmediate as answered } from "node:timers/promises";
import { Scene } from "../scene/scene.ts";
import { RunFeed } from "./run_feed.ts";

function following(hasRoute) {
  const [scene, shown, asked] = [new Scene(), [], []];
  const runs = () => ({ base: "first", changes: scene.scene.changes ?? "" });
  const routes = {
    async fetchRuns() {
      asked.push(runs().changes);
      return hasRoute ? runs() : null;
    },
    rerunPage: () => feed.receiveFromPage(runs()),
  };
  const feed = new RunFeed(scene, routes, ({ base, changes }) => shown.push(`${base} ${changes}`));
  feed.receiveFromPage(runs());
  shown.length = 0;
  return { scene, feed, shown, asked };
}

for (const hasRoute of [true, false]) {
  test(`a change is shown once, ${hasRoute ? "with" : "without"} api/run`, async () => {
    const { scene, feed, shown } = following(hasRoute);
    scene.set({ changes: "a" });
    await answered();
    feed.receiveFromPage({ base: "first", changes: "a" });
    assert.deepEqual(shown, ["first a"]);
  });
}

test("a burst of changes makes two requests, and a step makes none", async () => {
  const { scene, shown, asked } = following(true);
  for (const changes of ["a", "a_b", "a_b_c"]) scene.set({ changes });
  await answered();
  scene.set({ step: "3" });
  assert.deepEqual([asked, shown.at(-1)], [["a", "a_b_c"], "first a_b_c"]);
});

test("a late answer from the page does not take a change back", async () => {
  const { scene, feed, shown } = following(true);
  scene.set({ changes: "a_b" });
  await answered();
  feed.receiveFromPage({ base: "first", changes: "a" });
  assert.deepEqual(shown, ["first a_b"]);
});

test("a late answer from api/run does not bring back the stream before", async () => {
  const { scene, feed, shown } = following(true);
  scene.set({ changes: "a" });
  feed.receiveFromPage({ base: "second", changes: "a" });
  await answered();
  assert.deepEqual(shown, ["second a"]);
});
