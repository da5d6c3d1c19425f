/** See `Slide` in lessons/lectures.py. */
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

/** What the browser stores. docs/lectures.md describes it. */
export interface Lecture {
  version: number;
  title: string;
  summary: string;
  slides: Slide[];
}

/** See `Request` in ui/learn/lecture.py. */
export interface Request {
  id: string;
  kind: "save" | "export" | "open" | "lesson";
  lecture?: Lecture;
  name?: string;
  /** In base64. */
  file?: string;
}

export interface Answer {
  id: string;
  problem?: string;
  lecture?: Omit<Lecture, "version">;
  notes?: string[];
}
