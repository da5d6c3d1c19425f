import type { Chart } from "../../lecture/chart.ts";
import type { Choices } from "../../lecture/showing.ts";
import type { Parameters, PlayerOptions, Showing } from "../../player/types.ts";

/** A text, or an element as its tag, attributes and children. */
export type Prose = string | [keyof HTMLElementTagNameMap, Record<string, string>, Prose[]];

/**
 * What a screen shows under its words; see fairviz/lessons/exported_stages.py.
 * A run or a game is named by its place among the payloads.
 */
export interface StaticScreen {
  runs: Showing<string> | null;
  options: Partial<PlayerOptions>;
  view: Parameters;
  table: string[][];
  note: string;
  chart: Chart | null;
  /** Gives the scene that each mark of the chart opens. */
  openings?: Record<string, string>;
  game?: string;
  blocks?: Block[];
  /** Gives the scene in which a dashboard shows what is missing here. */
  address?: string;
}

export interface Block {
  letters: string;
  isContested: boolean;
  run: string;
}

export type Slide = Choices & { scene: Parameters; goods: number };

export interface Question {
  prompt: Prose[];
  options: string[];
  answer: string;
  alsoRight: string[];
  /** How it is answered, if not with a button for each option. */
  respond: string;
  reveal: Prose[];
}

export interface Screen {
  name: string;
  title: string;
  /** These two name the screens that Previous and Continue lead to. */
  before: string | null;
  after: string | null;
  /** Names the screen of the main path that this one goes deeper into, if any. */
  asideOf: string;
  /** Gives its place on the main path, from 1. */
  place: number;
  /** Lists the names of screens that it has replaced, whose links open it. */
  formerly: string[];
  /** Whether it is offered only after a wrong answer, and which one is offered after it. */
  isSpare: boolean;
  another: string | null;
  showsResults: boolean;
  /** It is null unless the screen is a lecture's slide. */
  slide: Slide | null;
  text: Prose[];
  question: Question | null;
  stage: StaticScreen;
  /** What shows until the question is answered, if that is something else. */
  asking: StaticScreen | null;
  /** What the variants differ in. */
  vary: string;
  firstVariant: string;
  variants: Variant[];
}

export type Variant = Screen & { label: string; outcome: Prose[] };

/** What was guessed, `TOLD`, or undefined while the question is open. */
export type Guess = string | undefined;

export interface Lesson {
  title: string;
  screens: Screen[];
  payloads: string[];
}
