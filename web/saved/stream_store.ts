// My streams: kept in this browser's IndexedDB, and shared between its tabs.
import { createStore, del, get, promisifyRequest, values } from "idb-keyval";
import type { SavedStream } from "../dashboard/types.ts";
import { freshId } from "../scene/store.ts";
import { askForLastingStorage } from "./lasting.ts";

export const VERSION = 1;
const LONGEST_NAME = 190;

/** How the scene names a saved stream, and the edit of it that is on screen. */
export const recordOf = ({ id, edit }: { id: string; edit: string }) => `${id}.${edit}`;

export class Library {
  ready;
  /** Changed at once; the database follows. */
  streams: Map<string, SavedStream> = new Map();
  /** False where the browser refuses to store them, as in some frames and private windows. */
  isDurable = true;
  #listeners = new Set<() => void>();
  #database;
  #tabs;

  constructor(name = "fairviz-streams") {
    this.#database = createStore(name, "streams");
    this.#tabs = new BroadcastChannel(name);
    this.#tabs.onmessage = ({ data: id }) =>
      this.#safely(async () => this.#take(id, await get(id, this.#database)));
    this.ready = this.#safely(async () => {
      for (const saved of await values(this.#database)) this.#take(saved.id, saved);
    });
  }

  async #safely(work: () => Promise<unknown>) {
    try {
      await work();
    } catch {
      this.isDurable = false;
    }
    this.#tell();
  }

  /** One from a later release is left as it is, for that release. */
  #take(id: string, saved: SavedStream | undefined) {
    if (saved?.version === VERSION) this.streams.set(id, saved);
    else this.streams.delete(id);
  }

  #tell() {
    for (const listener of this.#listeners) listener();
  }

  subscribe(listener: () => void) {
    this.#listeners.add(listener);
  }

  /** The latest edited first. */
  list() {
    return [...this.streams.values()].sort((first, second) => second.updated - first.updated);
  }

  /** The name, with a number if another stream has it. */
  freeName(wanted: string, id: string) {
    const others = this.list().filter((saved) => saved.id !== id);
    const stem = wanted.trim().slice(0, LONGEST_NAME) || "Untitled";
    let name = stem;
    for (let number = 2; others.some((saved) => saved.name === name); number++)
      name = `${stem} ${number}`;
    return name;
  }

  /** If the stored stream is not the edit that this one was made from, it is kept as a copy. */
  save(
    stream: Omit<SavedStream, "version" | "updated"> & { updated?: number },
    madeFrom: string = stream.edit,
  ) {
    const name = this.freeName(stream.name, stream.id);
    const saved = structuredClone({ updated: Date.now(), ...stream, name, version: VERSION });
    askForLastingStorage();
    this.streams.set(saved.id, saved);
    this.#tell();
    return this.#safely(async () => {
      const changed = [saved.id];
      await this.#database("readwrite", (table) => {
        const reading = table.get(saved.id);
        reading.onsuccess = () => {
          const stored = reading.result;
          if (stored && stored.edit !== madeFrom) {
            const id = freshId();
            const copy = { ...stored, id, name: this.freeName(`${stored.name} (other edit)`, id) };
            this.#take(id, copy);
            table.put(copy, id);
            changed.push(id);
          }
          table.put(saved, saved.id);
        };
        return promisifyRequest(table.transaction);
      });
      for (const id of changed) this.#tabs.postMessage(id);
    });
  }

  remove(id: string) {
    this.streams.delete(id);
    this.#tell();
    return this.#safely(async () => {
      await del(id, this.#database);
      this.#tabs.postMessage(id);
    });
  }

  close() {
    this.#tabs.close();
  }
}
