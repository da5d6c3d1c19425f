// The stage: the bundles as piles in one agent's eyes, and what a measure does to their blocks.
import { button, h, s } from "../../shared/dom.js";
import { keepingHeight } from "../sizing.ts";
import type { Box, Moment, PanelContext, PanelView } from "../types.ts";
import { fitted, setProperties, setText, sizePicture, svgText } from "../views/drawing.ts";
import { shape, show } from "../views/shapes.ts";
import { arrivals } from "./arrivals.ts";
import { movingBlocks } from "./blocks.ts";
import { stageColumns } from "./columns.ts";
import { bestNotHeld, levelsOf } from "./levels.ts";
import { blockOf, type Ghost, type Pile, pilesOf, type Sight, splitOf } from "./piles.ts";
import { type Floor, floorOf, levelShapes, stacked } from "./placing.ts";
import { fullHeightWorth } from "./scale.ts";
import { eyesOfTheWorstOff, spokenPiles, storyOf } from "./story.ts";

/** Fixes what a lesson's stage shows, whichever measure is chosen. "" is for no measure. */
export interface Preset {
  measure?: string;
  isSplit?: boolean;
}

/** Steps that come faster than this are not animated, since a motion would hold up the next. */
const MILLISECONDS_OF_A_PAUSE = 350;
const HELP = [
  "Each pile is what somebody has been given, as one agent sees it: a block's height is that agent's value for the good. Coloured blocks are high for that agent.",
  "The stage looks through the eyes of whoever is treated worst. Click a face to keep to that agent's eyes, and again to let go.",
  "The measure chosen under Fairness is drawn on the piles. With many agents, only those whom the agent envies most are shown.",
].join("\n");

/** Finds the dashed block on top of a pile: the good on offer, or the one that PROP1 lends. */
function ghostOn(
  { owner }: Pile,
  sight: Sight,
  measure: string,
  isOffered: boolean,
): Ghost | undefined {
  const { trace, eyes, t } = sight;
  const id = `ghost ${owner}`;
  if (isOffered && owner !== null)
    return { ...blockOf(sight, t), id, worth: BigInt(trace.value(eyes, t)) };
  if (measure !== "prop1" || owner !== eyes || !bestNotHeld(sight)) return undefined;
  const worth = bestNotHeld(sight);
  const text = `+${trace.text(eyes, worth, 7)}`;
  return { id, size: Number(worth), text, isHigh: false, worth };
}

/** Writes the worth over each pile, and under it what the columns' faces do not say. */
function captions(
  sight: Sight,
  piles: Pile[],
  tops: { middle: number; top: number; ghost?: Ghost }[],
  floor: Floor,
  box: Box,
) {
  const { trace, eyes } = sight;
  return piles.map(({ owner, worth, count }, k) => {
    const { middle, top, ghost } = tops[k];
    const isPoorest = k === piles.length - 1;
    const name = owner === null ? (isPoorest ? "smallest" : "") : trace.agents[owner].name;
    const letters = Math.max(4, Math.floor(floor.column / (0.62 * box.em)));
    const now = trace.text(eyes, worth, letters);
    const withGhost = ghost && `${now} → ${trace.text(eyes, worth + ghost.worth, letters)}`;
    const total = withGhost && withGhost.length <= letters + 1 ? withGhost : now;
    return shape(
      "g",
      {},
      count > 0 &&
        svgText(middle, top - 0.7 * box.em, total, { class: "fv-value fv-strong fv-halo" }),
      svgText(middle, floor.base + box.em, fitted(name, floor.column, 0.8 * box.em, box), {
        class: owner === null ? "fv-value fv-small" : "fv-value fv-small fv-only-saved",
      }),
    );
  });
}

function eyesMenu({ player, trace }: PanelContext) {
  const worstOff = h("option", { value: "" }, "Worst off");
  const menu = h(
    "select",
    {
      class: "fv-select",
      "aria-label": "Whose eyes",
      onchange: () => player.set({ focus: menu.value ? Number(menu.value) : null }),
    },
    trace.agents.map(({ name }, value) => h("option", { value }, name)),
  );
  function showEyes(eyes: number) {
    // Where the page has chosen an agent, letting go returns to that one, and not to the worst off.
    if ((player.options.focus ?? null) !== null) worstOff.remove();
    else if (!worstOff.parentNode) menu.prepend(worstOff);
    setProperties(menu, { value: player.hasChosenFocus ? String(eyes) : "" });
  }
  return { menu, showEyes };
}

export function stageView(context: PanelContext, preset: Preset = {}): PanelView {
  const { player } = context;
  const [blocks, columns] = [movingBlocks(), stageColumns(player, context.trace.agents)];
  const [behind, ahead] = [s("g", {}), s("g", {})];
  const picture = s("svg", { role: "img" }, behind, blocks.element, ahead);
  const canvas = h("div", { class: "fv-canvas" }, picture, columns.element);
  const queue = h("div", { class: "fv-arrivals" });
  const [verdict, why, heading] = [h("b"), h("span"), h("span")];
  const story = keepingHeight(h("p", { class: "fv-stage-story" }, verdict, " ", why));
  const { menu, showEyes } = eyesMenu(context);
  const isSplit = () => (player.view.stage || (preset.isSplit ? "split" : "")) === "split";
  const toggle = button("", () => player.set({ stage: isSplit() ? "piles" : "split" }), {
    class: "fv-link-button",
  });
  const element = h(
    "div",
    { class: "fv-view fv-stage", "data-testid": "fairviz-stage" },
    queue,
    canvas,
    columns.others,
    story,
  );
  let drawn: { t: number; box: Box; at: number } | undefined;

  function draw(moment: Moment, box: Box) {
    const [{ trace }, { t }] = [context, moment];
    const measure = preset.measure ?? player.measure;
    const { isAtDoor } = player;
    const usualEyes = isAtDoor ? 0 : eyesOfTheWorstOff(trace, measure, t);
    const eyes = player.hasChosenFocus ? player.focus : usualEyes;
    const [sight, looker] = [{ trace, eyes, t }, trace.agents[eyes]];
    const canSplit = measure === "mms" && t > 0;
    const canGive = moment.isPending && Boolean(player.give);
    const showsSplit = canSplit && isSplit();
    const levels = levelsOf(sight, measure, player.hides("terms"));
    const floor = floorOf(trace.n, box, Boolean(measure) && !isAtDoor);
    const piles = showsSplit ? splitOf(sight, floor.count) : pilesOf(sight, measure, floor.count);
    const ghosts = piles.map((pile) => ghostOn(pile, sight, measure, canGive || isAtDoor));
    const needed = piles.map(({ worth }, k) => Number(worth) + (ghosts[k]?.size ?? 0));
    const full = fullHeightWorth(sight, !(player.options.pending || canGive || isAtDoor));
    const headroom = canGive ? 2.4 * box.em : 0;
    const unit =
      Math.max(Math.min(box.em, floor.tallest), floor.tallest - headroom) /
      Math.max(full, ...needed, ...levels.map(({ most }) => most));
    const latest = moment.isPending ? -1 : t - 1;
    const stacks = piles.map((pile, k) =>
      stacked(pile, k, floor, { unit, em: box.em, latest, ghost: ghosts[k] }),
    );

    sizePicture(picture, box, spokenPiles(sight, piles));
    const ground = `M${floor.left} ${floor.base + 0.5}h${floor.count * floor.column}`;
    show(
      behind,
      shape("path", { d: ground, class: "fv-ground" }),
      levelShapes(levels, floor, unit, looker.colour, box),
    );
    const at = performance.now();
    const isHurried = drawn && drawn.t !== t && at - drawn.at < MILLISECONDS_OF_A_PAUSE;
    const isNear = drawn?.box === box && Math.abs(drawn.t - t) <= 1 && !isHurried;
    const entrance = { x: 0, y: -box.em, width: floor.blockWidth, height: box.em };
    blocks.draw(
      stacks.flatMap((stack) => stack.blocks),
      looker,
      box,
      isNear ? entrance : null,
    );
    show(ahead, captions(sight, piles, stacks, floor, box));
    columns.draw(sight, piles, floor, unit, canGive, box);
    show(
      queue,
      arrivals(trace, isAtDoor ? { current: 0, seenUntil: 1 } : moment, box),
      shape("span", { class: "fv-muted fv-heights" }, `All heights are ${looker.brief}'s values`),
    );
    drawn = { t, box, at: drawn?.t === t ? drawn.at : at };

    const told = storyOf(sight, measure, player.hides("terms"));
    const which = showsSplit ? "smallest " : "";
    const shown =
      piles.length < trace.n
        ? ` Shown: ${which && "the "}${piles.length} ${which}of ${trace.n} piles.`
        : "";
    const isExact = showsSplit && trace.share(eyes, t)[0] === trace.share(eyes, t)[1];
    const splitTitle = `${looker.brief}'s best split${isExact ? "" : " found"}`;
    setText(heading, showsSplit ? splitTitle : `As ${looker.brief} sees it`);
    setText(verdict, told.verdict.text);
    setText(why, told.why + shown);
    setText(toggle, showsSplit ? "Show the piles" : "Show the split");
    verdict.className = told.verdict.isUnfair ? "fv-wrong" : "";
    element.dataset.eyes = String(eyes + 1);
    toggle.toggleAttribute("hidden", !canSplit);
    menu.toggleAttribute("hidden", !showsSplit && piles.length === trace.n);
    showEyes(eyes);
  }

  const controls = h("div", { class: "fv-row fv-stage-controls" }, menu, toggle);
  return {
    title: "The piles",
    heading,
    help: HELP,
    element,
    canvas,
    picture,
    controls,
    draw,
    followsRuns: true,
  };
}
