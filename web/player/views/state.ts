// The algorithm's own state: its counters, or the block of goods that it matched.

import { h } from "../../shared/dom.js";
import type { PanelContext, PanelView } from "../types.ts";
import { paintBlock } from "./block.ts";
import { paintCounters } from "./counters.ts";
import { drawnView, setText } from "./drawing.ts";

/** Lists the counters that a lesson has yet to explain, or that a quiz hides. */
const hiddenIn = ({ trace, player }: PanelContext) =>
  Object.keys(trace.algorithm.counters).filter((name) => player.isBlind || player.hides(name));

function wordsFor(context: PanelContext) {
  const { algorithm, hasBlocks } = context.trace;
  if (hasBlocks && !context.player.isBlind)
    return {
      title: "The matching",
      help: "The goods decided together. A solid ring is a good given; a dashed ring is a promise.",
    };
  const meanings = Object.entries(algorithm.counters)
    .filter(([name]) => !hiddenIn(context).includes(name))
    .map(([name, help]) => `${name}: ${help}`);
  return meanings.length
    ? { title: "The counters", help: meanings.join("\n") }
    : { title: "Value held", help: "What each bundle is worth to its owner." };
}

export function stateView(context: PanelContext): PanelView {
  const { title, help } = wordsFor(context);
  const heading = h("span", {}, title);
  const view = drawnView(title, help, (moment, box) => {
    const [{ trace }, { t, current, isPending }] = [context, moment];
    const hidden = hiddenIn(context);
    Object.assign(state, wordsFor(context));
    setText(heading, state.title);
    // While a good waits, it is that good's block that matters, not the last one's.
    const block = !context.player.isBlind && trace.block(current + 1);
    const painted = block
      ? paintBlock(trace, moment, box, block)
      : paintCounters(trace, moment, box, hidden);
    const isAboutLastGood = isPending && !trace.sittingOut(t).length;
    const caption = t && !isAboutLastGood && !hidden.length ? trace.caption(t) : "";
    return {
      ...painted,
      legend: t || isPending ? "" : trace.algorithm.summary,
      note: `${caption} ${painted.note}`.trim(),
    };
  });
  const state = { ...view, heading, followsRuns: true };
  return state;
}
