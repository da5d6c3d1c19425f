// Says where the browser keeps what people save.
import { h } from "../shared/dom.js";

/** Says where work is kept. Each host and port has a storage of its own. */
export const keptWhere = () => `only in this browser, at ${location.host}`;

/** Says where something is kept, how it can be lost, and how to keep a copy. */
export const storageNote = (how: string = "") =>
  h(
    "span",
    { class: "fv-muted", "data-testid": "fairviz-storage-note" },
    `Kept ${keptWhere()}. A browser may clear it, as Safari does after a week without a visit. ${how}`,
  );

/** Tells someone who finds nothing where their earlier work may be. */
export const emptyNote = (what: string) =>
  h(
    "span",
    { class: "fv-muted", "data-testid": "fairviz-storage-note" },
    `${what} kept ${keptWhere()}. If earlier work is missing, try the address and port where you made it.`,
  );
