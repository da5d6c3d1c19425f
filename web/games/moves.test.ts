import assert from "node:assert/strict";
import { test } from "node:test";
import { Scene } from "../scene/scene.ts";
import { changesTo, linesTo, withMove, withoutLastMove } from "./moves.ts";

test("moves are added and taken back whole, whatever their digits", () => {
  assert.equal(withMove("", 0), "0");
  assert.equal(withMove("0", 12), "0_12");
  assert.equal(withoutLastMove("0_12"), "0");
  assert.equal(withoutLastMove("0"), "");
});

test("a move starts the board's view again, but stays in Present", () => {
  const kept = { "board.present": "1", step: "3" };
  const scene = new Scene({ ...kept, "board.step": "1", "board.focus": "1" });
  scene.set(changesTo("duel.moves", "0"));
  assert.deepEqual(scene.scene, { ...kept, "duel.moves": "0" });
  scene.set(changesTo("duel.moves", ""));
  assert.deepEqual(scene.scene, kept);
});

test("a replay goes through every line on the way", () => {
  assert.deepEqual(linesTo("0_12_1"), ["", "0", "0_12", "0_12_1"]);
  assert.deepEqual(linesTo(""), [""]);
});
