// Read-only access to what fairviz/player/payload.py computed.
import { range } from "./dom.js";
import { readMeasure } from "./measures.js";
import { briefValue, valueText } from "./numbers.js";

const bytesOf = (base64) => Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));

export async function unpackTrace(packed) {
  const stream = new Blob([bytesOf(packed)]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Trace(await new Response(stream).json());
}

export const floatsOf = (array) => new Float32Array(bytesOf(array.floats).buffer);

export const lookUp = (interned, index) => interned.items[interned.at[index]];

/** How many of the sorted numbers are below `bound`. */
function countBelow(sorted, bound) {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < bound) low = middle + 1;
    else high = middle;
  }
  return low;
}

class Trace {
  constructor(payload) {
    Object.assign(this, payload);
    this.n = this.agents.length;
    this.m = this.recipients.length;
    this.goodsOf = this.agents.map(() => []);
    this.recipients.forEach((agent, good) => this.goodsOf[agent].push(good));
    this.agents.forEach((agent, i) => (agent.tag = this.tags[i]));
  }

  isHigh(agent, good) {
    return this.high[agent][good] === "1";
  }

  text(agent, whole, most = Infinity) {
    const { scale } = this.agents[agent];
    return most === Infinity ? valueText(whole, scale) : briefValue(whole, scale, most);
  }

  heldCount(agent, t) {
    return countBelow(this.goodsOf[agent], t);
  }

  bundle(agent, t) {
    return this.goodsOf[agent].slice(0, this.heldCount(agent, t));
  }

  /** Every envy after `t` goods. A bundle's worth was recorded when its latest good arrived. */
  envies(t) {
    const found = [];
    for (let to = 0; to < this.n; to++) {
      const latest = this.goodsOf[to][this.heldCount(to, t) - 1];
      for (let from = 0; latest !== undefined && from < this.n; from++) {
        const own = BigInt(this.own[from][t]);
        const worth = BigInt(this.grown.ef[from][latest]);
        if (worth > own)
          found.push({ from, to, own, worth, beyond: BigInt(this.grown.ef1[from][latest]) > own });
      }
    }
    return found;
  }

  share(agent, t) {
    return [this.shareLower, this.shareUpper ?? this.shareLower].map((bound) =>
      BigInt(bound[agent][t]),
    );
  }

  ratio(measure, agent, t) {
    return readMeasure(this.measures[measure], agent, t);
  }

  /** The maximin split as bundles, each a list of [value, how many]. */
  split(agent, t) {
    const { levels, kinds, counts, joins, resplits } = this.splits[agent];
    if (levels) {
      return kinds.flatMap((kind, k) =>
        range(counts[k][t]).map(() => levels.map((level, c) => [level, kind[c][t]])),
      );
    }
    const latest = Math.max(
      0,
      ...Object.keys(resplits)
        .map(Number)
        .filter((step) => step <= t),
    );
    const bundles = range(this.n).map(() => []);
    (resplits[latest] ?? [])
      .concat(joins.slice(latest, t))
      .forEach((home, good) => bundles[home].push(good));
    return bundles.map((goods) => this.tally(agent, goods));
  }

  tally(agent, goods) {
    const counts = new Map();
    for (const good of goods)
      counts.set(this.values[agent][good], (counts.get(this.values[agent][good]) ?? 0) + 1);
    return [...counts].sort((a, b) => Number(b[0]) - Number(a[0]));
  }

  period(t) {
    return t ? lookUp(this.panels.periods, t - 1) : "";
  }
}
