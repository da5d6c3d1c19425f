// Keeps records in this browser's IndexedDB, with a copy in memory that follows the other tabs.
// My streams, the lecture and Learn's progress are each one such store; see docs/formats.md.
import { clear, createStore, entries, get, promisifyRequest, type UseStore } from "idb-keyval";

type Key = string | string[];

let hasAskedToPersist = false;

/** Asks the browser not to clear its storage. Firefox asks the user, so wait for work to keep. */
export function askForLastingStorage() {
  if (hasAskedToPersist) return;
  hasAskedToPersist = true;
  // Browsers offer this only on HTTPS and localhost.
  globalThis.navigator?.storage?.persist?.().catch(() => {});
}

/** A table of records that can be read at once. A change shows at once, and is stored after. */
export class BrowserStore<Value> {
  /** Resolves when the stored records have been read. */
  readonly ready: Promise<void>;
  /** Turns false if the browser refuses to store. The records then last as long as the page. */
  isDurable = true;
  /** Holds each record under its key as JSON. */
  readonly #records = new Map<string, Value>();
  /** Counts each record's changes that are not stored. The database must not overwrite those. */
  readonly #unstored = new Map<string, number>();
  readonly #listeners = new Set<() => void>();
  readonly #table: UseStore;
  /** Carries the key of a record that has changed, or null if any may have. */
  readonly #tabs: BroadcastChannel;

  constructor(database: string, table: string) {
    this.#table = createStore(database, table);
    this.#tabs = new BroadcastChannel(database);
    this.#tabs.onmessage = ({ data: key }) =>
      this.#attempt(() => (key === null ? this.#readAll() : this.#read(key)));
    this.ready = this.#attempt(() => this.#readAll());
  }

  /** Calls the listener after each change, here or in another tab, until the signal aborts. */
  subscribe(listener: () => void, signal?: AbortSignal) {
    this.#listeners.add(listener);
    signal?.addEventListener("abort", () => this.#listeners.delete(listener));
  }

  get(key: Key) {
    return this.#records.get(JSON.stringify(key));
  }

  entries(): [Key, Value][] {
    return [...this.#records].map(([id, record]) => [JSON.parse(id), record]);
  }

  /**
   * Changes one record, or deletes it if `change` returns undefined. The change is made twice: to
   * the copy in memory, and then to the stored record, which another tab may have written since.
   * `rescue` sees that stored record, and may return an entry to add in the same transaction.
   */
  update(
    key: Key,
    change: (record: Value | undefined) => Value | undefined,
    rescue?: (stored: Value) => [Key, Value] | undefined,
  ) {
    const id = JSON.stringify(key);
    const count = (by: number) => this.#unstored.set(id, (this.#unstored.get(id) ?? 0) + by);
    this.#remember(id, change(this.get(key)));
    count(1);
    this.#notify();
    return this.#attempt(async () => {
      const written: [Key, Value | undefined][] = [];
      await this.#table("readwrite", (table) => {
        const reading = table.get(key);
        reading.onsuccess = () => {
          const rescued = reading.result && rescue?.(reading.result);
          written.push([key, change(reading.result)], ...(rescued ? [rescued] : []));
          for (const [each, record] of written) {
            if (record === undefined) table.delete(each);
            else table.put(record, each);
          }
        };
        return promisifyRequest(table.transaction);
      });
      count(-1);
      for (const [each, record] of written) {
        this.#adopt(JSON.stringify(each), record);
        this.#tabs.postMessage(each);
      }
    });
  }

  /** Deletes every record. */
  clear() {
    this.#records.clear();
    this.#notify();
    return this.#attempt(async () => {
      await clear(this.#table);
      this.#tabs.postMessage(null);
      await this.#readAll();
    });
  }

  /** Stops following the other tabs. */
  close() {
    this.#tabs.close();
  }

  async #read(key: Key) {
    this.#adopt(JSON.stringify(key), await get(key, this.#table));
  }

  async #readAll() {
    const pairs = await entries<Key, Value>(this.#table);
    const stored = new Map(pairs.map(([key, record]) => [JSON.stringify(key), record]));
    for (const id of [...this.#records.keys(), ...stored.keys()]) this.#adopt(id, stored.get(id));
  }

  /** Takes a record from the database, unless the one in memory is newer. */
  #adopt(id: string, stored: Value | undefined) {
    if (!this.#unstored.get(id)) this.#remember(id, stored);
  }

  #remember(id: string, record: Value | undefined) {
    if (record === undefined) this.#records.delete(id);
    else this.#records.set(id, record);
  }

  /** Works on the database, notes a refusal, and tells the listeners. */
  async #attempt(work: () => Promise<void>) {
    try {
      await work();
    } catch {
      this.isDurable = false;
    }
    this.#notify();
  }

  #notify() {
    for (const listener of this.#listeners) listener();
  }
}
