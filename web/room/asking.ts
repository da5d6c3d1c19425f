// Turns what is on the projector into what the phones show, and their marks into a stream.

import type { DraftValue } from "../dashboard/types.ts";
import type { Ballot, MarkingTask, Marks, Reveal, Show } from "./types.ts";

/** The question last put to the class. */
export type Asked = {
  key: string;
  isMove: boolean;
  /** Holds, by key, the id under which each revealed question was first asked. */
  scored: Record<string, string>;
  /** Holds, by slide and key, the id of each question that a lecture has put. */
  kept?: Record<string, string>;
  show: Extract<Show, { kind: "question" }>;
};

export const MOST_AGENTS = 50;

/** Makes the reveal of a question that is put again, whose answer the class has seen. */
function unscored({ options }: Ballot, { answer, reason }: Reveal): Reveal {
  const told = answer === null ? "" : `The answer is ${options[answer].label}. `;
  return { answer: null, reason: `${told}${reason} This was asked before, so it does not score.` };
}

/**
 * Gives what to send the phones for a ballot, and the question that then counts as last asked.
 * A question that was put on this `slide` before gets its old id, and so its votes.
 */
export function showsFor(
  asked: Asked | null,
  ballot: Ballot | null,
  freshId: () => string,
  slide = "",
): { asked: Asked | null; shows: Show[] } {
  const shows: Show[] = [];
  const isSame = Boolean(ballot) && asked?.key === ballot?.key;
  let latest = asked;
  if (asked?.isMove && !asked.show.reveal && !isSame) {
    latest = {
      ...asked,
      show: { ...asked.show, reveal: { answer: null, reason: "The move is made." } },
    };
    shows.push(latest.show);
  }
  const place = `${slide} ${ballot?.key}`;
  const keptId = slide && asked?.kept?.[place];
  // An answer to something that the class was never asked is no business of theirs.
  if (!ballot || (ballot.reveal && !isSame && !keptId)) return { asked: latest, shows };
  const { key, prompt, context } = ballot;
  const isAskedAgain = Boolean(asked?.show.reveal) && !ballot.reveal;
  const id = keptId || (asked && isSame && !isAskedAgain ? asked.show.id : freshId());
  const kept = slide ? { ...asked?.kept, [place]: id } : asked?.kept;
  const scored = { ...(ballot.reveal && { [key]: id }), ...asked?.scored };
  const reveal =
    ballot.reveal && (scored[key] === id ? ballot.reveal : unscored(ballot, ballot.reveal));
  const options = ballot.options.map(({ label, facts, colour, ink, tag }) => ({
    label,
    facts,
    colour,
    ink,
    tag,
  }));
  const show: Asked["show"] =
    reveal && asked?.show.id === id
      ? { ...asked.show, reveal }
      : { kind: "question", id, prompt, context, options, reveal };
  return {
    asked: { key, isMove: Boolean(ballot.isMove), scored, kept, show },
    shows: [...shows, show],
  };
}

/** Gives the options with the most votes, or none if nobody has voted. */
export function leadersOf(counts: number[]) {
  const most = Math.max(1, ...counts);
  return counts.flatMap((count, option) => (count === most ? [option] : []));
}

/**
 * Makes one agent of each team, or of each student who is alone. A team finds a good high if at
 * least half of it does.
 */
export function agentsFrom(
  entries: Marks[],
  { goods, high, low }: MarkingTask,
): { draft: DraftValue; members: string[][]; leftOut: number } {
  const groups = new Map<string, Marks[]>();
  for (const entry of entries.toSorted((first, second) => first.team - second.team)) {
    const key = entry.team ? `team ${entry.team}` : entry.member;
    groups.set(key, [...(groups.get(key) ?? []), entry]);
  }
  const kept = [...groups.values()].slice(0, MOST_AGENTS);
  const taken = new Set();
  const agents = kept.map((group, k) => {
    const { team, nickname } = group[0];
    const tidy = nickname
      .normalize()
      .replace(/[\s\p{Cc}\u200b\ufeff]+/gu, " ")
      .trim();
    const stem = team ? `Team ${team}` : tidy || `Student ${k + 1}`;
    let name = stem;
    for (let number = 2; taken.has(name); number++) name = `${stem} ${number}`;
    taken.add(name);
    const cells = goods.map((_, good) =>
      2 * group.filter((entry) => entry.high[good]).length >= group.length ? "H" : "L",
    );
    return { name, high, low, cells };
  });
  const members = kept.map((group) => group.map(({ member }) => member));
  return { draft: { agents, goods }, members, leftOut: groups.size - kept.length };
}
