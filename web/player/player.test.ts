import assert from "node:assert/strict";
import { test } from "node:test";
import { Scene } from "../scene/scene.ts";
import { paced } from "../shared/throttle.ts";
import { readMeasure } from "./data/measures.ts";
import { parametersFor, viewIn } from "./view.ts";

test("a measure is written from its terms alone", () => {
  const text = (top, bottom, upper, isRatio = true) =>
    readMeasure([top, bottom, upper ?? bottom], isRatio).text;
  assert.equal(text(6, 4), "3/2");
  assert.equal(text(6, 4, null, false), "1.5");
  assert.equal(text(6, 0), "nothing owed yet");
  assert.equal(text(6, 8, 9), "2/3 to 3/4");
  assert.equal(text("10000000000000000000000001", "1"), "10000000000000000000000001");
});

test("a view reads back from its parameters, and a default takes none", () => {
  const scene = new Scene({ step: "9" });
  const changes = { step: 0, present: true, presented: [], guesses: ["1-0", "2-1"], speed: 0.5 };
  scene.set(parametersFor(changes, "board."));
  assert.deepEqual(viewIn(scene.scene, "board."), { ...viewIn({}, ""), ...changes });
  scene.set(parametersFor(viewIn({}, ""), "board."));
  assert.deepEqual(scene.scene, { step: "9" });
});

test("a held key stays under the browsers' limit, and its last step is written", (t) => {
  t.mock.timers.enable({ apis: ["setTimeout", "Date"] });
  let step = 0;
  const written = [];
  const write = paced(() => written.push(step));
  for (; step < 1000; step++) {
    write();
    t.mock.timers.tick(30);
  }
  t.mock.timers.tick(400);
  assert.deepEqual(written.slice(0, 3), [0, 1, 2]);
  assert.ok(written.length < 100);
  assert.ok(written.at(-1) >= 999);
});
