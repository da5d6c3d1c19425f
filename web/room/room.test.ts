import assert from "node:assert/strict";
import { test } from "node:test";
import { agentsFrom, leadersOf, showsFor } from "./asking.ts";
import { ticker } from "./countdown.ts";
import { extrasIn, topFive } from "./extras.ts";
import { MadeMove } from "./made_move.ts";
import { barRows, percentOf } from "./tally.ts";

const ballot = (key, more) => ({
  key,
  prompt: key,
  context: [],
  options: [{ label: "Ada", sets: "secret" }],
  reveal: null,
  ...more,
});
const REVEAL = { answer: 0, reason: "because" };

function conductor() {
  let [asked, count] = [null, 0];
  return (offered, slide = "") => {
    const next = showsFor(asked, offered, () => `q${++count}`, slide);
    asked = next.asked;
    return next.shows;
  };
}

test("a question keeps its id through a gap and its reveal, and gets a new one when asked again", () => {
  const next = conductor();
  const steps = [ballot("a"), null, ballot("a"), ballot("a", { reveal: REVEAL }), ballot("a")];
  assert.deepEqual(
    steps.map((each) => next(each)[0]?.id),
    ["q1", undefined, "q1", "q1", "q2"],
  );
});

test("a question scores only the first time that it is revealed", () => {
  const next = conductor();
  const round = (key) => [
    ballot(key),
    ballot(key, { reveal: REVEAL }),
    ballot(key, { reveal: REVEAL }),
  ];
  const answers = ["a", "b", "a"].flatMap(round).map((each) => next(each)[0].reveal?.answer);
  assert.deepEqual(answers, [undefined, 0, 0, undefined, 0, 0, undefined, null, null]);
});

test("a slide's question has its old id when it is returned to, open or revealed", () => {
  const next = conductor();
  const told = ballot("a", { reveal: REVEAL });
  const steps = [
    [ballot("a"), "one"],
    [told, "one"],
    [ballot("b"), "two"],
    [told, "one"],
    [ballot("a"), "one"],
    [ballot("b"), "two"],
    [ballot("a"), "three"],
  ];
  const shown = steps.map((step) => next(...step)[0]);
  assert.deepEqual(
    shown.map(({ id, prompt, reveal }) => `${id} ${prompt} ${reveal?.answer ?? "open"}`),
    ["q1 a open", "q1 a 0", "q2 b open", "q1 a 0", "q1 a open", "q2 b open", "q3 a open"],
  );
});

test("phones are sent nothing of an option but how it looks, and no answer unasked", () => {
  const next = conductor();
  assert.deepEqual(next(ballot("a", { reveal: REVEAL })), []);
  assert.ok(!JSON.stringify(next(ballot("a", { unguessed: 0 }))).match(/secret|unguessed/));
});

test("a move's vote is closed before the next is opened", () => {
  const next = conductor();
  next(ballot("a", { isMove: true }));
  const shows = next(ballot("b", { isMove: true }));
  assert.deepEqual(
    shows.map(({ id, reveal }) => [id, reveal?.answer]),
    [
      ["q1", null],
      ["q2", undefined],
    ],
  );
});

test("the leaders are those with the most votes, if anyone voted", () => {
  assert.deepEqual(
    [
      [0, 0],
      [1, 3, 2],
      [2, 0, 2],
    ].map(leadersOf),
    [[], [1], [0, 2]],
  );
});

test("a bar is its share of all the votes, those of options without a bar included", () => {
  const shares = (counts) =>
    barRows(
      counts.map((_, k) => ({ label: `${k}` })),
      counts,
      0,
    ).map(({ share }) => share);
  assert.deepEqual(shares([1, 1, 1]), [1 / 3, 1 / 3, 1 / 3]);
  assert.deepEqual(shares([2, 0, 1]), [2 / 3, 0, 1 / 3]);
  assert.deepEqual(shares([0, 0]), [0, 0]);
  const sixteenths = shares([0, 3, 3, 2, 2, 2, 2, 1, 1]).map((share) => 16 * share);
  assert.deepEqual(sixteenths, [0, 3, 3, 2, 2, 2, 2, 2]);
});

test("rounding never turns a few votes into none, or most into all", () => {
  const shares = [0, 1 / 300, 1 / 3, 2 / 3, 299 / 300, 1];
  assert.deepEqual(shares.map(percentOf), ["0%", "<1%", "33%", "67%", ">99%", "100%"]);
});

test("the countdown and the top five are off unless a known version turns them on", () => {
  const [off, on] = [
    { version: 1, seconds: 0, hasTopFive: false },
    { version: 1, seconds: 30, hasTopFive: true },
  ];
  for (const stored of [undefined, "x", { ...on, version: 2 }, { version: 1, seconds: -3 }])
    assert.deepEqual(extrasIn(stored), off);
  assert.deepEqual(extrasIn(on), on);
});

test("equal scores share a place, and those left out of a tie are counted", () => {
  const ranked = (...scores) => {
    const { leaders, tied } = topFive(scores.map((score, k) => ({ nickname: `m${k}`, score })));
    return [leaders.map(({ place, nickname }) => `${place} ${nickname}`).join(), tied];
  };
  assert.deepEqual(ranked(0, 0), ["", 0]);
  assert.deepEqual(ranked(1, 0, 3, 3), ["1 m2,1 m3,3 m0", 0]);
  assert.deepEqual(ranked(2, 2, 1, 2, 5, 2, 2, 2), ["1 m4,2 m0,2 m1,2 m3,2 m5", 2]);
});

test("a countdown tells each second once, and stops at 0 or when it is taken away", (t) => {
  t.mock.timers.enable({ apis: ["setTimeout", "Date"] });
  const told = [];
  const countDownTo = ticker((seconds) => told.push(seconds));
  const wait = (halves) => Array.from({ length: halves }, () => t.mock.timers.tick(500));
  countDownTo(Date.now() + 2500);
  wait(10);
  countDownTo(Date.now() + 9000);
  countDownTo(null);
  wait(4);
  assert.deepEqual(told, [3, 2, 1, 0, 9, null]);
});

test("a move's votes outlast early news, but not later news or leaving the screen", (t) => {
  t.mock.timers.enable({ apis: ["setTimeout"] });
  const options = [{ label: "Ada" }, { label: "Bo" }];
  const vote = { ballot: ballot("a", { options }), counts: [2, 2], total: 4 };
  const move = new MadeMove(() => {});
  move.keep(vote, 1, () => true);
  assert.deepEqual(move.vote(true).ballot.reveal, { answer: 1, reason: "A tie, broken for: Bo" });
  t.mock.timers.tick(6000);
  const kept = [false, true, false].map((hasNews) => move.vote(hasNews)?.total);
  assert.deepEqual(kept, [4, undefined, undefined]);
  move.keep(vote, 1, () => false);
  assert.equal(move.vote(false), null);
});

const SETTING = { goods: ["tea", "jam"], high: "5", low: "1" };
const marks = (member, nickname, team, ...high) => ({ member, nickname, team, high });

test("a team finds a good high if half of it does", () => {
  const entries = [
    marks("c", "", 2, true, false),
    marks("a", "", 1, true, false),
    marks("b", "", 2, false, false),
  ];
  const { draft, members } = agentsFrom(entries, SETTING);
  assert.deepEqual(
    draft.agents.map(({ name, cells }) => `${name} ${cells.join("")}`),
    ["Team 1 HL", "Team 2 HL"],
  );
  assert.deepEqual(members, [["a"], ["c", "b"]]);
});

test("students alone get names of their own, and no more than a stream can take", () => {
  const names = ["Bo", " Bo\u200b", "", ...Array(50).fill("x")];
  const { draft, leftOut } = agentsFrom(
    names.map((name, k) => marks(`m${k}`, name, 0, true, true)),
    SETTING,
  );
  assert.deepEqual(
    draft.agents.slice(0, 3).map(({ name }) => name),
    ["Bo", "Bo 2", "Student 3"],
  );
  assert.equal(leftOut, 3);
});
