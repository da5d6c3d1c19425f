import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { isRight, numberTyped } from "./marking.ts";

const { "": unreadable, ...forms } = JSON.parse(
  readFileSync("tests/cases/typed-numbers.json", "utf8"),
);

test("every form of a number is right for that number, and for no other", () => {
  for (const answer of Object.keys(forms))
    for (const [number, typed] of Object.entries(forms))
      for (const guess of typed)
        assert.equal(isRight({ answer, respond: "number" }, guess), number === answer, guess);
});

test("what is not plainly one number is not marked", () => {
  assert.deepEqual(unreadable.filter(numberTyped), []);
});
