// Runs a page that is one game, such as the site's home.

import { changesTo, linesTo } from "../games/moves.ts";
import { MOVES, PackedGame, unpackGame } from "../games/packed_game.ts";
import { hashOf, sceneInHash } from "../scene/hash.ts";
import type { Scene } from "../scene/scene.ts";
import { h } from "../shared/dom.js";
import { copyLink, host, href, plotly } from "./site.ts";

const MILLISECONDS_PER_MOVE = 600;

/** Makes a link's moves one by one, until they end or the visitor makes one. */
async function replay(scene: Scene) {
  const [start, ...lines] = linesTo(scene.scene[MOVES] ?? "");
  scene.set({ replay: null });
  if (matchMedia("(prefers-reduced-motion: reduce)").matches) return;
  let reached = start;
  scene.set(changesTo(MOVES, start, ""));
  for (const line of lines) {
    await new Promise((resolve) => setTimeout(resolve, MILLISECONDS_PER_MOVE));
    if ((scene.scene[MOVES] ?? "") !== reached) return;
    reached = line;
    scene.set(changesTo(MOVES, line, ""));
  }
}

export async function gamePage({ game }: { game: string }) {
  const scene = sceneInHash();
  const onward = h(
    "div",
    { class: "fv-row fv-game-onward" },
    copyLink("Link to this game", "It replays this game, move by move.", () =>
      hashOf({ [MOVES]: scene.scene[MOVES], replay: "1" }),
    ),
    h(
      "a",
      { class: "fv-button fv-primary", href: href("learn/index.html"), target: "_top" },
      "Go on to the lessons",
    ),
  );
  const { signal } = new AbortController();
  host.append(new PackedGame(await unpackGame(game), { scene, plotly, onward }, signal).root);
  const replayIfAsked = () => scene.scene.replay && replay(scene);
  addEventListener("hashchange", replayIfAsked);
  replayIfAsked();
}
