// What was done on each screen of the lessons, kept in IndexedDB and shared between tabs.
// Each screen has a record of its own, so a damaged one costs no other. See docs/formats.md.
import { clear, createStore, entries, update } from "idb-keyval";
import { askForLastingStorage } from "../saved/lasting.ts";

export type Result = "seen" | "right" | "wrong";

export type Screen = { name: string; asks: boolean };

const VERSION = 1;

/** A record may be missing, damaged, or of a later version. */
const fieldsOf = (record: unknown) => (record ?? {}) as { version?: number; result?: Result };

function resultIn(record: unknown): Result | undefined {
  const { version, result } = fieldsOf(record);
  return version === VERSION && ["seen", "right", "wrong"].includes(result ?? "")
    ? result
    : undefined;
}

const isAnswer = (result: Result | undefined) => result === "right" || result === "wrong";

/** The first answer stands, and a later release's record is left alone. */
const recordAfter = (record: unknown, result: Result) =>
  (fieldsOf(record).version ?? 0) > VERSION || isAnswer(resultIn(record))
    ? record
    : { version: VERSION, result };

export class Diary {
  ready;
  /** False where the browser refuses to store it. It then lasts until the page is closed. */
  isDurable = true;
  /** By the record's key, as JSON. */
  #records: Map<string, unknown> = new Map();
  #listeners: Set<() => void> = new Set();
  #writing = 0;
  #database;
  #tabs;

  constructor(name = "fairviz-progress") {
    this.#database = createStore(name, "screens");
    this.#tabs = new BroadcastChannel(name);
    this.#tabs.onmessage = () => this.#read();
    this.ready = this.#read();
  }

  get isEmpty() {
    return !this.#records.size;
  }

  async #read() {
    try {
      const stored = await entries(this.#database);
      if (this.isDurable && !this.#writing)
        this.#records = new Map(stored.map(([key, record]) => [JSON.stringify(key), record]));
    } catch {
      this.isDurable = false;
    }
    this.#tell();
  }

  async #store(write: () => Promise<void>) {
    this.#tell();
    this.#writing++;
    try {
      await write();
      this.#tabs.postMessage(null);
    } catch {
      this.isDurable = false;
    }
    if (!--this.#writing) await this.#read();
  }

  #tell() {
    for (const listener of this.#listeners) listener();
  }

  subscribe(listener: () => void, signal?: AbortSignal) {
    this.#listeners.add(listener);
    signal?.addEventListener("abort", () => this.#listeners.delete(listener));
  }

  /** Noted here at once, and again on the stored record, which another tab may have written. */
  note(lesson: string, screen: string, result: Result) {
    if (isAnswer(result)) askForLastingStorage();
    const key = [lesson, screen];
    const text = JSON.stringify(key);
    this.#records.set(text, recordAfter(this.#records.get(text), result));
    return this.#store(() => update(key, (record) => recordAfter(record, result), this.#database));
  }

  results(): [lesson: string, screen: string, result: Result][] {
    return [...this.#records].flatMap(([key, record]) => {
      const [[lesson, screen], result] = [JSON.parse(key), resultIn(record)];
      return result ? [[lesson, screen, result]] : [];
    });
  }

  forget() {
    this.#records.clear();
    return this.#store(() => clear(this.#database));
  }

  /** Counts only the screens that the lesson has now. `next` is the first that is not done. */
  standing(lesson: string, screens: Screen[]) {
    const noted = screens.map((screen) => ({
      ...screen,
      result: resultIn(this.#records.get(JSON.stringify([lesson, screen.name]))),
    }));
    const done = noted.map(({ asks, result }) => (asks ? isAnswer(result) : Boolean(result)));
    const answers = noted.filter(({ asks, result }) => asks && isAnswer(result));
    return {
      isBegun: noted.some(({ result }) => result),
      done,
      answered: answers.length,
      right: answers.filter(({ result }) => result === "right").length,
      next: screens.find((_, k) => !done[k])?.name,
    };
  }

  close() {
    this.#tabs.close();
  }
}
