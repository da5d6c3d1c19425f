// The dashboard's components, by the names that components.py mounts them under.
import controlStyles from "../../player/controls.css";
import { h } from "../../player/js/dom.js";
import { Player } from "../../player/js/player.js";
import { unpackTrace } from "../../player/js/trace.js";
import playerStyles from "../../player/player.css";
import editorStyles from "./editor.css";
import { Editor } from "./editor.js";
import savedStyles from "./saved/list.css";
import { SavedList } from "./saved/list.js";
import { connect, library, ready, receive, store } from "./scene/keeper.js";
import { fetchScript } from "./scripts.js";
import { copyLink, downloads } from "./sharing.js";

/** @import { Mounting } from "./types" */
/** @typedef {{element: HTMLElement, shows?: string, player?: Player}} Host */
/** @typedef {(host: Host, data: any, mounting: Mounting) => unknown} Component */

document.head.append(h("style", {}, controlStyles, playerStyles, editorStyles, savedStyles));

/** @type {WeakMap<HTMLElement, Host>} */
const hosts = new WeakMap();
/** These outlive a page, and so do their undo histories. */
const editor = new Editor(store, library);
const savedList = new SavedList();
/** @type {Promise<unknown> | undefined} */
let plotly;

/** @param {string} path */
async function loadPlotly(path) {
  const src = await fetchScript(path);
  await new Promise((onload, onerror) =>
    document.head.append(h("script", { src, onload, onerror })),
  );
  URL.revokeObjectURL(src);
  return window.Plotly;
}

/**
 * Streamlit mounts a component again on every run; it is drawn again only if it has changed.
 * @param {Host} host
 * @param {unknown} content
 */
function isNew(host, content) {
  const earlier = host.shows;
  host.shows = JSON.stringify(content);
  return earlier !== host.shows;
}

/**
 * @param {Host} host
 * @param {HTMLElement} element
 */
function place(host, element) {
  if (element.parentElement !== host.element) host.element.replaceChildren(element);
}

/** @param {Node} control */
const asControl = (control) => h("div", { class: "fv fv-control" }, control);

/** @type {Record<string, Component>} */
const COMPONENTS = {
  inbox: (_, __, { setStateValue }) => connect((message) => setStateValue("message", message)),
  keeper: (host, update) => isNew(host, update) && receive(update),
  link: (host, data) => isNew(host, data) && place(host, asControl(copyLink(data.note))),
  downloads: (host, data) => isNew(host, data) && place(host, asControl(downloads(data))),
  async editor(host, data) {
    await ready;
    await editor.receive(data);
    place(host, editor.root);
  },
  async myStreams(host, data) {
    await Promise.all([ready, library.ready]);
    savedList.receive(data);
    place(host, savedList.root);
  },
  async player(host, { payload, identity, part, options }, { data: { scripts } }) {
    if (!isNew(host, [identity, options])) return;
    const wanted = host.shows;
    plotly ??= loadPlotly(scripts.plotly);
    const [trace] = await Promise.all([unpackTrace(payload), ready]);
    if (host.shows !== wanted) return;
    host.player?.dispose();
    const extraTools = options.link && copyLink();
    host.player = new Player(host.element, trace, {
      ...options,
      scene: store,
      part,
      plotly,
      extraTools,
    });
  },
};

/** @param {Mounting} mounting */
export function mount(mounting) {
  const { data, parentElement } = mounting;
  const host = hosts.get(parentElement) ?? { element: parentElement.appendChild(h("div")) };
  hosts.set(parentElement, host);
  COMPONENTS[data.kind](host, data.data, mounting);
  // Streamlit also calls this for a mounting that a newer one overtook.
  return () =>
    setTimeout(() => {
      if (parentElement.isConnected) return;
      host.shows = undefined;
      host.player?.dispose();
    });
}
