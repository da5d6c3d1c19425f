// Who envies whom: a graph where the agents have space for one, and otherwise a map of squares.

import type { Trace } from "../data/trace.ts";
import type { Box, PanelContext } from "../types.ts";
import { drawnView, fitted, svgText, textWidth } from "./drawing.ts";
import { type Point, ringOf } from "./envy_ring.ts";
import { remembered, type Shapes, shape } from "./shapes.ts";

type Envy = ReturnType<Trace["envies"]>[number];
type Ring = NonNullable<ReturnType<typeof ringOf>>;

const MOST_AGENTS_WITH_AMOUNTS = 4;
const MOST_ENVIES_SPOKEN = 12;
/** An amount goes at the first of these parts of its arrow where it touches nothing. */
const PLACES_ALONG = [0.5, 0.35, 0.65, 0.25];
const HELP =
  "An agent envies another if it values the other's bundle above its own. An arrow points at the envied, and its number is the gap.\nThe envy is within EF1 if it ends once the best good of that bundle is set aside. Otherwise it is thick and red.\nWith many agents, a square says that its row envies its column.";

/** Names an arrow or a square, so that a new one leaves those after it as they are. */
const keyOf = ({ from, to }: Envy) => `${from} ${to}`;

function described(trace: Trace, { from, to, own, worth, beyond }: Envy) {
  const [who, whom] = [trace.agents[from].name, trace.agents[to].name];
  const verdict = beyond ? "envy remains even without" : "no envy without";
  return `${who} holds ${trace.text(from, own)} and values ${whom}'s bundle at ${trace.text(from, worth)}: ${verdict} its best good.`;
}

/** Draws an arrow that bows to one side, so that opposite arrows keep apart. */
function arrow(start: Point, end: Point, radius: number, em: number) {
  const length = Math.hypot(end.x - start.x, end.y - start.y);
  const bend = Math.min(0.16, (1.3 * em) / length);
  const bow = {
    x: (start.x + end.x) / 2 + (end.y - start.y) * bend,
    y: (start.y + end.y) / 2 - (end.x - start.x) * bend,
  };
  const towardsBow = (point: Point, distance: number, turn = 0) => {
    const angle = Math.atan2(bow.y - point.y, bow.x - point.x) + turn;
    return { x: point.x + distance * Math.cos(angle), y: point.y + distance * Math.sin(angle) };
  };
  const [tail, tip] = [towardsBow(start, radius + 2), towardsBow(end, radius + 3)];
  const neck = towardsBow(tip, 0.5 * em);
  const head = [tip, towardsBow(tip, 0.7 * em, 0.45), towardsBow(tip, 0.7 * em, -0.45)];
  const mixed = (k: number, axis: "x" | "y") =>
    (1 - k) ** 2 * tail[axis] + 2 * k * (1 - k) * bow[axis] + k ** 2 * neck[axis];
  return {
    length: length - 2 * radius,
    at: (k: number) => ({ x: mixed(k, "x"), y: mixed(k, "y") }),
    shapes: [
      shape("path", { d: `M${tail.x} ${tail.y}Q${bow.x} ${bow.y} ${neck.x} ${neck.y}` }),
      shape("polygon", { points: head.map(({ x, y }) => `${x},${y}`).join(" ") }),
    ],
  };
}

function graph({ trace }: PanelContext, envies: Envy[], { places, radius }: Ring, box: Box) {
  const { em, width } = box;
  const taken = places.map(({ x, y }) => ({ x, y, width: 2 * radius, height: 2 * radius }));
  const amounts: Shapes[] = [];
  const arrows = envies.map((envy) => {
    const { length, at, shapes } = arrow(places[envy.from], places[envy.to], radius, em);
    const text = trace.text(envy.from, envy.worth - envy.own, 6);
    const size = { width: textWidth(text, 0.9 * em, box) + 4, height: 1.25 * em };
    const isFree = ({ x, y }: Point) =>
      taken.every(
        (other) =>
          2 * Math.abs(x - other.x) > size.width + other.width ||
          2 * Math.abs(y - other.y) > size.height + other.height,
      );
    const hasSpace = trace.n <= MOST_AGENTS_WITH_AMOUNTS && length > size.width + 2 * em;
    const place = hasSpace && PLACES_ALONG.map(at).find(isFree);
    if (place) {
      taken.push({ ...place, ...size });
      const look = { class: "fv-value fv-halo fv-strong", style: `font-size:${0.9 * em}px` };
      amounts.push(svgText(place.x, place.y, text, look));
    }
    const look = { key: keyOf(envy), class: envy.beyond ? "fv-envy fv-beyond" : "fv-envy" };
    return shape("g", look, shape("title", {}, described(trace, envy)), shapes);
  });
  const nodes = () =>
    trace.agents.map(({ name, brief, colour, ink, tag }, i) => {
      const { x, y, side } = places[i];
      const edge = x + side * (radius + 4);
      const space = side > 0 ? width - edge : edge;
      const label = fitted(brief, space, 0.9 * em, box);
      return shape(
        "g",
        { class: "fv-pick", "data-node": i },
        shape("title", {}, name),
        shape("circle", { cx: x, cy: y, r: radius, fill: colour }),
        svgText(x, y, tag, {
          class: "fv-value fv-strong",
          style: `fill:${ink};font-size:${Math.min(em, 1.15 * radius)}px`,
        }),
        side !== 0 &&
          (label === brief || label.length > 5) &&
          svgText(edge, y, label, {
            "text-anchor": side > 0 ? "start" : "end",
            style: `font-size:${0.9 * em}px`,
          }),
      );
    });
  return [shape("g", {}, arrows, amounts), shape("g", {}, remembered(JSON.stringify(box), nodes))];
}

function squares(trace: Trace, envies: Envy[], { width, height, em }: Box) {
  const margin = 1.6 * em;
  const side = (Math.min(width, height) - margin) / trace.n;
  const left = (width - margin - side * trace.n) / 2 + margin;
  const every = Math.ceil((1.1 * em) / side);
  const look = { class: "fv-value fv-small" };
  const labels = trace.agents.map(
    ({ tag }, i) =>
      i % every === 0 &&
      (trace.n - i - 0.5) * side >= 0.55 * em && [
        svgText(left - margin / 2, margin + (i + 0.5) * side, tag, look),
        svgText(left + (i + 0.5) * side, margin / 2, tag, look),
      ],
  );
  const cells = envies.map((envy) => {
    const inset = (envy.beyond ? 0.04 : 0.25) * side;
    const [x, y] = [left + envy.to * side + inset, margin + envy.from * side + inset];
    const frame = { x, y, width: side - 2 * inset, height: side - 2 * inset };
    const kind = envy.beyond ? "fv-heat fv-beyond" : "fv-heat";
    return shape(
      "rect",
      { ...frame, key: keyOf(envy), class: kind },
      shape("title", {}, described(trace, envy)),
    );
  });
  const all = { x: left, y: margin, width: side * trace.n, height: side * trace.n };
  return [
    shape("g", {}, shape("rect", { ...all, class: "fv-low" }), labels),
    shape("g", {}, cells),
  ];
}

export function envyView(context: PanelContext) {
  const view = drawnView("Envy", HELP, ({ t }, box) => {
    const { trace } = context;
    const [envies, ring] = [trace.envies(t), ringOf(trace.n, box)];
    const key = envies.some(({ beyond }) => beyond)
      ? "Red: by more than one good."
      : ring
        ? "Arrows point at the envied."
        : "A row envies a column.";
    const spoken = envies.slice(0, MOST_ENVIES_SPOKEN).map((envy) => described(trace, envy));
    return {
      shapes: ring ? graph(context, envies, ring, box) : squares(trace, envies, box),
      legend: envies.length ? key : "",
      note: envies.length ? "" : "Nobody envies anybody.",
      label: spoken.join(" ") || "Nobody envies anybody.",
    };
  });
  view.picture.addEventListener("click", ({ target }) => {
    const node = (target as Element).closest<SVGElement>("[data-node]");
    if (node) context.focusOn(Number(node.dataset.node));
  });
  return { ...view, followsRuns: true };
}
