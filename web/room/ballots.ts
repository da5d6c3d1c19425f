// What is on screen that a class could vote on. Whoever shows a question offers it here.

/** @import { Ballot } from "./types.ts" */

/** Where several offer one, the first of these counts. */
const SOURCES = /** @type {const} */ (["lecture", "page", "quiz"]);

/** @type {Map<string, Ballot | null>} */
const offers = new Map();
/** @type {Set<() => void>} */
const listeners = new Set();

/**
 * @param {(typeof SOURCES)[number]} source
 * @param {Ballot | null} ballot
 */
export function offerBallot(source, ballot) {
  offers.set(source, ballot);
  for (const listener of listeners) listener();
}

export const currentBallot = () =>
  SOURCES.map((source) => offers.get(source)).find(Boolean) ?? null;

/** @param {() => void} listener */
export const followBallots = (listener) => listeners.add(listener);
