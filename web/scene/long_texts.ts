// Stores texts that are too long for an address, such as a large stream, under a reference.
// They are large and never change, so they are read on demand and not held in a BrowserStore.
import { createStore, delMany, get, keys, set } from "idb-keyval";

const MOST_KEPT = 40;
const VERSION = 1;

export class LongTexts {
  /** Holds the latest texts in memory, which also serves where the browser stores nothing. */
  recent = new Map<string, string>();
  #texts = createStore("fairviz-kept", "texts");
  #times = createStore("fairviz-kept-times", "times");

  async put(reference: string, text: string) {
    if (this.recent.has(reference)) return;
    this.recent.set(reference, text);
    if (this.recent.size > MOST_KEPT) this.recent.delete([...this.recent.keys()][0]);
    try {
      await set(reference, { version: VERSION, text }, this.#texts);
      await set(reference, Date.now(), this.#times);
      await this.#forgetOldest();
    } catch {
      // It then lasts until the page is closed.
    }
  }

  async #forgetOldest() {
    const references = await keys(this.#times);
    const times = await Promise.all(references.map((each) => get(each, this.#times)));
    const oldest = references
      .map((reference, k) => ({ reference, time: times[k] }))
      .sort((first, second) => second.time - first.time)
      .slice(MOST_KEPT)
      .map(({ reference }) => reference);
    await Promise.all([delMany(oldest, this.#texts), delMany(oldest, this.#times)]);
  }

  async find(reference: string): Promise<string | null> {
    const known = this.recent.get(reference);
    if (known) return known;
    try {
      const stored = await get(reference, this.#texts);
      if (stored?.version !== VERSION) return null;
      this.put(reference, stored.text);
      return stored.text;
    } catch {
      return null;
    }
  }
}
