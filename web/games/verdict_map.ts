// Draws the map of two agents' ratios. What was computed is a dot, and what is proved is an area.
import { clamp, h, s, setChildren } from "../shared/dom.js";

/** What endless_map.py sends. */
interface MapData {
  title: string;
  names: [string, string];
  ratios: string[];
  /** By the first agent's ratio, then the second's. */
  outcomes: string[][];
  /** Each outcome's title and explanation. */
  meanings: Record<string, [string, string]>;
  conjecture: string;
  note: string;
  /** Two ratios, and their outcome. */
  marked: [string, string, string] | null;
}

const CROSS = "M8 8l8 8M16 8l-8 8";
const SIGNS: Record<string, string> = {
  kept: "M7 12.5l3.5 3.5L17 8.5",
  lost: CROSS,
  "always-lost": CROSS,
  unknown: "M8 12h8",
};

const sign = (outcome: string) =>
  s(
    "svg",
    { class: `fv-point fv-point-${outcome}`, viewBox: "0 0 24 24", "aria-hidden": "true" },
    outcome in SIGNS && s("path", { d: SIGNS[outcome] }),
  );

/** Gives the point that a key leads to. The first ratio grows rightwards, the second upwards. */
function placeAfter(key: string, [x, y]: number[], size: number): number[] | undefined {
  const moved = {
    ArrowLeft: [x - 1, y],
    ArrowRight: [x + 1, y],
    ArrowUp: [x, y + 1],
    ArrowDown: [x, y - 1],
    Home: [0, y],
    End: [size, y],
  }[key];
  return moved?.map((each) => clamp(each, 0, size - 1));
}

function legend({ outcomes, meanings, conjecture }: MapData) {
  const met = Object.entries(meanings).filter(([outcome]) => outcomes.flat().includes(outcome));
  const entries: typeof met = [...met, ["conjectured", ["Conjectured", conjecture]]];
  return h(
    "ul",
    { class: "fv-map-legend" },
    entries.map(([outcome, [title, meaning]]) =>
      h("li", {}, sign(outcome), h("span", {}, h("b", {}, `${title}. `), meaning)),
    ),
  );
}

export function verdictMap(data: MapData, play: (point: string[]) => void) {
  const { names, ratios, outcomes, meanings, marked } = data;
  const words = ([first, second, outcome]: string[]) =>
    `${names[0]} ${first}, ${names[1]} ${second}: ${meanings[outcome][0].toLowerCase()}`;
  const reading = h("p", { class: "fv-map-reading" });
  const read = (point: string[] | null) =>
    setChildren(reading, point ? [sign(point[2]), words(point)] : "Pick a point to play it");

  const points = ratios.map((first, x) =>
    ratios.map((second, y) => {
      const point = [first, second, outcomes[x][y]];
      const attributes = {
        type: "button",
        tabindex: -1,
        "aria-label": words(point),
        "aria-current": marked?.[0] === first && marked[1] === second && "true",
        "data-outcome": point[2],
        "data-id": `point-${x}-${y}`,
        onclick: () => play([first, second]),
        onpointerenter: () => read(point),
        onpointerleave: () => read(marked),
        onfocus: () => {
          makeTabStop(points[x][y]);
          read(point);
        },
        onblur: () => read(marked),
        onkeydown: (event: KeyboardEvent) => move(event, [x, y]),
      };
      return h("button", attributes, sign(point[2]));
    }),
  );

  /** Makes a point the map's one stop for Tab. The arrows move within the map. */
  function makeTabStop(stop: HTMLElement) {
    for (const each of points.flat()) each.tabIndex = each === stop ? 0 : -1;
  }

  function move(event: KeyboardEvent, from: number[]) {
    const to = placeAfter(event.key, from, ratios.length);
    if (!to || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    points[to[0]][to[1]].focus();
  }

  makeTabStop(points.flat().find((each) => each.ariaCurrent) ?? points[0][0]);
  read(marked);
  const rows = ratios.map((ratio, y) =>
    h(
      "div",
      { role: "row" },
      h("span", { role: "rowheader" }, ratio),
      points.map((column) => h("span", { role: "gridcell" }, column[y])),
    ),
  );
  const foot = h(
    "div",
    { role: "row" },
    h("span", { role: "gridcell" }),
    ratios.map((ratio) => h("span", { role: "columnheader" }, ratio)),
  );
  return h(
    "div",
    { class: "fv fv-map", "data-testid": "fairviz-map" },
    h(
      "div",
      { class: "fv-map-plot", style: `--points: ${ratios.length}` },
      h("p", { class: "fv-map-up" }, `↑ ${names[1]}'s ratio, high ÷ low`),
      h("div", { role: "grid", "aria-label": data.title }, rows.toReversed(), foot),
      h("p", { class: "fv-map-across" }, `${names[0]}'s ratio, high ÷ low →`),
    ),
    h(
      "div",
      { class: "fv-map-key" },
      reading,
      legend(data),
      h("p", { class: "fv-muted" }, `The axes are not to scale. ${data.note}`),
    ),
  );
}
