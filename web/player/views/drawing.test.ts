import assert from "node:assert/strict";
import { test } from "node:test";
import { Scene } from "../../scene/scene.ts";
import { exactPart, heightOf, hullOf, outlineOf, pointsOf } from "../charts/lines.ts";
import { Changes, valueIn } from "../what_if/changes.ts";
import { agentsShown } from "./rows.ts";

test("ratios keep their order and their place up to 1, and none leaves the chart", () => {
  assert.deepEqual([0.2, 1, 2].map(heightOf), [0.2, 1, 1.2]);
  assert.ok(heightOf(1e9) < 1.4 && heightOf(1e9) > heightOf(1e3));
});

test("a long series keeps its lowest and highest points where they are", () => {
  const series = Array.from({ length: 100_000 }, () => 1)
    .with(31_234, 0.1)
    .with(70_001, 9);
  const { x, y } = pointsOf(series, Number);
  assert.ok(x.length <= 1200);
  assert.deepEqual([x[y.indexOf(0.1)], x[y.indexOf(9)]], [31_234, 70_001]);
});

test("a bound is never part of the exact line, and a band holds all that is owed", () => {
  const bounded = { least: [NaN, 1, 2], most: [NaN, 1, 3] };
  assert.deepEqual(exactPart(bounded), [NaN, 1, NaN]);
  const { x, y } = outlineOf(
    hullOf([bounded, { least: [NaN, NaN, 0], most: [NaN, NaN, 0] }]),
    Number,
  );
  assert.deepEqual(
    [x, y],
    [
      [1, 2, 2, 1],
      [1, 0, 3, 1],
    ],
  );
});

test("of many agents, the recipient and those in the running are shown, in their own order", () => {
  const trace = {
    n: 9,
    m: 5,
    recipients: [0, 8],
    isHigh: (agent) => agent >= 5,
    sittingOut: () => [5],
  };
  assert.deepEqual(agentsShown(trace, { current: 1, rows: null }, 3), [6, 7, 8]);
  assert.deepEqual(agentsShown(trace, { current: 1, rows: 8 }, 2), [7, 8]);
  assert.deepEqual(agentsShown(trace, { current: -1, rows: null }, 2), [0, 1]);
});

test("changes are undone and redone in order, and not across streams", () => {
  const scene = new Scene({ s: "A" });
  const changes = new Changes(scene);
  changes.add("cell", 0, 3, "H");
  changes.add("cell", 0, 3, "L");
  assert.deepEqual([changes.clickedCells(2, 0), changes.clickedCells(2, 2)], [{ 0: false }, {}]);
  changes.undo(Infinity);
  changes.redo();
  assert.equal(scene.scene.changes, "cell-0-3-H_cell-0-3-L");
  changes.undo();
  scene.set({ s: "B" });
  assert.equal(changes.canRedo, false);
});

test("a typed value cannot break the list of changes", () => {
  assert.deepEqual(["7/3", " 2,5", "1,234", "-1", "1_2", ""].map(valueIn), [
    "7/3",
    "2.5",
    null,
    null,
    null,
    null,
  ]);
});
