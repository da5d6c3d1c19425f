// Draws the dashboard's components, by the names that ui/components.py mounts them under.

import compareStyles from "../compare/compare.css";
import { scoreboard } from "../compare/scoreboard.ts";
import { tradeoff } from "../compare/tradeoff.ts";
import editorStyles from "../editor/editor.css";
import { Editor } from "../editor/editor.ts";
import foresightStyles from "../games/foresight.css";
import { foresightPicture } from "../games/foresight.tsx";
import gameStyles from "../games/game.css";
import { GameHost } from "../games/game_host.ts";
import { valueMap } from "../games/value_map.tsx";
import gridStyles from "../importing/file_grid.css";
import { FileGrid } from "../importing/file_grid.ts";
import { showChart } from "../lecture/chart.ts";
import { lectureList, lessonExport, showLecture } from "../lecture/lecture.ts";
import { playerStyles } from "../player/styles.ts";
import resultStyles from "../practice/results.css";
import { storedResults } from "../practice/stored_results.ts";
import progressStyles from "../progress/progress.css";
import { lessonProgress, myProgress } from "../progress/progress.ts";
import { bar } from "../room/bar.ts";
import roomStyles from "../room/room.css";
import { followPage } from "../room/room.ts";
import wallStyles from "../room/wall.css";
import savedStyles from "../saved/list.css";
import { SavedList } from "../saved/list.ts";
import { connect, progress, ready, receive, savedStreams, store } from "../scene/sync.ts";
import { h } from "../shared/dom.js";
import streamGridStyles from "../stream_grid/stream_grid.css";
import { streamGrid } from "../stream_grid/stream_grid.ts";
import { type Mounting, onRemoval, uploadNote } from "../streamlit/index.ts";
import cornerStyles from "./corner.css";
import { showCorner } from "./corner.ts";
import figureStyles from "./page_figure.css";
import { PageFigure } from "./page_figure.ts";
import { PlayerHost } from "./player_host.ts";
import { plotlyAt } from "./plotly.ts";
import { presentButton } from "./presenting.ts";
import { copyLink, downloads } from "./sharing.ts";

/** Holds what a component keeps from one run of the page to the next. */
export interface Host {
  element: HTMLElement;
  life: AbortController;
  shows?: string;
  player?: PlayerHost;
  game?: GameHost;
  grid?: FileGrid;
  figure?: PageFigure;
  /** Answers `choice_from` in components.py. */
  choose?: (choice: unknown) => void;
}

// biome-ignore lint/suspicious/noExplicitAny: Each component has its own data, which Python sends.
export type Component = (host: Host, data: any, mounting: Mounting) => unknown;

document.head.append(
  h(
    "style",
    {},
    playerStyles,
    cornerStyles,
    figureStyles,
    roomStyles,
    wallStyles,
    compareStyles,
    streamGridStyles,
    editorStyles,
    savedStyles,
    gameStyles,
    foresightStyles,
    gridStyles,
    progressStyles,
    resultStyles,
  ),
);

const hosts: WeakMap<HTMLElement, Host> = new WeakMap();
/** These outlive a page, and so do their undo histories. */
const editor = new Editor(store, savedStreams);
const savedList = new SavedList();

/** Tells whether the content has changed. Streamlit mounts a component again in every run. */
function isNew(host: Host, content: unknown) {
  const earlier = host.shows;
  host.shows = JSON.stringify(content);
  return earlier !== host.shows;
}

function show(host: Host, element: HTMLElement) {
  if (element.parentElement !== host.element) host.element.replaceChildren(element);
}

/** Makes a callback that always answers the latest run of the page. */
const chosenIn = (host: Host) => (choice: unknown) => host.choose?.(choice);

/** The screens would otherwise open with their old guesses, and score them again. */
function forgetAnswers() {
  store.set({ "own.answers": null });
  store.post();
}

const asControl = (control: Node) => h("div", { class: "fv fv-control" }, control);

const COMPONENTS: Record<string, Component> = {
  // These two draw nothing. They carry the store's messages and the server's updates.
  toServer: (_, __, { setStateValue }) => connect((message) => setStateValue("message", message)),
  fromServer(host, update) {
    if (!isNew(host, update)) return;
    receive(update);
    if (store.update === update) followPage(update.ballot);
  },
  room: (host) => show(host, bar),
  link: (host, data) => isNew(host, data) && show(host, asControl(copyLink(data.note))),
  present: (host) => isNew(host, "") && show(host, asControl(presentButton(host.life.signal))),
  uploadNote: (host) => isNew(host, "") && show(host, uploadNote()),
  downloads: (host, data) => isNew(host, data) && show(host, asControl(downloads(data))),
  async editor(host, data) {
    await ready;
    await editor.receive(data);
    show(host, editor.root);
  },
  outcome(host, data) {
    editor.receiveOutcome(data);
    show(host, editor.outcome.root);
  },
  async myStreams(host, data) {
    await Promise.all([ready, savedStreams.ready]);
    savedList.receive(data);
    show(host, savedList.root);
  },
  lecture: (host, data) => show(host, lectureList.receive(data)),
  slideChart(host, data, { data: { scripts } }) {
    if (isNew(host, data))
      showChart(host.element, data, plotlyAt(scripts.plotly), host.life.signal);
  },
  figure(host, data, { data: { scripts } }) {
    host.figure ??= new PageFigure(plotlyAt(scripts.plotly), host.life.signal);
    show(host, host.figure.root);
    if (isNew(host, data)) host.figure.receive(data);
  },
  lessonExport: (host, data) => isNew(host, data) && show(host, asControl(lessonExport(data))),
  lessonProgress(host, data) {
    if (!isNew(host, data)) return;
    show(host, lessonProgress(progress, data, chosenIn(host), host.life.signal));
  },
  results: (host, data) => isNew(host, data) && show(host, storedResults(data, host.life.signal)),
  practiceLink(host, name) {
    if (!isNew(host, name)) return;
    const scene = { page: "learn", "learn.lesson": name };
    show(host, asControl(copyLink("It opens the first exercise.", "Link for the class", scene)));
  },
  myProgress: (host) =>
    isNew(host, "") && show(host, myProgress(progress, forgetAnswers, host.life.signal)),
  foresight: (host, data) =>
    isNew(host, data) && show(host, foresightPicture(data, chosenIn(host))),
  valueMap: (host, data) => isNew(host, data) && show(host, valueMap(data, chosenIn(host))),
  tradeoff: (host, data) => isNew(host, data) && show(host, tradeoff(data)),
  scoreboard: (host, data) => isNew(host, data) && show(host, scoreboard(data)),
  streamGrid: (host, data) => isNew(host, data) && show(host, streamGrid(data)),
  fileGrid(host, data) {
    host.grid ??= new FileGrid(chosenIn(host));
    show(host, host.grid.root);
    if (isNew(host, data)) host.grid.draw(data);
  },
  game(host, data, { data: { scripts } }) {
    host.game ??= new GameHost(scripts.plotly, chosenIn(host), host.life.signal);
    show(host, host.game.game.root);
    if (isNew(host, data)) host.game.receive(data);
  },
  player(host, data, { data: { scripts } }) {
    host.player ??= new PlayerHost(host.element, scripts.plotly, host.life.signal);
    const options = { ...data.options, answer: chosenIn(host) };
    if (isNew(host, [data.identity, data.options])) host.player.receive({ ...data, options });
  },
};

export function mount(mounting: Mounting) {
  const { data, parentElement } = mounting;
  const host: Host = hosts.get(parentElement) ?? {
    element: parentElement.appendChild(h("div")),
    life: new AbortController(),
  };
  hosts.set(parentElement, host);
  host.choose = (choice) => mounting.setTriggerValue("choice", choice);
  showCorner(parentElement);
  showLecture();
  COMPONENTS[data.kind](host, data.data, mounting);
  return onRemoval(parentElement, () => {
    hosts.delete(parentElement);
    host.life.abort();
  });
}
