// Who envies whom: a graph for a few agents, a heat map for many.
import { s, shorten } from "../../shared/dom.js";
import { drawnView, svgText } from "./drawing.ts";

const MOST_AGENTS_IN_GRAPH = 8;
const MOST_AGENTS_WITH_AMOUNTS = 5;

function describeEnvy(trace, { from, to, own, worth, beyond }) {
  const [who, whom] = [trace.agents[from].name, trace.agents[to].name];
  const verdict = beyond
    ? "envy remains even without its best good"
    : "no envy without its best good";
  return `${who} holds ${trace.text(from, own)} and values ${whom}'s bundle at ${trace.text(from, worth)}: ${verdict}.`;
}

function arrow(start, end, radius, em, amount) {
  const length = Math.hypot(end.x - start.x, end.y - start.y);
  // Bowed to one side, so that opposite arrows and crossing labels keep apart.
  const bow = {
    x: (start.x + end.x) / 2 + ((end.y - start.y) / length) * 1.3 * em,
    y: (start.y + end.y) / 2 - ((end.x - start.x) / length) * 1.3 * em,
  };
  const towardsBow = (point, distance, turn = 0) => {
    const angle = Math.atan2(bow.y - point.y, bow.x - point.x) + turn;
    return { x: point.x + distance * Math.cos(angle), y: point.y + distance * Math.sin(angle) };
  };
  const [tail, tip] = [towardsBow(start, radius + 2), towardsBow(end, radius + 3)];
  const neck = towardsBow(tip, 0.6 * em);
  const head = [tip, towardsBow(tip, 0.85 * em, 0.42), towardsBow(tip, 0.85 * em, -0.42)];
  const along = (axis) => 0.4225 * tail[axis] + 0.455 * bow[axis] + 0.1225 * neck[axis];
  return [
    s("path", { d: `M${tail.x} ${tail.y}Q${bow.x} ${bow.y} ${neck.x} ${neck.y}` }),
    s("polygon", { points: head.map(({ x, y }) => `${x},${y}`).join(" ") }),
    amount && svgText(along("x"), along("y"), amount, { class: "fv-value fv-halo fv-strong" }),
  ];
}

function envyGraph(player, t, envies, { width, height, em }) {
  const { trace } = player;
  const radius = Math.min((trace.n > 6 ? 1 : 1.2) * em, Math.max(0.6 * em, (height - 3 * em) / 5.5));
  const reach = {
    x: Math.min(width / 2 - (trace.n > 5 ? 4.2 : 3.6) * em, height * 0.7),
    y: height / 2 - radius - 1.5 * em,
  };
  const places = trace.agents.map((_, i) => {
    const angle = (2 * Math.PI * (i - (trace.n % 2 ? 0 : 0.5))) / trace.n;
    const stretch = { 1: 0, 4: 1.25 }[trace.n] ?? 1;
    return {
      x: width / 2 + stretch * reach.x * Math.sin(angle),
      y: height / 2 - stretch * reach.y * Math.cos(angle),
    };
  });
  const arrows = envies.map((envy) => {
    const amount =
      trace.n <= MOST_AGENTS_WITH_AMOUNTS &&
      (trace.n < 3 || height > 10 * em) &&
      trace.text(envy.from, envy.worth - envy.own, 6);
    return s(
      "g",
      { class: envy.beyond ? "fv-envy fv-beyond" : "fv-envy" },
      s("title", {}, describeEnvy(trace, envy)),
      arrow(places[envy.from], places[envy.to], radius, em, amount),
    );
  });
  const nodes = trace.agents.map((agent, i) => {
    const { x, y } = places[i];
    // On the flanks of a crowded ring, a name above or below would lie on the arrows.
    const isBeside = trace.n > 5 && Math.abs(y - height / 2) < 0.65 * reach.y;
    const outward = Math.sign(x - width / 2);
    return s(
      "g",
      { class: "fv-pick", onclick: () => player.focusOn(i) },
      t > 0 &&
        trace.recipients[t - 1] === i &&
        s("circle", { cx: x, cy: y, r: radius + 2, class: "fv-ring" }),
      s("circle", { cx: x, cy: y, r: radius, fill: agent.colour }),
      svgText(x, y, agent.tag, { class: "fv-value fv-strong", style: `fill:${agent.ink}` }),
      isBeside
        ? svgText(
            x + outward * (radius + 4),
            y,
            shorten(
              agent.name,
              Math.max(3, Math.floor((width / 2 - Math.abs(x - width / 2) - radius) / (0.55 * em))),
            ),
            { "text-anchor": outward > 0 ? "start" : "end" },
          )
        : svgText(
            x,
            y + (y < height / 2 - 1 ? -1 : 1) * (radius + 0.8 * em),
            shorten(agent.name, 12),
            { class: "fv-value fv-halo" },
          ),
    );
  });
  return [s("g", {}, arrows), nodes];
}

function envyMap(trace, envies, { width, height, em }) {
  const margin = 1.6 * em;
  const side = (Math.min(width, height) - margin) / trace.n;
  const left = (width - margin - side * trace.n) / 2 + margin;
  const every = Math.ceil(em / side);
  const labels = trace.agents.map(
    (agent, i) =>
      i % every === 0 &&
      (trace.n - i - 0.5) * side >= 0.55 * em && [
        svgText(left - margin / 2, margin + (i + 0.5) * side, agent.tag, {
          class: "fv-value fv-small",
        }),
        svgText(left + (i + 0.5) * side, margin / 2, agent.tag, { class: "fv-value fv-small" }),
      ],
  );
  const cells = envies.map((envy) => {
    const inset = envy.beyond ? 0.04 * side : 0.25 * side;
    const box = {
      x: left + envy.to * side + inset,
      y: margin + envy.from * side + inset,
      width: side - 2 * inset,
      height: side - 2 * inset,
    };
    return s(
      "rect",
      { ...box, class: envy.beyond ? "fv-heat fv-beyond" : "fv-heat" },
      s("title", {}, describeEnvy(trace, envy)),
    );
  });
  return [
    s("rect", {
      x: left,
      y: margin,
      width: side * trace.n,
      height: side * trace.n,
      class: "fv-low",
    }),
    labels,
    cells,
  ];
}

export function envyView(player) {
  const { trace } = player;
  const isGraph = trace.n <= MOST_AGENTS_IN_GRAPH;
  const help =
    "An agent envies another if it values the other's bundle above its own. The envy is within EF1 if it ends once the best good of that bundle is set aside; otherwise it is drawn in red.";
  const key = isGraph
    ? `An arrow points at the envied${trace.n <= MOST_AGENTS_WITH_AMOUNTS ? ", and shows the gap" : ""}. Thick and red: beyond EF1.`
    : "A row envies a column. Large and red: by more than one good (beyond EF1).";
  return drawnView("Envy", help, ({ t, isPending }, box) => {
    const envies = trace.envies(t);
    return {
      shapes: isGraph ? envyGraph(player, isPending ? 0 : t, envies, box) : envyMap(trace, envies, box),
      legend: envies.length ? key : "",
      note: envies.length ? "" : "Nobody envies anybody.",
      label:
        envies
          .slice(0, 12)
          .map((envy) => describeEnvy(trace, envy))
          .join(" ") || "Nobody envies anybody.",
    };
  });
}
