// The dashboard's address as other people can open it.
import { store } from "../scene/sync.ts";
import { appBase } from "../streamlit/scripts.ts";

const THIS_COMPUTER = /^(localhost|.+\.localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/;

const isThisComputer = (address: string) => THIS_COMPUTER.test(new URL(address).hostname);

/** `base` ends with a slash. `isLocalOnly` says that it opens on this computer and no other. */
export function reachableBase(): { base: string; isLocalOnly: boolean } {
  // Community Cloud serves the app in a frame under /~/+/, which is no part of its address.
  const own = appBase().replace("/~/+/", "/");
  const base = store.update?.publicBase || own;
  return { base, isLocalOnly: isThisComputer(base) };
}
