import type { Result } from "../games/types.ts";
import type { Level } from "../player/stage/levels.ts";
import type { Asked } from "./asking.ts";

export interface Option {
  label: string;
  /** What is needed to reason about it, a few words each. */
  facts?: string[];
  colour?: string;
  ink?: string;
  tag?: string;
}

export interface Reveal {
  /** Null where no option is right, as with a move in a game. */
  answer: number | null;
  reason: string;
}

/** A question on screen that a class can vote on. */
export interface Ballot {
  /** The same for one question before and after its reveal, and after a reload. */
  key: string;
  prompt: string;
  context: string[];
  options: Option[];
  reveal: Reveal | null;
  /** Whether the majority makes a move, rather than a prediction. */
  isMove?: boolean;
  /** Acts on screen as if this option were chosen: reveals the answer, or makes the move. */
  choose(option: number): void;
  /** The row of the player's quiz, if it is that quiz which asks. */
  place?: HTMLElement;
}

/** A ballot that the phones have, with the votes for each option. */
export type Vote = { ballot: Ballot; counts: number[]; total: number };

/** A block of the stage. It travels as a list, since a show may hold thousands. */
export type SentBlock = [
  good: number | null,
  size: number,
  text: string,
  isHigh: boolean,
  name: string,
];

/** The piles in one agent's eyes. */
export interface SentStage {
  piles: {
    owner: Option;
    isOwn: boolean;
    worth: string;
    blocks: SentBlock[];
    lifted: SentBlock[];
  }[];
  /** How many piles there are, with those that are left out. */
  agents: number;
  levels: Level[];
  /** The worth that the picture's full height stands for. */
  full: number;
  /** The good that has just been given. */
  latest: number | null;
  spoken: string;
}

/** How fair a whole run was to one agent. */
export type Fairness = { title: string; lines: string[] };

/** How a game ended. */
export type Outcome = Omit<Result, "ratio">;

/** One agent's standing, for the phones of those who make it up. */
export interface Card {
  members: string[];
  title: string;
  lines: string[];
  goods: { name: string; high: boolean }[];
  stage?: SentStage;
  /** Given once the last good is. */
  fairness?: Fairness;
}

/** What the phones are to show; see `Show` in fairviz/server/rooms/messages.py. */
export type Show =
  | { kind: "idle" }
  | {
      kind: "question";
      id: string;
      prompt: string;
      context: string[];
      options: Option[];
      reveal: Reveal | null;
    }
  | { kind: "marking"; id: string; goods: string[]; teams: number }
  | { kind: "standing"; cards: Card[] }
  | ({ kind: "outcome" } & Outcome);

/** One member's marks on the goods. */
export interface Marks {
  member: string;
  nickname: string;
  /** From 1; 0 for someone who is alone. */
  team: number;
  high: boolean[];
}

/** The votes so far on the open question, by member. */
export interface Poll {
  id: string;
  options: number;
  votes: Record<string, number>;
}

/** All that a room needs after a restart. These are the parts that the browser reads. */
export interface Saved {
  members: unknown[];
  closed: { id: string; counts: number[] }[];
  poll?: Poll | null;
}

/** The goods that a class is asked to mark, and the values that high and low stand for. */
export type MarkingTask = { goods: string[]; teams: number; high: string; low: string };

/** What the lecturer's browser stores of a class. */
export interface RoomRecord {
  version: 1;
  secret: string;
  code: string;
  /** The id of the tab that drives the room. */
  tab: string;
  /** When that tab was last connected, as `Date.now()` gives it. */
  attended?: number;
  saved?: Saved;
  /** Reveals whose results are not in `saved` yet, and when each was made. */
  reveals?: { show: Extract<Show, { kind: "question" }>; at: number }[];
  asked: Asked | null;
  marking: (MarkingTask & { id: string }) | null;
  agents: { names: string[]; members: string[][] } | null;
  /** What the lecturer has turned on; see extras.ts. */
  extras?: unknown;
}

/** What the server tells the lecturer. */
export interface Report {
  members: { id: string; nickname: string }[];
  /** How many answers each of those got right. */
  scores: number[];
  /** The members whose phones have not been in touch lately. */
  away: string[];
  question: { id: string; counts: number[]; closed: boolean } | null;
  poll: Poll | null;
  marking: { id: string; entries: Marks[] } | null;
  /** Sent only when it has changed. */
  saved?: Saved;
}
