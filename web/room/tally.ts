// Turns the class's votes into the rows of a bar chart.

import type { Option } from "./types.ts";

const MOST_BARS = 6;

export const totalOf = (counts: number[]) => counts.reduce((sum, count) => sum + count, 0);

/** Gives each count's share of all the votes, which is a bar's length on the wall and on phones. */
export function sharesOf(counts: number[]) {
  const total = totalOf(counts) || 1;
  return counts.map((count) => count / total);
}

/** Writes a share of the votes. Only none is "0%", and only all are "100%". */
export function percentOf(share: number) {
  const rounded = Math.round(100 * share);
  if (rounded === 0 && share > 0) return "<1%";
  return rounded === 100 && share < 1 ? ">99%" : `${rounded}%`;
}

/** Gives a row to the answer and to the options with the most votes, and one to all the others. */
export function barRows(options: Option[], counts: number[], answer: number | null) {
  const byVotes = counts.map((_, option) => option).sort((a, b) => counts[b] - counts[a]);
  const rows = options
    .map(({ label, colour }, k) => ({ label, colour, count: counts[k], isRight: k === answer }))
    .filter(({ isRight }, option) => isRight || byVotes.indexOf(option) < MOST_BARS);
  const others = totalOf(counts) - totalOf(rows.map(({ count }) => count));
  if (others) rows.push({ label: "Others", colour: "var(--muted)", count: others, isRight: false });
  const shares = sharesOf(rows.map(({ count }) => count));
  return rows.map((row, k) => ({ ...row, share: shares[k] }));
}
