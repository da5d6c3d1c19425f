// Runs a page of the gallery: the player, and the way to the dashboard for any change.

import { openScene } from "../exported/dashboard_links.ts";
import { unpackTrace } from "../player/data/trace.ts";
import { VIEWS } from "../player/panels.ts";
import { Player } from "../player/player.ts";
import { parametersFor, viewIn } from "../player/view.ts";
import { isSwitch } from "../player/what_if/menus.ts";
import { hashOf, sceneInHash } from "../scene/hash.ts";
import { Scene } from "../scene/scene.ts";
import { copyLink, elsewhere, host, isEmbedded, part, plotly } from "./site.ts";

const FOCUSED = "fairviz-menu";

/** Writes the dashboard's address for what the player shows. Its stream stays last. */
function sceneAddress(address: string, { view }: Player, changes: string | null = null) {
  const shown = new Scene();
  shown.set({ ...parametersFor({ ...view, present: false }, ""), changes });
  const more = String(new URLSearchParams(shown.scene));
  return more ? address.replace("&s=", () => `&${more}&s=`) : address;
}

/** Offers to make on the dashboard the change that a click on a cell would make there. */
function offerChanges(player: Player, address: string) {
  function offer(event: Event) {
    const cell = (event.target as Element).closest<SVGElement>("[data-good][data-high]");
    if (!cell) return;
    event.stopPropagation();
    player.jump(player.step);
    const { agent, good, high } = cell.dataset;
    const index = Number(agent) - 1;
    const change = `cell-${index}-${good}-${high === "true" ? "L" : "H"}`;
    const scene = sceneAddress(address, player, isSwitch(player, index) ? change : null);
    openScene(elsewhere, scene, cell, "Changing a cell");
  }
  host.addEventListener("click", offer, { capture: true });
  const whatIf = part("change");
  whatIf.onclick = () =>
    openScene(elsewhere, sceneAddress(address, player), whatIf, "Changing the run");
}

/** An arrow key in a menu opens another page at once, so the same menu gets the focus there. */
function keepFocus(menus: HTMLSelectElement[]) {
  try {
    const wanted = sessionStorage.getItem(FOCUSED);
    sessionStorage.removeItem(FOCUSED);
    for (const menu of menus) {
      if (menu.id === wanted) menu.focus({ preventScroll: true });
      menu.addEventListener("change", () => sessionStorage.setItem(FOCUSED, menu.id));
    }
  } catch {
    // A browser that stores nothing starts each page with no focus.
  }
}

export async function runPage(data: { run: string; intro: string; scene: string }) {
  const scene = sceneInHash();
  // In a frame, the panels chosen for Present make a small player.
  const chosen = viewIn(scene.scene, "").presented?.filter((key) => Object.hasOwn(VIEWS, key));
  const panels = isEmbedded && chosen?.length ? chosen : undefined;
  const player = new Player(
    host,
    { run: await unpackTrace(data.run) },
    {
      scene,
      part: "",
      plotly,
      panels,
      compact: Boolean(panels),
      tools: !panels,
      intro: data.intro,
      namesAlgorithm: isEmbedded,
      sharing: [
        copyLink("Copy link", "It opens just what you see now.", () => hashOf(scene.scene)),
      ],
    },
  );
  offerChanges(player, data.scene);
  const [algorithm, example] = ["algorithm", "example"].map(part<HTMLSelectElement>);
  // The step and the agent in focus still mean something under another algorithm.
  algorithm.onchange = () => {
    const { guesses: _, ...view } = scene.scene;
    location.assign(algorithm.value + hashOf(view));
  };
  example.onchange = () => location.assign(example.value);
  keepFocus([algorithm, example]);
  // Back may restore this page as it was left, with another page chosen.
  addEventListener("pageshow", () => {
    for (const option of [...algorithm.options, ...example.options])
      option.selected = option.defaultSelected;
  });
}
