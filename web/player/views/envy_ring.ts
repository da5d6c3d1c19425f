// Places the envy graph's nodes on a ring, far enough apart for an arrow between any two.
import { range } from "../../shared/dom.js";

export type Point = { x: number; y: number };

const MOST_AGENTS = 8;
/** These lengths are in ems. */
const [RADII, SHORTEST_ARROW, NAMES] = [[1, 0.85, 0.7], 1.7, 3.2];

/** Spreads points evenly along an ellipse, by length, so that none crowd at its narrow ends. */
function alongEllipse(count: number, across: number, up: number) {
  const pointAt = (k: number) => {
    const angle = (2 * Math.PI * k) / 360;
    return { x: across * Math.sin(angle), y: -up * Math.cos(angle) };
  };
  const lengths = [0];
  for (const k of range(360)) {
    const [from, to] = [pointAt(k), pointAt(k + 1)];
    lengths.push(lengths[k] + Math.hypot(to.x - from.x, to.y - from.y));
  }
  return range(count).map((i) => {
    const part = ((i - (count % 2 ? 0 : 0.5) + count) % count) / count;
    return pointAt(lengths.findIndex((length) => length >= part * lengths[360]));
  });
}

/** Stretches points to the edges of a box about the origin. */
function filling(points: Point[], across: number, up: number) {
  const stretch = (axis: "x" | "y", reach: number) => {
    const all = points.map((point) => point[axis]);
    const [least, most] = [Math.min(...all), Math.max(...all)];
    return all.map((each) =>
      most - least < 9 ? 0 : reach * ((2 * (each - least)) / (most - least) - 1),
    );
  };
  const [xs, ys] = [stretch("x", across), stretch("y", up)];
  return points.map((_, k) => ({ x: xs[k], y: ys[k] }));
}

function search(agents: number, width: number, height: number, em: number) {
  for (const margin of [NAMES * em, 0]) {
    for (const radius of RADII.map((each) => each * em)) {
      const up = Math.min(height / 2 - radius - 2, width / 2);
      const across = Math.min(width / 2 - radius - 2 - margin, Math.max(2.2 * up, 4 * em));
      if (across < 0 || up < 0) continue;
      const points = filling(alongEllipse(agents, across, up), across, up);
      const gaps = points.flatMap((a, k) =>
        points.slice(k + 1).map((b) => Math.hypot(a.x - b.x, a.y - b.y)),
      );
      if (Math.min(...gaps) < 2 * radius + SHORTEST_ARROW * em) continue;
      // A name goes on the outer side of its node, which a node in the middle does not have.
      const sideOf = (x: number) => (agents <= 4 ? Math.sign(Math.round(x)) || 1 : 0);
      const places = points.map(({ x, y }) => ({
        x: width / 2 + x,
        y: height / 2 + y,
        side: sideOf(x),
      }));
      return { places, radius };
    }
  }
  return null;
}

let latest: { key: string; ring: ReturnType<typeof search> } | undefined;

/** Returns null if the box has no space for a graph of so many agents. */
export function ringOf(
  agents: number,
  { width, height, em }: { width: number; height: number; em: number },
) {
  const key = `${agents} ${width} ${height} ${em}`;
  if (latest?.key !== key)
    latest = { key, ring: agents > MOST_AGENTS ? null : search(agents, width, height, em) };
  return latest.ring;
}
