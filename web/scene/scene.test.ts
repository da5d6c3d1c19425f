import assert from "node:assert/strict";
import { test } from "node:test";
import { Scene } from "./scene.ts";

test("a listener that an earlier one has removed does not hear of that change", () => {
  const [scene, life, heard] = [new Scene(), new AbortController(), [] as string[]];
  scene.subscribe(() => scene.scene.screen === "2" && life.abort());
  scene.subscribe(() => heard.push(scene.scene.screen), life.signal);
  for (const screen of ["1", "2"]) scene.set({ screen });
  assert.deepEqual(heard, ["1"]);
});
