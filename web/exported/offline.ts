// Runs the offline file. It opens on the scene that it was saved with, unless the address has one.

import { unpackShowing } from "../player/data/showing.ts";
import { unpackTrace } from "../player/data/trace.ts";
import { Player } from "../player/player.ts";
import { playerStyles } from "../player/styles.ts";
import { Scene } from "../scene/scene.ts";
import { h } from "../shared/dom.js";
import { paced } from "../shared/throttle.ts";

const host = document.getElementById("player") as HTMLElement;
const inAddress = () =>
  Object.fromEntries(new URLSearchParams(location.hash.slice(1) || host.dataset.scene));

const scene = new Scene(inAddress());
scene.subscribe(
  paced(() =>
    history.replaceState(null, "", `#${new URLSearchParams({ v: "2", ...scene.scene })}`),
  ),
);
addEventListener("hashchange", () => scene.replace(inAddress()));

addEventListener(
  "fullscreenchange",
  () => document.fullscreenElement || scene.set({ present: null }),
);

document.head.append(h("style", {}, playerStyles));
const showing = await unpackShowing(JSON.parse(host.dataset.showing ?? ""), unpackTrace);
new Player(host, showing, { scene, part: "", plotly: async () => window.Plotly, tools: true });
