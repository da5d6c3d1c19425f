// Draws the piles in a phone's owner's eyes, with the stage's own blocks, floor and levels.
import { movingBlocks } from "../player/stage/blocks.ts";
import type { Block } from "../player/stage/piles.ts";
import { floorOf, levelShapes, stacked } from "../player/stage/placing.ts";
import type { Box } from "../player/types.ts";
import { fitted, sizePicture, svgText } from "../player/views/drawing.ts";
import { shape, show } from "../player/views/shapes.ts";
import type { SentBlock, SentStage } from "../room/types.ts";
import { clamp, h, s } from "../shared/dom.js";

/** These lengths are in pixels. The margins are those of the page, at both sides together. */
const [EM, MARGINS, LEAST_HEIGHT, MOST_HEIGHT] = [14, 32, 220, 380];

const blocks = movingBlocks();
const [behind, ahead] = [s("g", {}), s("g", {})];
const picture = s("svg", { class: "piles", role: "img" }, behind, blocks.element, ahead);
const element = h("div", { class: "fv-player", "data-testid": "fairviz-stage" }, picture);
picture.style.fontSize = `${EM}px`;
let latestDrawn: number | undefined;

const received =
  (pile: number) =>
  ([good, size, text, isHigh, name]: SentBlock): Block => ({
    id: good === null ? `band ${pile} ${isHigh}` : `good ${good}`,
    good: good ?? undefined,
    size,
    text,
    isHigh,
    name,
  });

/** Draws the picture anew, and gives its element, which is the same each time. */
export function drawPiles(stage: SentStage) {
  const { piles, levels, full, spoken } = stage;
  const box: Box = {
    width: document.body.clientWidth - MARGINS,
    height: Math.round(
      clamp(0.42 * document.documentElement.clientHeight, LEAST_HEIGHT, MOST_HEIGHT),
    ),
    em: EM,
    font: "system-ui, sans-serif",
  };
  const floor = floorOf(piles.length, box, levels.length > 0, piles.length);
  const [unit, latest] = [floor.tallest / (full || 1), stage.latest ?? -1];
  const stacks = piles.map((pile, k) => {
    const own = { blocks: pile.blocks.map(received(k)), lifted: pile.lifted.map(received(k)) };
    return stacked(own, k, floor, { unit, em: EM, latest });
  });
  const { colour = "var(--accent)", ink = "var(--bg)" } =
    piles.find(({ isOwn }) => isOwn)?.owner ?? {};

  sizePicture(picture, box, spoken);
  const ground = `M${floor.left} ${floor.base + 0.5}h${floor.count * floor.column}`;
  show(
    behind,
    shape("path", { d: ground, class: "fv-ground" }),
    levelShapes(levels, floor, unit, colour, box),
  );
  const entrance = { x: 0, y: -EM, width: floor.blockWidth, height: EM };
  const placed = stacks.flatMap((stack) => stack.blocks);
  blocks.draw(placed, { colour, ink }, box, latestDrawn === latest - 1 ? entrance : null);
  latestDrawn = latest;
  const captions = piles.map(({ owner, isOwn, worth }, k) => {
    const { middle, top, blocks } = stacks[k];
    const name = isOwn ? "You" : fitted(owner.label, floor.column - 2, 0.9 * EM, box);
    return shape(
      "g",
      { "data-testid": "fairviz-pile", "data-worth": worth },
      blocks.length > 0 &&
        svgText(middle, top - 0.7 * EM, worth, { class: "fv-value fv-strong fv-halo" }),
      shape("circle", { cx: middle, cy: floor.base + 0.7 * EM, r: 0.35 * EM, fill: owner.colour }),
      svgText(middle, floor.base + 1.7 * EM, name, {
        class: isOwn ? "fv-value fv-strong" : "fv-value",
        "font-size": 0.9 * EM,
      }),
    );
  });
  show(ahead, captions);
  return element;
}
