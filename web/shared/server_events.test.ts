import assert from "node:assert/strict";
import { test } from "node:test";
import { serverEvents } from "./server_events.ts";

test("events are read whole, wherever the network cuts them", async () => {
  const bytes = new TextEncoder().encode('data: "Zoë"\n\n: beat\n\ndata: 2\n\n');
  const body = ReadableStream.from(Array.from(bytes, (byte) => Uint8Array.of(byte)));
  const read = [];
  for await (const event of serverEvents(body, () => {})) read.push(event);
  assert.deepEqual(read, ["Zoë", 2]);
});
