// Read-only access to what fairviz/player/payload.py computed. No other module knows its layout.
// Steps `t` count from 1, with 0 before the first good; goods and agents count from 0.
import { range } from "./dom.js";
import { readMeasure } from "./measures.js";
import { briefValue, valueText } from "./numbers.js";

/** @import { Block, Interned, Payload, Tick, Whole } from "./payload" */

/** @param {string} base64 */
const bytesOf = (base64) => Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));

/** @param {string} packed */
export async function unpackTrace(packed) {
  const stream = new Blob([bytesOf(packed)]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Trace(await new Response(stream).json());
}

/**
 * @template Item
 * @param {Interned<Item>} interned
 * @param {number} index
 */
const lookUp = (interned, index) => interned.items[interned.at[index]];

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
  /** @type {number[][]} */
  #goodsOf;

  /** @param {Payload} data */
  constructor(data) {
    this.#data = data;
    this.algorithm = data.algorithm;
    this.agents = data.agents.map((agent, i) => ({ ...agent, tag: data.tags[i] }));
    /** @type {ArrayLike<number>} */
    this.recipients = data.recipients;
    this.n = this.agents.length;
    /** How many goods are decided, and how many there are; a game has more. */
    this.m = data.recipients.length;
    this.total = data.goods.length;
    this.focus = data.focus;
    this.notes = data.notes;
    this.marks = data.marks;
    this.weights = data.panels.weights;
    this.hasBlocks = data.panels.blocks.items.some(Boolean);
    /** @type {Record<string, import("./payload").MeasureFacts>} */
    this.measures = data.measures;
    this.#goodsOf = this.agents.map(() => []);
    for (let good = 0; good < this.m; good++) this.#goodsOf[data.recipients[good]].push(good);
  }

  /** @param {number} good */
  goodName = (good) => this.#data.goods[good];

  /** @param {number} good */
  announcement = (good) => this.#data.announcements[good];

  /** @param {number} t */
  reason = (t) => lookUp(this.#data.reasons, t - 1);

  /**
   * What the step settles about later goods, which a quiz must not give away.
   * @param {number} t
   */
  outlook = (t) => lookUp(this.#data.outlooks, t - 1);

  /** @param {number} t */
  rules = (t) => lookUp(this.#data.rules, t - 1);

  /** @param {number} t */
  caption = (t) => lookUp(this.#data.panels.captions, t - 1);

  /** @param {number} t */
  period = (t) => (t ? lookUp(this.#data.panels.periods, t - 1) : "");

  /** The steps at which a phase or a round ends. */
  periodEnds = () => range(this.m - 1, 1).filter((t) => this.period(t) !== this.period(t + 1));

  /**
   * @param {number} t
   * @returns {Block | null}
   */
  block = (t) => (t && t <= this.m ? lookUp(this.#data.panels.blocks, t - 1) : null);

  /**
   * The counter that decided the step, as it stood when the choice was made.
   * @param {number} t
   */
  compared = (t) => this.#data.panels.compared[t - 1] ?? {};

  /** @param {number} t */
  sittingOut = (t) => this.#data.panels.sittingOut[t - 1] ?? [];

  /**
   * @param {string} name
   * @param {number} agent
   * @param {number} t
   */
  counter = (name, agent, t) => this.#data.states[t][name][agent];

  /**
   * @param {string} name
   * @param {number} agent
   * @returns {ArrayLike<number>}
   */
  counterSeries = (name, agent) => this.#data.states.map((state) => state[name][agent]);

  /**
   * @param {number} t
   * @returns {Tick[]}
   */
  guaranteesAt = (t) =>
    this.#data.guarantees.map(({ title, help, status, readings, covers }) => ({
      title,
      help,
      status: status[t],
      reading: lookUp(readings, t),
      covers: lookUp(covers, t),
    }));

  /**
   * @param {number} agent
   * @param {number} good
   */
  isHigh = (agent, good) => this.#data.high[agent][good] === "1";

  /**
   * Times the agent's scale, as are `held` and `share`; `text` writes them out.
   * @param {number} agent
   * @param {number} good
   */
  value = (agent, good) => this.#data.values[agent][good];

  /**
   * @param {number} agent
   * @param {number} t
   */
  held = (agent, t) => this.#data.own[agent][t];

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
    const { own: owns, grown } = this.#data;
    const found = [];
    for (let to = 0; to < this.n; to++) {
      const latest = this.#goodsOf[to][countBelow(this.#goodsOf[to], t) - 1];
      for (let from = 0; latest !== undefined && from < this.n; from++) {
        const [own, worth] = [BigInt(owns[from][t]), BigInt(grown.ef[from][latest])];
        if (worth > own)
          found.push({ from, to, own, worth, beyond: BigInt(grown.ef1[from][latest]) > own });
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
    return [shareLower, shareUpper ?? shareLower].map((bound) => BigInt(bound[agent][t]));
  }

  /**
   * @param {string} measure
   * @param {number} agent
   * @param {number} t
   */
  ratio = (measure, agent, t) => readMeasure(this.#data.measures[measure], agent, t);

  /**
   * For drawing: the least and the most that the measure can be at each step; NaN if nothing is owed.
   * @param {string} measure
   * @param {number} agent
   */
  measureSeries(measure, agent) {
    const { top, bottom, upper } = this.#data.measures[measure];
    /** @param {Whole[]} owed */
    const over = (owed) =>
      Float64Array.from(top[agent], (held, t) => Number(held) / (Number(owed[t]) || Number.NaN));
    const most = over(bottom[agent]);
    return { least: upper ? over(upper[agent]) : most, most };
  }

  /**
   * For drawing: what is guaranteed at each step, NaN where nothing is; null if nothing ever is.
   * @param {string} measure
   * @returns {ArrayLike<number> | null}
   */
  promisedSeries(measure) {
    const { line } = this.#data.measures[measure];
    return line && new Float32Array(bytesOf(line.floats).buffer);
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
        range(split.counts[k][t]).map(() => split.levels.map((level, c) => [level, kind[c][t]])),
      );
    }
    const steps = Object.keys(split.resplits).map(Number);
    const latest = Math.max(0, ...steps.filter((step) => step <= t));
    /** @type {number[][]} */
    const bundles = range(this.n).map(() => []);
    const homes = (split.resplits[latest] ?? []).concat(split.joins.slice(latest, t));
    for (const [good, home] of homes.entries()) bundles[home].push(good);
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
