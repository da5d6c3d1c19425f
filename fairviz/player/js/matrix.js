// The stream: agents by goods, in a window that follows the current good.
import { clamp, range, s, shorten } from "./dom.js";
import { drawnView, nameLabel, nameWidth, svgText, valueCell } from "./drawing.js";

const LONGEST_VALUE = 7;

function visibleGoods(total, fit, current) {
  if (total <= fit) return range(total);
  // Jump by half a window at a time, so that columns mostly stay put.
  const stride = Math.max(1, Math.floor(fit / 2));
  const start = Math.floor((current - fit / 6) / stride) * stride;
  return range(fit, clamp(start, 0, total - fit));
}

function roundingNote(trace, good) {
  const rounded = range(trace.n).filter((i) => trace.agents[i].roundsTo);
  const parts = rounded.map((i) => {
    const { name, roundsTo } = trace.agents[i];
    const isHigh = trace.isHigh(i, good);
    return `${name} ${trace.text(i, trace.values[i][good])} → ${roundsTo[+isHigh]} (${isHigh ? "high" : "low"})`;
  });
  return parts.length ? `Good ${good + 1} rounded: ${parts.join(", ")}.` : "";
}

export function matrixView(player) {
  const { trace } = player;
  const total = trace.goods.length;
  const letters = Math.max(
    1,
    ...trace.values.map((row, i) =>
      [...new Set(row)]
        .slice(0, 200)
        .reduce((most, value) => Math.max(most, trace.text(i, value, LONGEST_VALUE).length), 1),
    ),
  );
  const help =
    "Each row is an agent and each column a good. A cell is that agent's value for that good.";

  let drawnColumns = new Map();

  return drawnView("The stream", help, ({ t, current, seenUntil, hidesFuture }, box) => {
    const { em } = box;
    const top = 1.5 * em;
    const rowHeight = clamp((box.height - top - 1) / trace.n, 1.25 * em, 3 * em);
    const showsRanges = rowHeight >= 2.1 * em && box.width > 34 * em;
    const rangeWidth =
      Math.max(...trace.agents.map((agent) => agent.range.length)) * 0.42 * em + 1.5 * em;
    const left = Math.max(
      nameWidth(trace, box),
      showsRanges ? Math.min(rangeWidth, box.width * 0.25) : 0,
    );
    const size = Math.min(em, rowHeight * 0.62);
    const narrowest = Math.max(
      1.85 * em,
      letters * 0.6 * size + 0.8 * em,
      String(total).length * 0.5 * em + 6,
    );
    const fit = Math.max(1, Math.floor((box.width - left) / narrowest));
    const goods = visibleGoods(total, fit, Math.max(0, current));
    const width = Math.min(
      Math.max(3.2 * em, narrowest),
      (box.width - left - 2) / Math.max(1, goods.length),
    );
    const height = top + trace.n * rowHeight;

    const earlier = drawnColumns;
    drawnColumns = new Map();
    const columns = goods.map((good, k) => {
      const x = left + k * width;
      const isVeiled = good >= seenUntil;
      const isPreview = good >= t && good !== current && !isVeiled;
      const key = [
        good,
        x,
        width,
        rowHeight,
        em,
        isVeiled,
        isPreview,
        good < t,
        good === current,
        hidesFuture,
      ].join();
      if (earlier.has(key)) return drawnColumns.set(key, earlier.get(key)).get(key);
      const frame = { x: x + 0.5, y: 0.5, width: width - 1, height: height - 1, rx: 6 };
      const cells = trace.agents.map((agent, i) =>
        valueCell(agent, {
          x,
          y: top + i * rowHeight,
          width,
          height: rowHeight,
          size,
          text: isVeiled && hidesFuture ? "" : trace.text(i, trace.values[i][good], LONGEST_VALUE),
          isHigh: !(isVeiled && hidesFuture) && trace.isHigh(i, good),
          ring: good < t && trace.recipients[good] === i && "fv-given",
        }),
      );
      const column = s(
        "g",
        {
          class: isVeiled ? "fv-column fv-veiled" : "fv-column",
          onclick: () => player.jump(good + 1),
        },
        s("title", {}, trace.goods[good]),
        s("rect", {
          ...frame,
          class: good === current ? "fv-now" : isPreview ? "fv-preview" : "fv-blank",
        }),
        svgText(
          x + width / 2,
          top / 2 + 1,
          good === current && good >= t ? `${good + 1}?` : good + 1,
          {
            class: good === current ? "fv-value fv-small fv-strong" : "fv-value fv-small fv-muted",
          },
        ),
        cells,
      );
      drawnColumns.set(key, column);
      return column;
    });
    const names = trace.agents.map((agent, i) => {
      const y = top + (i + 0.5) * rowHeight;
      return [
        nameLabel(agent, showsRanges ? y - 0.4 * em : y, left, em, {
          class: "fv-pick",
          onclick: () => player.focusOn(i),
        }),
        showsRanges &&
          svgText(
            1.1 * em,
            y + 0.6 * em,
            shorten(agent.range, Math.floor((left - em) / (0.4 * em))),
            { class: "fv-small fv-muted" },
          ),
      ];
    });

    const extent =
      goods.length < total ? ` Goods ${goods[0] + 1} to ${goods.at(-1) + 1} of ${total}.` : "";
    const legend = `Coloured: high for that agent. Ringed: who got it.${seenUntil > current + 1 ? " Dashed: seen in advance." : ""}${hidesFuture ? "" : " Faded: yet to come."}`;
    return {
      shapes: [columns, names],
      height: Math.max(height, box.height),
      reveal: t ? top + trace.recipients[t - 1] * rowHeight : 0,
      label: `The values of ${total} goods to ${trace.n} agents`,
      note: total
        ? ((current >= 0 && roundingNote(trace, current)) || legend) + extent
        : "No goods yet.",
    };
  });
}
