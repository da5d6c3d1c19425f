// Runs a page that is one game, such as the site's home.

import { changesTo, linesTo } from "../games/moves.ts";
import { MOVES, PackedGame, unpackGame } from "../games/packed_game.ts";
import { hashOf, sceneInHash } from "../scene/hash.ts";
import type { Scene } from "../scene/scene.ts";
import { button, h } from "../shared/dom.js";
import { copyLink, data, host, plotly } from "./site.ts";

const MILLISECONDS_PER_MOVE = 600;

const SENT = "This is a replay of the sender's game, so “you” means them.";

/** Makes a link's moves one by one, and says whose they are until the visitor makes another. */
async function replay(scene: Scene) {
  const lines = linesTo(scene.scene[MOVES] ?? "");
  if (lines.length < 2) return;
  if (matchMedia("(prefers-reduced-motion: reduce)").matches) lines.splice(0, lines.length - 1);
  const goTo = (line: string) => scene.set({ ...changesTo(MOVES, line, ""), replay: null });
  const takeOver = button(
    "Try it yourself",
    () => {
      watching.abort();
      goTo("");
    },
    { class: "fv-button fv-primary" },
  );
  const notice = h("p", { class: "fv fv-row fv-site-notice" }, SENT, takeOver);
  const watching = new AbortController();
  let reached = lines[0];
  goTo(reached);
  host.before(notice);
  watching.signal.addEventListener("abort", () => notice.remove());
  scene.subscribe(
    () => (scene.scene[MOVES] ?? "") === reached || watching.abort(),
    watching.signal,
  );
  for (const line of lines.slice(1)) {
    await new Promise((resolve) => setTimeout(resolve, MILLISECONDS_PER_MOVE));
    if (watching.signal.aborted) return;
    reached = line;
    goTo(line);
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
      { class: "fv-button fv-primary", href: `${data.root}learn/index.html`, target: "_top" },
      "Go on to the lessons",
    ),
  );
  const { signal } = new AbortController();
  host.append(new PackedGame(await unpackGame(game), { scene, plotly, onward }, signal).root);
  const replayIfAsked = () => scene.scene.replay && replay(scene);
  addEventListener("hashchange", replayIfAsked);
  replayIfAsked();
}
