// The stream: agents by goods, with who got each, and what a change or a second algorithm alters.
import { h, range } from "../../shared/dom.js";
import { onceForEach } from "../data/memo.ts";
import type { Trace } from "../data/trace.ts";
import type { Box, Moment, PanelContext, PanelView } from "../types.ts";
import { changesBar } from "../what_if/bar.ts";
import { listenToStream } from "../what_if/pointing.ts";
import { drawnView, fitted, nameLabel, svgText, valueCell } from "./drawing.ts";
import { gridOf, LONGEST_VALUE } from "./matrix_grid.ts";
import { followKeys } from "./matrix_keys.ts";
import { POINTERS_HEIGHT, pointerShapes } from "./matrix_pointers.ts";
import { AGENTS_THAT_FIT } from "./rows.ts";
import { remembered, shape } from "./shapes.ts";

export type Grid = ReturnType<typeof gridOf>;

const MOST_ROUNDINGS_TOLD = 4;
const MOST_COLUMNS_REMEMBERED = 1000;
const PENCIL = "M-5 5l.8-3.4 6-6 2.6 2.6-6 6z";

function roundingNote(trace: Trace, good: number, agents: number[]) {
  const parts = agents.flatMap((i) => {
    const { name, roundsTo } = trace.agents[i];
    const isHigh = trace.isHigh(i, good);
    const value = trace.text(i, trace.value(i, good), LONGEST_VALUE);
    return roundsTo ? [`${name} ${value} → ${roundsTo[+isHigh]} (${isHigh ? "high" : "low"})`] : [];
  });
  const isBrief = parts.length > 0 && parts.length <= MOST_ROUNDINGS_TOLD;
  return isBrief ? `Good ${good + 1} rounded: ${parts.join(", ")}.` : "";
}

/** Sums up all that decides how a column looks, apart from the run and the grid. */
function lookOf(
  { player, isRival }: PanelContext,
  { t, current, seenUntil, hidesFuture }: Moment,
  good: number,
) {
  const { whatIf, rival } = player.showing;
  const isVeiled = good >= seenUntil;
  const isKnown = good < t || !hidesFuture;
  const earlier = isKnown && !rival ? whatIf?.moved[good + 1] : undefined;
  return {
    isVeiled: isVeiled && !player.isAtDoor,
    isHidden: isVeiled && hidesFuture,
    isCurrent: good === current,
    isPreview: good >= t && good !== current && !isVeiled,
    isWaiting: good === current && good >= t,
    isGiven: good < t,
    earlier,
    differs: earlier !== undefined || (isKnown && player.differences.has(good + 1)),
    isOverridden: isKnown && !isRival && Boolean(whatIf?.overridden.includes(good + 1)),
    clicked: player.clickedCells(good),
  };
}

const knownContents = onceForEach((_: Trace) => new Map<string, string>());

/** Sums up what the run has in a column, so that one which a change left alone is not redrawn. */
function contentOf(trace: Trace, good: number, agents: number[]) {
  const [known, key] = [knownContents(trace), `${good} ${agents}`];
  if (known.size > MOST_COLUMNS_REMEMBERED) known.clear();
  if (!known.has(key)) {
    const cells = agents.map((i) => trace.text(i, trace.value(i, good)) + trace.isHigh(i, good));
    known.set(key, JSON.stringify([trace.goodName(good), trace.recipients[good], cells]));
  }
  return known.get(key);
}

function cellsOf(
  trace: Trace,
  { agents, top, rowHeight, width, size }: Grid,
  { good, x, look }: { good: number; x: number; look: ReturnType<typeof lookOf> },
) {
  return agents.map((i, row) => {
    const agent = trace.agents[i];
    const clicked = look.clicked[i];
    const isHigh = !look.isHidden && (clicked ?? trace.isHigh(i, good));
    const saved = trace.text(i, trace.value(i, good), LONGEST_VALUE);
    const shown = clicked === undefined ? saved : agent[clicked ? "high" : "low"];
    const isRecipient = trace.recipients[good] === i && (look.isGiven || look.differs);
    const isOverridden = isRecipient && look.isOverridden;
    const ring = isRecipient ? "fv-given" : look.earlier === i && "fv-had";
    const frame = { x, y: top + row * rowHeight, width, height: rowHeight };
    const text = look.isHidden ? "" : shown.slice(0, LONGEST_VALUE + 1);
    return shape(
      "g",
      {
        "data-testid": "fairviz-cell",
        "data-agent": i + 1,
        "data-good": good + 1,
        "data-high": look.isHidden ? null : String(isHigh),
      },
      valueCell(agent, frame, { text, isHigh, ring, size }),
      isOverridden &&
        shape("path", { d: `M${x + width - 12} ${frame.y}h12v12z`, class: "fv-overridden" }),
    );
  });
}

function columnOf(
  trace: Trace,
  grid: Grid,
  column: { good: number; x: number; look: ReturnType<typeof lookOf> },
  box: Box,
) {
  const { good, x, look } = column;
  const { width, top, agents, rowHeight, hasNames } = grid;
  const frame = { x: x + 0.5, y: 0.5, width: width - 1, rx: 6 };
  const weight = look.isCurrent || look.differs ? "fv-strong" : "fv-muted";
  const style = { class: `fv-value fv-small ${weight}` };
  const name = look.isHidden ? "" : fitted(trace.goodName(good), width - 4, 0.82 * box.em, box);
  const backdrop = look.isCurrent ? "fv-now" : look.isPreview ? "fv-preview" : "fv-blank";
  const hasTwoValues = !trace.agents.some(({ roundsTo }) => roundsTo);
  const veil = look.isVeiled && (hasTwoValues ? "fv-veiled fv-two-values" : "fv-veiled");
  return shape(
    "g",
    { class: look.differs ? "fv-column fv-differs" : "fv-column", "data-column": good + 1 },
    shape("title", {}, trace.goodName(good)),
    shape("rect", { ...frame, height: top + agents.length * rowHeight - 1, class: backdrop }),
    shape(
      "g",
      { class: "fv-heading", "data-heading": good + 1 },
      shape("rect", { ...frame, height: top - 2 }),
      look.differs &&
        shape("path", { d: `M${x + 4} ${top - 2}h${width - 8}`, class: "fv-underline" }),
      svgText(x + width / 2, 0.72 * box.em, `${good + 1}${look.isWaiting ? "?" : ""}`, style),
      hasNames && svgText(x + width / 2, 1.68 * box.em, name, style),
    ),
    shape("g", { class: veil }, cellsOf(trace, grid, column)),
  );
}

function namesOf(trace: Trace, grid: Grid, box: Box, isEditable: boolean) {
  const { agents, top, rowHeight, names, nameSize, showsRanges } = grid;
  const { em } = box;
  return agents.map((i, row) => {
    const [agent, y] = [trace.agents[i], top + (row + 0.5) * rowHeight];
    const place = { y: showsRanges ? y - 0.4 * em : y, width: names, size: nameSize };
    const values = fitted(agent.range, names - 1.3 * em, 0.78 * em, box);
    const pencil = {
      x: names - 0.2 * em,
      y: y - rowHeight / 2,
      width: 1.4 * em,
      height: rowHeight,
    };
    return shape(
      "g",
      { class: "fv-agent-row" },
      nameLabel(agent, place, box, { class: "fv-pick", "data-name": i }),
      shape(
        "g",
        { "data-values": isEditable ? i : null },
        showsRanges && svgText(1.15 * em, y + 0.6 * em, values, { class: "fv-small fv-muted" }),
        isEditable && [
          shape("title", {}, `Change ${agent.name}'s two values`),
          shape("rect", { ...pencil, class: "fv-blank" }),
          shape("path", {
            d: PENCIL,
            class: "fv-pencil",
            transform: `translate(${names + 0.5 * em} ${y}) scale(${em / 14})`,
          }),
        ],
      ),
    );
  });
}

function plusSign({ left, goods, width, top }: Grid, { em }: Box) {
  const x = left + goods.length * width;
  return shape(
    "g",
    { class: "fv-heading", "data-adds": true },
    shape("title", {}, "Add a good"),
    shape("rect", { x, y: 0.5, width: 1.45 * em, height: top - 2, rx: 6 }),
    svgText(x + 0.72 * em, top / 2 - 1, "+", { class: "fv-value fv-muted" }),
  );
}

function rowsMenu({ player, trace }: PanelContext) {
  const firsts = range(Math.ceil(trace.n / AGENTS_THAT_FIT)).map((k) => k * AGENTS_THAT_FIT);
  const choices = [null, ...firsts.map((first) => Math.min(first, trace.n - AGENTS_THAT_FIT))];
  const menu = h(
    "select",
    {
      class: "fv-select",
      "aria-label": "Agents shown",
      onchange: () => player.set({ rows: choices[menu.selectedIndex] }),
    },
    choices.map((first) =>
      h(
        "option",
        {},
        first === null ? "This good's agents" : `Agents ${first + 1} to ${first + AGENTS_THAT_FIT}`,
      ),
    ),
  );
  return { menu, choices };
}

function legendOf(
  { player, trace }: PanelContext,
  { current, seenUntil, hidesFuture }: Moment,
  isEditable: boolean,
) {
  if (player.showing.rival) return "Ringed: who got it. Underlined: the two algorithms differ.";
  if (player.isAtDoor) return "Each column is a good. Coloured: that person values it highly.";
  const parts = [
    "Coloured: high. Ringed: who got it.",
    seenUntil > current + 1 && "Dashed: seen in advance.",
    !hidesFuture && seenUntil < trace.total && "Faded: to come.",
    isEditable && !hidesFuture && "Click a cell to change it.",
  ];
  return parts.filter(Boolean).join(" ");
}

export function matrixView(context: PanelContext): PanelView {
  const { player } = context;
  const isEditable = Boolean(player.changes);
  const help = [
    "Each row is an agent and each column a good. A cell is that agent's value for that good. Tab to the grid, and the arrow keys move in it and Enter clicks.",
    isEditable &&
      "Click a cell to change it, a good's number to give it to someone else, move it or remove it, and the pencil beside a name to change that agent's two values.",
    isEditable &&
      "After a change, a good that changed hands is underlined, and a dotted ring shows who had it.",
  ];
  let shown = { agents: [0], goods: [0] };
  const rows = context.trace.n > AGENTS_THAT_FIT && !context.isRival ? rowsMenu(context) : null;
  const bar = context.isRival ? null : changesBar(player);

  const view = drawnView("The stream", help.filter(Boolean).join("\n"), (moment, box) => {
    const { trace } = context;
    const pointers = player.options.pointers ?? [];
    const height = box.height - (pointers.length ? POINTERS_HEIGHT * box.em : 0);
    const grid = gridOf(trace, moment, { ...box, height }, isEditable, pointers.length > 0);
    const { goods, left, width, agents } = grid;
    const isRounded = trace.agents.some(({ roundsTo }) => roundsTo);
    const frame = [agents, width, grid.rowHeight, grid.top, grid.size, box.em, isRounded].join();
    const columns = goods.map((good, k) => {
      const column = { good, x: left + k * width, look: lookOf(context, moment, good) };
      const look = `${frame} ${JSON.stringify(column)} ${contentOf(trace, good, agents)}`;
      return remembered(look, () => columnOf(trace, grid, column, box));
    });
    const naming = JSON.stringify([
      frame,
      box,
      grid.names,
      grid.showsRanges,
      agents.map((i) => trace.agents[i]),
    ]);
    shown = grid;
    if (rows) rows.menu.selectedIndex = Math.max(0, rows.choices.indexOf(moment.rows));
    view.caption.toggleAttribute("hidden", Boolean(bar?.draw(moment)));

    const last = goods.at(-1) ?? -1;
    const extent =
      goods.length < trace.total && `Goods ${goods[0] + 1} to ${last + 1} of ${trace.total}.`;
    const rounding = moment.current >= 0 && roundingNote(trace, moment.current, agents);
    const notes = [
      rounding,
      grid.note,
      !moment.isPresenting && extent,
      !trace.total && "No goods yet.",
    ];
    return {
      shapes: [
        columns,
        shape(
          "g",
          {},
          remembered(naming, () => namesOf(trace, grid, box, isEditable)),
        ),
        shape("g", {}, isEditable && last === trace.total - 1 && plusSign(grid, box)),
        pointerShapes(pointers, grid, moment.hidesFuture ? moment.seenUntil : trace.total, box),
      ],
      label: `The values of ${trace.total} goods to ${trace.n} agents`,
      legend: rounding || !trace.total ? "" : legendOf(context, moment, isEditable),
      note: notes.filter(Boolean).join(" "),
    };
  });
  if (bar) view.element.append(bar.element);
  view.element.classList.toggle("fv-editable", isEditable);
  listenToStream(context, view.picture);
  const keepingFocus = followKeys(context, view.picture);
  const draw: PanelView["draw"] = (moment, box) =>
    keepingFocus(() => {
      view.draw(moment, box);
      return shown;
    });
  return { ...view, draw, controls: rows?.menu, followsRuns: true };
}
