// Keeps the scene of a page without the dashboard in its address, after the # sign.

import type { Parameters } from "../player/types.ts";
import { paced } from "../shared/throttle.ts";
import { Scene } from "./scene.ts";

export const hashOf = (scene: Parameters) => `#${new URLSearchParams({ v: "2", ...scene })}`;

/** @param atFirst The parameters to open with, if the address has none. */
export function sceneInHash(atFirst = "") {
  const read = () => Object.fromEntries(new URLSearchParams(location.hash.slice(1) || atFirst));
  const scene = new Scene(read());
  // A page that is written into a frame has no address of its own to keep the scene in.
  if (location.protocol !== "about:")
    scene.subscribe(paced(() => history.replaceState(null, "", hashOf(scene.scene))));
  addEventListener("hashchange", () => scene.replace(read()));
  // Leaving full screen leaves Present.
  addEventListener(
    "fullscreenchange",
    () => document.fullscreenElement || scene.set({ present: null }),
  );
  return scene;
}
