// Keeps each question's first answer in an exported lesson, for its screen of results.
import { resultsPart } from "../../practice/results.ts";
import { isRight, TOLD } from "./marking.ts";
import type { Guess, Screen } from "./types.ts";

/** Holds whether each screen's first answer was right. The history keeps it over a reload. */
export const firstMarks: Record<string, boolean> = history.state?.firstMarks ?? {};

export const markOf = ({ question }: Screen, guess: Guess) =>
  question && guess !== undefined && guess !== TOLD ? isRight(question, guess) : null;

export function noteGuess(screen: Screen, guess: Guess) {
  const mark = markOf(screen, guess);
  if (mark !== null) firstMarks[screen.name] ??= mark;
}

/** Names the spare to offer after this guess, if it was wrong and one is left. */
export const spareAfter = (screen: Screen, guess: Guess) =>
  markOf(screen, guess) === false ? screen.another : null;

export function resultsOf(title: string, screens: Screen[]) {
  const exercises = screens
    .filter(({ question, asideOf }) => question && !asideOf)
    .map((first) => {
      const spares = screens.filter(({ isSpare, asideOf }) => isSpare && asideOf === first.name);
      const tries = [first, ...spares].map(({ name }) => firstMarks[name] ?? null);
      return { title: first.title, tries };
    });
  return resultsPart(title, exercises);
}
