// My streams: kept in this browser's IndexedDB, and shared between its tabs.
import { createStore, del, get, promisifyRequest, values } from "idb-keyval";
import { freshId } from "../scene/store.ts";
import { askForLastingStorage } from "./lasting.ts";

/** @import { SavedStream } from "../dashboard/types.ts" */

export const VERSION = 1;
const LONGEST_NAME = 190;

/**
 * How the scene names a saved stream, and the edit of it that is on screen.
 * @param {{id: string, edit: string}} saved
 */
export const recordOf = ({ id, edit }) => `${id}.${edit}`;

export class Library {
  /** @type {Map<string, SavedStream>} Changed at once; the database follows. */
  streams = new Map();
  /** False where the browser refuses to store them, as in some frames and private windows. */
  isDurable = true;
  #listeners = new Set();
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

  /** @param {() => Promise<unknown>} work */
  async #safely(work) {
    try {
      await work();
    } catch {
      this.isDurable = false;
    }
    this.#tell();
  }

  /**
   * One from a later release is left as it is, for that release.
   * @param {string} id
   * @param {SavedStream | undefined} saved
   */
  #take(id, saved) {
    if (saved?.version === VERSION) this.streams.set(id, saved);
    else this.streams.delete(id);
  }

  #tell() {
    for (const listener of this.#listeners) listener();
  }

  /** @param {() => void} listener */
  subscribe(listener) {
    this.#listeners.add(listener);
  }

  /** The latest edited first. */
  list() {
    return [...this.streams.values()].sort((first, second) => second.updated - first.updated);
  }

  /**
   * The name, with a number if another stream has it.
   * @param {string} wanted
   * @param {string} id
   */
  freeName(wanted, id) {
    const others = this.list().filter((saved) => saved.id !== id);
    const stem = wanted.trim().slice(0, LONGEST_NAME) || "Untitled";
    let name = stem;
    for (let number = 2; others.some((saved) => saved.name === name); number++)
      name = `${stem} ${number}`;
    return name;
  }

  /**
   * If the stored stream is not the edit that this one was made from, it is kept as a copy.
   * @param {Omit<SavedStream, "version" | "updated"> & {updated?: number}} stream
   * @param {string} [madeFrom]
   */
  save(stream, madeFrom = stream.edit) {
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

  /** @param {string} id */
  remove(id) {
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
