// One agent's maximin split, beside the bundle that it holds.
import { clamp, h, range, s } from "../../shared/dom.js";
import { drawnView, svgText } from "./drawing.ts";

const MOST_BUNDLES_DRAWN = 8;

const worthOf = (bundle) =>
  bundle.reduce((sum, [value, count]) => sum + BigInt(value) * BigInt(count), 0n);

function stack(trace, who, bundle, { x, y, height, perUnit, em, isHeld }) {
  const agent = trace.agents[who];
  let reached = x;
  return bundle
    .filter(([value, count]) => count && Number(value))
    .map(([value, count]) => {
      // Goods too thin to tell apart are drawn as one piece.
      const pieces = Number(value) * perUnit >= 4 ? count : 1;
      const width = (Number(value) * count * perUnit) / pieces;
      const text = (pieces < count ? `${count} × ` : "") + trace.text(who, value, 7);
      return range(pieces).map(() => {
        reached += width;
        return [
          s("rect", {
            x: reached - width,
            y,
            width: Math.max(0.5, width - 1.5),
            height,
            rx: 2,
            fill: agent.colour,
            "fill-opacity": isHeld ? 1 : 0.35,
          }),
          width > text.length * 0.5 * em + 2 &&
            svgText(reached - width / 2 - 0.75, y + height / 2, text, {
              class: "fv-value fv-small",
              style: isHeld ? `fill:${agent.ink}` : null,
            }),
        ];
      });
    });
}

function splitStory(trace, who, t) {
  const { name } = trace.agents[who];
  const [lower, upper] = trace.share(who, t).map((bound) => trace.text(who, bound));
  const holds = `${name} holds ${trace.text(who, trace.held(who, t))}`;
  if (upper === "0")
    return `However ${name} splits the goods so far, some bundle is worth 0. Nothing is owed yet.`;
  const ratio = trace.ratio("mms", who, t).text;
  if (lower === upper)
    return `In ${name}'s best split, the poorest bundle is worth ${lower}: that is the maximin share. ${holds}, a ratio of ${ratio}.`;
  return `The best split found reaches ${lower}, and none can pass ${upper}; the exact share is not known. ${holds}, a ratio from ${ratio}.`;
}

export function splitView(player) {
  const { trace } = player;
  const help =
    "The maximin share is the most that an agent could be sure of by splitting the goods so far into one bundle for each agent and taking the worst.";
  const choice = h(
    "select",
    {
      class: "fv-select",
      "aria-label": "Whose maximin share",
      onchange: () => player.focusOn(choice.selectedIndex),
    },
    trace.agents.map((agent) => h("option", {}, agent.name)),
  );
  const view = drawnView("Maximin share", help, ({ t, focus }, box) => {
    choice.selectedIndex = focus;
    const { em } = box;
    const split = trace
      .split(focus, t)
      .sort((a, b) => Number(worthOf(b) - worthOf(a)))
      .slice(-clamp(Math.floor((box.height - 3.2 * em) / (1.15 * em)) - 1, 1, MOST_BUNDLES_DRAWN));
    const bundles = [...split, trace.tally(focus, trace.bundle(focus, t))];
    const worths = bundles.map(worthOf);
    const texts = worths.map((worth) => trace.text(focus, worth, 8));
    const perUnit =
      (box.width - (Math.max(...texts.map((text) => text.length)) * 0.6 + 1) * em) /
      Math.max(1, ...worths.map(Number));
    const rowHeight = Math.min(3.2 * em, (box.height - 3.2 * em) / bundles.length);
    const rowTop = (k) => (k < split.length ? 1.4 : 3) * em + k * rowHeight;
    const rows = bundles.map((bundle, k) => [
      s("rect", { x: 0, y: rowTop(k), width: 2, height: rowHeight - 3, class: "fv-heat" }),
      stack(trace, focus, bundle, {
        x: 2,
        y: rowTop(k),
        height: rowHeight - 3,
        perUnit,
        em,
        isHeld: k === split.length,
      }),
      svgText(box.width, rowTop(k) + rowHeight / 2 - 1.5, texts[k], {
        "text-anchor": "end",
        class: k >= split.length - 1 ? "fv-strong" : "fv-muted",
      }),
    ]);
    const shareAt = 1.25 + Number(worths[split.length - 1]) * perUnit;
    const shown =
      split.length < trace.n
        ? `its ${split.length} poorest of ${trace.n} bundles`
        : `${trace.n} bundle${trace.n > 1 ? "s" : ""}`;
    const share = trace.share(focus, t);
    const note = splitStory(trace, focus, t);
    return {
      shapes: [
        svgText(0, 0.6 * em, `The best split${share[0] === share[1] ? "" : " found"}: ${shown}`, {
          class: "fv-small fv-muted",
        }),
        svgText(0, rowTop(split.length) - 0.7 * em, "Actually held", {
          class: "fv-small fv-muted",
        }),
        rows,
        shareAt > 2 &&
          s("path", {
            d: `M${shareAt} ${1.2 * em}V${rowTop(split.length) + rowHeight}`,
            class: "fv-ring fv-promised",
          }),
      ],
      note,
      label: note,
    };
  });
  view.element.classList.add("fv-wordy");
  view.element.prepend(h("label", { class: "fv-row" }, "As seen by", choice));
  return view;
}
