// Draws the pictures of the gallery's list, and of the page on foresight.

import { pictureLeadingOn } from "../exported/lesson/stage.ts";
import { sceneInHash } from "../scene/hash.ts";
import { chooser, h, setChildren } from "../shared/dom.js";
import { type StreamGrid, streamGrid } from "../stream_grid/stream_grid.ts";
import { elsewhere, part } from "./site.ts";

type Picture = Parameters<typeof pictureLeadingOn>[0];

export function galleryPage({ grids }: { grids: StreamGrid[] }) {
  const places = document.querySelectorAll(".fv-glimpse");
  for (const [k, grid] of grids.entries()) places[k].append(streamGrid(grid));
}

export function foresightPage({
  pictures,
  map,
}: {
  pictures: Record<string, Picture>;
  map: Picture;
}) {
  const [scene, counts] = [sceneInHash(), Object.keys(pictures)];
  const tabs = chooser(
    "Agents",
    counts.map((count) => [count, count]),
    (agents) => scene.set({ agents }),
  );
  function draw() {
    const agents = counts.find((count) => count === scene.scene.agents) ?? counts[0];
    tabs.show(agents);
    setChildren(part("picture"), pictureLeadingOn(pictures[agents], elsewhere));
  }
  scene.subscribe(draw);
  draw();
  part("agents").append(h("b", {}, "Agents:"), tabs.element);
  part("map").append(pictureLeadingOn(map, elsewhere));
}
