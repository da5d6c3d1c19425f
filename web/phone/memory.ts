// What a phone keeps: its token, and what it last said in its latest room.
import type { Kept, Memory } from "./types.ts";

export type Shelf = Pick<Storage, "getItem" | "setItem">;

const TOKEN = "fairviz-phone";
const KEPT = "fairviz-phone-room";

/** Where storage is refused, the tab's entry in the history still outlives a reload. */
const historyShelf = {
  getItem: (key: string) => history.state?.[key] ?? null,
  setItem: (key: string, value: string) =>
    history.replaceState({ ...history.state, [key]: value }, ""),
};

function attempt<T>(action: () => T) {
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

/** @param shelves The first that takes the token is used. */
export function remember(
  code: string,
  shelves: (() => Shelf)[] = [() => localStorage, () => sessionStorage, () => historyShelf],
): Memory {
  const found = shelves.map((open) => attempt(() => open().getItem(TOKEN)));
  const token = found.find((text) => /^[0-9a-f]{32}$/.test(text ?? "")) ?? newToken();
  const shelf = shelves.find((open) =>
    attempt(() => {
      open().setItem(TOKEN, token);
      return true;
    }),
  )?.();
  const stored = attempt(() => JSON.parse(shelf?.getItem(KEPT) ?? ""));
  let kept: Kept = stored?.code === code ? { ...stored.kept } : {};
  return {
    token,
    read: () => kept,
    write(change) {
      kept = { ...kept, ...change };
      attempt(() => shelf?.setItem(KEPT, JSON.stringify({ code, kept })));
    },
  };
}
