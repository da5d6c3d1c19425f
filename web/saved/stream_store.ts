// Stores the streams that the visitor has edited or imported. See docs/formats.md.
import type { SavedStream } from "../dashboard/types.ts";
import { freshId } from "../scene/store.ts";
import { askForLastingStorage, BrowserStore } from "../shared/browser_store.ts";

type StreamToSave = Omit<SavedStream, "version" | "updated"> & { updated?: number };

const VERSION = 1;
export const LONGEST_NAME = 190;

/** Names a saved stream and one edit of it, as the scene does. */
export const recordOf = ({ id, edit }: Pick<SavedStream, "id" | "edit">) => `${id}.${edit}`;

/** The streams of My streams. */
export class StreamStore extends BrowserStore<SavedStream> {
  constructor(database = "fairviz-streams") {
    super(database, "streams");
  }

  /** Lists the streams, the latest edited first. Those of a later release are left out. */
  list() {
    return this.entries()
      .map(([, saved]) => saved)
      .filter((saved) => saved?.version === VERSION)
      .sort((first, second) => second.updated - first.updated);
  }

  /** Gives the same streams by id. */
  get streams(): ReadonlyMap<string, SavedStream> {
    return new Map(this.list().map((saved) => [saved.id, saved]));
  }

  /** Gives the wanted name, with a number if a stream other than `id` has it. */
  freeName(wanted: string, id: string) {
    const others = this.list().filter((saved) => saved.id !== id);
    const stem = wanted.trim().slice(0, LONGEST_NAME) || "Untitled";
    let name = stem;
    for (let number = 2; others.some((saved) => saved.name === name); number++)
      name = `${stem} ${number}`;
    return name;
  }

  /** Saves a stream. If the stored one is not the edit `madeFrom`, that is kept as a copy. */
  save(stream: StreamToSave, madeFrom = stream.edit) {
    const name = this.freeName(stream.name, stream.id);
    const saved = structuredClone({ updated: Date.now(), ...stream, name, version: VERSION });
    const copyOtherEdit = (stored: SavedStream): [string, SavedStream] | undefined => {
      if (stored.edit === madeFrom) return;
      const id = freshId();
      return [id, { ...stored, id, name: this.freeName(`${stored.name} (other edit)`, id) }];
    };
    askForLastingStorage();
    return this.update(saved.id, () => saved, copyOtherEdit);
  }

  remove(id: string) {
    return this.update(id, () => undefined);
  }
}
