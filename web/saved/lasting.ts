// Asks the browser to keep what people save here, and says where it is kept.
import { h } from "../shared/dom.js";

let hasAsked = false;

/** Asks once, and only when there is something to keep, since Firefox puts the question to the user. */
export function askForLastingStorage() {
  if (hasAsked) return;
  hasAsked = true;
  // Browsers offer this only on HTTPS and localhost.
  globalThis.navigator?.storage?.persist?.().catch(() => {});
}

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
