// A player in the dashboard: made once, and then given each new run in place if it can be.
import { h } from "../shared/dom.js";
import { castOf, Player } from "../player/player.ts";
import { unpackShowing } from "../player/data/showing.ts";
import { unpackTrace } from "../player/data/trace.ts";
import { changes, Explorer } from "./explore.ts";
import { room } from "../room/room.ts";
import { ready, store } from "../scene/sync.ts";
import { fetchScript } from "../streamlit/scripts.ts";
import { copyLink } from "./sharing.ts";

/** @import { Trace } from "../player/data/trace.ts" */
/** @import { PlayerOptions, Showing } from "../player/types.ts" */
/** @typedef {Omit<PlayerOptions, "scene" | "plotly"> & {link?: boolean}} Options */

/** @type {PlayerOptions["plotly"] | undefined} */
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

export class PlayerHost {
  /** @type {Player | undefined} */
  #player;
  /** @type {Options} */
  #options = { part: "" };
  #builtWith = "";
  #latest = 0;
  /** @type {Map<string, Promise<Trace>>} The run before a change was on screen a moment ago. */
  #unpacked = new Map();
  /** @type {Explorer | undefined} */
  #explorer;

  /**
   * @param {HTMLElement} element
   * @param {string} plotlyPath
   * @param {AbortSignal} signal
   */
  constructor(element, plotlyPath, signal) {
    this.element = element;
    this.signal = signal;
    plotly ??= loadPlotly(plotlyPath);
    this.plotly = plotly;
    signal.addEventListener("abort", () => {
      this.#player?.dispose();
      if (this.#options.editable) room.followPlayer(null);
    });
  }

  /** @param {{showing: any, options: Options}} data */
  async receive({ showing, options }) {
    await ready;
    this.#options = options;
    if (!options.editable) {
      this.#explorer?.forget();
      return this.#show(showing);
    }
    this.#explorer ??= new Explorer((answer) => this.#show(answer), this.signal);
    this.#explorer.offer(showing);
    if (!this.#player || this.#player.options.intro === options.intro) return;
    this.#player.options.intro = options.intro;
    this.#player.render();
  }

  /** @param {Showing<string>} packed */
  async #show(packed) {
    const [turn, known] = [++this.#latest, this.#unpacked];
    this.#unpacked = new Map();
    const showing = await unpackShowing(packed, (run) => {
      const trace = known.get(run) ?? unpackTrace(run);
      this.#unpacked.set(run, trace);
      return trace;
    });
    if (turn !== this.#latest || this.signal.aborted) return;
    const options = this.#options;
    const cast = JSON.stringify([castOf(showing), options.panels, options.editable]);
    const run = "base" in packed && "changes" in packed ? `${packed.base} ${packed.changes}` : "";
    const onrender = options.editable
      ? (/** @type {Player} */ each) => room.followPlayer(each, run)
      : undefined;
    const votes = () => {
      const { vote } = room;
      return vote && vote.ballot.place === this.#player?.quizBar ? vote.counts : [];
    };
    const settings = { ...options, scene: store, plotly: this.plotly, onrender, votes };
    if (this.#player && cast === this.#builtWith) {
      this.#player.options = settings;
      return this.#player.load(showing);
    }
    this.#builtWith = cast;
    this.#player?.dispose();
    const extraTools = options.link ? copyLink() : undefined;
    const editing = options.editable ? changes : undefined;
    this.#player = new Player(this.element, showing, { ...settings, extraTools }, editing);
  }
}
