import assert from "node:assert/strict";
import { test } from "node:test";
import { Store } from "./store.ts";

const START = { algorithm: "round-robin", s: "AAA" };

const update = (more) => ({
  session: "one",
  acknowledged: "",
  revision: 0,
  scene: START,
  stamps: {},
  undoable: 0,
  at: "",
  isRefused: false,
  missing: [],
  ...more,
});

function connected(remembered = null) {
  const [sent, left] = [[], []];
  const address = { path: "", followed: 0 };
  const store = new Store({
    send: (message) => sent.push(message),
    remembered: () => remembered,
    leave: (scene) => left.push(scene),
    pathShown: () => address.path,
    followAddress: () => address.followed++,
  });
  store.receive(update());
  const goBackTo = (page) => {
    address.path = page;
    store.restore({ ...START, page });
  };
  return { store, sent, left, address, goBackTo };
}

test("a step costs the server nothing, and outlives what the server changes", () => {
  const { store, sent, left } = connected();
  store.set({ step: "4" });
  const scene = { ...START, algorithm: "other" };
  store.receive(update({ revision: 1, undoable: 1, scene, stamps: { algorithm: 1 } }));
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
  const { store, sent, address, goBackTo } = connected();
  goBackTo("play");
  store.receive(update());
  assert.deepEqual([sent, address.followed], [[], 1]);
  store.receive(update({ at: "play" }));
  assert.equal(sent[0].scene.page, "play");
});

test("after an answer from the wrong page, only a new message ends the move", () => {
  const { store, sent, left, goBackTo } = connected();
  goBackTo("play");
  goBackTo("");
  const acknowledged = sent[0].id;
  store.receive(update({ at: "play", acknowledged, revision: 1, stamps: { algorithm: 1 } }));
  store.receive(update({ acknowledged }));
  assert.deepEqual([sent.length, sent[1].restores, store.isSettled], [2, true, false]);
  store.receive(update({ acknowledged: sent[1].id, undoable: 1 }));
  assert.deepEqual([store.scene, store.isSettled, left], [{ ...START, page: "" }, true, []]);
});

test("a click on a third page during Back takes the restored scene there", () => {
  const { store, sent, address, goBackTo } = connected();
  goBackTo("play");
  address.path = "learn";
  store.receive(update({ at: "learn" }));
  assert.deepEqual([sent[0].at, address.followed], ["play", 0]);
});

test("what a message asked for is asked again with the texts that were missing", () => {
  const { store, sent } = connected();
  store.post({ download: "csv" });
  store.receive(update({ acknowledged: sent[0].id, missing: ["~a"] }));
  store.post({ kept: { "~a": "text" } });
  assert.equal(sent[1].download, "csv");
});

test("a message during a move waits for an update from the new page", () => {
  const { store, sent, address } = connected();
  address.path = "play";
  store.isMoving = true;
  store.post({ wants: ["~a"] });
  store.receive(update());
  assert.deepEqual(sent, []);
  store.receive(update({ at: "play" }));
  assert.deepEqual(sent[0].wants, ["~a"]);
});
