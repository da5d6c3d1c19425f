import assert from "node:assert/strict";
import { test } from "node:test";
import { classGuess, latestGuess, marked, SPLIT, scoreOf, withGuess } from "./guesses.ts";

const runOf = (name, ...recipients) => ({ algorithm: { name }, recipients });
const [TURNS, GREEDY] = [runOf("round-robin", 0, 1, 0), runOf("greedy-welfare", 1, 0, 0)];
const guessing = (run, pairs, earlier = []) =>
  pairs.reduce((guesses, [good, agent]) => withGuess(guesses, good, agent, run), earlier);
const ALL_RIGHT = TURNS.recipients.map((agent, k) => [k + 1, agent]);

test("only the first guess at a good scores", () => {
  const guesses = guessing(TURNS, [
    [1, 0],
    [2, 0],
    [2, 1],
    [2, 1],
  ]);
  assert.equal(guesses.length, 3);
  assert.deepEqual(scoreOf(guesses), { right: 1, asked: 2 });
  assert.deepEqual([latestGuess(guesses, 2, TURNS), latestGuess(guesses, 1, TURNS)], [1, null]);
});

test("another run neither marks a guess again nor passes a verdict on it", () => {
  const guesses = marked(guessing(TURNS, ALL_RIGHT), GREEDY);
  assert.deepEqual(scoreOf(guesses), { right: 3, asked: 3 });
  assert.equal(latestGuess(guesses, 3, GREEDY), null);
});

test("a good is a new question under another algorithm, but not after a change to later goods", () => {
  const earlier = guessing(TURNS, ALL_RIGHT);
  assert.deepEqual(scoreOf(guessing(GREEDY, [[1, 0]], earlier)), { right: 3, asked: 4 });
  const changed = runOf("round-robin", 0, 1, 1);
  assert.deepEqual(scoreOf(guessing(changed, [[2, 1]], earlier)), { right: 3, asked: 3 });
  assert.deepEqual(scoreOf(guessing(changed, [[3, 1]], earlier)), { right: 4, asked: 4 });
});

test("a link's bare guesses are marked once, against the run that it opens", () => {
  const guesses = marked(["1-0", "2-0", "2-1", "9-0"], TURNS);
  assert.deepEqual(scoreOf(guesses), { right: 1, asked: 2 });
  assert.deepEqual(marked(guesses, GREEDY), guesses);
});

test("a class guesses what most of it voted for, and a tie is asked but not right", () => {
  assert.deepEqual([[1, 2], [3, 0], [1, 1, 1], [0, 0], []].map(classGuess), [
    1,
    0,
    SPLIT,
    null,
    null,
  ]);
  const guesses = withGuess([], 1, SPLIT, TURNS);
  assert.deepEqual(scoreOf(guesses), { right: 0, asked: 1 });
  assert.equal(latestGuess(guesses, 1, TURNS), SPLIT);
});
