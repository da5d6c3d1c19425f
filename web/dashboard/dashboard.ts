// The dashboard's components, by the names that components.py mounts them under.
import { h } from "../shared/dom.js";
import { playerStyles } from "../player/styles.ts";
import cornerStyles from "./corner.css";
import { showCorner } from "./corner.ts";
import editorStyles from "../editor/editor.css";
import { Editor } from "../editor/editor.ts";
import gridStyles from "../importing/file_grid.css";
import { FileGrid } from "../importing/file_grid.ts";
import { uploadNote } from "../streamlit/framed_upload.ts";
import { lectureList, lessonExport, showLecture } from "../lecture/lecture.ts";
import { PlayerHost } from "./player_host.ts";
import { presentButton } from "./presenting.ts";
import progressStyles from "../progress/progress.css";
import { forgetting, lessonStanding } from "../progress/progress.ts";
import { bar } from "../room/bar.ts";
import roomStyles from "../room/room.css";
import { followPage } from "../room/room.ts";
import savedStyles from "../saved/list.css";
import { SavedList } from "../saved/list.ts";
import { connect, library, ready, receive, store } from "../scene/sync.ts";
import { copyLink, downloads } from "./sharing.ts";
import mapStyles from "../games/verdict_map.css";
import { verdictMap } from "../games/verdict_map.ts";

/** @import { Mounting } from "./types.ts" */
/**
 * @typedef {object} Host
 * @property {HTMLElement} element
 * @property {AbortController} life
 * @property {string} [shows]
 * @property {PlayerHost} [player]
 * @property {FileGrid} [grid]
 * @property {(choice: unknown) => void} [choose] Answers `choice_from` in components.py.
 */
/** @typedef {(host: Host, data: any, mounting: Mounting) => unknown} Component */

document.head.append(
  h(
    "style",
    {},
    playerStyles,
    cornerStyles,
    roomStyles,
    editorStyles,
    savedStyles,
    mapStyles,
    gridStyles,
    progressStyles,
  ),
);

/** @type {WeakMap<HTMLElement, Host>} */
const hosts = new WeakMap();
/** These outlive a page, and so do their undo histories. */
const editor = new Editor(store, library);
const savedList = new SavedList();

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
  keeper(host, update) {
    if (!isNew(host, update)) return;
    receive(update);
    if (store.update === update) followPage(update.ballot);
  },
  room: (host) => place(host, bar),
  link: (host, data) => isNew(host, data) && place(host, asControl(copyLink(data.note))),
  present: (host) => isNew(host, "") && place(host, asControl(presentButton(host.life.signal))),
  uploadNote: (host) => isNew(host, "") && place(host, uploadNote()),
  downloads: (host, data) => isNew(host, data) && place(host, asControl(downloads(data))),
  async editor(host, data) {
    await ready;
    await editor.receive(data);
    place(host, editor.root);
  },
  outcome(host, data) {
    editor.receiveOutcome(data);
    place(host, editor.outcome.root);
  },
  async myStreams(host, data) {
    await Promise.all([ready, library.ready]);
    savedList.receive(data);
    place(host, savedList.root);
  },
  lecture: (host, answer) => place(host, lectureList.receive(answer)),
  lessonExport: (host, data) => isNew(host, data) && place(host, asControl(lessonExport(data))),
  lessonStanding(host, data) {
    if (!isNew(host, data)) return;
    place(
      host,
      lessonStanding(data, (screen) => host.choose?.(screen), host.life.signal),
    );
  },
  forgetting: (host) => isNew(host, "") && place(host, forgetting(host.life.signal)),
  verdictMap(host, data) {
    if (isNew(host, data))
      place(
        host,
        verdictMap(data, (point) => host.choose?.(point)),
      );
  },
  fileGrid(host, data) {
    host.grid ??= new FileGrid((clicks) => host.choose?.(clicks));
    place(host, host.grid.root);
    if (isNew(host, data)) host.grid.draw(data);
  },
  player(host, data, { data: { scripts } }) {
    host.player ??= new PlayerHost(host.element, scripts.plotly, host.life.signal);
    if (isNew(host, [data.identity, data.options])) host.player.receive(data);
  },
};

/** @param {Mounting} mounting */
export function mount(mounting) {
  const { data, parentElement } = mounting;
  /** @type {Host} */
  const host = hosts.get(parentElement) ?? {
    element: parentElement.appendChild(h("div")),
    life: new AbortController(),
  };
  hosts.set(parentElement, host);
  host.choose = (choice) => mounting.setTriggerValue("choice", choice);
  showCorner(parentElement);
  showLecture();
  COMPONENTS[data.kind](host, data.data, mounting);
  // Streamlit also calls this for a mounting that a newer one overtook.
  return () =>
    setTimeout(() => {
      if (parentElement.isConnected) return;
      hosts.delete(parentElement);
      host.life.abort();
    });
}
