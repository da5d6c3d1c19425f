// Draws the three regions of two agents' values, by the least foresight that keeps EF1.
import { render } from "preact";
import type { Open } from "./foresight.tsx";

interface ValueMap {
  names: [string, string];
  /** They are in order of foresight: none, one good, and no fixed number. */
  regions: { title: string; meaning: string; games: [id: string, label: string][] }[];
  /** This is the chosen pair of ratios, placed from 0 to 1 on each axis. */
  marked: { x: number; y: number; text: string } | null;
}

const [LEFT, TOP, SIDE] = [34, 26, 200];
const [RIGHT, BOTTOM, HALF] = [LEFT + SIDE, TOP + SIDE, SIDE / 2];
const TICKS = ["1", "2", "∞"];
const LOOKS = ["fv-region-none", "fv-region-one", "fv-region-never"];

function Plot({ names, marked }: ValueMap) {
  return (
    <svg viewBox="0 0 250 268" role="img" aria-label="The three regions, by both agents' ratios">
      <rect class={LOOKS[1]} x={LEFT} y={TOP} width={SIDE} height={SIDE} />
      <rect class={LOOKS[2]} x={LEFT} y={TOP + HALF} width={HALF} height={HALF} />
      <rect class={LOOKS[0]} x={LEFT} y={TOP} width={SIDE} height={SIDE} />
      <g class="fv-region-names">
        <text x={LEFT + HALF} y={TOP + 0.2 * SIDE}>
          one good
        </text>
        <text x={LEFT + HALF / 2} y={BOTTOM - 14}>
          never
        </text>
        <text x={LEFT + HALF} y={TOP + 17} class="fv-region-edge">
          on the edge: none
        </text>
      </g>
      {TICKS.map((tick, k) => (
        <g key={tick} text-anchor="middle">
          <text x={LEFT + k * HALF} y={BOTTOM + 18}>
            {tick}
          </text>
          <text x={LEFT - 14} y={BOTTOM - k * HALF + 4}>
            {tick}
          </text>
        </g>
      ))}
      <text x={4} y={12}>{`↑ ${names[1]}'s ratio, high ÷ low`}</text>
      <text x={RIGHT} y={BOTTOM + 37} text-anchor="end">{`${names[0]}'s ratio →`}</text>
      {marked && <circle cx={LEFT + marked.x * SIDE} cy={BOTTOM - marked.y * SIDE} r={5} />}
    </svg>
  );
}

export function valueMap(data: ValueMap, open: Open) {
  const root = document.createElement("div");
  render(
    <div class="fv fv-value-map" data-testid="fairviz-map">
      <Plot {...data} />
      <ul>
        {data.regions.map(({ title, meaning, games }, k) => (
          <li key={title}>
            <span class={`fv-swatch ${LOOKS[k]}`} />
            <div>
              <b>{title}.</b> {meaning}
              <div class="fv-row">
                {games.map(([id, label]) => (
                  <button
                    type="button"
                    class="fv-button"
                    key={id}
                    onClick={(event) => open(id, event.currentTarget)}
                  >
                    {label}
                  </button>
                ))}
              </div>
            </div>
          </li>
        ))}
        {data.marked && <li>● {data.marked.text}</li>}
      </ul>
    </div>,
    root,
  );
  return root;
}
