// Runs the offline file. It opens on the scene that it was saved with, unless the address has one.

import { unpackShowing } from "../player/data/showing.ts";
import { unpackTrace } from "../player/data/trace.ts";
import { Player } from "../player/player.ts";
import { playerStyles } from "../player/styles.ts";
import { sceneInHash } from "../scene/hash.ts";
import { h } from "../shared/dom.js";
import { showInCell } from "./notebook.ts";

const host = document.getElementById("player") as HTMLElement;
const scene = sceneInHash(host.dataset.scene);

document.head.append(h("style", {}, playerStyles));
const showing = await unpackShowing(JSON.parse(host.dataset.showing ?? ""), unpackTrace);
// Only the page for a notebook's cell comes without Plotly.
if (window.Plotly)
  new Player(host, showing, { scene, part: "", plotly: async () => window.Plotly, tools: true });
else showInCell(host, showing, scene);
