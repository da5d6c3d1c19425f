// What the views that draw in SVG have in common.
import { h, patchChildren, s } from "../../shared/dom.js";
import { keepingHeight } from "../sizing.ts";

/** @import { Agent, Box, Child, Moment, PanelView } from "../types.ts" */
/**
 * `legend` says how to read the drawing, and is left out in Present; `note` is about this step.
 * @typedef {{shapes: Child, label: string, note?: string, legend?: string}} Painting
 */

/**
 * A view made of one SVG and a caption.
 * @param {string} title
 * @param {string} help
 * @param {(moment: Moment, box: Box) => Painting} paint
 * @returns {PanelView & {canvas: HTMLElement, picture: SVGSVGElement, caption: HTMLElement}}
 */
export function drawnView(title, help, paint) {
  const picture = s("svg", { role: "img" });
  const canvas = h("div", { class: "fv-canvas" }, picture);
  const [key, words] = [h("span", { class: "fv-key" }), h("span")];
  const caption = keepingHeight(h("p", { class: "fv-caption" }, key, " ", words));
  return {
    title,
    help,
    element: h("div", { class: "fv-view" }, canvas, caption),
    canvas,
    picture,
    caption,
    draw(moment, box) {
      const { shapes, note = "", legend = "", label } = paint(moment, box);
      const { width, height } = box;
      const attributes = { width, height, viewBox: `0 0 ${width} ${height}`, "aria-label": label };
      for (const [name, value] of Object.entries(attributes)) {
        if (picture.getAttribute(name) !== String(value)) picture.setAttribute(name, String(value));
      }
      patchChildren(picture, shapes);
      if (key.textContent !== legend) key.textContent = legend;
      if (words.textContent !== note) words.textContent = note;
    },
  };
}

/**
 * @param {number} x
 * @param {number} y
 * @param {Child} text
 * @param {Record<string, unknown>} [attributes]
 */
export function svgText(x, y, text, attributes = {}) {
  return s("text", { x, y, dy: "0.35em", ...attributes }, text);
}

const ruler = /** @type {CanvasRenderingContext2D} */ (h("canvas").getContext("2d"));
/** @type {Map<string, number>} */
const widths = new Map();
const MOST_WIDTHS_KEPT = 5000;

/**
 * How wide the text is at most, which is in bold.
 * @param {string} text
 * @param {number} size
 * @param {Box} box
 */
export function textWidth(text, size, { font }) {
  const key = `${font} ${text}`;
  let width = widths.get(key);
  if (width === undefined) {
    if (widths.size > MOST_WIDTHS_KEPT) widths.clear();
    ruler.font = `700 100px ${font}`;
    width = ruler.measureText(text).width / 100;
    widths.set(key, width);
  }
  return width * size;
}

/**
 * The text, cut with an ellipsis if it is wider than `room`.
 * @param {string} text
 * @param {number} room
 * @param {number} size
 * @param {Box} box
 */
export function fitted(text, room, size, box) {
  const whole = textWidth(text, size, box);
  if (whole <= room + 0.5) return text;
  const letters = Array.from(text);
  let kept = Math.max(1, Math.floor((letters.length * room) / whole));
  const cut = () => `${letters.slice(0, kept).join("").trimEnd()}…`;
  while (kept > 1 && textWidth(cut(), size, box) > room) kept--;
  return cut();
}

/**
 * The text in lines no wider than `room`. The last of `most` is cut short if need be.
 * @param {string} text
 * @param {number} room
 * @param {number} size
 * @param {Box} box
 */
export function wrapped(text, room, size, box, most = 3) {
  /** @type {string[]} */
  const lines = [];
  for (const word of text.split(" ").filter(Boolean)) {
    const longer = `${lines.at(-1)} ${word}`;
    const fits = lines.length > 0 && textWidth(longer, size, box) <= room;
    if (fits || lines.length === most) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines.map((line) => fitted(line, room, size, box));
}

/**
 * A bracket that opens upwards, with lines of text under it.
 * @param {{x: number, y: number, width: number, middle: number}} place
 * @param {string[]} lines
 * @param {number} size
 */
export function bracket({ x, y, width, middle }, lines, size) {
  const style = { class: "fv-value fv-label", style: `font-size:${size}px` };
  return [
    width > 8 && s("path", { d: `M${x + 3} ${y}v4h${width - 6}v-4`, class: "fv-pointed" }),
    lines.map((line, k) => svgText(middle, y + 5 + (0.6 + 1.05 * k) * size, line, style)),
  ];
}

/**
 * The room, in pixels, that agents' names get at the left of a drawing.
 * @param {Agent[]} agents
 * @param {number} size
 * @param {Box} box
 */
export function nameWidth(agents, size, box) {
  const longest = Math.max(...agents.map(({ name }) => textWidth(name, size, box)));
  return Math.min(Math.max(0.27 * box.width, 4.2 * size), longest + 1.7 * size);
}

/**
 * A name that is cut short may read like another, so it then has the agent's tag too.
 * @param {Agent} agent
 * @param {{y: number, width: number, size: number}} place
 * @param {Box} box
 * @param {Record<string, unknown>} [attributes]
 */
export function nameLabel(agent, { y, width, size }, box, attributes = {}) {
  const room = width - 1.6 * size;
  const isCut = fitted(agent.name, room, size, box) !== agent.name;
  const text =
    isCut && !agent.name.startsWith(agent.tag) ? `${agent.tag} ${agent.name}` : agent.name;
  return s(
    "g",
    attributes,
    s("title", {}, `${agent.name}: ${agent.range}`),
    s("circle", { cx: 0.5 * size, cy: y, r: 0.33 * size, fill: agent.colour }),
    svgText(1.15 * size, y, fitted(text, room, size, box), {
      class: "fv-name",
      style: `font-size:${size}px`,
    }),
  );
}

/**
 * A value in a box: strong if high, and ringed if it went to this agent.
 * @param {Agent} agent
 * @param {{x: number, y: number, width: number, height: number}} frame
 * @param {{text: string, isHigh: boolean, ring?: string | false, size: number}} content
 */
export function valueCell(agent, { x, y, width, height }, { text, isHigh, ring, size }) {
  /** @param {number} inset */
  const box = (inset) => ({
    x: x + inset,
    y: y + inset,
    width: Math.max(0, width - 2 * inset),
    height: Math.max(0, height - 2 * inset),
  });
  const look = isHigh ? { fill: agent.colour } : { class: "fv-low" };
  return [
    s("rect", { ...box(height > 22 ? 3.5 : 2), rx: 3, ...look }),
    text &&
      svgText(x + width / 2, y + height / 2, text, {
        class: isHigh ? "fv-value fv-strong" : "fv-value",
        style: `font-size:${size}px${isHigh ? `;fill:${agent.ink}` : ""}`,
      }),
    ring && s("rect", { ...box(1.2), rx: 6, class: `fv-ring ${ring}` }),
  ];
}

/** @param {Agent} agent */
export function agentTag({ colour, ink, tag }) {
  const style = `background:${colour};color:${ink}`;
  return h("span", { class: "fv-tag", style, "aria-hidden": "true" }, tag);
}

/**
 * @param {Agent} agent
 * @param {Child[]} more
 */
export function agentChip(agent, ...more) {
  return [agentTag(agent), h("span", { class: "fv-who" }, agent.name), more];
}

/**
 * Something worked out once for each run.
 * @template {object} Run
 * @template Result
 * @param {(run: Run) => Result} work
 * @returns {(run: Run) => Result}
 */
export function onceForEach(work) {
  const results = new WeakMap();
  return (run) => results.get(run) ?? results.set(run, work(run)).get(run);
}
