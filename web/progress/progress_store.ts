// Stores what was done on each screen of the lessons.
// Each screen has a record of its own, so a damaged one costs no other. See docs/formats.md.
import { askForLastingStorage, BrowserStore } from "../shared/browser_store.ts";

export type Result = "seen" | "right" | "wrong";
export type ScreenResult = [lesson: string, screen: string, result: Result];
export type Screen = { name: string; asks: boolean; formerly?: string[] };
/** A stored record, which may be damaged or of a later version. */
type Stored = { version?: number; result?: Result } | null | undefined;

const VERSION = 1;
export const RESULTS: unknown[] = ["seen", "right", "wrong"];

const resultIn = (record: Stored) =>
  record?.version === VERSION && RESULTS.includes(record.result) ? record.result : undefined;

const isAnswer = (result: Result | undefined) => result === "right" || result === "wrong";

/** The visitor's progress in Learn. */
export class ProgressStore extends BrowserStore<Stored> {
  constructor(database = "fairviz-progress") {
    super(database, "screens");
  }

  get isEmpty() {
    return !this.entries().length;
  }

  /** Records a result. The first answer stands, and a later release's record is left alone. */
  note(lesson: string, screen: string, result: Result) {
    if (isAnswer(result)) askForLastingStorage();
    return this.update([lesson, screen], (record) =>
      (record?.version ?? 0) > VERSION || isAnswer(resultIn(record))
        ? record
        : { version: VERSION, result },
    );
  }

  /** Lists every result, in order of lesson and screen. */
  results() {
    const results = this.entries().flatMap(([key, record]): ScreenResult[] => {
      const result = resultIn(record);
      return result ? [[key[0], key[1], result]] : [];
    });
    return results.sort();
  }

  /** Sums up a lesson over the screens given. `next` is the first that is not done. */
  inLesson(lesson: string, screens: Screen[]) {
    const noted = screens.map(({ name, asks, formerly = [] }) => {
      const [own, ...earlier] = [name, ...formerly].map((each) =>
        resultIn(this.get([lesson, each])),
      );
      // What was done on a screen that this one has replaced still counts.
      const isDone = (asks ? isAnswer(own) : Boolean(own)) || earlier.some(Boolean);
      return { asks, isDone, result: [own, ...earlier].find(isAnswer) ?? own };
    });
    const done = noted.map(({ isDone }) => isDone);
    const answers = noted.filter(({ asks, result }) => asks && isAnswer(result));
    return {
      isBegun: noted.some(({ result, isDone }) => result || isDone),
      done,
      answered: answers.length,
      right: answers.filter(({ result }) => result === "right").length,
      next: screens.find((_, k) => !done[k])?.name,
    };
  }
}
