// Draws the blocks, and moves each from where it was. A step is shown at once; nothing waits.
import { s } from "../../shared/dom.js";
import type { Agent, Box } from "../types.ts";
import { svgText, textWidth } from "../views/drawing.ts";
import { shape, show } from "../views/shapes.ts";
import type { Block } from "./piles.ts";

export interface Frame {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface PlacedBlock extends Frame {
  block: Block;
  /** A lifted block is set aside, and a ghost shows where a good could go. */
  look: "solid" | "latest" | "lifted" | "ghost";
}

type Colours = Pick<Agent, "colour" | "ink">;

const MOTION = { duration: 260, easing: "ease-out" };
const LEAST_TYPE_PIXELS = 9;

function shapesOf({ block, look, width, height }: PlacedBlock, eyes: Colours, box: Box) {
  const gap = Math.min(1, height / 6);
  // A good that is worth nothing is still seen, as a line.
  const rect = {
    y: gap,
    width,
    height: Math.max(0.8, height - 2 * gap),
    rx: Math.min(4, height / 3),
  };
  const size = Math.min(box.em, 0.85 * height);
  const named = block.name ? `${block.name}: ${block.text}` : block.text;
  const text = [named, block.text].find((each) => textWidth(each, size, box) < width - 4);
  const number = block.good === undefined ? "" : `Good ${block.good + 1}, `;
  const isFilled = block.isHigh && (look === "solid" || look === "latest");
  return [
    shape(
      "title",
      {},
      number + (block.name || block.good === undefined ? named : `worth ${named}`),
    ),
    shape("rect", {
      ...rect,
      class: `fv-block fv-block-${look}`,
      style: block.isHigh && `--block:${eyes.colour}`,
    }),
    size >= LEAST_TYPE_PIXELS &&
      text !== undefined &&
      svgText(width / 2, height / 2, text, {
        class: "fv-value",
        style: `font-size:${size}px${isFilled ? `;fill:${eyes.ink}` : ""}`,
      }),
  ];
}

export function movingBlocks() {
  const element = s("g", {});
  type Drawn = { group: SVGGElement; frame: Frame; look: string; motion?: Animation };
  let drawn = new Map<string, Drawn>();

  /** @param entrance Where the latest good comes from. With none, no block is seen to move. */
  function draw(blocks: PlacedBlock[], eyes: Colours, box: Box, entrance: Frame | null) {
    const isMoving = entrance && !matchMedia("(prefers-reduced-motion: reduce)").matches;
    const before = drawn;
    if (!isMoving) for (const { motion } of before.values()) motion?.cancel();
    drawn = new Map();
    for (const placed of blocks) {
      const { block, x, y, width, height } = placed;
      const earlier = before.get(block.id);
      before.delete(block.id);
      const look = [
        block.text,
        block.name,
        block.isHigh,
        placed.look,
        width,
        height,
        eyes.colour,
        box.em,
      ].join();
      const group = earlier?.group ?? element.appendChild(s("g", { "data-block": block.id }));
      if (earlier?.look !== look) show(group, shapesOf(placed, eyes, box));
      const now: Drawn = { group, frame: placed, look, motion: earlier?.motion };
      drawn.set(block.id, now);
      const from =
        earlier?.frame ?? (placed.look !== "ghost" && block.good !== undefined && entrance);
      if (earlier && from && from.x === x && from.y === y && from.height === height) continue;
      group.setAttribute("transform", `translate(${x} ${y})`);
      now.motion?.cancel();
      if (!isMoving || !from) continue;
      const stretch = `scale(${from.width / width}, ${height ? from.height / height : 1})`;
      const path = [`translate(${from.x}px, ${from.y}px) ${stretch}`, `translate(${x}px, ${y}px)`];
      now.motion = group.animate({ transform: path }, MOTION);
    }
    for (const { group } of before.values()) group.remove();
  }
  return { element, draw };
}
