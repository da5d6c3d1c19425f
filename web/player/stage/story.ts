// Says in words what the stage shows: who is treated worst, and why.
import type { Trace } from "../data/trace.ts";
import { bestNotHeld, evenLevel } from "./levels.ts";
import { LIFTS, ownersShown, type Pile, type Sight } from "./piles.ts";

const LONGEST_VALUE = 12;
const ENVY_MEASURES = ["ef", "envy", "ef1", "ef2"];

const writer =
  ({ trace, eyes }: Sight) =>
  (worth: bigint | number | string) =>
    trace.text(eyes, worth, LONGEST_VALUE);

/** Picks whose eyes to look through if nobody has chosen: whoever is treated worst, if anyone is. */
export function eyesOfTheWorstOff(trace: Trace, measure: string, t: number) {
  const worst = measure ? (trace.worstOff(measure, t)?.agents ?? []) : [];
  const isWronged = worst.length > 0 && trace.fairness(measure, worst[0], t) !== "fair";
  return isWronged && !worst.includes(trace.focus) ? worst[0] : trace.focus;
}

function shareStory(sight: Sight, avoidsTerms: boolean) {
  const { trace, eyes, t } = sight;
  const [write, me] = [writer(sight), trace.agents[eyes].brief];
  const [lower, upper] = trace.share(eyes, t);
  const piles = `${trace.n} pile${trace.n > 1 ? "s" : ""}`;
  if (!upper) return `Nothing is owed to ${me} yet: in any split into ${piles}, one is worth 0.`;
  const share = avoidsTerms ? "fair share" : "maximin share";
  const sure =
    lower === upper
      ? `could be sure of ${write(lower)} (the ${share})`
      : `could be sure of between ${write(lower)} and ${write(upper)} (the exact share is not known)`;
  const holds = `${me} holds ${write(trace.held(eyes, t))}, a ratio of ${trace.ratio("mms", eyes, t).text}`;
  return `By splitting the goods into ${piles} and taking the smallest, ${me} ${sure}. ${holds}.`;
}

function envyStory(sight: Sight, measure: string, avoidsTerms: boolean) {
  const { trace, eyes, t } = sight;
  const [write, me, own] = [writer(sight), trace.agents[eyes].brief, BigInt(trace.held(eyes, t))];
  const lifts = LIFTS[measure] ?? 0;
  const other = (by: string) => ownersShown(sight, by, 2).find((each) => each !== eyes) ?? eyes;
  const isBeyond = trace.worth(eyes, other(measure), t, lifts) > own;
  const rival = other(isBeyond ? measure : "ef");
  const [them, worth] = [trace.agents[rival].brief, trace.worth(eyes, rival, t)];
  if (worth <= own) return `${me} holds ${write(own)} and sees no taller pile, so envies nobody.`;
  const seen = `${me} holds ${write(own)}, and values ${them}'s pile at ${write(worth)}`;
  if (!lifts) return `${seen}, so envies ${them} by ${write(worth - own)}.`;
  const rest = write(trace.worth(eyes, rival, t, lifts));
  const lifting = `Lift off its ${lifts === 1 ? "best good" : "two best goods"}`;
  const term = avoidsTerms ? "" : ` (${isBeyond ? "beyond" : "within"} EF${lifts})`;
  return isBeyond
    ? `${seen}. ${lifting}, and it is still worth ${rest}: the envy remains${term}.`
    : `${seen}. ${lifting}, and it is worth ${rest}: the envy is gone${term}.`;
}

function evenStory(sight: Sight, measure: string) {
  const { trace, eyes, t } = sight;
  const [write, me, own] = [writer(sight), trace.agents[eyes].brief, BigInt(trace.held(eyes, t))];
  const { size, text } = evenLevel(sight);
  if (!size) return `Nothing is owed to ${me} yet: the goods so far are worth 0.`;
  const lent =
    measure === "prop1"
      ? `, or ${write(own + bestNotHeld(sight))} with the best good it lacks`
      : "";
  const ratio = trace.ratio(measure, eyes, t).text;
  return `Poured even, every pile would be worth ${text}. ${me}'s is worth ${write(own)}${lent}, a ratio of ${ratio}.`;
}

function evidence(sight: Sight, measure: string, avoidsTerms: boolean) {
  const { trace, eyes, t } = sight;
  if (measure === "mms") return shareStory(sight, avoidsTerms);
  if (ENVY_MEASURES.includes(measure)) return envyStory(sight, measure, avoidsTerms);
  if (measure === "prop" || measure === "prop1") return evenStory(sight, measure);
  const holds = `${trace.agents[eyes].brief} holds ${writer(sight)(trace.held(eyes, t))}.`;
  if (!measure) return `A block's height is its worth to ${trace.agents[eyes].brief}. ${holds}`;
  return `${holds} ${trace.measures[measure].label}: ${trace.ratio(measure, eyes, t).text}.`;
}

function verdictOf({ trace, eyes, t }: Sight, measure: string) {
  const worst = measure ? trace.worstOff(measure, t) : null;
  if (!worst) return { text: "", isUnfair: false };
  const agent = worst.agents.includes(eyes) ? eyes : worst.agents[0];
  const fairness = trace.fairness(measure, agent, t);
  if (fairness === "fair") return { text: "Nobody falls short.", isUnfair: false };
  const others = worst.agents.length - 1;
  const who = trace.agents[agent].brief + (others ? ` and ${others} more` : "");
  const verb = worst.isSure && fairness === "short" ? (others ? "are" : "is") : "may be";
  return { text: `${who} ${verb} treated worst.`, isUnfair: true };
}

export function storyOf(sight: Sight, measure: string, avoidsTerms: boolean) {
  if (sight.t)
    return { verdict: verdictOf(sight, measure), why: evidence(sight, measure, avoidsTerms) };
  const why =
    "The first good must go on one of these piles. The taller a block, the more it is worth.";
  return { verdict: { text: "", isUnfair: false }, why };
}

/** Reads out the piles, for a screen reader. */
export function spokenPiles(sight: Sight, piles: Pile[]) {
  const { agents } = sight.trace;
  const each = piles.map(({ owner, count, worth }, k) => {
    const whose = owner === null ? `Pile ${k + 1} of the split` : agents[owner].name;
    return `${whose} has ${count} good${count === 1 ? "" : "s"}, worth ${writer(sight)(worth)}.`;
  });
  return `As ${agents[sight.eyes].name} sees it: ${each.join(" ")}`;
}
