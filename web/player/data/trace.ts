// Read-only access to what fairviz/player/payload.py computed. No other module knows its layout.
// Steps `t` count from 1, with 0 before the first good; goods and agents count from 0.
import { range } from "../../shared/dom.js";
import { briefValue, valueText } from "../../shared/numbers.js";
import { readMeasure, worstOf } from "./measures.ts";
import type { Block, Interned, Payload, Table, Tick, Whole } from "./payload.ts";
import { written } from "./texts.ts";
import { inflated, splitAtLine, Tables } from "./wire.ts";

export function traceIn(bytes: ArrayBuffer) {
  const [data, start] = splitAtLine<Payload>(bytes);
  return new Trace(data, new Tables(bytes, start));
}

export const unpackTrace = async (packed: string) => traceIn(await inflated(packed));

function countBelow(sorted: number[], bound: number) {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < bound) low = middle + 1;
    else high = middle;
  }
  return low;
}

export class Trace {
  algorithm;
  agents;
  recipients: ArrayLike<number>;
  n;
  m;
  total;
  focus;
  notes;
  marks;
  weights;
  hasBlocks;
  measures: Record<string, import("./payload.ts").MeasureFacts>;
  #data;
  #tables;
  #goodsOf: number[][];
  #goodsByValue: Map<string, number[]>[] = [];

  constructor(data: Payload, tables: import("./wire.ts").Tables) {
    this.#data = data;
    this.#tables = tables;
    this.algorithm = data.algorithm;
    this.agents = data.agents.map((agent, i) => ({
      ...agent,
      tag: data.tags[i],
      brief: data.briefNames[i],
    }));
    this.recipients = tables.row(data.recipients);
    this.n = this.agents.length;
    /** How many goods are decided, and how many there are; a game has more. */
    this.m = this.recipients.length;
    this.total = data.goods.length;
    this.focus = data.focus;
    this.notes = data.notes;
    this.marks = data.marks;
    this.weights = data.steps.weights;
    this.hasBlocks = data.steps.blocks.items.some(Boolean);
    this.measures = data.measures;
    this.#goodsOf = this.agents.map(() => []);
    for (let good = 0; good < this.m; good++) this.#goodsOf[this.recipients[good]].push(good);
  }

  #cell<Item extends Whole>(table: Table<Item>, row: number, column: number) {
    return this.#tables.row(table, row)[column];
  }

  #atStep<Item>({ items, at }: Interned<Item>, t: number) {
    return items[this.#cell(at, 0, t - 1)];
  }

  goodName = (good: number) => this.#data.goods[good];

  announcement = (good: number) => written(this.#data.announcements, good, this.#tables);

  reason = (t: number) => this.#atStep(this.#data.steps.reasons, t);

  /** What the step settles about later goods, which a quiz must not give away. */
  outlook = (t: number) => this.#atStep(this.#data.steps.outlooks, t);

  rules = (t: number) => this.#atStep(this.#data.steps.rules, t);

  caption = (t: number) => this.#atStep(this.#data.steps.captions, t);

  period = (t: number) => (t ? this.#atStep(this.#data.steps.periods, t) : "");

  /** The steps at which a phase or a round ends. */
  periodEnds = () => range(this.m - 1, 1).filter((t) => this.period(t) !== this.period(t + 1));

  block = (t: number): Block | null =>
    t && t <= this.m ? this.#atStep(this.#data.steps.blocks, t) : null;

  /** The counter that decided the step, as it stood when the choice was made. */
  compared = (t: number): Record<string, number[]> =>
    Object.fromEntries(
      (this.#atStep(this.#data.steps.compared, t) ?? []).map(([name, ...levels]) => [name, levels]),
    );

  sittingOut = (t: number) => this.#atStep(this.#data.steps.sittingOut, t) ?? [];

  counter = (name: string, agent: number, t: number) => this.counterSeries(name, agent)[t];

  counterSeries = (name: string, agent: number): ArrayLike<number> =>
    this.#tables.row(this.#data.counters[name], agent);

  guaranteeStatuses = (t: number) =>
    this.#data.guarantees.map(({ status }) => this.#cell(status, 0, t));

  /** Gives the first step at which a guarantee is broken, or Infinity. */
  firstBroken = () => this.marks.find(({ sign }) => sign === "!")?.t ?? Infinity;

  guaranteesAt = (t: number): Tick[] =>
    this.#data.guarantees.map(({ title, help, status, readings, covers }) => ({
      title,
      help,
      status: this.#cell(status, 0, t),
      reading: written(readings, t, this.#tables),
      covers: written(covers, t, this.#tables),
    }));

  isHigh = (agent: number, good: number) => this.#cell(this.#data.high, agent, good) === 1;

  /** Times the agent's scale, as are `held` and `share`; `text` writes them out. */
  value = (agent: number, good: number) => this.#cell(this.#data.values, agent, good);

  held = (agent: number, t: number) => this.#cell(this.#data.own, agent, t);

  /** @param most Longer than this, it is rounded and marked so. */
  text(agent: number, whole: Whole | bigint, most?: number) {
    const { scale } = this.agents[agent];
    return most ? briefValue(whole, scale, most) : valueText(whole, scale);
  }

  bundleSize = (agent: number, t: number) => countBelow(this.#goodsOf[agent], t);

  bundle = (agent: number, t: number) => this.#goodsOf[agent].slice(0, this.bundleSize(agent, t));

  /** Gives a bundle's worth in somebody's eyes, less its `lifts` best goods. */
  worth(eyes: number, owner: number, t: number, lifts = 0) {
    const latest = this.#goodsOf[owner][this.bundleSize(owner, t) - 1];
    return latest === undefined ? 0n : BigInt(this.#cell(this.#data.grown[lifts], eyes, latest));
  }

  /** Groups all the goods by their value to the agent, each group in order of arrival. */
  goodsByValue(agent: number) {
    if (this.#goodsByValue[agent]) return this.#goodsByValue[agent];
    const groups = new Map<string, number[]>();
    for (let good = 0; good < this.total; good++) {
      const value = String(this.value(agent, good));
      if (!groups.has(value)) groups.set(value, []);
      groups.get(value)?.push(good);
    }
    this.#goodsByValue[agent] = groups;
    return groups;
  }

  /** Lists every envy after `t` goods. */
  envies(t: number) {
    const owns = range(this.n).map((agent) => BigInt(this.held(agent, t)));
    const found = [];
    for (let to = 0; to < this.n; to++) {
      for (const [from, own] of owns.entries()) {
        const worth = this.worth(from, to, t);
        if (worth > own)
          found.push({ from, to, own, worth, beyond: this.worth(from, to, t, 1) > own });
      }
    }
    return found;
  }

  /** Its lower and upper bounds, which are equal where it is exact. */
  share(agent: number, t: number) {
    const { shareLower, shareUpper } = this.#data;
    return [shareLower, shareUpper ?? shareLower].map((bound) =>
      BigInt(this.#cell(bound, agent, t)),
    );
  }

  /** Gives a measure's numerator, and its least and most denominator. */
  terms(measure: string, agent: number, t: number) {
    const { top, bottom, upper } = this.#data.measures[measure];
    return [top, bottom, upper ?? bottom].map((table) => this.#cell(table, agent, t));
  }

  ratio = (measure: string, agent: number, t: number) =>
    readMeasure(this.terms(measure, agent, t), this.measures[measure].isRatio);

  /** Tells whether the agent has all that the measure asks. A bounded share may leave that unsure. */
  fairness(measure: string, agent: number, t: number) {
    const [held, least, most] = this.terms(measure, agent, t).map(BigInt);
    if (!this.measures[measure].isRatio) return held > 0n ? "short" : "fair";
    return held >= most ? "fair" : held < least ? "short" : "unsure";
  }

  /** Finds who is worst off at this step; null while nothing is owed. */
  worstOff(measure: string, t: number) {
    const everyones = range(this.n).map((agent) => this.terms(measure, agent, t));
    return worstOf(everyones, this.measures[measure].isRatio);
  }

  /**
   * For drawing: the least and the most that the measure can be at each step; NaN if nothing is owed.
   */
  measureSeries(measure: string, agent: number) {
    const { top, bottom, upper } = this.#data.measures[measure];
    const over = (denominators: Table<Whole>) => {
      const [held, owed] = [top, denominators].map((table) => this.#tables.row(table, agent));
      return new Float64Array(held.length).map(
        (_, t) => Number(held[t]) / (Number(owed[t]) || Number.NaN),
      );
    };
    const most = over(bottom);
    return { least: upper ? over(upper) : most, most };
  }

  /**
   * For drawing: what is guaranteed at each step, NaN where nothing is; null if nothing ever is.
   */
  promisedSeries(measure: string): ArrayLike<number> | null {
    const { line } = this.#data.measures[measure];
    return line && this.#tables.row(line);
  }

  /** Returns the maximin split as bundles, each a list of [value, how many]. */
  split(agent: number, t: number): [Whole, number][][] {
    const split = this.#data.splits[agent];
    if ("levels" in split) {
      return split.kinds.flatMap((kind, k) =>
        range(this.#cell(split.counts, k, t)).map(() =>
          split.levels.map((level, c): [Whole, number] => [level, this.#cell(kind, c, t)]),
        ),
      );
    }
    const steps = Object.keys(split.resplits).map(Number);
    const latest = Math.max(0, ...steps.filter((step) => step <= t));
    const bundles: number[][] = range(this.n).map(() => []);
    for (let good = 0; good < t; good++)
      bundles[this.#cell(good < latest ? split.resplits[latest] : split.joins, 0, good)].push(good);
    return bundles.map((goods) => this.#tally(agent, goods));
  }

  #tally(agent: number, goods: number[]) {
    const counts = new Map();
    for (const good of goods) {
      const value = this.value(agent, good);
      counts.set(value, (counts.get(value) ?? 0) + 1);
    }
    return [...counts].sort((a, b) => Number(b[0]) - Number(a[0]));
  }
}
