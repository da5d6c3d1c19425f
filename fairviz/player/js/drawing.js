// What the views that draw in SVG have in common.
import { h, patchChildren, s, shorten } from "./dom.js";

/** A view made of one SVG and a caption. `paint` gets the size and returns what to show. */
export function drawnView(title, help, paint) {
  const picture = s("svg", { role: "img" });
  const canvas = h("div", { class: "fv-canvas", tabindex: "-1" }, picture);
  const caption = h("p", { class: "fv-caption" });
  return {
    title,
    help,
    element: h("div", { class: "fv-view" }, canvas, caption),
    canvas,
    picture,
    draw(moment, box) {
      const { shapes, note = "", label, height = box.height, reveal } = paint(moment, box);
      const attributes = {
        width: box.width,
        height,
        viewBox: `0 0 ${box.width} ${height}`,
        "aria-label": label,
      };
      for (const [name, value] of Object.entries(attributes)) {
        if (picture.getAttribute(name) !== String(value)) picture.setAttribute(name, value);
      }
      patchChildren(picture, shapes);
      if (caption.title !== note) caption.title = caption.textContent = note;
      canvas.tabIndex = height > box.height ? 0 : -1;
      if (height > box.height && reveal !== undefined) canvas.scrollTop = reveal - box.height / 2;
    },
  };
}

export function svgText(x, y, text, attributes = {}) {
  return s("text", { x, y, dy: "0.35em", ...attributes }, text);
}

/** The room, in pixels, that agents' names get at the left of a drawing. */
export function nameWidth(trace, box, share = 0.25) {
  const longest = Math.max(...trace.agents.map((agent) => agent.name.length));
  return Math.min(box.width * share, (longest * 0.58 + 1.6) * box.em);
}

export function nameLabel(agent, y, width, em, attributes = {}) {
  return s(
    "g",
    attributes,
    s("title", {}, `${agent.name}: ${agent.range}`),
    s("circle", { cx: 0.45 * em, cy: y, r: 0.33 * em, fill: agent.colour }),
    svgText(1.1 * em, y, shorten(agent.name, Math.floor((width - 1.2 * em) / (0.56 * em))), {
      class: "fv-name",
    }),
  );
}

/** A value in a box: strong if high, and ringed if it went to this agent. */
export function valueCell(agent, { x, y, width, height, text, isHigh, ring, size }) {
  const box = (inset) => ({
    x: x + inset,
    y: y + inset,
    width: width - 2 * inset,
    height: height - 2 * inset,
  });
  const gap = height > 20 ? 3.5 : 2;
  return [
    s("rect", {
      ...box(gap),
      rx: 3,
      class: isHigh ? null : "fv-low",
      fill: isHigh ? agent.colour : null,
    }),
    text &&
      svgText(x + width / 2, y + height / 2, text, {
        class: isHigh ? "fv-value fv-strong" : "fv-value",
        style: `font-size:${size}px${isHigh ? `;fill:${agent.ink}` : ""}`,
      }),
    ring && s("rect", { ...box(1.2), rx: 6, class: `fv-ring ${ring}` }),
  ];
}

export function agentChip(agent, ...more) {
  return [
    h(
      "span",
      {
        class: "fv-tag",
        style: `background:${agent.colour};color:${agent.ink}`,
        "aria-hidden": "true",
      },
      agent.tag,
    ),
    h("span", { class: "fv-who" }, agent.name),
    more,
  ];
}
