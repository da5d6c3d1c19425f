// The offline file. Its scene is the one that it was saved with, and then lives after the # sign.
import controls from "../controls.css";
import styles from "../player.css";
import { h } from "./dom.js";
import { paced } from "./paced.js";
import { Player } from "./player.js";
import { Scene } from "./scene.js";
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

document.head.append(h("style", {}, controls, styles));
const trace = await unpackTrace(host.dataset.payload ?? "");
new Player(host, trace, { scene, part: "", plotly: Promise.resolve(window.Plotly), tools: true });
