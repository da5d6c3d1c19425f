import type { Choices } from "./showing.ts";

/** The first goods of a run. A cell is "h" or "l", in capitals for the agent who got the good. */
export interface Sketch {
  agents: { colour: string; cells: string }[];
  /** The least ratio after each good, in hundredths. */
  line: number[];
}

/** One scene of a lecture with its words; see `Slide` in fairviz/lessons/lectures.py. */
export interface Slide extends Choices {
  id: string;
  /** A link's page and query, with its stream whole however long that is. "" is for text alone. */
  scene: string;
  about: string;
  has_next: boolean;
  text: string;
  /** The lines under the heading, on a slide of text alone. */
  body: string;
  question: string;
  options: string[];
  right: number;
  reveal: string;
  /** These two are noted when the slide's run is on screen, and are in no file. */
  goods?: number;
  sketch?: Sketch;
}

/** The parts of a slide that say what is on screen. */
export type CapturedScene = Pick<Slide, "scene" | "about" | "has_next" | "goods" | "sketch">;

/** What the browser stores. docs/lectures.md describes it. */
export interface Lecture {
  version: number;
  title: string;
  summary: string;
  slides: Slide[];
}

/** Asks the server to write or read a file; see `Request` in fairviz/ui/learn/lecture.py. */
export interface Request {
  id: string;
  kind: "save" | "export" | "open" | "lesson";
  lecture?: Lecture;
  name?: string;
  /** The file to open, in base64. */
  file?: string;
}

export interface Answer {
  id: string;
  problem?: string;
  lecture?: Omit<Lecture, "version">;
  notes?: string[];
}
