// Stores the lecture, as one record. See docs/lectures.md.
import { askForLastingStorage, BrowserStore } from "../shared/browser_store.ts";
import type { Lecture, Slide } from "./types.ts";

export const VERSION = 2;
export const MOST_SLIDES = 100;
/** Each version writes under a key of its own, so no release spoils another's record. */
const KEY = `lecture-${VERSION}`;
export const EMPTY: Lecture = { version: VERSION, title: "", summary: "", slides: [] };

/** Brings a lecture of version 1 up to date. Its slides get the usual panels and steps. */
function migrated(lecture: Lecture): Lecture {
  const slides = lecture.slides.map((slide) => ({ ...slide, body: "", shows: [], until: null }));
  return { ...lecture, version: VERSION, slides };
}

export class LectureStore extends BrowserStore<Lecture> {
  #migrated: Lecture | undefined;

  constructor(database = "fairviz-lecture") {
    super(database, "lectures");
  }

  get lecture() {
    return this.get(KEY) ?? this.#earlier;
  }

  get #earlier() {
    const stored = this.get("lecture-1");
    if (!stored) return EMPTY;
    this.#migrated ??= migrated(stored);
    return this.#migrated;
  }

  change(change: (lecture: Lecture) => Lecture) {
    askForLastingStorage();
    return this.update(KEY, (lecture) => change(lecture ?? this.#earlier));
  }

  edit(id: string, changes: Partial<Slide>) {
    return this.change((lecture) => ({
      ...lecture,
      slides: lecture.slides.map((each) => (each.id === id ? { ...each, ...changes } : each)),
    }));
  }

  /** Adds a slide, or moves it if it is there. */
  put(slide: Slide, index: number) {
    return this.change((lecture) => {
      const latest = lecture.slides.find(({ id }) => id === slide.id) ?? slide;
      const others = lecture.slides.filter((each) => each !== latest);
      return { ...lecture, slides: others.toSpliced(index, 0, latest) };
    });
  }

  remove(id: string) {
    return this.change((lecture) => ({
      ...lecture,
      slides: lecture.slides.filter((each) => each.id !== id),
    }));
  }
}
