// The lecture, kept in this browser's IndexedDB and shared between its tabs.
import { createStore, get, update } from "idb-keyval";
import { askForLastingStorage } from "../saved/lasting.ts";
import type { Lecture, Slide } from "./types.ts";

export type Change = (lecture: Lecture) => Lecture;

export const VERSION = 1;
export const MOST_SLIDES = 100;
/** A later release writes under a key of its own, so neither spoils the other's record. */
const KEY = `lecture-${VERSION}`;
export const EMPTY: Lecture = { version: VERSION, title: "", summary: "", slides: [] };

export class Notebook {
  ready;
  lecture = EMPTY;
  /** False where the browser refuses to store it. */
  isDurable = true;
  #listeners: Set<() => void> = new Set();
  #writing = 0;
  #database;
  #tabs;

  constructor(name = "fairviz-lecture") {
    this.#database = createStore(name, "lectures");
    this.#tabs = new BroadcastChannel(name);
    this.#tabs.onmessage = () => this.#read();
    this.ready = this.#read();
  }

  async #read() {
    try {
      const stored = await get(KEY, this.#database);
      if (stored && !this.#writing && this.isDurable) this.lecture = stored;
    } catch {
      this.isDurable = false;
    }
    this.#tell();
  }

  #tell() {
    for (const listener of this.#listeners) listener();
  }

  subscribe(listener: () => void) {
    this.#listeners.add(listener);
  }

  /** Made here at once, and again on the stored lecture, which another tab may have changed. */
  async change(change: Change) {
    askForLastingStorage();
    this.lecture = change(this.lecture);
    this.#tell();
    this.#writing++;
    try {
      await update(KEY, (stored) => change(stored ?? EMPTY), this.#database);
      this.#tabs.postMessage(null);
    } catch {
      this.isDurable = false;
    }
    if (!--this.#writing) await this.#read();
  }

  edit(id: string, changes: Partial<Slide>) {
    return this.change((lecture) => ({
      ...lecture,
      slides: lecture.slides.map((each) => (each.id === id ? { ...each, ...changes } : each)),
    }));
  }

  /** Adds a slide, or moves it if it is there. */
  put(slide: Slide, place: number) {
    return this.change((lecture) => {
      const latest = lecture.slides.find(({ id }) => id === slide.id) ?? slide;
      const others = lecture.slides.filter((each) => each !== latest);
      return { ...lecture, slides: others.toSpliced(place, 0, latest) };
    });
  }

  remove(id: string) {
    return this.change((lecture) => ({
      ...lecture,
      slides: lecture.slides.filter((each) => each.id !== id),
    }));
  }

  close() {
    this.#tabs.close();
  }
}
