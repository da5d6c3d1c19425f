// A quiz's guesses, as the scene holds them: "GOOD-AGENT", in the order of guessing.

/** @param {string} guess */
function parse(guess) {
  const [good, agent] = guess.split("-").map(Number);
  return { good, agent };
}

/** @param {string[]} guesses */
const firstOnEachGood = (guesses) =>
  guesses.filter(
    (guess, k) => guesses.findIndex((other) => parse(other).good === parse(guess).good) === k,
  );

/** @param {string[]} guesses */
export const latestGuess = (guesses) =>
  guesses.length ? parse(guesses[guesses.length - 1]) : null;

/**
 * A second try at a good is kept only while it is the latest, since it does not score.
 * @param {string[]} guesses
 * @param {number} good
 * @param {number} agent
 */
export const withGuess = (guesses, good, agent) => [
  ...firstOnEachGood(guesses),
  `${good}-${agent}`,
];

/**
 * @param {string[]} guesses
 * @param {ArrayLike<number>} recipients
 */
export function scoreOf(guesses, recipients) {
  const first = firstOnEachGood(guesses).map(parse);
  return {
    right: first.filter(({ good, agent }) => recipients[good - 1] === agent).length,
    asked: first.length,
  };
}
