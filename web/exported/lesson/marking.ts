// Marks a guess exactly, as fairviz/lessons/marking.py does. Both are tested on the same cases.
import type { Question } from "./types.ts";

/** The guess of someone who only asked for the answer. */
export const TOLD = "\u2014";
export const NUMBER_HINT = "Write a number such as 7, 3/4 or 0.75.";

const LONGEST_GUESS = 40;
const NUMBER = /^(-?)(?:(\d+) (?=\d+\/))?(\d+\.?\d*|\.\d+)(?:\/(\d+\.?\d*|\.\d+))? ?(%?)$/;

type Fraction = [top: bigint, bottom: bigint];

function decimal(text: string): Fraction {
  const [whole, digits = ""] = text.split(".");
  return [BigInt(whole + digits), 10n ** BigInt(digits.length)];
}

/** Reads a number in any usual form, such as 6/4, 1 1/2, 1½, 1.5, 1,5 or 150%. */
export function numberTyped(typed: string): Fraction | null {
  const text = typed
    .replace(/(?=[¼-¾⅐-⅞])/g, " ")
    .normalize("NFKC")
    .trim()
    .replace(/\s+/g, " ")
    .replace(/ ?[/\u2044:÷] ?/g, "/")
    .replaceAll("\u2212", "-")
    .replace(/(?<=^0),|,(?!\d{3}(?!\d))/g, ".");
  const match = typed.length <= LONGEST_GUESS && NUMBER.exec(text);
  if (!match) return null;
  const [, minus, whole = "0", top, bottom = "1", percent] = match;
  const [[a, b], [c, d]] = [decimal(top), decimal(bottom)];
  if (!c) return null;
  const size = BigInt(whole) * b * c + a * d;
  return [minus ? -size : size, b * c * (percent ? 100n : 1n)];
}

export function isRight({ answer, alsoRight, respond }: Question, guess: string) {
  if (!["number", "split"].includes(respond)) return [answer, ...alsoRight].includes(guess);
  const [said, right] = [numberTyped(guess), numberTyped(answer)];
  return Boolean(said && right && said[0] * right[1] === right[0] * said[1]);
}

/** Says in a sentence how the guess did. */
export function verdictOn(question: Question, guess: string) {
  const { answer, respond } = question;
  if (guess === TOLD) return `The answer is ${answer}.`;
  if (respond === "cells")
    return `Your stream (${guess}) does ${isRight(question, guess) ? "it" : "not do it"}.`;
  if (isRight(question, guess))
    return `Right: ${question.options.includes(guess) ? guess : answer}.`;
  if (respond === "envy") return `You said: ${guess}. The answer is: ${answer}.`;
  return respond === "split"
    ? `Your smallest pile is worth ${guess}; the best split reaches ${answer}.`
    : `You said ${guess}; the answer is ${answer}.`;
}
