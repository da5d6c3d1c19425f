// Finds the dashboard's address as other people can open it.
import { store } from "../scene/sync.ts";
import { outerBase } from "../streamlit/index.ts";

const THIS_COMPUTER = /^(localhost|.+\.localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/;

const isThisComputer = (address: string) => THIS_COMPUTER.test(new URL(address).hostname);

/** Returns that address, which ends with a slash, and whether only this computer can open it. */
export function reachableBase(): { base: string; isLocalOnly: boolean } {
  const base = store.update?.publicBase || outerBase();
  return { base, isLocalOnly: isThisComputer(base) };
}
