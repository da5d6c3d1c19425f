import assert from "node:assert/strict";
import { test } from "node:test";
import { addressOf } from "./address.ts";

const BASE = "http://localhost/fair/";
const rules = (shown) => ({ shown, version: "2", longest: 100, streamReference: "~ref" });
const scene = { s: "AAA", step: "3", algorithm: "a", "duel.moves": "0_1", "own.record": "x" };

test("an address holds what its page shows, with the stream last", () => {
  assert.deepEqual(addressOf(scene, rules([""]), BASE), {
    url: `${BASE}?v=2&algorithm=a&step=3&s=AAA`,
    isLink: true,
  });
  assert.equal(
    addressOf({ ...scene, page: "play" }, rules(["duel"]), BASE, [["embed", "true"]]).url,
    `${BASE}play?embed=true&v=2&duel.moves=0_1`,
  );
});

test("a stream that does not fit is named, and that address is no link", () => {
  for (const s of ["A".repeat(100), "~ref"]) {
    assert.deepEqual(addressOf({ ...scene, s }, rules([""]), BASE), {
      url: `${BASE}?v=2&algorithm=a&step=3&s=~ref`.replace("~", "%7E"),
      isLink: false,
    });
    assert.equal(addressOf({ ...scene, s }, rules(["duel"]), BASE).isLink, true);
  }
});

test("an address is never past the limit", () => {
  const long = { ...scene, name: "n".repeat(100) };
  assert.deepEqual(addressOf(long, rules([""]), BASE), { url: BASE, isLink: false });
});
