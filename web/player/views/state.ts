// The algorithm's own state: its counters, or the block of goods that it matched.

import type { PanelContext } from "../types.ts";
import { paintBlock } from "./block.ts";
import { paintCounters } from "./counters.ts";
import { drawnView } from "./drawing.ts";

export function stateView({ trace, player }: PanelContext) {
  const { counters, summary } = trace.algorithm;
  const hidden = Object.keys(counters).filter((name) => player.hides(name));
  const meanings = Object.entries(counters)
    .filter(([name]) => !hidden.includes(name))
    .map(([name, help]) => `${name}: ${help}`);
  let [title, help] = ["Value held", "What each bundle is worth to its owner."];
  if (meanings.length) [title, help] = ["The counters", meanings.join("\n")];
  if (trace.hasBlocks) {
    title = "The matching";
    help = "The goods decided together. A solid ring is a good given; a dashed ring is a promise.";
  }

  return drawnView(title, help, (moment, box) => {
    const { t, current, isPending } = moment;
    // While a good waits, it is that good's block that matters, not the last one's.
    const block = trace.block(current + 1);
    const painted = block
      ? paintBlock(trace, moment, box, block)
      : paintCounters(trace, moment, box, hidden);
    const isAboutLastGood = isPending && !trace.sittingOut(t).length;
    const caption = t && !isAboutLastGood && !hidden.length ? trace.caption(t) : "";
    return {
      ...painted,
      legend: t || isPending ? "" : summary,
      note: `${caption} ${painted.note}`.trim(),
    };
  });
}
