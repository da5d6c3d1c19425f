// A quiz's guesses, as the scene holds them: "GOOD-AGENT-ANSWER-RUN", in the order of guessing.
// Each carries the answer that it was marked against, so a later change to the run leaves it alone.
// A link may also hold "GOOD-AGENT" alone, which is marked against the run that the link opens.

/** @typedef {{algorithm: {name: string}, recipients: ArrayLike<number>}} Run */

/** Stands for the agent when a class voted and no one agent had the most votes. */
export const SPLIT = "x";

/**
 * Names the run up to and including a good. Another name means another question about that good.
 * @param {Run} run
 * @param {number} good
 */
function runTag({ algorithm, recipients }, good) {
  const letters = Array.from(algorithm.name, (letter) => letter.charCodeAt(0));
  const numbers = [...letters, ...Array.from(recipients).slice(0, good)];
  return numbers.reduce((hash, each) => (hash * 131 + each + 1) % 1_679_609, 0).toString(36);
}

/** @param {string} guess */
function parse(guess) {
  const [good, agent, answer, tag] = guess.split("-");
  return { good: Number(good), agent, answer, tag };
}

/**
 * @param {number} good
 * @param {number | string} agent
 * @param {Run} run
 */
const written = (good, agent, run) =>
  [good, agent, run.recipients[good - 1], runTag(run, good)].join("-");

/** @param {string[]} guesses */
function firstOnEachQuestion(guesses) {
  const asked = new Set();
  return guesses.filter((guess) => {
    const { good, tag } = parse(guess);
    return !asked.has(`${good}-${tag}`) && asked.add(`${good}-${tag}`);
  });
}

/**
 * Gives each guess that has no answer yet the one in this run.
 * @param {string[]} guesses
 * @param {Run} run
 */
export const marked = (guesses, run) =>
  guesses.map((guess) => {
    const { good, agent, answer } = parse(guess);
    return answer || run.recipients[good - 1] === undefined ? guess : written(good, agent, run);
  });

/**
 * Returns the agent of the latest guess, or SPLIT; null unless it was about this good of this run.
 * @param {string[]} guesses
 * @param {number} good
 * @param {Run} run
 */
export function latestGuess(guesses, good, run) {
  const latest = parse(guesses.at(-1) ?? "");
  if (latest.good !== good || latest.tag !== runTag(run, good)) return null;
  return latest.agent === SPLIT ? SPLIT : Number(latest.agent);
}

/**
 * Adds a guess. A second try at a question is kept only while it is the latest, as it does not score.
 * @param {string[]} guesses
 * @param {number} good
 * @param {number | typeof SPLIT} agent
 * @param {Run} run
 */
export const withGuess = (guesses, good, agent, run) => [
  ...firstOnEachQuestion(guesses),
  written(good, agent, run),
];

/**
 * Returns the agent with the most votes, SPLIT if several have, and null if nobody voted.
 * @param {number[]} votes For each agent.
 */
export function classGuess(votes) {
  const most = Math.max(0, ...votes);
  if (!most) return null;
  return votes.indexOf(most) === votes.lastIndexOf(most) ? votes.indexOf(most) : SPLIT;
}

/** @param {string[]} guesses */
export function scoreOf(guesses) {
  const first = firstOnEachQuestion(guesses)
    .map(parse)
    .filter(({ answer }) => answer);
  return {
    right: first.filter(({ agent, answer }) => agent === answer).length,
    asked: first.length,
  };
}
