// What is on screen that a class could vote on. Whoever shows a question offers it here.

import type { Ballot } from "./types.ts";

/** Where several offer one, the first of these counts. */
const SOURCES = ["lecture", "page", "quiz"] as const;

const offers: Map<string, Ballot | null> = new Map();
const listeners: Set<() => void> = new Set();

export function offerBallot(source: (typeof SOURCES)[number], ballot: Ballot | null) {
  offers.set(source, ballot);
  for (const listener of listeners) listener();
}

export const currentBallot = () =>
  SOURCES.map((source) => offers.get(source)).find(Boolean) ?? null;

export const followBallots = (listener: () => void) => listeners.add(listener);
