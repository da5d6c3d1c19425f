// Stores the lecture, as one record. See docs/lectures.md.
import { askForLastingStorage, BrowserStore } from "../shared/browser_store.ts";
import type { Lecture, Slide } from "./types.ts";

export const VERSION = 1;
export const MOST_SLIDES = 100;
/** A later release writes under a key of its own, so neither spoils the other's record. */
const KEY = `lecture-${VERSION}`;
export const EMPTY: Lecture = { version: VERSION, title: "", summary: "", slides: [] };

export class LectureStore extends BrowserStore<Lecture> {
  constructor(database = "fairviz-lecture") {
    super(database, "lectures");
  }

  get lecture() {
    return this.get(KEY) ?? EMPTY;
  }

  change(change: (lecture: Lecture) => Lecture) {
    askForLastingStorage();
    return this.update(KEY, (lecture) => change(lecture ?? EMPTY));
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
