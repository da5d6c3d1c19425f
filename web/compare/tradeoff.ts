// Sets each algorithm's fairness against its total value, with the advice that follows beside it.

import type { Box } from "../player/types.ts";
import { fitted, svgText } from "../player/views/drawing.ts";
import { type Shapes, shape, show } from "../player/views/shapes.ts";
import { h } from "../shared/dom.js";
import { distance, nearestIn, placeLabels, type Rectangle, type Spot } from "./labels.ts";

type Sight = "none" | "some" | "all";

interface Point {
  x: number;
  /** Gives the two ends of a range, which are the same if the fairness is known exactly. */
  y: [number, number];
  names: { title: string; note: string; sight: Sight }[];
  isUnbeaten: boolean;
  reading: string;
}

interface Axis {
  title: string;
  ticks: { at: number; text: string }[];
}

/** Holds what analysis/tradeoff.py sends. The first point is the fairest. */
export interface Tradeoff {
  headline: string;
  reasons: string[];
  help: string;
  points: Point[];
  price: string;
  across: Axis;
  up: Axis;
}

/** These are in the order of drawing, so that marks in one place all show. */
const SIGHTS: Record<Sight, { outline: string; meaning: string }> = {
  all: { outline: "M-7-7h14v14h-14z", meaning: "sees all goods" },
  some: { outline: "M0-7.5l7.5 7.5-7.5 7.5-7.5-7.5z", meaning: "sees a few ahead" },
  none: { outline: "M-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0", meaning: "sees none ahead" },
};
const MARK_RADIUS = 8;
const FURTHEST_WITHOUT_LEADER = 15;
const LINE_HEIGHT = 1.15;
const NOTE_SIZE = 0.86;
const GROWTH_WHEN_FULL = 1.25;
const LEAST_WIDTH = 200;

const ruler = h("canvas").getContext("2d") as CanvasRenderingContext2D;

/** Measures bold text at its own size. Scaled from a larger one, it can be several pixels short. */
function textWidth(text: string, size: number, { font }: Box) {
  ruler.font = `700 ${size}px ${font}`;
  return Math.ceil(ruler.measureText(text).width) + 2;
}

const sightsOf = (points: Point[]) =>
  (Object.keys(SIGHTS) as Sight[]).filter((sight) =>
    points.some(({ names }) => names.some((name) => name.sight === sight)),
  );

const mark = (sight: Sight, { x, y }: Spot) =>
  shape("path", { d: SIGHTS[sight].outline, transform: `translate(${x} ${y})`, class: "fv-sight" });

/** Breaks a point's label into lines. A name and its note share one where there is room. */
function linesOf({ names }: Point, box: Box) {
  const room = 0.45 * box.width;
  const small = NOTE_SIZE * box.em;
  return names.flatMap((name) => {
    const title = fitted(name.title, room, box.em, box);
    const width = textWidth(title, box.em, box);
    const together = width + textWidth(` ${name.note}`, small, box);
    if (!name.note) return [{ title, note: "", width }];
    if (names.length > 1 && together <= room)
      return [{ title, note: ` ${name.note}`, width: together }];
    const notes = name.note.split(", ").map((note) => fitted(note, 1.8 * room, small, box));
    return [
      { title, note: "", width },
      ...notes.map((note) => ({ title: "", note, width: textWidth(note, small, box) })),
    ];
  });
}

function label(lines: ReturnType<typeof linesOf>, place: Rectangle, from: Spot, { em }: Box) {
  // The text is measured in bold, so it may be narrower. It keeps to the side of its point.
  const side = Math.sign(from.x - nearestIn(place, from).x);
  const x = place.x + (place.width * (side + 1)) / 2;
  const anchor = ["start", "middle", "end"][side + 1];
  return lines.map(({ title, note }, k) => {
    const small = shape("tspan", { style: `font-size:${NOTE_SIZE * em}px` }, note);
    const y = place.y + (k + 0.5) * LINE_HEIGHT * em;
    return svgText(x, y, [title, note && small], { "text-anchor": anchor });
  });
}

/** Draws the picture at this size, or gives null if its labels need more height. */
function picture({ points, price, across, up, headline }: Tradeoff, box: Box) {
  const { width, height, em } = box;
  const small = NOTE_SIZE * em;
  const margin = Math.max(...up.ticks.map(({ text }) => textWidth(text, small, box))) + 6;
  const [left, right] = [margin + 12, width - 1.4 * em];
  const [top, bottom] = [2.6 * em, height - 3.2 * em];
  const xOf = (at: number) => left + at * (right - left);
  const yOf = (at: number) => bottom - at * (bottom - top);
  const spots = points.map(({ x, y }) => ({ x: xOf(x), y: yOf(y[0]) }));
  const taken: Rectangle[] = points.map(({ y }, k) => ({
    x: spots[k].x - MARK_RADIUS,
    y: yOf(y[1]) - MARK_RADIUS,
    width: 2 * MARK_RADIUS,
    height: spots[k].y - yOf(y[1]) + 2 * MARK_RADIUS,
  }));

  // The price is a length: from the fairest point to the most total value, bracketed above both.
  const [priceY, priceWidth] = [top - 1.05 * em, textWidth(price, em, box)];
  const priceX = Math.min((spots[0].x + right) / 2, width - priceWidth / 2 - 1);
  const lines = points.map((point) => linesOf(point, box));
  const wishes = spots.map((spot, k) => ({
    ...spot,
    width: Math.max(...lines[k].map((line) => line.width)),
    height: lines[k].length * LINE_HEIGHT * em,
  }));
  if (price) taken.push({ x: spots[0].x, y: priceY, width: 0, height: spots[0].y - priceY });
  const ceiling = top - 0.8 * em;
  const area = {
    x: margin,
    y: ceiling,
    width: width - margin,
    height: bottom + 0.6 * em - ceiling,
  };
  const places = placeLabels(wishes, area, taken);
  if (!places) return null;

  const scale = { class: "fv-scale", style: `font-size:${small}px` };
  return shape(
    "svg",
    { width, height, role: "img", "aria-label": `Fairness against total value. ${headline}` },
    up.ticks.map(({ at, text }) => [
      shape("path", { d: `M${margin} ${yOf(at)}H${right}`, class: "fv-gridline" }),
      svgText(margin - 5, yOf(at), text, { ...scale, "text-anchor": "end" }),
    ]),
    across.ticks.map(({ at, text }) => [
      shape("path", { d: `M${xOf(at)} ${top}V${bottom}`, class: "fv-gridline" }),
      svgText(xOf(at), bottom + 1.2 * em, text, { ...scale, "text-anchor": "middle" }),
    ]),
    svgText(width - 1, height - 0.7 * em, `${across.title} →`, { ...scale, "text-anchor": "end" }),
    price &&
      shape(
        "g",
        { class: "fv-price" },
        shape("path", { d: `M${spots[0].x} ${spots[0].y}V${priceY}H${right}V${top}` }),
        svgText(priceX, priceY - 0.75 * em, price, { "text-anchor": "middle" }),
      ),
    points.map((point, k) => {
      const [spot, place] = [spots[k], places[k]];
      const end = nearestIn(place, spot);
      const isCrowded = spots.some(
        (other) => other !== spot && distance(place, other) < distance(place, spot) + 6,
      );
      const hasLeader = isCrowded || distance(place, spot) > FURTHEST_WITHOUT_LEADER;
      const range = `M${spot.x} ${spot.y}V${yOf(point.y[1])}m-5 0h10`;
      return shape(
        "g",
        { class: point.isUnbeaten ? "fv-choice fv-unbeaten" : "fv-choice" },
        shape("title", {}, `${point.names.map(({ title }) => title).join(", ")}: ${point.reading}`),
        hasLeader &&
          shape("path", { d: `M${spot.x} ${spot.y}L${end.x} ${end.y}`, class: "fv-to-label" }),
        point.y[0] < point.y[1] && shape("path", { d: range, class: "fv-range" }),
        sightsOf([point]).map((sight) => mark(sight, spot)),
        label(lines[k], place, spot, box),
      );
    }),
  );
}

function keyOf({ points }: Tradeoff) {
  const entry = (sign: Shapes, meaning: string) =>
    shape(
      "span",
      {},
      shape("svg", { viewBox: "-9 -9 18 18", "aria-hidden": "true" }, sign),
      meaning,
    );
  const key = h("p", { class: "fv-tradeoff-key" });
  show(
    key,
    sightsOf(points)
      .reverse()
      .map((sight) => entry(mark(sight, { x: 0, y: 0 }), SIGHTS[sight].meaning)),
    points.some(({ y }) => y[0] < y[1]) &&
      entry(
        shape("path", { d: "M0 8V-7m-5 0h10", class: "fv-range" }),
        "known only within this range",
      ),
    shape("span", {}, shape("b", {}, "Bold:"), "the best trade-offs"),
  );
  return key;
}

export function tradeoff(data: Tradeoff) {
  const canvas = h("div", { class: "fv-tradeoff-canvas" });
  let drawnAt = "";
  const draw = () => {
    if (!canvas.isConnected) return;
    const { fontSize, fontFamily, minHeight } = getComputedStyle(canvas);
    const [width, em] = [canvas.clientWidth, Number.parseFloat(fontSize)];
    if (width < LEAST_WIDTH || drawnAt === `${width} ${em} ${minHeight}`) return;
    drawnAt = `${width} ${em} ${minHeight}`;
    let drawing = null;
    for (
      let height = Math.max(8 * em, Number.parseFloat(minHeight));
      !drawing && height < 300 * em;
      height *= GROWTH_WHEN_FULL
    )
      drawing = picture(data, { width, height, em, font: fontFamily });
    show(canvas, drawing);
  };
  // Drawing may change the height, which must not happen while sizes are being reported.
  new ResizeObserver(() => requestAnimationFrame(draw)).observe(canvas);
  document.fonts.ready.then(() => {
    drawnAt = "";
    draw();
  });
  return h(
    "div",
    { class: "fv fv-tradeoff", "data-testid": "fairviz-tradeoff" },
    h("p", { class: "fv-headline" }, data.headline),
    h(
      "div",
      { class: "fv-tradeoff-picture" },
      h("p", { class: "fv-tradeoff-axis" }, `↑ ${data.up.title}`),
      canvas,
      keyOf(data),
    ),
    h(
      "div",
      { class: "fv-reasons" },
      data.reasons.map((reason) => h("p", {}, reason)),
      h("p", { class: "fv-reasons-help" }, data.help),
    ),
  );
}
