import assert from "node:assert/strict";
import { test } from "node:test";
import { Store } from "../../fairviz/ui/static/scene/store.js";

const START = { algorithm: "round-robin", s: "AAA" };

const update = (more) => ({
  session: "one",
  acknowledged: "",
  revision: 0,
  scene: START,
  stamps: {},
  places: 0,
  at: "",
  isRefused: false,
  missing: [],
  ...more,
});

function connected(remembered = null) {
  const [sent, left] = [[], []];
  const store = new Store({
    send: (message) => sent.push(message),
    remembered: () => remembered,
    leave: (scene) => left.push(scene),
  });
  store.receive(update());
  return { store, sent, left };
}

test("a step costs the server nothing, and outlives what the server changes", () => {
  const { store, sent, left } = connected();
  store.set({ step: "4" });
  const scene = { ...START, algorithm: "other" };
  store.receive(update({ revision: 1, places: 1, scene, stamps: { algorithm: 1 } }));
  assert.deepEqual(store.scene, { ...scene, step: "4" });
  assert.deepEqual(left, [{ ...START, step: "4" }]);
  assert.deepEqual(sent, []);
});

test("the server can take the step back, once", () => {
  const { store } = connected();
  store.set({ step: "4" });
  store.receive(update({ revision: 1, stamps: { step: 1 } }));
  assert.equal(store.scene.step, undefined);
  store.set({ step: "2" });
  store.receive(update({ revision: 1, stamps: { step: 1 } }));
  assert.equal(store.scene.step, "2");
});

test("a remembered scene is sent only if the server would draw it differently", () => {
  assert.deepEqual(connected({ ...START, step: "3", "board.measure": "ef" }).sent, []);
  const { sent } = connected({ ...START, "duel.moves": "0" });
  assert.equal(sent[0].scene["duel.moves"], "0");
  assert.equal(sent[0].restores, true);
});

test("a new session that knows nothing is told the scene, and does not replace it", () => {
  const { store, sent } = connected();
  store.set({ name: "Mine" });
  store.receive(update({ session: "two" }));
  assert.equal(store.scene.name, "Mine");
  assert.equal(sent[0].scene.name, "Mine");
});

test("a message is repeated to a new session or page, and only then", () => {
  const { store, sent } = connected();
  store.post({ stream: "draft" });
  store.receive(update({ revision: 5, scene: {}, stamps: { s: 5 } }));
  assert.deepEqual([sent.length, store.scene, store.isSettled], [1, START, false]);
  store.receive(update({ session: "two" }));
  store.receive(update({ session: "two" }));
  assert.deepEqual(sent, [sent[0], sent[0]]);
  store.receive(update({ session: "two", acknowledged: sent[0].id }));
  assert.equal(store.isSettled, true);
});

test("Back to another page waits until Streamlit is there", () => {
  const { store, sent } = connected();
  store.restore({ ...START, page: "play" });
  store.receive(update());
  assert.deepEqual(sent, []);
  store.receive(update({ at: "play" }));
  assert.equal(sent[0].scene.page, "play");
});

test("what a message asked for is asked again with the texts that were missing", () => {
  const { store, sent } = connected();
  store.post({ download: "csv" });
  store.receive(update({ acknowledged: sent[0].id, missing: ["~a"] }));
  store.post({ kept: { "~a": "text" } });
  assert.equal(sent[1].download, "csv");
});

for (const at of ["play", ""]) {
  test(`a message during a move waits for the next update, from "${at}"`, () => {
    const { store, sent } = connected();
    store.isMoving = true;
    store.post({ wants: ["~a"] });
    assert.deepEqual(sent, []);
    store.receive(update({ at }));
    assert.deepEqual(sent[0].wants, ["~a"]);
  });
}
