// A lesson's picture: rows of tiles that count something out. lessons/pictures/ makes them.

import { onceForEach } from "../data/memo.ts";
import type { Agent, Box, Frame, PanelContext, Tile } from "../types.ts";
import { bracket, drawnView, fitted, svgText, textWidth, wrapped } from "./drawing.ts";
import { shape } from "./shapes.ts";

export type Row = Frame["rows"][number];

const CAPTION = 0.86;
const GAP_BETWEEN_GROUPS = 0.45;

const sizeOf = (tiles: Tile[]) => tiles.reduce((sum, { size }) => sum + size, 0);

/** What is largest at any step, so that the scale stays put. */
const extentOf = onceForEach((frames: Frame[]) => {
  const rows = frames.flatMap((frame) => frame.rows);
  const tiles = rows.flatMap(({ groups }) => groups.flatMap((group) => group.tiles));
  const sizes = rows.map(({ groups, limit }) =>
    Math.max(limit ?? 0, sizeOf(groups.flatMap((group) => group.tiles))),
  );
  return {
    units: Math.max(1e-9, ...sizes),
    groups: Math.max(1, ...rows.map(({ groups }) => groups.length)),
    labels: rows.map(({ label }) => label),
    totals: rows.map(({ total }) => total),
    widestTile: Math.max(1e-9, ...tiles.map(({ size }) => size)),
  };
});

function tileShapes(
  { text, name, look, is_ringed }: Tile,
  agent: Agent,
  { x, y, width, height }: { x: number; y: number; width: number; height: number },
  box: Box,
) {
  const inset = Math.min(2, width / 5);
  const frame = { x: x + inset, y, width: width - 2 * inset, height, rx: 4 };
  const wanted = Math.min(box.em, 0.62 * height);
  const size = Math.min(wanted, (wanted * (width - 6)) / (textWidth(text, wanted, box) || 1));
  const small = 0.8 * wanted;
  const hasName = name && height > 2.3 * wanted && textWidth(name, small, box) < width - 2;
  const ink = look === "high" ? `;fill:${agent.ink}` : "";
  const line = (words: string, shift: number, pixels: number) =>
    svgText(x + width / 2, y + height / 2 + shift, words, {
      class: words === text && look !== "empty" ? "fv-value fv-strong" : "fv-value",
      style: `font-size:${pixels}px${ink}`,
    });
  return [
    shape("rect", {
      ...frame,
      ...(look === "high" ? { fill: agent.colour } : { class: `fv-${look}` }),
    }),
    look === "aside" &&
      shape("path", {
        d: `M${x + 4} ${y + height - 2}L${x + width - 4} ${y + 2}`,
        class: "fv-struck",
      }),
    is_ringed && shape("rect", { ...frame, class: "fv-ring" }),
    text && size >= 7 && line(text, hasName ? -0.5 * small : 0, size),
    hasName && line(name, 0.6 * wanted, small),
  ];
}

/** Finds where each group of a row starts, and breaks its caption into lines. */
function placeGroups(
  { groups }: Row,
  { left, right, unit }: { left: number; right: number; unit: number },
  box: Box,
) {
  let x = left;
  const shown = groups.filter(({ tiles, caption }) => tiles.length || caption);
  return shown.map(({ tiles, caption }, k) => {
    const [start, width] = [x, unit * sizeOf(tiles)];
    x += width + GAP_BETWEEN_GROUPS * box.em;
    const isLast = k === shown.length - 1;
    const space = isLast ? right - start : width + (shown[k + 1].caption ? 0 : 2 * box.em);
    const lines = wrapped(caption, space, CAPTION * box.em, box);
    const widest = Math.max(0, ...lines.map((line) => textWidth(line, CAPTION * box.em, box)));
    return { tiles, start, width, lines, middle: start + Math.max(width, widest) / 2 };
  });
}

function paint(frames: Frame[], t: number, agents: Agent[], box: Box) {
  const { em, width, height } = box;
  const [{ rows }, extent] = [frames[t], extentOf(frames)];
  const column = (texts: string[]) =>
    Math.min(
      0.3 * width,
      Math.max(0, ...texts.map((text) => (text ? textWidth(text, em, box) + 0.5 * em : 0))),
    );
  const [left, totals] = [column(extent.labels), column(extent.totals)];
  const space = width - left - totals - (extent.groups - 1) * GAP_BETWEEN_GROUPS * em - 2;
  const unit = Math.min(space / extent.units, (extent.widestTile > 1 ? Infinity : 7) * em);
  const end = left + unit * extent.units + (extent.groups - 1) * GAP_BETWEEN_GROUPS * em;
  const placed = rows.map((row) => placeGroups(row, { left, right: width - 2, unit }, box));
  const under = placed.map((groups) => {
    const lines = Math.max(0, ...groups.map((group) => group.lines.length));
    return (lines ? 1 + 1.05 * CAPTION * lines : 0.4) * em;
  });
  const spare = height - 6 - under.reduce((a, b) => a + b, 0);
  const tall = Math.max(4, Math.min(2.8 * em, spare / rows.length));
  const size = Math.min(em, 0.9 * tall + 2);
  let y = 3 + Math.max(0, spare - tall * rows.length) / 3;
  return rows.map(({ label, total, limit }, r) => {
    const top = y;
    y += tall + under[r];
    const groups = placed[r].map(({ tiles, start, width, lines, middle }) => [
      tiles.map((tile, k) => {
        const x = start + unit * sizeOf(tiles.slice(0, k));
        const place = { x, y: top, width: unit * tile.size, height: tall };
        return tileShapes(tile, agents[tile.agent], place, box);
      }),
      lines.length > 0 &&
        bracket({ x: start, y: top + tall + 3, width, middle }, lines, CAPTION * em),
    ]);
    const words = (x: number, text: string, space: number) => {
      const pixels = Math.max(10, Math.min(size, (size * space) / textWidth(text, size, box)));
      const style = { class: "fv-name", style: `font-size:${pixels}px` };
      return text && svgText(x, top + tall / 2, fitted(text, space, pixels, box), style);
    };
    return shape(
      "g",
      {},
      words(0, label, left - 0.4 * em),
      groups,
      limit !== null &&
        shape("path", { d: `M${left + unit * limit} ${top - 3}v${tall + 6}`, class: "fv-ring" }),
      words(end + 0.4 * em, total, totals - 0.4 * em),
    );
  });
}

function spoken({ title, rows }: Frame) {
  const words = rows.map(({ label, groups, total }) => {
    const parts = groups.map(({ tiles, caption }) => {
      const filled = tiles.filter(({ look }) => look !== "empty");
      return [
        filled
          .map(({ text }) => text)
          .join(" ")
          .trim() || filled.length,
        caption,
      ].join(" ");
    });
    return `${label}: ${parts.join("; ")} ${total}`;
  });
  return [title, ...words].join(". ");
}

export function pictureView({ player, trace }: PanelContext) {
  const frames = player.options.picture ?? [];
  const help = "Each tile is a good, or an amount of value. The picture follows the step.";
  const view = drawnView(frames[0].title, help, ({ t }, box) => {
    const heading = view.element.closest(".fv-card")?.querySelector(".fv-title");
    if (heading) heading.textContent = frames[t].title;
    return {
      shapes: paint(frames, t, trace.agents, box),
      label: spoken(frames[t]),
      note: frames[t].note,
    };
  });
  view.element.classList.add("fv-wordy");
  return view;
}
