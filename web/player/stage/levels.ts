// Finds the heights that a measure compares with what an agent holds.
import { briefValue } from "../../shared/numbers.js";
import type { Sight } from "./piles.ts";

/** Holds a line across the stage, or a band from `least` to `most` where it is only bounded. */
export interface Level {
  kind: "held" | "share" | "even";
  least: number;
  most: number;
  name: string;
  text: string;
}

const LONGEST_VALUE = 9;

/** Gives an equal part of all the goods so far: the level if the piles were poured even. */
export function evenLevel({ trace, eyes, t }: Sight) {
  const [, total] = trace.terms("prop", eyes, t);
  const parts = String(BigInt(trace.agents[eyes].scale) * BigInt(trace.n));
  return { size: Number(total) / trace.n, text: briefValue(total, parts, LONGEST_VALUE) };
}

/** Gives the worth of the best good that the agent does not hold, which PROP1 lends it. */
export function bestNotHeld({ trace, eyes, t }: Sight) {
  const [withIt, without] = ["prop1", "prop"].map((name) => BigInt(trace.terms(name, eyes, t)[0]));
  return (withIt - without) / BigInt(trace.n);
}

export function levelsOf(sight: Sight, measure: string, avoidsTerms: boolean): Level[] {
  const { trace, eyes, t } = sight;
  if (!t || !measure) return [];
  const write = (worth: bigint) => trace.text(eyes, worth, LONGEST_VALUE);
  const own = BigInt(trace.held(eyes, t));
  const name = `${trace.agents[eyes].brief} holds`;
  const held: Level = {
    kind: "held",
    least: Number(own),
    most: Number(own),
    name,
    text: write(own),
  };
  if (measure === "mms") {
    const [lower, upper] = trace.share(eyes, t);
    const text = lower === upper ? write(lower) : `${write(lower)} to ${write(upper)}`;
    const name = avoidsTerms ? "fair share" : "maximin share";
    const share: Level = { kind: "share", least: Number(lower), most: Number(upper), name, text };
    return upper ? [share, held] : [held];
  }
  if (measure !== "prop" && measure !== "prop1") return [held];
  const { size, text } = evenLevel(sight);
  return [{ kind: "even", least: size, most: size, name: "equal part", text }, held];
}
