// What the views that draw in SVG have in common.
import { h, s } from "../../shared/dom.js";
import { keepingHeight } from "../sizing.ts";
import type { Agent, Box, Child, Moment, PanelView } from "../types.ts";
import { type Shapes, shape, show } from "./shapes.ts";

/**
 * `legend` says how to read the drawing, and is left out in Present; `note` is about this step.
 */
export type Painting = { shapes: Shapes; label: string; note?: string; legend?: string };

/** Sets attributes, but leaves alone those that have not changed, which saves laying them out. */
export function setAttributes(element: Element, attributes: Record<string, string | number>) {
  for (const [name, value] of Object.entries(attributes))
    if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
}

/** Does the same for properties. A form's control is restyled even if it is given its own value. */
export function setProperties<Target extends Element>(element: Target, wanted: Partial<Target>) {
  for (const name of Object.keys(wanted) as (keyof Target)[])
    if (element[name] !== wanted[name]) Object.assign(element, { [name]: wanted[name] });
}

/** Sets the text in the node that is there, which is cheaper to lay out than a new one. */
export function setText(element: HTMLElement, text: string) {
  const [first, second] = element.childNodes;
  if (!(first instanceof Text) || second) element.textContent = text;
  else if (first.data !== text) first.data = text;
}

export function sizePicture(picture: SVGSVGElement, { width, height }: Box, label: string) {
  setAttributes(picture, { width, height, viewBox: `0 0 ${width} ${height}`, "aria-label": label });
}

/** Makes a view of one SVG and a caption. */
export function drawnView(
  title: string,
  help: string,
  paint: (moment: Moment, box: Box) => Painting,
): PanelView & { canvas: HTMLElement; picture: SVGSVGElement; caption: HTMLElement } {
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
      sizePicture(picture, box, label);
      show(picture, shapes);
      setText(key, legend);
      setText(words, note);
    },
  };
}

export function svgText(
  x: number,
  y: number,
  text: Shapes,
  attributes: Record<string, unknown> = {},
) {
  return shape("text", { x, y, dy: "0.35em", ...attributes }, text);
}

const ruler = h("canvas").getContext("2d") as CanvasRenderingContext2D;
const widths: Map<string, number> = new Map();
const LEAST_NAME_PIXELS = 12;
const MOST_WIDTHS_KEPT = 5000;

/** Measures the text in bold, where it is widest. */
export function textWidth(text: string, size: number, { font }: Box) {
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

/** Cuts the text with an ellipsis if it is wider than `space`. */
export function fitted(text: string, space: number, size: number, box: Box) {
  const whole = textWidth(text, size, box);
  if (whole <= space + 0.5) return text;
  const letters = Array.from(text);
  let kept = Math.max(1, Math.floor((letters.length * space) / whole));
  const cut = () => `${letters.slice(0, kept).join("").trimEnd()}…`;
  while (kept > 1 && textWidth(cut(), size, box) > space) kept--;
  return cut();
}

/** Breaks the text into lines no wider than `space`. The last of `most` is cut short if need be. */
export function wrapped(text: string, space: number, size: number, box: Box, most = 3) {
  const lines: string[] = [];
  for (const word of text.split(" ").filter(Boolean)) {
    const longer = `${lines.at(-1)} ${word}`;
    const fits = lines.length > 0 && textWidth(longer, size, box) <= space;
    if (fits || lines.length === most) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines.map((line) => fitted(line, space, size, box));
}

/** Draws a bracket that opens upwards, with lines of text under it. */
export function bracket(
  { x, y, width, middle }: { x: number; y: number; width: number; middle: number },
  lines: string[],
  size: number,
) {
  const style = { class: "fv-value fv-label", style: `font-size:${size}px` };
  return [
    width > 8 && shape("path", { d: `M${x + 3} ${y}v4h${width - 6}v-4`, class: "fv-pointed" }),
    lines.map((line, k) => svgText(middle, y + 5 + (0.6 + 1.05 * k) * size, line, style)),
  ];
}

/** Returns the pixels that agents' names get at the left of a drawing. */
export function nameWidth(agents: Agent[], size: number, box: Box) {
  const longest = (names: string[]) =>
    Math.max(...names.map((name) => textWidth(name, size, box))) + 1.7 * size;
  const whole = longest(agents.map(({ name }) => name));
  if (whole <= 0.27 * box.width) return whole;
  return Math.min(
    Math.max(0.38 * box.width, 5.5 * size),
    longest(agents.map(({ brief }) => brief)),
  );
}

/** Draws a name, or its brief form if it does not fit. */
export function nameLabel(
  agent: Agent,
  { y, width, size }: { y: number; width: number; size: number },
  box: Box,
  attributes: Record<string, unknown> = {},
) {
  const space = width - 1.6 * size;
  const text = textWidth(agent.name, size, box) <= space + 0.5 ? agent.name : agent.brief;
  // Smaller type is better than a name that is cut short.
  const shrunk = (size * space) / textWidth(text, size, box);
  const type = Math.min(size, Math.max(shrunk, 0.66 * size, LEAST_NAME_PIXELS));
  return shape(
    "g",
    attributes,
    shape("title", {}, `${agent.name}: ${agent.range}`),
    shape("circle", { cx: 0.5 * size, cy: y, r: 0.33 * size, fill: agent.colour }),
    svgText(1.15 * size, y, fitted(text, space, type, box), {
      class: "fv-name",
      style: `font-size:${type}px`,
    }),
  );
}

/** Draws a value in a box: strong if high, and ringed if it went to this agent. */
export function valueCell(
  agent: Agent,
  { x, y, width, height }: { x: number; y: number; width: number; height: number },
  {
    text,
    isHigh,
    ring,
    size,
  }: { text: string; isHigh: boolean; ring?: string | false; size: number },
) {
  const box = (inset: number) => ({
    x: x + inset,
    y: y + inset,
    width: Math.max(0, width - 2 * inset),
    height: Math.max(0, height - 2 * inset),
  });
  const look = isHigh ? { fill: agent.colour } : { class: "fv-low" };
  const gap = height > 22 ? 3.5 : 2;
  // A stroke that is not painted lets the gap around the box take clicks too.
  const reach = { "stroke-width": 2 * gap, "pointer-events": "all" };
  return [
    shape("rect", { ...box(gap), rx: 3, ...look, ...reach }),
    text &&
      svgText(x + width / 2, y + height / 2, text, {
        class: isHigh ? "fv-value fv-strong" : "fv-value",
        style: `font-size:${size}px${isHigh ? `;fill:${agent.ink}` : ""}`,
      }),
    ring && shape("rect", { ...box(1.2), rx: 6, class: `fv-ring ${ring}` }),
  ];
}

export const tagAttributes = ({ colour, ink }: Agent) => ({
  class: "fv-tag",
  style: `background:${colour};color:${ink}`,
  "aria-hidden": "true",
});

export const agentTag = (agent: Agent) => h("span", tagAttributes(agent), agent.tag);

export function agentChip(agent: Agent, ...more: Child[]) {
  return [agentTag(agent), h("span", { class: "fv-who" }, agent.name), more];
}
