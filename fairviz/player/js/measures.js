// Writes out a measure from the numerators and denominators that Python computed.
import { fractionText, valueText } from "./numbers.js";

/**
 * @param {import("./payload").Whole[]} terms The numerator, and the least and most denominator.
 * @param {boolean} isRatio
 * @returns {{text: string, size: number | null}} `size` is for drawing; null while nothing is owed.
 */
export function readMeasure(terms, isRatio) {
  const [held, least, most] = terms.map(BigInt);
  if (!most) return { text: "nothing owed yet", size: null };
  /** @param {bigint} owed */
  const write = (owed) => (isRatio ? fractionText(held, owed) : valueText(held, String(owed)));
  const isExact = least === most || !held;
  return {
    text: isExact ? write(most) : `${write(most)} to ${write(least)}`,
    size: Number(held) / Number(most),
  };
}
