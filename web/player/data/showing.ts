// The runs that a player shows, as player/showing.py packs them.

/** @import { Trace } from "./trace.ts" */
/** @import { Showing } from "../types.ts" */

/**
 * @param {Showing<string>} packed
 * @param {(run: string) => Promise<Trace>} unpack
 * @returns {Promise<Showing>}
 */
export async function unpackShowing({ run, before, rival, whatIf }, unpack) {
  const [own, earlier, second] = await Promise.all([
    unpack(run),
    before ? unpack(before) : null,
    rival ? unpack(rival) : null,
  ]);
  return { run: own, before: earlier, rival: second, whatIf };
}
