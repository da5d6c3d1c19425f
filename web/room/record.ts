// Stores the lecturer's class, and which tab drives it. This uses localStorage and not IndexedDB,
// because a page that is closing cannot wait for a write.

import type { RoomRecord } from "./types.ts";

export const RECORD_KEY = "fairviz-room";
const TAB_KEY = "fairviz-room-tab";
/** As long as the server keeps a room without its lecturer. */
const MILLISECONDS_OF_A_BREAK = 2 * 60 * 60 * 1000;

/** Reads a stored value, which is null if it is missing or damaged, or if storage is refused. */
export function readStored(storage: () => Storage, key: string) {
  try {
    return JSON.parse(storage().getItem(key) ?? "null");
  } catch {
    return null;
  }
}

/** Stores a value, and says whether the browser took it. */
export function writeStored(storage: () => Storage, key: string, value: unknown) {
  try {
    storage().setItem(key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

/** Gives the class that this browser has not ended. */
export function storedRoom(): RoomRecord | null {
  const record = readStored(() => localStorage, RECORD_KEY);
  return record?.version === 1 ? record : null;
}

export const storeRoom = (record: RoomRecord | null) =>
  writeStored(() => localStorage, RECORD_KEY, record);

export function newRecord(): RoomRecord {
  const bytes = crypto.getRandomValues(new Uint8Array(24));
  const secret = Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
  return { version: 1, secret, code: "", tab: "", asked: null, marking: null, agents: null };
}

/** Says whether the class has gone without its lecturer for longer than a break. */
export const isLapsed = ({ attended = 0 }: RoomRecord) =>
  Date.now() - attended > MILLISECONDS_OF_A_BREAK;

/**
 * Passes the room on to the next page that this tab loads. A duplicated tab gets a copy of
 * sessionStorage, so the tab's id is there only between one page and the next.
 */
export const handOver = (tab: string) => writeStored(() => sessionStorage, TAB_KEY, tab);

/** Gives the class that this tab's last page handed over, if no other tab has taken it since. */
export function takeHandedOver() {
  const [tab, record] = [readStored(() => sessionStorage, TAB_KEY), storedRoom()];
  writeStored(() => sessionStorage, TAB_KEY, null);
  return record && record.tab === tab && !isLapsed(record) ? record : null;
}
