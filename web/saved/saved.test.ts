import "fake-indexeddb/auto";
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { createStore, get, set } from "idb-keyval";
import { addGood, Draft, startAfresh } from "../editor/draft.ts";
import { StreamStore } from "./stream_store.ts";

const RELEASED = JSON.parse(readFileSync("tests/cases/released-saved-stream.json", "utf8"));

async function opened(t) {
  const savedStreams = new StreamStore(t.name);
  t.after(() => savedStreams.close());
  await savedStreams.ready;
  return savedStreams;
}

const names = (savedStreams) => savedStreams.list().map(({ name }) => name);

const example = (name, adoption) => ({
  draft: RELEASED.draft,
  name,
  record: "",
  isExample: true,
  hasMistake: false,
  adoption,
});

test("a stream saved in version 1 opens whole, and a later version is left alone", async (t) => {
  const table = createStore(t.name, "streams");
  await set(RELEASED.id, RELEASED, table);
  await set("later", { version: 99, id: "later" }, table);
  assert.deepEqual((await opened(t)).list(), [RELEASED]);
  assert.equal((await get("later", table)).version, 99);
});

test("an edit made on an older copy keeps the other edit too", async (t) => {
  const savedStreams = await opened(t);
  await savedStreams.save(RELEASED);
  await savedStreams.save({ ...RELEASED, edit: "b" }, RELEASED.edit);
  assert.deepEqual(names(savedStreams), ["Tea"]);
  await savedStreams.save({ ...RELEASED, edit: "c" }, RELEASED.edit);
  const kept = (await opened(t)).list().map(({ name, edit }) => `${name}: ${edit}`);
  assert.deepEqual(kept.sort(), ["Tea (other edit): b", "Tea: c"]);
});

test("each example edited, and each fresh start, is a stream of its own", async (t) => {
  const [savedStreams, posted] = [await opened(t), []];
  const draft = new Draft(savedStreams, (stream) => posted.push(stream));
  for (const adoption of ["1", "2"]) {
    await draft.follow(example("Friends", adoption));
    draft.edit(addGood);
    draft.edit(addGood);
  }
  draft.edit((value) => startAfresh(value, ["Ada", "Bo"]));
  draft.undo();
  assert.equal(posted.at(-1).name, "Friends (edited) 2");
  const sizes = (await opened(t)).list().map(({ name, draft }) => `${name}: ${draft.goods.length}`);
  assert.deepEqual(sizes.sort(), ["Friends (edited) 2: 4", "Friends (edited): 4", "Untitled: 0"]);
});

test("undoing every edit of an example gives the example again", async (t) => {
  const posted = [];
  const draft = new Draft(await opened(t), (stream) => posted.push(stream));
  await draft.follow(example("Friends", "1"));
  draft.edit(addGood);
  draft.undo();
  assert.deepEqual(posted.at(-1), { draft: RELEASED.draft, name: "", record: "" });
});
