import assert from "node:assert/strict";
import { test } from "node:test";
import { RoomClient } from "./client.ts";
import { handOver, storeRoom, takeHandedOver } from "./record.ts";

const HEADERS = { "x-fairviz": "1" };
const SAVED = { version: 1, members: [], closed: [] };
const POLL = { id: "a", options: 2, votes: { ada: 1 } };
const open = (id) => ({ kind: "question", id, reveal: null });
const revealed = (id) => ({ ...open(id), reveal: { answer: 0, reason: "" } });

async function settle() {
  for (let k = 0; k < 10; k++) await new Promise(setImmediate);
}

/** A made-up server, which notes what it is sent and reports what the test tells it to. */
function serving(t) {
  t.mock.timers.enable({ apis: ["setTimeout"] });
  const server = { isUp: true, refusal: null, opened: [], shown: [], feed: null };
  t.mock.method(globalThis, "fetch", async (url, { method, body }) => {
    if (!server.isUp) throw new TypeError("Failed to fetch");
    if (method === "GET") {
      const stream = new ReadableStream({ start: (feed) => (server.feed = feed) });
      return new Response(stream, { headers: HEADERS });
    }
    if (method === "POST") server.opened.push(JSON.parse(body).saved);
    else server.shown.push(`${JSON.parse(body).id}${url.match(/\?.*/)?.[0] ?? ""}`);
    const { problem, status = 200 } = server.refusal ?? {};
    return Response.json({ code: "ROOM", problem }, { status, headers: HEADERS });
  });
  server.report = (more) => {
    const report = JSON.stringify({ question: null, poll: null, ...more });
    server.feed.enqueue(new TextEncoder().encode(`data: ${report}\n\n`));
    return settle();
  };
  server.stop = () => {
    server.isUp = false;
    server.feed.close();
    return settle();
  };
  server.start = () => {
    Object.assign(server, { isUp: true, shown: [] });
    t.mock.timers.tick(1000);
    return settle();
  };
  return server;
}

async function connected(t, record = { secret: "secret" }) {
  const client = new RoomClient("/", record);
  client.stayConnected();
  t.after(() => void client.leave());
  await settle();
  return client;
}

test("votes and a reveal outlive both the server and the page", async (t) => {
  const now = t.mock.method(Date, "now", () => 1000);
  const server = serving(t);
  const client = await connected(t);
  await server.report({ saved: SAVED });
  await server.report({ poll: POLL });
  await server.stop();
  for (const show of [revealed("a"), open("b")]) client.show(show);
  client.leave();
  now.mock.mockImplementation(() => 6000);
  await server.start();
  const reloaded = await connected(t, structuredClone(client.record));
  reloaded.show(open("b"));
  await server.report({ saved: SAVED, poll: POLL });
  assert.deepEqual(server.opened.at(-1).poll, POLL);
  assert.deepEqual(server.shown, ["a?age=5000", "b"]);
});

test("a reveal is sent again after each restart, until its result is saved", async (t) => {
  t.mock.method(Date, "now", () => 1000);
  const server = serving(t);
  const client = await connected(t);
  await server.report({ saved: SAVED });
  for (const show of [revealed("a"), open("b")]) client.show(show);
  await settle();
  const rounds = [];
  for (const closed of [[], [{ id: "a" }]]) {
    await server.stop();
    await server.start();
    await server.report({ saved: { ...SAVED, closed } });
    rounds.push(server.shown);
  }
  assert.deepEqual(rounds, [["a?age=0", "b"], ["b"]]);
});

test("phones on another question are brought back, but a refused show is not repeated", async (t) => {
  const server = serving(t);
  const client = await connected(t);
  client.show(open("a"));
  for (const id of ["old", "a", "stray", "a"]) await server.report({ question: { id } });
  server.refusal = { status: 422, problem: "Too long." };
  client.show(open("b"));
  await settle();
  await server.report({ question: { id: "a" } });
  assert.deepEqual([server.shown, client.problem], [["a", "a", "b"], "Too long."]);
});

test("a class that cannot return to a full server says why, and keeps trying", async (t) => {
  const server = serving(t);
  server.refusal = { status: 429, problem: "Full." };
  const client = await connected(t);
  assert.equal(client.problem, "Full.");
  server.refusal = null;
  await server.start();
  await server.report({});
  assert.deepEqual([client.isConnected, client.problem], [true, ""]);
});

test("a room is handed over once, and not after another tab took it or a week went by", () => {
  for (const name of ["localStorage", "sessionStorage"]) {
    const items = new Map();
    const value = { getItem: (key) => items.get(key), setItem: items.set.bind(items) };
    Object.defineProperty(globalThis, name, { value, configurable: true });
  }
  const record = { version: 1, tab: "mine", attended: Date.now() };
  const taken = (changes) => {
    storeRoom({ ...record, ...changes });
    handOver("mine");
    return takeHandedOver();
  };
  assert.deepEqual([taken({}), takeHandedOver()], [record, null]);
  assert.equal(taken({ tab: "another" }), null);
  assert.equal(taken({ attended: Date.now() - 7 * 24 * 3600 * 1000 }), null);
});

test("a countdown is sent with the time that is left, also after a restart", async (t) => {
  const now = t.mock.method(Date, "now", () => 1000);
  const server = serving(t);
  const client = await connected(t);
  await server.report({ saved: SAVED });
  client.show(open("a"), 31_000);
  await settle();
  assert.deepEqual(server.shown, ["a?left=30000"]);
  await server.stop();
  now.mock.mockImplementation(() => 11_000);
  await server.start();
  await server.report({ saved: SAVED });
  assert.deepEqual(server.shown, ["a?left=20000"]);
});
