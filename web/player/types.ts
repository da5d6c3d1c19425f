import type { Scene } from "../scene/scene.ts";
import type { Trace } from "./data/trace.ts";
import type { Player } from "./player.ts";

export type { Child } from "../shared/dom.js";
export type { Measure, Whole } from "./data/payload.ts";
export type Parameters = Record<string, string>;
export type ParameterChanges = Record<string, string | null>;
export type Agent = Trace["agents"][number];

export interface View {
  step: number | null;
  measure: string;
  counter: string;
  panel: string;
  focus: number | null;
  stage: "" | "piles" | "split";
  rows: number | null;
  speed: number;
  quiz: "" | "asking" | "told";
  /** These two say that a quiz hides the counters, and that it asks only about contested goods. */
  blind: boolean;
  contested: boolean;
  guesses: string[];
  present: boolean;
  presented: string[] | null;
}

/** What the visitor's changes did; see player/showing.py. Goods count from 1. */
export interface WhatIf {
  changes: number;
  description: string;
  summary: string;
  first: number | null;
  /** For each good that changed hands, who had it before. */
  moved: Record<number, number>;
  overridden: number[];
  overrideRefusal: string | null;
  /** Why some changes, by their place in the list, could not be made. */
  refusals: Record<number, string>;
  /** The goods on which the second algorithm decides otherwise. */
  differences: number[];
  titles: string[];
}

/** All that a player shows, with each run packed or unpacked. */
export interface Showing<Run = Trace> {
  run: Run;
  before?: Run | null;
  rival?: Run | null;
  whatIf?: WhatIf;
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
  /** The counters must be worked out, so the stream shows as many earlier goods as fit. */
  looksBack: boolean;
  isPresenting: boolean;
  /** The first agent to show where not all fit; null for those that the step is about. */
  rows: number | null;
}

/** One run in a player: its own, or the second algorithm's. */
export interface PanelContext {
  player: Player;
  isRival: boolean;
  trace: Trace;
  focusOn(agent: number): void;
}

export interface Box {
  width: number;
  height: number;
  em: number;
  font: string;
}

export interface PanelView {
  title: string;
  /** A heading that changes with the step, in place of the title. */
  heading?: HTMLElement;
  help: string;
  element: HTMLElement;
  /** The part whose size `draw` is told. */
  canvas?: HTMLElement;
  picture?: SVGSVGElement;
  controls?: HTMLElement;
  draw(moment: Moment, box: Box): void;
  /** Whether it can go on to another run of the same agents, rather than being made anew. */
  followsRuns?: boolean;
  image?(format: string, t: number): Promise<string>;
  dispose?(): unknown;
}

export interface Plotly {
  react(plot: HTMLElement, data: object[], layout: object, config: object): Promise<unknown>;
  purge(plot: HTMLElement): void;
  toImage(figure: object, options: object): Promise<string>;
}

/** See lessons/pointers.py. */
export interface Pointer {
  first: number;
  last: number;
  agent: number | null;
  label: string;
}

/** These two are as in lessons/pictures/tiles.py. */
export interface Tile {
  text: string;
  look: "high" | "low" | "empty" | "aside" | "bad";
  agent: number;
  size: number;
  name: string;
  is_ringed: boolean;
}

export interface Frame {
  title: string;
  rows: {
    label: string;
    groups: { tiles: Tile[]; caption: string }[];
    total: string;
    limit: number | null;
  }[];
  note: string;
}

/** Gives the panels of the slide that a player is on, none for its own, or null off a slide. */
export type OnSlide = () => string[] | null;

export interface PlayerOptions {
  scene: Scene;
  /** The prefix of this player's parameters. */
  part: string;
  /** Loads Plotly. It is called only when a chart needs it, and may be called again. */
  plotly: () => Promise<Plotly>;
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
  /** A key makes a card, and several make a card with tabs. */
  panels?: (string | string[])[];
  onSlide?: OnSlide;
  intro?: string;
  compact?: boolean;
  hidesNotes?: boolean;
  /** What a lesson has yet to explain: "future", "reasons", "steps", "marks", "terms", "share", "caveat" or a counter's name. */
  hides?: string[];
  pointers?: Pointer[];
  /** A frame for each step. */
  picture?: Frame[];
  /** The quiz is always on. */
  isQuiz?: boolean;
  /** Offer Quiz and Present. */
  tools?: boolean;
  /** Let the run be changed from inside it. */
  editable?: boolean;
  /** Only the run's first steps are here yet. A later one is shown when the rest has come. */
  isHead?: boolean;
  namesAlgorithm?: boolean;
  /** Step 0 is the front door, whose second button calls this. */
  tryIt?(): void;
  /** In a game, a click on a pile calls this. */
  give?(agent: number): void;
  /** How a lesson's open question is answered on the stage. The guess goes to `answer`. */
  respond?: "pile" | "block" | "split" | "envy" | "cells";
  answer?(guess: string): void;
  /** What the page adds to the Share menu. */
  sharing?: Node[];
  /** The page's Teach menu, which then holds Quiz. */
  teachMenu?: HTMLElement;
  /** A class's votes on the quiz's open question, for each agent. */
  votes?(): number[];
  onrender?(player: Player): void;
}
