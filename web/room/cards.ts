// Makes the cards of a class that plays the agents: the piles in each one's eyes and, at the end,
// how fair the run was to it. Every number is one that Python sent.

import { worstOf } from "../player/data/measures.ts";
import type { Trace } from "../player/data/trace.ts";
import { levelsOf } from "../player/stage/levels.ts";
import { type Block, pilesOf, type Sight } from "../player/stage/piles.ts";
import { fullHeightWorth } from "../player/stage/scale.ts";
import { spokenPiles, storyOf } from "../player/stage/story.ts";
import { range, shorten } from "../shared/dom.js";
import type { Card, Fairness, SentBlock, SentStage } from "./types.ts";

const MOST_GOODS_ON_A_CARD = 40;
/** These two follow `PILES` and `SHOW_BODY_BYTES` in fairviz/server/rooms/limits.py. */
const [MOST_PILES, MOST_BYTES] = [4, 250_000];
const [LONGEST_WORTH, LONGEST_NAME] = [6, 12];

const sent = ({ good, size, text, isHigh, name = "" }: Block): SentBlock => [
  good ?? null,
  size,
  text,
  isHigh,
  shorten(name, LONGEST_NAME),
];

function stageOf(sight: Sight, measure: string): SentStage {
  const { trace, eyes, t } = sight;
  const piles = pilesOf(sight, measure, MOST_PILES);
  const levels = levelsOf(sight, measure, false);
  return {
    piles: piles.map(({ owner, worth, blocks, lifted }) => {
      const { brief, colour, ink, tag } = trace.agents[owner ?? eyes];
      return {
        owner: { label: brief, colour, ink, tag },
        isOwn: owner === eyes,
        worth: trace.text(eyes, worth, LONGEST_WORTH),
        blocks: blocks.map(sent),
        lifted: lifted.map(sent),
      };
    }),
    agents: trace.n,
    levels: levels.map((level) => (level.kind === "held" ? { ...level, name: "you hold" } : level)),
    full: Math.max(
      fullHeightWorth(sight, true),
      ...piles.map(({ worth }) => Number(worth)),
      ...levels.map(({ most }) => most),
    ),
    latest: t ? t - 1 : null,
    spoken: spokenPiles(sight, piles),
  };
}

function shareTitle({ trace, eyes, t }: Sight) {
  const { text, size } = trace.ratio("mms", eyes, t);
  if (size === null) return "Your maximin share was 0";
  if (trace.fairness("mms", eyes, t) === "fair") return "You got at least your maximin share";
  return `You got ${size ? text : "none"} of your maximin share`;
}

/** Tells of the agent's worst moment, if it was surely short then, and worse off than at the end. */
function lowPoint({ trace, eyes, t }: Sight) {
  const steps = range(t + 1).map((step) => trace.terms("mms", eyes, step));
  const worst = worstOf(steps, true);
  if (!worst?.isSure || worst.agents.includes(t)) return [];
  const [step] = worst.agents;
  if (trace.fairness("mms", eyes, step) !== "short") return [];
  const { text } = trace.ratio("mms", eyes, step);
  return [`On the way, the ratio was lowest after good ${step}, at ${text}.`];
}

const fairnessOf = (sight: Sight): Fairness => ({
  title: shareTitle(sight),
  lines: [storyOf(sight, "mms", false).why, ...lowPoint(sight), storyOf(sight, "ef1", false).why],
});

/** Makes each agent's card, for the members who make up that agent. */
export function cardsOf(
  { trace, step, measure }: { trace: Trace; step: number; measure: string },
  members: string[][],
): Card[] {
  const latest = step && trace.agents[trace.recipients[step - 1]].name;
  const cards = trace.agents.map(({ name }, eyes) => {
    const sight = { trace, eyes, t: step };
    const winner = latest === name ? "you" : latest;
    return {
      members: members[eyes],
      title: name,
      lines: [
        step
          ? `Good ${step} of ${trace.total}, ${trace.goodName(step - 1)}, went to ${winner}.`
          : "No good has arrived yet.",
        `Your bundle is worth ${trace.text(eyes, trace.held(eyes, step))} to you.`,
        `${trace.measures[measure].axis}: ${trace.ratio(measure, eyes, step).text}`,
      ],
      goods: trace
        .bundle(eyes, step)
        .slice(-MOST_GOODS_ON_A_CARD)
        .map((good) => ({ name: trace.goodName(good), high: trace.isHigh(eyes, good) })),
      stage: stageOf(sight, measure),
      fairness: step === trace.total ? fairnessOf(sight) : undefined,
    };
  });
  // Goods that were added since the class marked them can make the pictures too large to send.
  const fits = new TextEncoder().encode(JSON.stringify(cards)).length <= MOST_BYTES;
  return fits ? cards : cards.map((card) => ({ ...card, stage: undefined }));
}
