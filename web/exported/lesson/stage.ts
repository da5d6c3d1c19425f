// Shows what lies under an exported screen's words: a run, a game, a picture or a table.

import { foresightPicture } from "../../games/foresight.tsx";
import { PackedGame, unpackGame } from "../../games/packed_game.ts";
import { valueMap } from "../../games/value_map.tsx";
import { showChart } from "../../lecture/chart.ts";
import { unpackShowing } from "../../player/data/showing.ts";
import { unpackTrace } from "../../player/data/trace.ts";
import { Player } from "../../player/player.ts";
import type { PlayerOptions, Showing } from "../../player/types.ts";
import { h, setChildren } from "../../shared/dom.js";
import { type Elsewhere, openScene } from "../dashboard_links.ts";
import { blocksPart } from "./blocks.ts";
import { table } from "./parts.ts";
import type { StaticScreen } from "./types.ts";

type Settings = Pick<PlayerOptions, "scene" | "plotly" | "answer" | "onSlide">;

/** Draws the picture of foresight or the map of values, whose marks open these scenes. */
export function pictureLeadingOn(
  { chart, openings = {} }: Pick<StaticScreen, "chart" | "openings">,
  elsewhere: Elsewhere,
) {
  const draw = chart?.kind === "valueMap" ? valueMap : foresightPicture;
  return draw(chart?.data, (name, mark) => {
    const what = openings[name].startsWith("play") ? "This game" : "This run";
    openScene(elsewhere, openings[name], mark, what);
  });
}

export class Stage {
  readonly element = h("div");
  readonly #payloads: string[];
  readonly #settings: Settings;
  readonly #elsewhere: Elsewhere;
  #shown: StaticScreen | undefined;
  #life = new AbortController();
  #player: Player | undefined;
  #game: PackedGame | undefined;

  constructor(payloads: string[], settings: Settings, elsewhere: Elsewhere) {
    [this.#payloads, this.#settings, this.#elsewhere] = [payloads, settings, elsewhere];
  }

  get player() {
    return this.#game?.player ?? this.#player;
  }

  /** Clears the stage, so that it does not follow a scene that is meant for another screen. */
  leave() {
    this.#life.abort();
    this.#player?.dispose();
    this.#shown = this.#player = this.#game = undefined;
  }

  async show(shown: StaticScreen) {
    if (shown === this.#shown) return;
    this.leave();
    [this.#shown, this.#life] = [shown, new AbortController()];
    const [{ element }, { signal }] = [this, this.#life];
    const { runs, game, blocks, chart, openings } = shown;
    if (runs) return this.#play(runs, shown.options, element);
    if (game) return this.#playGame(game);
    if (chart && !openings) return showChart(element, chart, this.#settings.plotly, signal);
    const ofABlock = { panels: ["state"], compact: true, step: 1 };
    setChildren(
      element,
      shown.table.length > 0 && table(shown.table),
      openings && pictureLeadingOn(shown, this.#elsewhere),
      blocks && blocksPart(blocks, (run, place) => this.#play({ run }, ofABlock, place)),
    );
  }

  async #play(runs: Showing<string>, options: Partial<PlayerOptions>, place: HTMLElement) {
    const { signal } = this.#life;
    const showing = await unpackShowing(runs, (run) => unpackTrace(this.#payloads[Number(run)]));
    if (signal.aborted) return;
    this.#player?.dispose();
    this.#player = new Player(place, showing, { ...options, ...this.#settings, part: "" });
  }

  async #playGame(place: string) {
    const { signal } = this.#life;
    const game = await unpackGame(this.#payloads[Number(place)]);
    if (signal.aborted) return;
    this.#game = new PackedGame(game, this.#settings, signal);
    setChildren(this.element, this.#game.root);
  }
}
