import assert from "node:assert/strict";
import { test } from "node:test";
import { connection, retryDelay } from "./connection.ts";
import { farewellOf } from "./endings.ts";
import { remember } from "./memory.ts";
import { accepted, outbox, problemOn } from "./outbox.ts";
import { verdict } from "./question.ts";

const settle = () => new Promise(setImmediate);
const encode = (text) => new TextEncoder().encode(text);
const OK = { status: 200 };
const OPEN = { show: { kind: "question", id: "q", reveal: null }, nickname: "", choice: null };

function storage() {
  const items = new Map();
  return () => ({ getItem: (key) => items.get(key), setItem: (key, text) => items.set(key, text) });
}

function refused() {
  throw new Error("storage is refused");
}

/** An outbox whose requests wait for `answer`. */
function posting() {
  const [sent, waiting, problems] = [[], [], []];
  const send = (topic, message) => {
    sent.push([topic, message]);
    return new Promise((resolve) => waiting.push(resolve));
  };
  const box = outbox(remember("ROOM", []), send, (_, problem) => problem && problems.push(problem));
  const answer = (reply) => {
    waiting.shift()(reply);
    return settle();
  };
  return { box, sent, answer, problems };
}

/** A connection whose attempts get `responses` in turn. */
function listening(t, ...responses) {
  t.mock.timers.enable({ apis: ["setTimeout"] });
  const fetch = t.mock.method(globalThis, "fetch", async () => responses.shift());
  const told = [];
  const handlers = { onview: (view) => told.push(view), onstate: ({ state }) => told.push(state) };
  connection("room", "token", handlers).listen();
  const wait = async (milliseconds) => {
    await settle();
    t.mock.timers.tick(milliseconds);
    await settle();
  };
  return { told, wait, attempts: () => fetch.mock.callCount() };
}

const refusal = (status) =>
  Response.json({ problem: "No." }, { status, headers: { "x-fairviz": "1" } });

test("a token outlives a reload, on the first storage that works; a vote stays in its room", () => {
  const storages = [refused, storage()];
  const first = remember("AAAAAA", storages);
  first.write({ vote: { id: "q", choice: 1 } });
  assert.equal(remember("AAAAAA", storages).read().vote.choice, 1);
  assert.equal(remember("BBBBBB", storages).token, first.token);
  assert.deepEqual(remember("BBBBBB", storages).read(), {});
  assert.notEqual(remember("AAAAAA", [refused]).token, first.token);
});

test("retries are spread out, and slow down only after a long time", () => {
  assert.deepEqual(
    [retryDelay(0, () => 0), retryDelay(0, () => 1), retryDelay(99, () => 1)],
    [250, 500, 3000],
  );
  assert.ok(retryDelay(5000, () => 0) > 10_000);
});

test("a phone waits through a restart, and stops when the class ends", async (t) => {
  const proxy = new Response("Forbidden", { status: 403 });
  const stream = new Response('data: {"score":1}\n\ndata: {"over":"ended"}\n\n');
  const { told, wait, attempts } = listening(t, proxy, refusal(404), refusal(429), stream);
  for (let k = 0; k < 20; k++) await wait(3000);
  assert.deepEqual(told, ["lost", "absent", "refused", { score: 1 }, "ended"]);
  assert.equal(attempts(), 4);
});

test("a stream is replaced when its heartbeats stop", async (t) => {
  let source: ReadableStreamDefaultController;
  const body = new ReadableStream({ start: (controller) => (source = controller) });
  const { told, wait, attempts } = listening(t, new Response(body), refusal(403));
  await wait(20_000);
  source.enqueue(encode(": beat\n\n"));
  await wait(20_000);
  assert.equal(attempts(), 1);
  await wait(10_000);
  assert.deepEqual(told, ["lost", "removed"]);
});

test("of quick changes of mind, the last is sent last", async () => {
  const { box, sent, answer } = posting();
  for (const choice of [0, 1, 2]) box.say("vote", { id: "q", choice });
  assert.equal(sent.length, 1);
  await answer(OK);
  await answer(OK);
  assert.deepEqual(sent.slice(1), [["vote", { id: "q", choice: 2 }]]);
  assert.equal(box.isUnsent("vote"), false);
});

test("a vote made during a restart is counted once its question is open again", async (t) => {
  t.mock.timers.enable({ apis: ["setTimeout"] });
  const { box, sent, answer } = posting();
  box.say("vote", { id: "q", choice: 1 });
  await answer({ status: 0 });
  t.mock.timers.tick(3000);
  await answer({ status: 409, problem: "Closed." });
  box.catchUp({ ...OPEN, show: { ...OPEN.show, id: "other" } }, true);
  box.catchUp({ ...OPEN, show: { ...OPEN.show, reveal: {} } }, false);
  box.catchUp({ ...OPEN, choice: 1 }, false);
  assert.equal(sent.length, 2);
  box.catchUp(OPEN, false);
  assert.deepEqual(sent[2], ["vote", { id: "q", choice: 1 }]);
});

test("after a break, a vote that the server may not have is repeated with its age", async (t) => {
  const now = t.mock.method(Date, "now", () => 1000);
  const { box, sent, answer } = posting();
  box.say("vote", { id: "q", choice: 1, at: 1000 });
  await answer(OK);
  now.mock.mockImplementation(() => 8000);
  const next = { ...OPEN, show: { ...OPEN.show, id: "next" } };
  box.catchUp({ ...OPEN, choice: 1 }, true, true);
  box.catchUp(next, true, false);
  assert.equal(sent.length, 1);
  box.catchUp(next, true, true);
  assert.deepEqual(sent[1], ["vote", { id: "q", choice: 1, age: 7000 }]);
});

test("a refusal shows only with what was refused", () => {
  const shown = (view, message) => problemOn(view, { problem: "Closed.", message });
  assert.equal(shown(OPEN, { id: "q", choice: 1 }), "Closed.");
  assert.equal(shown({ ...OPEN, choice: 1 }, { id: "q", choice: 1 }), "");
  assert.equal(shown(OPEN, { id: "earlier", choice: 1 }), "");
  assert.equal(shown(OPEN, { id: "marking", high: [true], team: 0 }), "");
  assert.equal(shown({ show: { kind: "idle" } }, { id: "q", choice: 1 }), "");
});

test("a nickname and marks are repeated to a server that has older ones", async () => {
  const { box, sent, answer } = posting();
  box.say("nickname", { nickname: "Zoë" });
  box.say("marks", { id: "m", high: [true], team: 0 });
  await answer(OK);
  await answer(OK);
  box.catchUp({ show: { kind: "idle" }, nickname: "" }, true);
  await answer(OK);
  const marking = { show: { kind: "marking", id: "m" }, nickname: "Zoë", high: [false], team: 0 };
  box.catchUp(marking, false);
  await answer(OK);
  // Now it is another tab's change, which must not be fought over.
  box.catchUp({ ...marking, nickname: "Bo" }, false);
  assert.deepEqual(sent.slice(2), sent.slice(0, 2));
});

test("what the server cannot use is reported, and not repeated", async () => {
  const { box, sent, answer, problems } = posting();
  box.say("vote", { id: "q", choice: 9 });
  await answer({ status: 422, problem: "Not an option." });
  box.catchUp(OPEN, true);
  assert.deepEqual([sent.length, problems], [1, ["Not an option."]]);
});

test("an accepted vote shows only on its own question", () => {
  assert.equal(accepted(OPEN, "vote", { vote: { id: "q", choice: 2 } }).choice, 2);
  assert.equal(accepted(OPEN, "vote", { vote: { id: "old", choice: 2 } }).choice, null);
});

test("only a vote on a question with an answer is right or wrong", () => {
  const options = [{ label: "Ada" }, { label: "Bo" }];
  const tone = (answer, choice) => verdict({ options, reveal: { answer } }, choice)[0];
  assert.deepEqual(
    [tone(0, 0), tone(0, 1), tone(0, null), tone(null, 0), tone(null, null)],
    ["right", "wrong", "plain", "plain", "plain"],
  );
});

test("the last screen keeps a run's verdict until the phone is in an unfinished run", () => {
  const fairness = { title: "You got 1/2 of your maximin share", lines: [] };
  const judged = farewellOf({ ...OPEN, card: { fairness } }, undefined);
  const later = farewellOf({ ...OPEN, score: 2, answered: 3 }, judged);
  assert.deepEqual([later.fairness, later.score, later.answered], [fairness, 2, 3]);
  assert.equal(farewellOf({ ...OPEN, card: {} }, later).fairness, null);
});
