import assert from "node:assert/strict";
import { test } from "node:test";
import { distance, placeLabels, type Rectangle, type Spot } from "./labels.ts";

const AREA = { x: 30, y: 10, width: 330, height: 300 };
const markAt = ({ x, y }: Spot) => ({ x: x - 7, y: y - 7, width: 14, height: 14 });
const areApart = (a: Rectangle, b: Rectangle) =>
  Math.min(a.x + a.width, b.x + b.width) <= Math.max(a.x, b.x) ||
  Math.min(a.y + a.height, b.y + b.height) <= Math.max(a.y, b.y);

test("labels cover nothing and stay inside, however the points crowd", () => {
  let state = 1;
  const draw = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  for (const spread of [0, 0.01, 0.1, 0.5, 1]) {
    for (let trial = 0; trial < 4; trial++) {
      const wishes = Array.from({ length: 11 }, () => ({
        x: 360 - 330 * spread * draw(),
        y: 10 + 300 * spread * draw(),
        width: 70 + 80 * draw(),
        height: draw() < 0.3 ? 32 : 16,
      }));
      const marks = wishes.map(markAt);
      const labels = placeLabels(wishes, AREA, marks);
      assert.ok(labels);
      for (const [k, label] of labels.entries()) {
        assert.deepEqual([label.width, label.height], [wishes[k].width, wishes[k].height]);
        assert.ok(label.x >= 30 && label.x + label.width <= 360);
        assert.ok(label.y >= 10 && label.y + label.height <= 310);
        for (const other of [...marks, ...labels.slice(0, k)]) assert.ok(areApart(label, other));
      }
    }
  }
});

test("a label with room stands level with its point, and next to it", () => {
  const wish = { x: 200, y: 101, width: 90, height: 16 };
  const [label] = placeLabels([wish], AREA, [markAt(wish)]) ?? [];
  assert.equal(label.y + 8, 101);
  assert.ok(distance(label, wish) < 14);
});

test("labels that cannot all fit are refused, not overprinted", () => {
  const wishes = [0, 1].map(() => ({ x: 50, y: 50, width: 300, height: 200 }));
  assert.equal(placeLabels(wishes, AREA, []), null);
});
