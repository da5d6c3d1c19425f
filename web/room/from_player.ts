// Reads from a player the question of its quiz, as the phones show it.

import type { Trace } from "../player/data/trace.ts";
import type { Player } from "../player/player.ts";
import { range } from "../shared/dom.js";
import type { Ballot } from "./types.ts";

const MOST_GOODS_AHEAD = 5;

/** Lists what the projector shows of an agent while the good waits, and no more. */
function factsOf(trace: Trace, agent: number, good: number, isBlind: boolean) {
  const value = trace.text(agent, trace.value(agent, good), 10);
  const order = trace.weights.length && !isBlind ? trace.block(good + 1)?.[2] : undefined;
  const counters = order || isBlind ? [] : Object.keys(trace.algorithm.counters);
  return [
    `${trace.isHigh(agent, good) ? "high" : "low"}: ${value}`,
    ...counters.map((name) => `${name} ${trace.counter(name, agent, good)}`),
    ...(order ? [`place ${order.indexOf(agent) + 1}`] : []),
    `holds ${trace.text(agent, trace.held(agent, good), 10)}`,
    ...(trace.sittingOut(good).includes(agent) ? ["sitting out"] : []),
  ];
}

/** Makes the ballot of the player's quiz. `run` tells this run from any other. */
export function quizBallot(player: Player, run: string): Ballot | null {
  const { trace, view, isAsking, step } = player;
  const good = isAsking ? step : step - 1;
  if (!view.quiz || good < 0) return null;
  const block = trace.block(good + 1);
  const until = block ? block[0] - 1 + block[1].length : good + 1 + trace.algorithm.foresight;
  const ahead = range(Math.min(until, trace.total, good + 1 + MOST_GOODS_AHEAD) - good, good);
  const gone = block ? range(good + 1 - block[0], block[0] - 1).slice(-MOST_GOODS_AHEAD) : [];
  return {
    key: `${run} ${good}`,
    prompt: `Who gets good ${good + 1} under ${player.title.textContent}?`,
    context: [
      ...gone.map(
        (each) => `Good ${each + 1} went to ${trace.agents[trace.recipients[each]].name}.`,
      ),
      ...ahead.map((each) => trace.announcement(each)),
    ],
    options: trace.agents.map(({ name, colour, ink, tag }, agent) => ({
      label: name,
      facts: factsOf(trace, agent, good, view.blind),
      colour,
      ink,
      tag,
    })),
    reveal: isAsking ? null : { answer: trace.recipients[good], reason: trace.reason(good + 1) },
    choose: (agent) => player.reveal(agent < 0 ? undefined : agent),
    place: player.quizBar,
  };
}
