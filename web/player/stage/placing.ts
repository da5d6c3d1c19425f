// Works out where the piles, their blocks and the labels of the levels go.
import { clamp } from "../../shared/dom.js";
import type { Box } from "../types.ts";
import { fitted, svgText, textWidth } from "../views/drawing.ts";
import { shape } from "../views/shapes.ts";
import type { PlacedBlock } from "./blocks.ts";
import type { Level } from "./levels.ts";
import type { Block, Ghost, Pile } from "./piles.ts";

/** These lengths are in ems. */
const [NARROWEST_COLUMN, WIDEST_COLUMN, FACES, TOTALS, LIFT] = [3.3, 11, 2.9, 1.4, 0.45];
const [WIDE_STAGE, LABEL_TYPE] = [30, 0.85];

const lastWord = (text: string) => text.slice(text.lastIndexOf(" ") + 1);

/** `textWidth` measures bold type, and plain type is at most this part as wide. */
const PLAIN_TYPE = 0.97;

export type Floor = ReturnType<typeof floorOf>;

/** Divides the canvas into at least `fewest` columns of piles, and a margin for levels' labels. */
export function floorOf(
  agents: number,
  { width, height, em }: Box,
  hasLevels: boolean,
  fewest = 2,
) {
  const margin = hasLevels ? (width > WIDE_STAGE * em ? 8.6 : 6.4) * em : 0;
  const columns = clamp(Math.floor((width - margin) / (NARROWEST_COLUMN * em)), fewest, Infinity);
  const count = Math.min(agents, columns);
  const column = Math.min(WIDEST_COLUMN * em, (width - margin) / count);
  // A wide column has the name beside the face, and a narrow one under it.
  const isRoomy = column >= 5.6 * em;
  const base = height - (isRoomy ? 2.2 : FACES) * em;
  return {
    count,
    column,
    isRoomy,
    margin,
    left: (width - margin - count * column) / 2,
    base,
    tallest: Math.max(1, base - (TOTALS + LIFT) * em),
    blockWidth: Math.min(0.74 * column, 6.5 * em),
  };
}

/** Stacks one pile in its column. `ghost` is a good that could go on top. */
export function stacked(
  pile: Pick<Pile, "blocks" | "lifted">,
  place: number,
  { left, column, base, blockWidth: width }: Floor,
  { unit, em, latest, ghost }: { unit: number; em: number; latest: number; ghost?: Ghost },
) {
  const x = left + place * column + (column - width) / 2;
  let y = base;
  const put = (block: Block, look: PlacedBlock["look"]): PlacedBlock => {
    y -= block.size * unit;
    return { block, look, x, y, width, height: block.size * unit };
  };
  const blocks = pile.blocks.map((block) => put(block, block.good === latest ? "latest" : "solid"));
  if (pile.lifted.length) y -= LIFT * em;
  blocks.push(...pile.lifted.toReversed().map((block) => put(block, "lifted")));
  if (ghost) blocks.push(put(ghost, "ghost"));
  return { blocks, middle: x + width / 2, top: y, ghost };
}

/** Draws the levels across the piles, with labels that are moved apart if they would touch. */
export function levelShapes(levels: Level[], floor: Floor, unit: number, colour: string, box: Box) {
  const { left, base, margin } = floor;
  const [right, size] = [left + floor.count * floor.column, LABEL_TYPE * box.em];
  const space = margin - 0.7 * box.em;
  const isOneLine = levels.every(
    ({ name, text }) => textWidth(`${name} ${text}`, size, box) < space,
  );
  const tall = (isOneLine ? 1.35 : 2.6) * size;
  const labelled = levels
    .map((level) => ({ level, y: base - ((level.least + level.most) / 2) * unit, at: 0 }))
    .sort((first, second) => second.y - first.y);
  let free = box.height - tall / 2;
  for (const each of labelled) {
    each.at = Math.min(each.y, free);
    free = each.at - tall;
  }
  const overhang = Math.max(0, -free - tall / 2);
  return labelled.map(({ level: { kind, least, most, name, text }, y, at }) => {
    const [x, middle] = [right + 0.6 * box.em, at + overhang];
    const [top, bottom] = [base - most * unit, kind === "even" ? base : base - least * unit];
    const look = { style: `font-size:${size}px` };
    const amount = shape("tspan", { class: "fv-strong" }, fitted(text, space, size, box));
    return shape(
      "g",
      { class: `fv-level fv-level-${kind}`, style: kind === "held" && `--level:${colour}` },
      bottom > top && shape("rect", { x: left, y: top, width: right - left, height: bottom - top }),
      shape("path", { d: `M${least === most ? left : right} ${y}H${right}L${x - 2} ${middle}` }),
      isOneLine
        ? svgText(x, middle, [`${name} `, amount], look)
        : [
            svgText(
              x,
              middle - 0.62 * size,
              textWidth(name, size, box) * PLAIN_TYPE < space ? name : lastWord(name),
              look,
            ),
            svgText(x, middle + 0.62 * size, amount, look),
          ],
    );
  });
}
