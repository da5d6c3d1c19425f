// A quiz's guesses, as the scene holds them: "GOOD-AGENT-ANSWER-RUN", in the order of guessing.
// Each carries the answer that it was marked against, so a later change to the run leaves it alone.
// A link may also hold "GOOD-AGENT" alone, which is marked against the run that the link opens.

export type Run = { algorithm: { name: string }; recipients: ArrayLike<number> };

/** Stands for the agent when a class voted and no one agent had the most votes. */
export const SPLIT = "x";

/**
 * Names the run up to and including a good. Another name means another question about that good.
 */
function runTag({ algorithm, recipients }: Run, good: number) {
  const letters = Array.from(algorithm.name, (letter) => letter.charCodeAt(0));
  const numbers = [...letters, ...Array.from(recipients).slice(0, good)];
  return numbers.reduce((hash, each) => (hash * 131 + each + 1) % 1_679_609, 0).toString(36);
}

function parse(guess: string) {
  const [good, agent, answer, tag] = guess.split("-");
  return { good: Number(good), agent, answer, tag };
}

const written = (good: number, agent: number | string, run: Run) =>
  [good, agent, run.recipients[good - 1], runTag(run, good)].join("-");

function firstOnEachQuestion(guesses: string[]) {
  const asked = new Set();
  return guesses.filter((guess) => {
    const { good, tag } = parse(guess);
    return !asked.has(`${good}-${tag}`) && asked.add(`${good}-${tag}`);
  });
}

/** Gives each guess that has no answer yet the one in this run. */
export const marked = (guesses: string[], run: Run) =>
  guesses.map((guess) => {
    const { good, agent, answer } = parse(guess);
    return answer || run.recipients[good - 1] === undefined ? guess : written(good, agent, run);
  });

/**
 * Returns the agent of the latest guess, or SPLIT; null unless it was about this good of this run.
 */
export function latestGuess(guesses: string[], good: number, run: Run) {
  const latest = parse(guesses.at(-1) ?? "");
  if (latest.good !== good || latest.tag !== runTag(run, good)) return null;
  return latest.agent === SPLIT ? SPLIT : Number(latest.agent);
}

/**
 * Adds a guess. A second try at a question is kept only while it is the latest, as it does not score.
 */
export const withGuess = (
  guesses: string[],
  good: number,
  agent: number | typeof SPLIT,
  run: Run,
) => [...firstOnEachQuestion(guesses), written(good, agent, run)];

/**
 * Returns the agent with the most votes, SPLIT if several have, and null if nobody voted.
 * @param votes For each agent.
 */
export function classGuess(votes: number[]) {
  const most = Math.max(0, ...votes);
  if (!most) return null;
  return votes.indexOf(most) === votes.lastIndexOf(most) ? votes.indexOf(most) : SPLIT;
}

export function scoreOf(guesses: string[]) {
  const first = firstOnEachQuestion(guesses)
    .map(parse)
    .filter(({ answer }) => answer);
  return {
    right: first.filter(({ agent, answer }) => agent === answer).length,
    asked: first.length,
  };
}
