// From numbers over time to the lines of a Plotly chart. Floats here are only ever drawn.

/** @typedef {ArrayLike<number>} Series */
/** @typedef {{least: Series, most: Series}} Range */

const MOST_POINTS = 600;
/** The part of the axis's height, beside 1 for the ratios from 0 to 1, that all larger ones share. */
export const ABOVE_ONE = 0.4;

/**
 * Where a ratio is drawn. The theorems live below 1, and no ratio is too large to show.
 * @param {number} ratio
 */
export const heightOf = (ratio) => (ratio > 1 ? 1 + ABOVE_ONE * (1 - 1 / ratio) : ratio);

/**
 * The series as points, of which a long one keeps the lowest and the highest of each stretch.
 * @param {Series} series
 * @param {(value: number) => number} place
 */
export function pointsOf(series, place) {
  const stride = Math.ceil(series.length / MOST_POINTS);
  /** @type {number[]} */
  const x = [];
  for (let start = 0; start < series.length; start += stride) {
    let [lowest, highest] = [start, start];
    for (let t = start + 1; t < Math.min(start + stride, series.length); t++) {
      if (series[t] < series[lowest] || Number.isNaN(series[lowest])) lowest = t;
      if (series[t] > series[highest] || Number.isNaN(series[highest])) highest = t;
    }
    x.push(Math.min(lowest, highest));
    if (lowest !== highest) x.push(Math.max(lowest, highest));
  }
  return { x, y: x.map((t) => place(series[t])) };
}

/**
 * Picks one value at each step from all the series that are defined there.
 * @param {Series[]} all
 * @param {(first: number, second: number) => number} pick
 */
function pickedFrom(all, pick) {
  const picked = Float64Array.from(all[0]);
  for (const series of all) {
    for (let t = 0; t < picked.length; t++) {
      if (Number.isNaN(picked[t])) picked[t] = series[t];
      else if (!Number.isNaN(series[t])) picked[t] = pick(picked[t], series[t]);
    }
  }
  return picked;
}

/**
 * @param {Range[]} ranges
 * @param {typeof Math.min} ofLeast
 * @param {typeof Math.min} ofMost
 * @returns {Range}
 */
function combined(ranges, ofLeast, ofMost) {
  const [leasts, mosts] = [ranges.map(({ least }) => least), ranges.map(({ most }) => most)];
  return { least: pickedFrom(leasts, ofLeast), most: pickedFrom(mosts, ofMost) };
}

/**
 * The range that holds them all, wherever any of them is defined.
 * @param {Range[]} ranges
 */
export const hullOf = (ranges) => combined(ranges, Math.min, Math.max);

/**
 * The range of whoever is worst off at each step: the least ratio, or the largest value.
 * @param {Range[]} ranges
 * @param {boolean} isRatio
 */
export function worstRangeOf(ranges, isRatio) {
  const worse = isRatio ? Math.min : Math.max;
  return combined(ranges, worse, worse);
}

/**
 * A filled outline of the range.
 * @param {Range} range
 * @param {(value: number) => number} place
 */
export function outlineOf({ least, most }, place) {
  const stride = Math.ceil(least.length / MOST_POINTS);
  /** @type {number[][][]} */
  const [lower, upper] = [[], []];
  for (let start = 0; start < least.length; start += stride) {
    /** @param {Series} series */
    const stretch = (series) =>
      Array.from({ length: stride }, (_, k) => series[start + k]).filter(Number.isFinite);
    if (!stretch(least).length) continue;
    lower.push([start, place(Math.min(...stretch(least)))]);
    upper.push([start, place(Math.max(...stretch(most)))]);
  }
  const corners = [...lower, ...upper.reverse()];
  return { x: corners.map(([x]) => x), y: corners.map(([, y]) => y), fill: "toself" };
}

/**
 * The series where it is exact, and NaN where it is only bounded.
 * @param {Range} range
 */
export const exactPart = ({ least, most }) =>
  least === most
    ? least
    : Array.from(least, (value, t) => (value === most[t] ? value : Number.NaN));

/**
 * @param {Series} first
 * @param {Series} second
 */
export const isSameSeries = (first, second) =>
  first.length === second.length &&
  Array.from(first).every((each, t) => Object.is(each, second[t]));

/**
 * A flag for each height, from the bottom up. One that would cover others stands `behind` them.
 * @param {{agent: number, up: number}[]} dots
 * @param {number} gap
 */
export function flagsFor(dots, gap) {
  /** @type {{up: number, agents: number[], behind: {flags: number, tags: number}}[]} */
  const flags = [];
  for (const { agent, up } of [...dots].sort((first, second) => first.up - second.up)) {
    const below = flags.at(-1);
    if (below?.up === up) {
      below.agents.push(agent);
      continue;
    }
    const behind =
      below && up - below.up < gap
        ? { flags: below.behind.flags + 1, tags: below.behind.tags + below.agents.length }
        : { flags: 0, tags: 0 };
    flags.push({ up, agents: [agent], behind });
  }
  return flags;
}
