// Shows a player in the dashboard. It is made once, and given each new run in place if it can be.

import { unpackShowing } from "../player/data/showing.ts";
import type { Trace } from "../player/data/trace.ts";
import { unpackTrace } from "../player/data/trace.ts";
import { Player, shapeOf } from "../player/player.ts";
import type { OnSlide, PlayerOptions, Showing } from "../player/types.ts";
import { room } from "../room/room.ts";
import { ready, store } from "../scene/sync.ts";
import { changes, dashboardParts, type ExploreOptions, followRuns } from "./explore.ts";
import { plotlyAt } from "./plotly.ts";
import type { RunFeed } from "./run_feed.ts";

export type Options = Omit<PlayerOptions, "scene" | "plotly"> & ExploreOptions;

/** Holds the player that was last given a run, once it has unpacked that. */
let loading: Promise<Player | undefined> | undefined;

/** Gives the page's player, if it has one, with its latest run. */
export async function loadedPlayer() {
  const player = await loading;
  return player?.isAlive && player.root.isConnected ? player : undefined;
}

export class PlayerHost {
  /** The lecture sets this. */
  static onSlide: OnSlide = () => null;
  element: HTMLElement;
  signal: AbortSignal;
  #plotlyPath: string;
  #player: Player | undefined;
  #options: Options = { part: "" };
  #builtWith = "";
  #latest = 0;
  /** Keeps the traces on screen, since one comes again as the run before the next change. */
  #unpacked: Map<string, Promise<Trace>> = new Map();
  #runs: RunFeed | undefined;

  constructor(element: HTMLElement, plotlyPath: string, signal: AbortSignal) {
    this.element = element;
    this.signal = signal;
    this.#plotlyPath = plotlyPath;
    signal.addEventListener("abort", () => {
      this.#player?.dispose();
      if (this.#options.editable) room.followPlayer(null);
    });
  }

  // biome-ignore lint/suspicious/noExplicitAny: It is packed, and `unpack` knows its layout.
  async receive({ showing, options }: { showing: any; options: Options }) {
    await ready;
    this.#options = options;
    if (!options.editable) {
      this.#runs?.reset();
      return this.#show(showing);
    }
    this.#runs ??= followRuns((runs) => this.#show(runs), this.signal);
    this.#runs.receiveFromPage(showing);
    if (!this.#player) return;
    const { intro, tryIt } = this.#player.options;
    if (intro === options.intro && Boolean(tryIt) === Boolean(options.hasDoor)) return;
    Object.assign(this.#player.options, { intro: options.intro }, dashboardParts(options));
    this.#player.render();
  }

  /** Unpacks runs of which one may be shown next, so that it is then drawn in the same frame. */
  prepare(runs: string[]) {
    for (const run of runs) this.#unpacked.set(run, this.#unpacked.get(run) ?? unpackTrace(run));
  }

  #show(packed: Showing<string>) {
    loading = this.#load(packed).then(() => this.#player);
    return loading;
  }

  async #load(packed: Showing<string>) {
    const [turn, known] = [++this.#latest, this.#unpacked];
    this.#unpacked = new Map();
    const showing = await unpackShowing(packed, (run) => {
      const trace = known.get(run) ?? unpackTrace(run);
      this.#unpacked.set(run, trace);
      return trace;
    });
    if (turn !== this.#latest || this.signal.aborted) return;
    const options = this.#options;
    const shape = JSON.stringify([
      shapeOf(showing),
      options.panels,
      options.editable,
      PlayerHost.onSlide(),
    ]);
    const run = "base" in packed && "changes" in packed ? `${packed.base} ${packed.changes}` : "";
    const onrender = options.editable ? (each: Player) => room.followPlayer(each, run) : undefined;
    const votes = () => {
      const { vote } = room;
      return vote && vote.ballot.place === this.#player?.quizBar ? vote.counts : [];
    };
    const settings = {
      ...options,
      scene: store,
      plotly: plotlyAt(this.#plotlyPath),
      onrender,
      onSlide: PlayerHost.onSlide,
      votes,
    };
    if (this.#player && shape === this.#builtWith) {
      const { sharing } = this.#player.options;
      this.#player.options = { ...settings, ...dashboardParts(options, sharing) };
      return this.#player.load(showing);
    }
    this.#builtWith = shape;
    this.#player?.dispose();
    const editing = options.editable ? changes : undefined;
    this.#player = new Player(
      this.element,
      showing,
      { ...settings, ...dashboardParts(options) },
      editing,
    );
  }
}
