// Stores a phone's token, and what it last sent in its latest room.
import type { Memory, Remembered } from "./types.ts";

type KeyValueStorage = Pick<Storage, "getItem" | "setItem">;

const TOKEN = "fairviz-phone";
const KEPT = "fairviz-phone-room";

/** Stores in the tab's history entry, which outlives a reload where storage is refused. */
const historyStorage = {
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

/** Opens the phone's memory of a room, in the first of the storages that takes the token. */
export function remember(
  code: string,
  storages: (() => KeyValueStorage)[] = [
    () => localStorage,
    () => sessionStorage,
    () => historyStorage,
  ],
): Memory {
  const found = storages.map((open) => attempt(() => open().getItem(TOKEN)));
  const token = found.find((text) => /^[0-9a-f]{32}$/.test(text ?? "")) ?? newToken();
  const storage = storages.find((open) =>
    attempt(() => {
      open().setItem(TOKEN, token);
      return true;
    }),
  )?.();
  const stored = attempt(() => JSON.parse(storage?.getItem(KEPT) ?? ""));
  let kept: Remembered = stored?.code === code ? { ...stored.kept } : {};
  return {
    token,
    read: () => kept,
    write(change) {
      kept = { ...kept, ...change };
      attempt(() => storage?.setItem(KEPT, JSON.stringify({ code, kept })));
    },
  };
}
