// Read-only access to what fairviz/player/payload.py computed. No other module knows its layout.
// Steps `t` count from 1, with 0 before the first good; goods and agents count from 0.
import { range } from "../../shared/dom.js";
import { readMeasure, worstOf } from "./measures.ts";
import { briefValue, valueText } from "../../shared/numbers.js";
import { written } from "./texts.ts";
import { fromWire } from "./wire.ts";

/** @import { Block, Interned, Payload, Table, Tick, Whole } from "./payload.ts" */

/** @param {string} packed */
export async function unpackTrace(packed) {
  const { data, tables } = await fromWire(packed);
  return new Trace(data, tables);
}

/**
 * @param {number[]} sorted
 * @param {number} bound
 */
function countBelow(sorted, bound) {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < bound) low = middle + 1;
    else high = middle;
  }
  return low;
}

export class Trace {
  #data;
  #tables;
  /** @type {number[][]} */
  #goodsOf;

  /**
   * @param {Payload} data
   * @param {import("./wire.ts").Tables} tables
   */
  constructor(data, tables) {
    this.#data = data;
    this.#tables = tables;
    this.algorithm = data.algorithm;
    this.agents = data.agents.map((agent, i) => ({ ...agent, tag: data.tags[i] }));
    /** @type {ArrayLike<number>} */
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
    /** @type {Record<string, import("./payload.ts").MeasureFacts>} */
    this.measures = data.measures;
    this.#goodsOf = this.agents.map(() => []);
    for (let good = 0; good < this.m; good++) this.#goodsOf[this.recipients[good]].push(good);
  }

  /**
   * @template {Whole} Item
   * @param {Table<Item>} table
   * @param {number} row
   * @param {number} column
   */
  #cell(table, row, column) {
    return this.#tables.row(table, row)[column];
  }

  /**
   * @template Item
   * @param {Interned<Item>} interned
   * @param {number} t
   */
  #atStep({ items, at }, t) {
    return items[this.#cell(at, 0, t - 1)];
  }

  /** @param {number} good */
  goodName = (good) => this.#data.goods[good];

  /** @param {number} good */
  announcement = (good) => written(this.#data.announcements, good, this.#tables);

  /** @param {number} t */
  reason = (t) => this.#atStep(this.#data.steps.reasons, t);

  /**
   * What the step settles about later goods, which a quiz must not give away.
   * @param {number} t
   */
  outlook = (t) => this.#atStep(this.#data.steps.outlooks, t);

  /** @param {number} t */
  rules = (t) => this.#atStep(this.#data.steps.rules, t);

  /** @param {number} t */
  caption = (t) => this.#atStep(this.#data.steps.captions, t);

  /** @param {number} t */
  period = (t) => (t ? this.#atStep(this.#data.steps.periods, t) : "");

  /** The steps at which a phase or a round ends. */
  periodEnds = () => range(this.m - 1, 1).filter((t) => this.period(t) !== this.period(t + 1));

  /**
   * @param {number} t
   * @returns {Block | null}
   */
  block = (t) => (t && t <= this.m ? this.#atStep(this.#data.steps.blocks, t) : null);

  /**
   * The counter that decided the step, as it stood when the choice was made.
   * @param {number} t
   * @returns {Record<string, number[]>}
   */
  compared = (t) =>
    Object.fromEntries(
      (this.#atStep(this.#data.steps.compared, t) ?? []).map(([name, ...levels]) => [name, levels]),
    );

  /** @param {number} t */
  sittingOut = (t) => this.#atStep(this.#data.steps.sittingOut, t) ?? [];

  /**
   * @param {string} name
   * @param {number} agent
   * @param {number} t
   */
  counter = (name, agent, t) => this.counterSeries(name, agent)[t];

  /**
   * @param {string} name
   * @param {number} agent
   * @returns {ArrayLike<number>}
   */
  counterSeries = (name, agent) => this.#tables.row(this.#data.counters[name], agent);

  /**
   * @param {number} t
   * @returns {Tick[]}
   */
  guaranteesAt = (t) =>
    this.#data.guarantees.map(({ title, help, status, readings, covers }) => ({
      title,
      help,
      status: this.#cell(status, 0, t),
      reading: written(readings, t, this.#tables),
      covers: written(covers, t, this.#tables),
    }));

  /**
   * @param {number} agent
   * @param {number} good
   */
  isHigh = (agent, good) => this.#cell(this.#data.high, agent, good) === 1;

  /**
   * Times the agent's scale, as are `held` and `share`; `text` writes them out.
   * @param {number} agent
   * @param {number} good
   */
  value = (agent, good) => this.#cell(this.#data.values, agent, good);

  /**
   * @param {number} agent
   * @param {number} t
   */
  held = (agent, t) => this.#cell(this.#data.own, agent, t);

  /**
   * @param {number} agent
   * @param {Whole | bigint} whole
   * @param {number} [most] Longer than this, it is rounded and marked so.
   */
  text(agent, whole, most) {
    const { scale } = this.agents[agent];
    return most ? briefValue(whole, scale, most) : valueText(whole, scale);
  }

  /**
   * @param {number} agent
   * @param {number} t
   */
  bundle = (agent, t) => this.#goodsOf[agent].slice(0, countBelow(this.#goodsOf[agent], t));

  /**
   * Every envy after `t` goods. A bundle's worth was recorded when its latest good arrived.
   * @param {number} t
   */
  envies(t) {
    const { grown } = this.#data;
    const found = [];
    for (let to = 0; to < this.n; to++) {
      const latest = this.#goodsOf[to][countBelow(this.#goodsOf[to], t) - 1];
      for (let from = 0; latest !== undefined && from < this.n; from++) {
        const own = BigInt(this.held(from, t));
        const [worth, lessBest] = [grown.ef, grown.ef1].map((table) =>
          BigInt(this.#cell(table, from, latest)),
        );
        if (worth > own) found.push({ from, to, own, worth, beyond: lessBest > own });
      }
    }
    return found;
  }

  /**
   * Its lower and upper bounds, which are equal where it is exact.
   * @param {number} agent
   * @param {number} t
   */
  share(agent, t) {
    const { shareLower, shareUpper } = this.#data;
    return [shareLower, shareUpper ?? shareLower].map((bound) =>
      BigInt(this.#cell(bound, agent, t)),
    );
  }

  /**
   * @param {string} measure
   * @param {number} agent
   * @param {number} t
   */
  #terms(measure, agent, t) {
    const { top, bottom, upper } = this.#data.measures[measure];
    return [top, bottom, upper ?? bottom].map((table) => this.#cell(table, agent, t));
  }

  /**
   * @param {string} measure
   * @param {number} agent
   * @param {number} t
   */
  ratio = (measure, agent, t) =>
    readMeasure(this.#terms(measure, agent, t), this.measures[measure].isRatio);

  /**
   * Finds who is worst off at this step; null while nothing is owed.
   * @param {string} measure
   * @param {number} t
   */
  worstOff(measure, t) {
    const everyones = range(this.n).map((agent) => this.#terms(measure, agent, t));
    return worstOf(everyones, this.measures[measure].isRatio);
  }

  /**
   * For drawing: the least and the most that the measure can be at each step; NaN if nothing is owed.
   * @param {string} measure
   * @param {number} agent
   */
  measureSeries(measure, agent) {
    const { top, bottom, upper } = this.#data.measures[measure];
    /** @param {Table<Whole>} denominators */
    const over = (denominators) => {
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
   * @param {string} measure
   * @returns {ArrayLike<number> | null}
   */
  promisedSeries(measure) {
    const { line } = this.#data.measures[measure];
    return line && this.#tables.row(line);
  }

  /**
   * The maximin split as bundles, each a list of [value, how many].
   * @param {number} agent
   * @param {number} t
   */
  split(agent, t) {
    const split = this.#data.splits[agent];
    if ("levels" in split) {
      return split.kinds.flatMap((kind, k) =>
        range(this.#cell(split.counts, k, t)).map(() =>
          split.levels.map((level, c) => [level, this.#cell(kind, c, t)]),
        ),
      );
    }
    const steps = Object.keys(split.resplits).map(Number);
    const latest = Math.max(0, ...steps.filter((step) => step <= t));
    /** @type {number[][]} */
    const bundles = range(this.n).map(() => []);
    for (let good = 0; good < t; good++)
      bundles[this.#cell(good < latest ? split.resplits[latest] : split.joins, 0, good)].push(good);
    return bundles.map((goods) => this.tally(agent, goods));
  }

  /**
   * @param {number} agent
   * @param {number[]} goods
   */
  tally(agent, goods) {
    const counts = new Map();
    for (const good of goods) {
      const value = this.value(agent, good);
      counts.set(value, (counts.get(value) ?? 0) + 1);
    }
    return [...counts].sort((a, b) => Number(b[0]) - Number(a[0]));
  }
}
