// From numbers over time to the lines of a Plotly chart. Floats here are only ever drawn.

export type Series = ArrayLike<number>;

export type Range = { least: Series; most: Series };

const MOST_POINTS = 600;
/** The part of the axis's height, beside 1 for the ratios from 0 to 1, that all larger ones share. */
export const ABOVE_ONE = 0.4;

/** Where a ratio is drawn. The theorems live below 1, and no ratio is too large to show. */
export const heightOf = (ratio: number) => (ratio > 1 ? 1 + ABOVE_ONE * (1 - 1 / ratio) : ratio);

/** The series as points, of which a long one keeps the lowest and the highest of each stretch. */
export function pointsOf(series: Series, place: (value: number) => number) {
  const stride = Math.ceil(series.length / MOST_POINTS);
  const x: number[] = [];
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

/** Picks one value at each step from all the series that are defined there. */
function pickedFrom(all: Series[], pick: (first: number, second: number) => number) {
  const picked = Float64Array.from(all[0]);
  for (const series of all) {
    for (let t = 0; t < picked.length; t++) {
      if (Number.isNaN(picked[t])) picked[t] = series[t];
      else if (!Number.isNaN(series[t])) picked[t] = pick(picked[t], series[t]);
    }
  }
  return picked;
}

function combined(ranges: Range[], ofLeast: typeof Math.min, ofMost: typeof Math.min): Range {
  const [leasts, mosts] = [ranges.map(({ least }) => least), ranges.map(({ most }) => most)];
  return { least: pickedFrom(leasts, ofLeast), most: pickedFrom(mosts, ofMost) };
}

/** The range that holds them all, wherever any of them is defined. */
export const hullOf = (ranges: Range[]) => combined(ranges, Math.min, Math.max);

/** The range of whoever is worst off at each step: the least ratio, or the largest value. */
export function worstRangeOf(ranges: Range[], isRatio: boolean) {
  const worse = isRatio ? Math.min : Math.max;
  return combined(ranges, worse, worse);
}

/** A filled outline of the range. */
export function outlineOf({ least, most }: Range, place: (value: number) => number) {
  const stride = Math.ceil(least.length / MOST_POINTS);
  const [lower, upper]: number[][][] = [[], []];
  for (let start = 0; start < least.length; start += stride) {
    const stretch = (series: Series) =>
      Array.from({ length: stride }, (_, k) => series[start + k]).filter(Number.isFinite);
    if (!stretch(least).length) continue;
    lower.push([start, place(Math.min(...stretch(least)))]);
    upper.push([start, place(Math.max(...stretch(most)))]);
  }
  const corners = [...lower, ...upper.reverse()];
  return { x: corners.map(([x]) => x), y: corners.map(([, y]) => y), fill: "toself" };
}

/** The series where it is exact, and NaN where it is only bounded. */
export const exactPart = ({ least, most }: Range) =>
  least === most
    ? least
    : Array.from(least, (value, t) => (value === most[t] ? value : Number.NaN));

export const isSameSeries = (first: Series, second: Series) =>
  first.length === second.length &&
  Array.from(first).every((each, t) => Object.is(each, second[t]));
