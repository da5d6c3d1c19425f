// The class's votes as the rows of a bar chart.

/** @import { Option } from "./types.ts" */

const MOST_BARS = 6;

/** @param {number[]} counts */
export const totalOf = (counts) => counts.reduce((sum, count) => sum + count, 0);

/**
 * Gives each count as a share of all the votes, which is a bar's length on the wall and on phones.
 * @param {number[]} counts
 */
export function sharesOf(counts) {
  const total = totalOf(counts) || 1;
  return counts.map((count) => count / total);
}

/**
 * Gives a row to the answer and to the options with the most votes, and one to all the others.
 * @param {Option[]} options
 * @param {number[]} counts
 * @param {number | null} answer
 */
export function barRows(options, counts, answer) {
  const byVotes = counts.map((_, option) => option).sort((a, b) => counts[b] - counts[a]);
  const rows = options
    .map(({ label, colour }, k) => ({ label, colour, count: counts[k], isRight: k === answer }))
    .filter(({ isRight }, option) => isRight || byVotes.indexOf(option) < MOST_BARS);
  const others = totalOf(counts) - totalOf(rows.map(({ count }) => count));
  if (others) rows.push({ label: "Others", colour: undefined, count: others, isRight: false });
  const shares = sharesOf(rows.map(({ count }) => count));
  return rows.map((row, k) => ({ ...row, share: shares[k] }));
}
