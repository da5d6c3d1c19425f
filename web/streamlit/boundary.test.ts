// Checks that no script outside this folder relies on Streamlit's internals.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { sep } from "node:path";
import { test } from "node:test";

const WEB = new URL("../", import.meta.url);
const AWAITING_THE_INTERFACE = ["lecture/clicker.ts", "room/room.ts"];

/** Each kind of internal, with a line that uses it. */
const INTERNALS = [
  [/\bst[A-Z]\w+|NavLink/, 'querySelector("[data-testid=stHeader]")'],
  [/st-key-|st-emotion|--st-|data-baseweb/, 'closest(".st-key-stop")'],
  [/data-test-\w+-state|_stcore|static\/js/, 'getAttribute("data-test-script-state")'],
  [/new PopStateEvent|history\.\w+State =/, "history.pushState = mine"],
  [/streamlit\/(?!index\.ts)\w+\.ts"/, 'import { whenIdle } from "../streamlit/status.ts"'],
];

test("each pattern finds its kind of internal", () => {
  for (const [pattern, line] of INTERNALS) assert.match(line, pattern);
});

test("only web/streamlit/ knows Streamlit's selectors, and only its index is imported", () => {
  const scripts = readdirSync(WEB, { recursive: true })
    .map((path) => path.replaceAll(sep, "/"))
    .filter((path) => /\.(tsx?|js)$/.test(path) && !/^streamlit\/|\.test(ing)?\./.test(path))
    .filter((path) => !AWAITING_THE_INTERFACE.includes(path));
  assert.ok(scripts.includes("scene/store.ts"));
  const uses = scripts.flatMap((path) => {
    const text = readFileSync(new URL(path, WEB), "utf8");
    return INTERNALS.flatMap(([pattern]) => text.match(pattern) ?? []).map((use) => [path, use]);
  });
  assert.deepEqual(uses, []);
});
