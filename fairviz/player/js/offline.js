// The offline file. Its scene is the one that it was saved with, and then lives after the # sign.

import { h } from "./dom.js";
import { paced } from "./paced.js";
import { Player } from "./player.js";
import { Scene } from "./scene.js";
import { unpackShowing } from "./showing.js";
import { playerStyles } from "./styles.js";
import { unpackTrace } from "./trace.js";

const host = /** @type {HTMLElement} */ (document.getElementById("player"));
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
new Player(host, showing, { scene, part: "", plotly: Promise.resolve(window.Plotly), tools: true });
