import assert from "node:assert/strict";
import { test } from "node:test";
import { resultsCsv } from "./results.ts";

test("the file has a row for each exercise, and for each spare that was tried", () => {
  const exercises = [
    { title: "1. Share", tries: [false, true, null] },
    { title: "2. Envy", tries: [null, null, null] },
  ];
  assert.deepEqual(resultsCsv("Set", exercises).replaceAll('"', "").split("\r\n"), [
    "\ufeffset,exercise,try,result",
    "Set,1. Share,1,wrong",
    "Set,1. Share,2,right",
    "Set,2. Envy,1,not answered",
    "",
  ]);
});

test("a title is never taken for a formula", () => {
  const text = resultsCsv("=1+1", [{ title: 'a "b";@c', tries: [true] }]);
  assert.equal(text.split("\r\n")[1], `"'=1+1","a ""b"";'@c","1","right"`);
});
