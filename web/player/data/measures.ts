// Writes out a measure from the numerators and denominators that Python computed.
import { fractionText, valueText } from "../../shared/numbers.js";

/**
 * Writes out a measure from `terms`: its numerator, and its least and most denominator.
 * @returns `size` is for drawing; null while nothing is owed.
 */
export function readMeasure(
  terms: import("./payload.ts").Whole[],
  isRatio: boolean,
): { text: string; size: number | null } {
  const [held, least, most] = terms.map(BigInt);
  if (!most) return { text: "nothing owed yet", size: null };
  const write = (owed: bigint) =>
    isRatio ? fractionText(held, owed) : valueText(held, String(owed));
  const isExact = least === most || !held;
  return {
    text: isExact ? write(most) : `${write(most)} to ${write(least)}`,
    size: Number(held) / Number(most),
  };
}

/**
 * Finds the least ratio, or the largest value, and all who have it; null while nothing is owed.
 * With bounds, `agents` are those whose lower bound is least, and `isSure` says if that settles it.
 * @param everyones Each agent's terms, as `readMeasure` takes them.
 */
export function worstOf(everyones: import("./payload.ts").Whole[][], isRatio: boolean) {
  const owed = everyones
    .map((terms, agent) => {
      const [held, least, most] = terms.map(BigInt);
      const [worse, better] = isRatio ? [most, least] : [least, most];
      return { agent, most, worse: [held, worse], better: [held, better] };
    })
    .filter(({ most }) => most);
  if (!owed.length) return null;
  const isWorse = ([a, b]: bigint[], [c, d]: bigint[]) => (isRatio ? a * d < c * b : a * d > c * b);
  const worst = owed.reduce((found, each) => (isWorse(each.worse, found.worse) ? each : found));
  const tied = owed.filter(({ worse }) => !isWorse(worst.worse, worse));
  const isSure = tied.every(({ agent, better }) =>
    owed.every((other) => other.agent === agent || !isWorse(other.worse, better)),
  );
  return { agents: tied.map(({ agent }) => agent), isSure };
}
