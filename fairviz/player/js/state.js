// The algorithm's own state: counters as bars, or the block of goods that it matched.
import { clamp, range, s, shorten } from "./dom.js";
import { drawnView, nameLabel, nameWidth, svgText, valueCell } from "./drawing.js";
import { lookUp } from "./trace.js";

function rowsOf(trace, box) {
  const top = 1.5 * box.em;
  const rowHeight = clamp((box.height - top) / trace.n, 1.25 * box.em, 3 * box.em);
  return {
    top,
    rowHeight,
    left: nameWidth(trace, box),
    height: Math.max(box.height, top + trace.n * rowHeight),
  };
}

/** `columns` holds {name, help, most, levels(agent)}; each level is {size, text}. The last is drawn, all are written. */
function bars(trace, { t, isPending }, box, columns, sittingOut) {
  const { top, rowHeight, left, height } = rowsOf(trace, box);
  const { em } = box;
  const width = (box.width - left) / columns.length;
  const isRoomy = rowHeight >= 2 * em;
  const headings = columns.map(({ name, help = "" }, c) =>
    s(
      "g",
      {},
      s("title", {}, help),
      svgText(left + c * width, top / 2, [
        s("tspan", { class: "fv-strong" }, name),
        s(
          "tspan",
          { class: "fv-muted fv-small", dx: 5 },
          shorten(
            help.split(/[.:]/)[0].toLowerCase(),
            Math.floor(width / (0.4 * em) - 1.4 * name.length - 1),
          ),
        ),
      ]),
    ),
  );
  const rows = trace.agents.map((agent, i) => {
    const middle = top + (i + 0.5) * rowHeight;
    const cells = columns.map(({ key, most, levels }, c) => {
      // While a good waits, how the counters got here would only mislead.
      const story = levels(i)
        .slice(isPending ? -1 : 0)
        .filter((level, k, all) => !k || level.text !== all[k - 1].text);
      const x = left + c * width;
      const room = isRoomy ? width - em : Math.max(em, width - 6.6 * em);
      const bar = (level) => ({
        x,
        y: isRoomy ? middle + 0.3 * em : middle - 0.25 * em,
        width: (room * Math.max(0, level.size)) / most,
        height: 0.5 * em,
        rx: 2,
      });
      return [
        s("rect", { ...bar({ size: most }), class: "fv-low" }),
        s("rect", { ...bar(story.at(-1)), fill: agent.colour }),
        s("rect", { ...bar(story[0]), class: "fv-before" }),
        s(
          "text",
          {
            x: isRoomy ? x : x + room + 4,
            y: isRoomy ? middle - 0.4 * em : middle,
            dy: "0.35em",
            class: isRoomy ? null : "fv-small",
          },
          s(
            "tspan",
            { class: "fv-muted" },
            story
              .slice(0, -1)
              .map((level) => `${level.text} → `)
              .join(""),
          ),
          s(
            "tspan",
            { class: "fv-strong", "data-counter": key, "data-agent": i },
            story.at(-1).text,
          ),
        ),
      ];
    });
    const isRecipient = t > 0 && !isPending && trace.recipients[t - 1] === i;
    return [
      s("rect", {
        x: 0,
        y: middle - rowHeight / 2,
        width: box.width,
        height: rowHeight,
        rx: 6,
        class: isRecipient ? "fv-now" : "fv-blank",
      }),
      s(
        "g",
        { class: sittingOut.includes(i) ? "fv-out" : null },
        nameLabel(agent, middle, left, em),
        cells,
      ),
    ];
  });
  const label = columns
    .map(
      ({ name, levels }) =>
        `${name}: ${trace.agents.map((agent, i) => `${agent.name} ${levels(i).at(-1).text}`).join(", ")}`,
    )
    .join(". ");
  return {
    shapes: [headings, rows],
    height,
    label,
    reveal: t ? top + trace.recipients[t - 1] * rowHeight : 0,
  };
}

function block(trace, { t, isQuiz }, box, [first, owners, order]) {
  const { top, rowHeight, left: names, height } = rowsOf(trace, box);
  const { em } = box;
  const { weights } = trace.panels;
  const left = names + (weights.length ? 1.5 * em : 0);
  const width = Math.min(5 * em, (box.width - left - 2) / owners.length);
  const size = Math.min(0.9 * em, rowHeight * 0.6, width / 3.3);
  const headings = owners.map(
    (_, k) =>
      width > 1.6 * em &&
      svgText(left + (k + 0.5) * width, top / 2, width > 4 * em ? `good ${first + k}` : first + k, {
        class: `fv-value fv-small ${first + k === t ? "fv-strong" : "fv-muted"}`,
      }),
  );
  const rows = order.map((i, place) => {
    const y = top + place * rowHeight;
    const cells = owners.map((owner, k) => {
      const good = first - 1 + k;
      const isHigh = trace.isHigh(i, good);
      const text = weights.length ? weights[place][+isHigh] : isHigh ? "high" : "low";
      const ring = owner === i && (good < t ? "fv-given" : !isQuiz && "fv-promised");
      return valueCell(trace.agents[i], {
        x: left + k * width,
        y,
        width,
        height: rowHeight,
        text: size >= 8 && text,
        isHigh,
        ring,
        size,
      });
    });
    return [
      weights.length > 0 &&
        svgText(0, y + rowHeight / 2, `${place + 1}.`, { class: "fv-muted fv-small" }),
      nameLabel(trace.agents[i], y + rowHeight / 2, names, em, {
        transform: `translate(${left - names})`,
      }),
      cells,
    ];
  });
  const now = s("rect", {
    x: left + (t - first) * width,
    y: 0,
    width,
    height: top + trace.n * rowHeight,
    rx: 6,
    class: "fv-now",
  });
  const label = `Order: ${order.map((i) => trace.agents[i].name).join(", ")}`;
  return {
    shapes: [now, headings, rows],
    height,
    label,
    reveal: top + order.indexOf(trace.recipients[t - 1]) * rowHeight,
  };
}

export function stateView({ trace }) {
  const { counters, summary } = trace.algorithm;
  const names = Object.keys(counters);
  const most = Object.fromEntries(
    names.map((name) => [
      name,
      trace.states.reduce((top, state) => Math.max(top, ...state[name]), 1),
    ]),
  );
  const hasBlocks = trace.panels.blocks.items.some(Boolean);
  const title = hasBlocks ? "The matching" : names.length ? "The counters" : "Value held";
  const help = hasBlocks
    ? "The goods decided together. A solid ring is a good given; a dashed ring is a promise."
    : names.map((name) => `${name}: ${counters[name]}`).join("\n") ||
      "What each bundle is worth to its owner.";

  return drawnView(title, help, (moment, box) => {
    const { t } = moment;
    const before = Math.max(0, t - 1);
    const note = t ? lookUp(trace.panels.captions, t - 1) : summary;
    const matched = t && lookUp(trace.panels.blocks, t - 1);
    if (matched) return { ...block(trace, moment, box, matched), note };
    const compared = (t && trace.panels.compared[t - 1]) || {};
    const columns = names.map((name) => ({
      key: name,
      name,
      help: counters[name],
      most: most[name],
      levels: (i) =>
        [
          trace.states[before][name][i],
          compared[name]?.[i] ?? trace.states[t][name][i],
          trace.states[t][name][i],
        ].map((size) => ({ size, text: String(size) })),
    }));
    const worth = (i, step) => ({
      size: Number(trace.own[i][step]) / Number(trace.agents[i].scale),
      text: trace.text(i, trace.own[i][step], 12),
    });
    const held = {
      key: "value",
      name: "By the agent's own values",
      most: Math.max(...range(trace.n).map((i) => worth(i, trace.m).size)) || 1,
      levels: (i) => [worth(i, before), worth(i, t)],
    };
    return {
      ...bars(
        trace,
        moment,
        box,
        columns.length ? columns : [held],
        t ? trace.panels.sittingOut[t - 1] : [],
      ),
      note,
    };
  });
}
