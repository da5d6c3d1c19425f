import type { Scene } from "./scene.js";

export type Parameters = Record<string, string>;
export type ParameterChanges = Record<string, string | null>;
/** A string where a number would lose digits. */
export type Whole = number | string;
export type Interned<Item> = { items: Item[]; at: number[] };

export interface View {
  step: number | null;
  measure: string;
  counter: string;
  panel: string;
  focus: number | null;
  speed: number;
  quiz: "" | "asking" | "told";
  guesses: string[];
  present: boolean;
  presented: string[] | null;
}

export interface Agent {
  name: string;
  tag: string;
  colour: string;
  ink: string;
}

export interface Measure {
  isRatio: boolean;
  top: Whole[][];
  bottom: Whole[][];
  upper: Whole[][] | null;
}

/** What player/payload.py computed. */
export interface Trace {
  n: number;
  m: number;
  algorithm: { name: string; foresight: number };
  agents: Agent[];
  goods: string[];
  focus: number;
  notes: string[];
  recipients: number[];
  announcements: string[];
  reasons: Interned<string>;
  measures: Record<string, Measure>;
  history: Record<string, object>;
}

/** What the views need to know of the step. */
export interface Moment {
  t: number;
  /** The good in the spotlight, from 0. */
  current: number;
  isPending: boolean;
  seenUntil: number;
  focus: number;
  isQuiz: boolean;
  hidesFuture: boolean;
}

export interface Card {
  keys: string[];
  wanted(): string;
  draw(): void;
  dispose(): void;
}

export interface PlayerOptions {
  scene: Scene;
  /** The prefix of this player's parameters. */
  part: string;
  plotly: Promise<unknown>;
  /** These three hold until the scene says otherwise. */
  step?: number;
  focus?: number;
  measure?: string;
  /** The furthest step allowed. */
  last?: number;
  /** At the last step, show the next good undecided. */
  pending?: boolean;
  /** How many goods are seen beyond the current one. */
  preview?: number;
  showsAll?: boolean;
  panels?: string[];
  intro?: string;
  compact?: boolean;
  hidesNotes?: boolean;
  /** Offer Quiz and Present. */
  tools?: boolean;
  extraTools?: Node;
}
