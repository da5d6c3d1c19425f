// Tracks what is on screen that a class could vote on. Each question is offered here.

import type { Ballot } from "./types.ts";

/** Where several offer one, the first of these counts. */
const SOURCES = ["lecture", "page", "quiz"] as const;

const offers = new Map<string, Ballot | null>();
const listeners = new Set<() => void>();

export function offerBallot(source: (typeof SOURCES)[number], ballot: Ballot | null) {
  offers.set(source, ballot);
  for (const listener of listeners) listener();
}

export const currentBallot = () =>
  SOURCES.map((source) => offers.get(source)).find(Boolean) ?? null;

export const followBallots = (listener: () => void) => listeners.add(listener);
