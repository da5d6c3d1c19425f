import "fake-indexeddb/auto";
import assert from "node:assert/strict";
import { test } from "node:test";
import { createStore, entries } from "idb-keyval";
import { BrowserStore } from "./browser_store.ts";

const append = (letter) => (text) => (text ?? "") + letter;
const stored = (t) => entries(createStore(t.name, "texts"));
const until = (store, isSo) => new Promise((resolve) => store.subscribe(() => isSo() && resolve()));

function tab(t) {
  const store = new BrowserStore(t.name, "texts");
  t.after(() => store.close());
  return store;
}

test("a change shows at once, and is stored under its key", async (t) => {
  const store = tab(t);
  const storing = store.update(["a", "b"], append("x"));
  assert.deepEqual(store.entries(), [[["a", "b"], "x"]]);
  await storing;
  assert.deepEqual(await stored(t), [[["a", "b"], "x"]]);
});

test("a change made before the first read builds on what is stored", async (t) => {
  await tab(t).update("k", append("x"));
  const store = tab(t);
  await store.update("k", append("y"));
  assert.equal(store.get("k"), "xy");
});

test("quick changes never show an older record in between", async (t) => {
  const [store, seen] = [tab(t), []];
  store.subscribe(() => seen.push(store.get("k")));
  await Promise.all([..."abc"].map((letter) => store.update("k", append(letter))));
  assert.deepEqual(seen, seen.toSorted());
  assert.equal(seen.at(-1), "abc");
});

test("two tabs keep both changes, and follow a deletion and a clearing", async (t) => {
  const [first, second] = [tab(t), tab(t)];
  await Promise.all([
    until(first, () => first.get("k") === "xy"),
    first.update("k", append("x")),
    first.update("other", append("z")),
    second.update("k", append("y")),
  ]);
  await Promise.all([until(first, () => !first.get("k")), second.update("k", () => undefined)]);
  assert.deepEqual(await stored(t), [["other", "z"]]);
  await Promise.all([until(first, () => !first.entries().length), second.clear()]);
  assert.deepEqual(await stored(t), []);
});

test("a record that is overwritten can be rescued under another key", async (t) => {
  const [first, second] = [tab(t), tab(t)];
  const rescue = (old) => ["copy", old];
  await first.update("k", () => "old", rescue);
  assert.equal(first.get("copy"), undefined);
  await Promise.all([
    until(first, () => first.get("copy")),
    second.update("k", () => "new", rescue),
  ]);
  assert.deepEqual(Object.fromEntries(await stored(t)), { copy: "old", k: "new" });
});

test("a change that the browser refuses stays in memory, whatever is read later", async (t) => {
  const [store, other] = [tab(t), tab(t)];
  await Promise.all([store.ready, other.ready]);
  const refuse = () => {
    throw new DOMException("full", "QuotaExceededError");
  };
  t.mock.method(IDBDatabase.prototype, "transaction", refuse, { times: 1 });
  await store.update("k", () => "mine");
  const heard = until(store, () => store.get("last"));
  await other.update("k", () => "theirs");
  await Promise.all([heard, other.update("last", () => "word")]);
  assert.deepEqual([store.isDurable, store.get("k")], [false, "mine"]);
});

test("a listener stops when its signal aborts", async (t) => {
  const [store, life, listener] = [tab(t), new AbortController(), t.mock.fn()];
  store.subscribe(listener, life.signal);
  await store.ready;
  life.abort();
  await store.update("k", append("x"));
  assert.equal(listener.mock.callCount(), 1);
});
