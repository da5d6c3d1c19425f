// For tests/player/test_stage.py: prints the stage at every step of each payload in a JSON list on stdin.
import { json } from "node:stream/consumers";
import { range } from "../../shared/dom.js";
import { unpackTrace } from "../data/trace.ts";
import { bestNotHeld, levelsOf } from "./levels.ts";
import { pilesOf, splitOf } from "./piles.ts";
import { fullHeightWorth } from "./scale.ts";
import { eyesOfTheWorstOff, storyOf } from "./story.ts";

const MOST_PILES = 4;

function seen(sight, measure) {
  return {
    piles: pilesOf(sight, measure, MOST_PILES),
    levels: levelsOf(sight, measure, false),
    story: storyOf(sight, measure, false),
    worstOff: eyesOfTheWorstOff(sight.trace, measure, sight.t),
  };
}

const sights = (trace) =>
  range(trace.m + 1).flatMap((t) =>
    range(trace.n).map((eyes) => {
      const sight = { trace, eyes, t };
      return {
        t,
        eyes,
        split: splitOf(sight, MOST_PILES),
        lent: bestNotHeld(sight),
        full: fullHeightWorth(sight, true),
        by: Object.fromEntries(Object.keys(trace.measures).map((key) => [key, seen(sight, key)])),
      };
    }),
  );

const traces = await Promise.all((await json(process.stdin)).map(unpackTrace));
const plain = (_, value) => (typeof value === "bigint" ? String(value) : value);
process.stdout.write(JSON.stringify(traces.map(sights), plain));
