// An algorithm's counters as numbers and bars, or the value held where it has none.
import { range } from "../../shared/dom.js";
import { onceForEach } from "../data/memo.ts";
import type { Trace } from "../data/trace.ts";
import type { Box, Moment } from "../types.ts";
import { fitted, nameLabel, nameWidth, svgText, textWidth } from "./drawing.ts";
import { rowsIn } from "./rows.ts";
import { remembered, shape } from "./shapes.ts";

export type Level = { size: number; text: string };

export interface Column {
  key: string;
  name: string;
  help: string;
  most: Level;
  level: (agent: number, t: number) => Level;
}

/** A counter is shown before the step, at the choice and after it. */
const MOST_LEVELS = 3;

const columnsOf = onceForEach((trace: Trace) => {
  const agents = range(trace.n);
  const whole = (size: number) => ({ size, text: String(size) });
  const counters: Column[] = Object.entries(trace.algorithm.counters).map(([name, help]) => {
    let most = 1;
    for (const agent of agents)
      most = Array.from(trace.counterSeries(name, agent)).reduce((a, b) => Math.max(a, b), most);
    const level = (i: number, t: number) => whole(trace.counter(name, i, t));
    return { key: name, name, help, most: whole(most), level };
  });
  const level: Column["level"] = (agent, t) => ({
    size: Number(trace.held(agent, t)) / Number(trace.agents[agent].scale),
    text: trace.text(agent, trace.held(agent, t), 12),
  });
  const [most] = agents.map((agent) => level(agent, trace.m)).sort((a, b) => b.size - a.size);
  const held = { key: "value", name: "By the agent's own values", help: "", most, level };
  return { counters, held };
});

/** Lists a counter before the step, at the choice and after it, without repeats. */
function storyOf(trace: Trace, { t, isPending }: Moment, { key, level }: Column, agent: number) {
  const now = level(agent, t);
  // While a good waits, how the counters got here would only mislead.
  if (!t || isPending) return { levels: [now], deciding: now };
  const compared = trace.compared(t)[key]?.[agent];
  const then = compared === undefined ? now : { size: compared, text: String(compared) };
  const levels = [level(agent, t - 1), then, now].filter(
    (each, k, all) => each.text !== all[k + 1]?.text,
  );
  return { levels, deciding: levels.findLast((each) => each.text === then.text) ?? now };
}

function heading({ name, help }: Column, x: number, width: number, box: Box) {
  const title = fitted(name, width - 4, box.em, box);
  const [meaning, space] = [
    help.split(/[.:]/)[0].toLowerCase(),
    width - textWidth(title, box.em, box),
  ];
  const fits = textWidth(meaning, 0.76 * box.em, box) < space - 8;
  return shape(
    "g",
    {},
    shape("title", {}, help),
    svgText(x, 0.75 * box.em, [
      shape("tspan", { class: "fv-strong" }, title),
      fits && shape("tspan", { class: "fv-muted fv-small", dx: 5 }, meaning),
    ]),
  );
}

export function paintCounters(trace: Trace, moment: Moment, box: Box, hidden: string[]) {
  const { t, isPending } = moment;
  const { counters, held } = columnsOf(trace);
  const shown = counters.filter(({ key }) => !hidden.includes(key));
  const [columns, top] = [shown.length ? shown : [held], 1.5 * box.em];
  const { agents, rowHeight, size: tallest, note } = rowsIn(trace, moment, box, top);
  const nameSize = Math.min(tallest, 1.2 * box.em);
  const left = nameWidth(trace.agents, nameSize, box);
  const width = (box.width - left) / columns.length;
  const isRoomy = rowHeight >= 2 * box.em;
  const [sittingOut, deciders] = [trace.sittingOut(t), Object.keys(t ? trace.compared(t) : {})];

  type Story = ReturnType<typeof storyOf>;
  function cell(column: Column, agent: number, x: number, middle: number, story: Story) {
    const { levels, deciding } = story;
    const { text: longest } = column.most;
    const two = textWidth(`${longest} → ${longest}`, 1, box);
    const three = two + 0.75 * textWidth(`${longest} → `, 1, box);
    const size = Math.min(tallest, (width - 8) / two);
    const hasRoomForThree = three * size < (isRoomy ? width - 8 : 0.7 * width);
    const decides = !isPending && deciders.includes(column.key);
    const shown = levels.slice(hasRoomForThree ? 0 : -2);
    // The latest level always has the last place, so that a step changes texts and adds no element.
    const parts = range(MOST_LEVELS, shown.length - MOST_LEVELS).map((k) => {
      const level: Level | undefined = shown[k];
      const isBefore = k < shown.indexOf(deciding);
      const isStrong = level === deciding && (decides || isPending || !deciders.length);
      const ending = k === shown.length - 1 && { "data-counter": column.key, "data-agent": agent };
      const look = isBefore ? "fv-earlier fv-muted" : isStrong && "fv-strong";
      const style = { class: look, "data-deciding": (decides && level === deciding) || null };
      const arrow = shape("tspan", { class: isBefore ? look : "fv-muted" }, level ? " → " : "");
      return [shape("tspan", { ...style, ...ending }, level?.text ?? ""), !ending && arrow];
    });
    const start = isRoomy ? 0 : (hasRoomForThree ? three : two) * size + 4;
    const thickness = Math.min(0.14 * rowHeight + 2, 0.5 * box.em);
    const bar = (level: Level) => ({
      x: x + start,
      y: isRoomy ? middle + rowHeight / 2 - thickness - 4 : middle - thickness / 2,
      width: (Math.max(0, width - start - 10) * Math.max(0, level.size)) / (column.most.size || 1),
      height: thickness,
      rx: 2,
    });
    return [
      shape("rect", { ...bar(column.most), class: "fv-low" }),
      shape("rect", { ...bar(levels[levels.length - 1]), fill: trace.agents[agent].colour }),
      svgText(x, isRoomy ? middle - thickness / 2 - 1.5 : middle, parts, {
        style: `font-size:${size}px`,
      }),
    ];
  }

  const frame = JSON.stringify([box, rowHeight, nameSize, left]);
  const rows = agents.map((agent, row) => {
    const middle = top + (row + 0.5) * rowHeight;
    const isRecipient = t > 0 && !isPending && trace.recipients[t - 1] === agent;
    const looks = [isRecipient && "fv-winner", sittingOut.includes(agent) && "fv-out"];
    const band = { x: 0, y: middle - rowHeight / 2, width: box.width, height: rowHeight, rx: 6 };
    return shape(
      "g",
      { class: looks.filter(Boolean).join(" "), "data-row": agent },
      isRecipient && shape("rect", { ...band, class: "fv-now" }),
      remembered(`${frame} ${agent} ${trace.agents[agent].range}`, () =>
        nameLabel(trace.agents[agent], { y: middle, width: left, size: nameSize }, box),
      ),
      columns.map((column, c) => {
        const story = storyOf(trace, moment, column, agent);
        const look = JSON.stringify([story, column.key, column.most, deciders, isPending]);
        return remembered(`${frame} ${agent} ${width} ${look}`, () =>
          cell(column, agent, left + c * width, middle, story),
        );
      }),
    );
  });
  const headings = () => columns.map((column, c) => heading(column, left + c * width, width, box));
  const spoken = ({ name, level }: Column) =>
    `${name}: ${agents.map((i) => `${trace.agents[i].name} ${level(i, t).text}`).join(", ")}`;
  return {
    shapes: [remembered(frame + columns.map(({ key }) => key), headings), rows],
    label: columns.map(spoken).join(". "),
    note,
  };
}
