// Finds a place for each point's label, where it covers no other label and no mark.

export interface Spot {
  x: number;
  y: number;
}
export interface Size {
  width: number;
  height: number;
}
export type Rectangle = Spot & Size;

/** Asks for a label of some size, near a point. */
export type Wish = Spot & Size;

const CLEARANCE = 2;
const PIXELS_BETWEEN_TRIES = 4;
/** A label is taken for another point's if that is nearer, which costs as much as this distance. */
const COST_OF_CONFUSION = 30;
const COST_OF_CROSSING = 40;
const SAMPLES_ALONG_A_LEADER = 8;

export const overlap = (a: Rectangle, b: Rectangle) =>
  a.x < b.x + b.width + CLEARANCE &&
  b.x < a.x + a.width + CLEARANCE &&
  a.y < b.y + b.height + CLEARANCE &&
  b.y < a.y + a.height + CLEARANCE;

/** Returns the rectangle's nearest spot to a point. */
export const nearestIn = ({ x, y, width, height }: Rectangle, to: Spot): Spot => ({
  x: Math.max(x, Math.min(x + width, to.x)),
  y: Math.max(y, Math.min(y + height, to.y)),
});

export function distance(box: Rectangle, to: Spot) {
  const { x, y } = nearestIn(box, to);
  return Math.hypot(x - to.x, y - to.y);
}

/** Tells whether the line from a point to its label would run through one of the rectangles. */
function crosses(from: Spot, box: Rectangle, rectangles: Rectangle[]) {
  const to = nearestIn(box, from);
  for (let k = 1; k < SAMPLES_ALONG_A_LEADER; k++) {
    const part = k / SAMPLES_ALONG_A_LEADER;
    const spot = { x: from.x + part * (to.x - from.x), y: from.y + part * (to.y - from.y) };
    if (rectangles.some((each) => distance(each, spot) === 0)) return true;
  }
  return false;
}

function bestPlace(
  wish: Wish,
  area: Rectangle,
  taken: Rectangle[],
  labels: Rectangle[],
  all: Spot[],
) {
  const { width, height } = wish;
  let [best, least]: [Rectangle | null, number] = [null, Number.POSITIVE_INFINITY];
  // The rows are counted from the point's own, so that a label can stand level with it.
  const level = wish.y - height / 2;
  const top = level - Math.floor((level - area.y) / PIXELS_BETWEEN_TRIES) * PIXELS_BETWEEN_TRIES;
  for (let y = top; y + height <= area.y + area.height; y += PIXELS_BETWEEN_TRIES) {
    for (let x = area.x; x + width <= area.x + area.width; x += PIXELS_BETWEEN_TRIES) {
      const box = { x, y, width, height };
      const gap = distance(box, wish);
      let cost = gap + 0.3 * Math.abs(y - level) + 0.02 * Math.abs(x + width / 2 - wish.x);
      if (cost >= least || taken.some((each) => overlap(box, each))) continue;
      if (labels.some((each) => overlap(box, each))) continue;
      if (all.some((each) => each !== wish && distance(box, each) < gap + 4))
        cost += COST_OF_CONFUSION;
      if (crosses(wish, box, labels)) cost += COST_OF_CROSSING;
      if (cost < least) [best, least] = [box, cost];
    }
  }
  return best;
}

/** Places the labels inside the area and clear of all that is `taken`, or gives null if it is full. */
export function placeLabels(wishes: Wish[], area: Rectangle, taken: Rectangle[]) {
  const placed: Map<Wish, Rectangle> = new Map();
  // Tall labels have the fewest places to go, so they choose first.
  for (const wish of [...wishes].sort((a, b) => b.height - a.height)) {
    const place = bestPlace(wish, area, taken, [...placed.values()], wishes);
    if (!place) return null;
    placed.set(wish, place);
  }
  return wishes.map((wish) => placed.get(wish) as Rectangle);
}
