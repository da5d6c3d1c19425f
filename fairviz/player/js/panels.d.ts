import type { Player } from "./player.js";
import type { Card, Trace } from "./types";

export const VIEWS: Record<string, { name: string }>;
export const ALL_PANELS: (string | string[])[];
export function suitsTrace(key: string, trace: Trace): boolean;
export function arrange(
  player: Player,
  panels: (string | string[])[],
): { cards: Card[]; rows: HTMLElement[] };
