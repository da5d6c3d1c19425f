// Turns a step into stacks of blocks, as one agent sees them. Every worth is one that Python sent.
// A block's `size` is a float, and is only ever drawn.
import { range } from "../../shared/dom.js";
import { onceForEach } from "../data/memo.ts";
import type { Trace } from "../data/trace.ts";

/** Holds one good, or a band of goods that are too many to draw apart. */
export interface Block {
  /** The same block has the same id in any eyes and in the split, so that it can be seen to move. */
  id: string;
  size: number;
  text: string;
  isHigh: boolean;
  good?: number;
  /** A good's own name, if it was given one. */
  name?: string;
}

/** Shows where a good could go. */
export type Ghost = Block & { worth: bigint };

export interface Pile {
  /** A pile of the maximin split has no owner. */
  owner: number | null;
  worth: bigint;
  count: number;
  blocks: Block[];
  /** The best goods, which EF1 or EF2 lifts off a pile that is envied. */
  lifted: Block[];
  /** The worth of what is not lifted. */
  rest: bigint;
}

/** Says whose eyes look at which step. */
export interface Sight {
  trace: Trace;
  eyes: number;
  t: number;
}

const MOST_BLOCKS_IN_A_PILE = 24;
const LONGEST_VALUE = 7;
export const LIFTS: Record<string, 1 | 2> = { ef1: 1, ef2: 2 };

export function blockOf({ trace, eyes }: Sight, good: number): Block {
  const value = trace.value(eyes, good);
  const text = trace.text(eyes, value, LONGEST_VALUE);
  const name = trace.goodName(good) === `g${good + 1}` ? "" : trace.goodName(good);
  return {
    id: `good ${good}`,
    good,
    name,
    size: Number(value),
    text,
    isHigh: trace.isHigh(eyes, good),
  };
}

const band = (place: string, isHigh: boolean, count: number, size: number): Block[] =>
  count
    ? [{ id: `${place} ${isHigh}`, size, isHigh, text: `${count} ${isHigh ? "high" : "low"}` }]
    : [];

/** Adds up a bundle good by good, so that a step of a long run need not go through it again. */
function runningTotals(trace: Trace, eyes: number, owner: number) {
  const goods = trace.bundle(owner, trace.m);
  const [highs, highSize] = [0, 1].map(() => new Float64Array(goods.length + 1));
  const [best, second] = [0, 1].map(() => new Int32Array(goods.length + 1).fill(-1));
  const beats = (good: number, other: number) =>
    other < 0 || BigInt(trace.value(eyes, good)) >= BigInt(trace.value(eyes, other));
  for (const [k, good] of goods.entries()) {
    const isHigh = trace.isHigh(eyes, good);
    highs[k + 1] = highs[k] + Number(isHigh);
    highSize[k + 1] = highSize[k] + (isHigh ? Number(trace.value(eyes, good)) : 0);
    const isBest = beats(good, best[k]);
    best[k + 1] = isBest ? good : best[k];
    second[k + 1] = isBest ? best[k] : beats(good, second[k]) ? good : second[k];
  }
  return { highs, highSize, best, second };
}

const knownTotals = onceForEach((_: Trace) => new Map<string, ReturnType<typeof runningTotals>>());

function totalsOf({ trace, eyes }: Sight, owner: number) {
  const [known, key] = [knownTotals(trace), `${eyes} ${owner}`];
  const totals = known.get(key) ?? runningTotals(trace, eyes, owner);
  known.set(key, totals);
  return totals;
}

function pileOf(sight: Sight, owner: number, measure: string, isMerged: boolean): Pile {
  const { trace, eyes, t } = sight;
  const [count, worth] = [trace.bundleSize(owner, t), trace.worth(eyes, owner, t)];
  const lifts = worth > BigInt(trace.held(eyes, t)) ? (LIFTS[measure] ?? 0) : 0;
  const { highs, highSize, best, second } = totalsOf(sight, owner);
  const lifted = [best[count], second[count]]
    .slice(0, Math.min(lifts, count))
    .map((good) => blockOf(sight, good));
  const rest = trace.worth(eyes, owner, t, lifts);
  if (!isMerged) {
    const goods = trace.bundle(owner, t).filter((good) => !lifted.some((b) => b.good === good));
    return { owner, worth, count, blocks: goods.map((good) => blockOf(sight, good)), lifted, rest };
  }
  const liftedHighs = lifted.filter(({ isHigh }) => isHigh);
  const highCount = highs[count] - liftedHighs.length;
  const high = liftedHighs.reduce((left, { size }) => left - size, highSize[count]);
  const blocks = [
    ...band(`pile ${owner}`, false, count - lifted.length - highCount, Number(rest) - high),
    ...band(`pile ${owner}`, true, highCount, high),
  ];
  return { owner, worth, count, blocks, lifted, rest };
}

const descending = (first: bigint, second: bigint) =>
  Number(second > first) - Number(first > second);

/** Picks the agent who looks and those whom it envies most, in the agents' own order. */
export function ownersShown({ trace, eyes, t }: Sight, measure: string, most: number) {
  if (trace.n <= most) return range(trace.n);
  const others = range(trace.n)
    .filter((owner) => owner !== eyes)
    .map((owner) => ({
      owner,
      worth: trace.worth(eyes, owner, t),
      rest: trace.worth(eyes, owner, t, LIFTS[measure] ?? 0),
    }))
    .sort((a, b) => descending(a.rest, b.rest) || descending(a.worth, b.worth));
  return [eyes, ...others.slice(0, most - 1).map(({ owner }) => owner)].sort((a, b) => a - b);
}

/** Stacks the bundles, of which at most `most` are shown. */
export function pilesOf(sight: Sight, measure: string, most: number) {
  const owners = ownersShown(sight, measure, most);
  const isMerged = owners.some((i) => sight.trace.bundleSize(i, sight.t) > MOST_BLOCKS_IN_A_PILE);
  return owners.map((owner) => pileOf(sight, owner, measure, isMerged));
}

/** Stacks the same blocks into the maximin split. Its `most` poorest piles are shown, poorest last. */
export function splitOf(sight: Sight, most: number): Pile[] {
  const { trace, eyes, t } = sight;
  const bundles = trace
    .split(eyes, t)
    .map((kinds) => ({
      kinds,
      worth: kinds.reduce((sum, [value, count]) => sum + BigInt(value) * BigInt(count), 0n),
      count: kinds.reduce((sum, [, count]) => sum + count, 0),
    }))
    .sort((a, b) => descending(a.worth, b.worth))
    .slice(-most);
  const isMerged = bundles.some(({ count }) => count > MOST_BLOCKS_IN_A_PILE);
  const goodsWorth = trace.goodsByValue(eyes);
  const taken = new Map<string, number>();
  const take = (value: string, count: number) => {
    const start = taken.get(value) ?? 0;
    taken.set(value, start + count);
    return goodsWorth.get(value)?.slice(start, start + count) ?? [];
  };
  return bundles.map(({ kinds, worth, count }, place) => {
    const goods = kinds.flatMap(([value, number]) => take(String(value), number));
    const banded = (isHigh: boolean) => {
      const alike = goods.filter((good) => trace.isHigh(eyes, good) === isHigh);
      const size = alike.reduce((sum, good) => sum + Number(trace.value(eyes, good)), 0);
      return band(`split ${place}`, isHigh, alike.length, size);
    };
    const blocks = isMerged
      ? [...banded(false), ...banded(true)]
      : goods.map((good) => blockOf(sight, good));
    return { owner: null, worth, count, blocks, lifted: [], rest: worth };
  });
}
