// Runs the offline file. It opens on the scene that it was saved with, unless the address has one.

import { unpackShowing } from "../player/data/showing.ts";
import { unpackTrace } from "../player/data/trace.ts";
import { Player } from "../player/player.ts";
import { playerStyles } from "../player/styles.ts";
import { Scene } from "../scene/scene.ts";
import { h } from "../shared/dom.js";
import { paced } from "../shared/throttle.ts";
import { showInCell } from "./notebook.ts";

const host = document.getElementById("player") as HTMLElement;
const inAddress = () =>
  Object.fromEntries(new URLSearchParams(location.hash.slice(1) || host.dataset.scene));

const scene = new Scene(inAddress());
// A page that is written into a frame has no address of its own to keep the scene in.
if (location.protocol !== "about:")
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
// Only the page for a notebook's cell comes without Plotly.
if (window.Plotly)
  new Player(host, showing, { scene, part: "", plotly: async () => window.Plotly, tools: true });
else showInCell(host, showing, scene);
