// Draws a slide in miniature: its heading, and a small picture of each panel that it shows.
import { range } from "../shared/dom.js";
import { kindOf, OVER_TIME, SPREAD, shownOf } from "./showing.ts";
import { headingOf, parametersOf } from "./slides.ts";
import type { Sketch, Slide } from "./types.ts";

const [WIDTH, HEIGHT] = [100, 60];
const WRITING = "M12 14h76M12 30h76M12 46h48";
const AXES = "M8 4v50h88";
/** These stand for a kind of panel, and show no data. */
const SIGNS: Record<string, string> = {
  stage: "M8 54h84M18 54v-22h16v22M42 54v-40h16v40M66 54v-30h16v30",
  stream: "M8 12h84v36h-84zM8 30h84M29 12v36M50 12v36M71 12v36",
  state: "M10 14h30M10 30h18M10 46h36M56 14h20M56 30h34M56 46h12",
  envy: "M26 46L50 12L74 46zM50 12v.1",
  ratios: `${AXES}M14 14h18l14 20l16-10h30`,
  history: `${AXES}M14 40h16v-20h18v14h18v-22h26`,
  staircase: "M10 54v-12h20v-12h20v-12h20v-12h20v48z",
  tradeoff: `${AXES}M26 12h3v3h-3zM52 16h3v3h-3zM44 34h3v3h-3zM70 26h3v3h-3zM86 44h3v3h-3z`,
  scoreboard: "M6 10h88M6 24h20m10 0h22m10 0h24M6 37h20m10 0h16m16 0h14M6 50h20m10 0h8m24 0h18",
  foresight: "M6 12h12m10 0h10m26 0h8M6 30h12m10 0h20m16 0h16M6 48h12m10 0h28m8 0h28",
  "value-map": "M26 6h48v48h-48zM26 30h24v24",
  "game-tree": "M50 8l-24 22l-12 22m12-22l12 22M50 8l24 22l-12 22m12-22l12 22",
  "by-length": `${AXES}M14 10h20l16 14h42M14 10l16 26h20l14 6h28`,
  "by-foresight": `${AXES}M16 40l36-22l38-8`,
  [SPREAD]: `${AXES}M20 12h14v16h-14zM27 28v12M46 18h14v18h-14zM53 36v10M72 26h14v16h-14z`,
};

const isGiven = (cell: string) => cell < "a";
const isHigh = (cell: string) => cell.toLowerCase() === "h";

function Piles({ agents }: Sketch) {
  const piles = agents.map(({ cells }) =>
    [...cells].filter(isGiven).map((cell) => (isHigh(cell) ? 3 : 1)),
  );
  const total = (sizes: number[]) => sizes.reduce((sum, size) => sum + size, 0);
  const [column, unit] = [WIDTH / agents.length, HEIGHT / Math.max(4, ...piles.map(total))];
  return piles.map((sizes, agent) =>
    sizes.map((size, k) => (
      <rect
        x={(agent + 0.15) * column}
        y={HEIGHT - unit * total(sizes.slice(0, k + 1))}
        width={0.7 * column}
        height={unit * size - 1}
        fill={agents[agent].colour}
      />
    )),
  );
}

function Cells({ agents }: Sketch) {
  const width = WIDTH / Math.max(4, agents[0].cells.length);
  const height = Math.min(1.6 * width, HEIGHT / agents.length);
  const top = (HEIGHT - height * agents.length) / 2;
  return agents.map(({ colour, cells }, agent) =>
    range(cells.length).map((good) => (
      <rect
        x={good * width}
        y={top + agent * height}
        width={width - 1}
        height={height - 1}
        fill={colour}
        opacity={isHigh(cells[good]) ? 1 : 0.25}
      />
    )),
  );
}

function picture(panel: string, sketch?: Sketch) {
  if (sketch && sketch.line.length > 1) {
    if (panel === "stage") return Piles(sketch);
    if (panel === "stream") return Cells(sketch);
    const points = sketch.line.map(
      (percent, k, all) => `${14 + (80 * k) / (all.length - 1)} ${52 - 0.44 * percent}`,
    );
    if (panel === "ratios") return <path d={`${AXES}M${points.join("L")}`} />;
  }
  return (
    <path
      d={
        SIGNS[panel.startsWith(SPREAD) ? SPREAD : panel.startsWith(OVER_TIME) ? "ratios" : panel] ??
        WRITING
      }
    />
  );
}

export function Thumbnail({ slide }: { slide: Slide }) {
  const scene = parametersOf(slide);
  const panels = kindOf(scene) === "page" ? ["page"] : shownOf(scene, slide);
  return (
    <span class={panels.length ? "fv-thumbnail" : "fv-thumbnail fv-of-text"} aria-hidden="true">
      <b>{headingOf(slide)}</b>
      <span>
        {panels.map((panel) => (
          <svg key={panel} viewBox={`0 0 ${WIDTH} ${HEIGHT}`} data-panel={panel} aria-hidden="true">
            {picture(panel, slide.sketch)}
          </svg>
        ))}
        {slide.body}
      </span>
    </span>
  );
}
