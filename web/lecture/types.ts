/** One scene of a lecture with its words; see `Slide` in fairviz/lessons/lectures.py. */
export interface Slide {
  id: string;
  /** A link's page and query, with its stream whole however long that is. */
  scene: string;
  about: string;
  has_next: boolean;
  text: string;
  /** Its own question, or who gets the next good. */
  asks: "" | "own" | "next";
  question: string;
  options: string[];
  right: number;
  reveal: string;
}

/** The parts of a slide that say what is on screen. */
export type CapturedScene = Pick<Slide, "scene" | "about" | "has_next">;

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
