// What a phone keeps: its token, and what it last said in its latest room.
/** @import { Kept, Memory } from "./types.ts" */
/** @typedef {Pick<Storage, "getItem" | "setItem">} Shelf */

const TOKEN = "fairviz-phone";
const KEPT = "fairviz-phone-room";

/** Where storage is refused, the tab's entry in the history still outlives a reload. */
const historyShelf = {
  /** @param {string} key */
  getItem: (key) => history.state?.[key] ?? null,
  /** @param {string} key @param {string} value */
  setItem: (key, value) => history.replaceState({ ...history.state, [key]: value }, ""),
};

/**
 * @template T
 * @param {() => T} action
 */
function attempt(action) {
  try {
    return action();
  } catch {
    return undefined;
  }
}

function newToken() {
  // randomUUID is missing on plain http, which is how a classroom's laptop serves.
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/**
 * @param {string} code
 * @param {(() => Shelf)[]} shelves The first that takes the token is used.
 * @returns {Memory}
 */
export function remember(
  code,
  shelves = [() => localStorage, () => sessionStorage, () => historyShelf],
) {
  const found = shelves.map((open) => attempt(() => open().getItem(TOKEN)));
  const token = found.find((text) => /^[0-9a-f]{32}$/.test(text ?? "")) ?? newToken();
  const shelf = shelves.find((open) =>
    attempt(() => {
      open().setItem(TOKEN, token);
      return true;
    }),
  )?.();
  const stored = attempt(() => JSON.parse(shelf?.getItem(KEPT) ?? ""));
  /** @type {Kept} */
  let kept = stored?.code === code ? { ...stored.kept } : {};
  return {
    token,
    read: () => kept,
    write(change) {
      kept = { ...kept, ...change };
      attempt(() => shelf?.setItem(KEPT, JSON.stringify({ code, kept })));
    },
  };
}
