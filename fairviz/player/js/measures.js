// Writes out a measure from the numerators and denominators that Python computed.
import { fractionText, valueText } from "./numbers.js";

/**
 * @param {Pick<import("./types").Measure, "top" | "bottom" | "upper" | "isRatio">} measure
 * @param {number} agent
 * @param {number} t
 * @returns {{text: string, size: number | null}} `size` is for drawing; null while nothing is owed.
 */
export function readMeasure({ top, bottom, upper, isRatio }, agent, t) {
  const [held, least, most] = [top, bottom, upper ?? bottom].map((terms) =>
    BigInt(terms[agent][t]),
  );
  if (!most) return { text: "nothing owed yet", size: null };
  /** @param {bigint} owed */
  const write = (owed) => (isRatio ? fractionText(held, owed) : valueText(held, String(owed)));
  const isExact = least === most || !held;
  return {
    text: isExact ? write(most) : `${write(most)} to ${write(least)}`,
    size: Number(held) / Number(most),
  };
}
