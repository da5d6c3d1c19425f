// The runs that a player shows, as player/showing.py packs them.

import type { Showing } from "../types.ts";
import type { Trace } from "./trace.ts";

export async function unpackShowing(
  { run, before, rival, whatIf }: Showing<string>,
  unpack: (run: string) => Promise<Trace>,
): Promise<Showing> {
  const [own, earlier, second] = await Promise.all([
    unpack(run),
    before ? unpack(before) : null,
    rival ? unpack(rival) : null,
  ]);
  return { run: own, before: earlier, rival: second, whatIf };
}
