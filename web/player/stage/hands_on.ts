// A stage whose blocks are buttons: a student moves them into a split, or lifts one off a pile.
import { button, h, range, s } from "../../shared/dom.js";
import type { Box, Moment, PanelContext, PanelView } from "../types.ts";
import { fitted, setText, sizePicture, svgText } from "../views/drawing.ts";
import { shape, show } from "../views/shapes.ts";
import { movingBlocks, type PlacedBlock } from "./blocks.ts";
import { blockOf, type Pile, pilesOf, type Sight } from "./piles.ts";
import { floorOf, stacked } from "./placing.ts";
import { spokenPiles } from "./story.ts";

const SEPARATOR = "_";
const MOST_GOODS_TO_SPLIT = 20;
const HELP = "A block's height is its worth to the agent who looks. Each block is a button.";

/** Reads which pile each good is on. At first they are dealt out in turn. */
function homesIn(text: string | undefined, goods: number, piles: number) {
  const chosen = text?.split(SEPARATOR).map(Number);
  return range(goods).map((good) => (chosen ? chosen[good] || 0 : good) % piles);
}

function splitInto(sight: Sight, homes: number[]): Pile[] {
  return range(sight.trace.n).map((home) => {
    const goods = range(homes.length).filter((good) => homes[good] === home);
    const worth = goods.reduce(
      (sum, good) => sum + BigInt(sight.trace.value(sight.eyes, good)),
      0n,
    );
    const blocks = goods.map((good) => blockOf(sight, good));
    return { owner: null, worth, count: goods.length, blocks, lifted: [], rest: worth };
  });
}

const smallestOf = (piles: Pile[]) =>
  piles.reduce((least, pile) => (pile.worth < least.worth ? pile : least)).worth;

export function handsOnView(context: PanelContext): PanelView {
  const { player } = context;
  const { scene, part } = player.options;
  const isSplit = player.options.respond !== "block";
  const parameter = part ? "learn.split" : "split";
  const [blocks, labels, handles] = [movingBlocks(), s("g", {}), h("div", { class: "fv-handles" })];
  const picture = s("svg", { role: "img" }, blocks.element, labels);
  const canvas = h("div", { class: "fv-canvas" }, picture, handles);
  const [heading, story] = [h("span"), h("span", { role: "status" })];
  let smallest = "";
  const done = button("This is my best split", () => player.options.answer?.(smallest), {
    class: "fv-button fv-primary",
  });
  let drawn: { moment: Moment; box: Box; split?: string } | undefined;

  function handleFor(placed: PlacedBlock, sight: Sight, homes: number[]) {
    const { block, x, y, width, height } = placed;
    const good = block.good as number;
    const name = sight.trace.goodName(good);
    const move = () => {
      const moved = homes.with(good, (homes[good] + 1) % sight.trace.n);
      scene.set({ [parameter]: moved.join(SEPARATOR) });
    };
    const what = `${block.name || `good ${good + 1}`}, worth ${block.text}`;
    return shape("button", {
      key: good,
      type: "button",
      "aria-label": isSplit ? `Move ${what}, from pile ${homes[good] + 1}` : `Lift ${what}`,
      "data-good": good + 1,
      style: `left:${x}px;top:${y}px;width:${width}px;height:${Math.max(6, height)}px`,
      onClick: isSplit ? move : () => player.options.answer?.(name),
    });
  }

  function draw(moment: Moment, box: Box) {
    const [{ trace }, eyes] = [context, player.options.focus ?? 0];
    const t = isSplit ? Math.min(moment.t, MOST_GOODS_TO_SPLIT) : moment.t;
    const [sight, looker] = [{ trace, eyes, t }, trace.agents[eyes]];
    const homes = homesIn(scene.scene[parameter], t, trace.n);
    const piles = isSplit ? splitInto(sight, homes) : pilesOf(sight, "", trace.n);
    const floor = floorOf(trace.n, box, false, trace.n);
    const worths = piles.map(({ worth }) => Number(worth));
    // A split keeps its scale, unless a pile grows far beyond an equal part.
    const usual = isSplit ? (1.4 * worths.reduce((a, b) => a + b)) / trace.n : 0;
    const unit = floor.tallest / (Math.max(usual, ...worths) || 1);
    const stacks = piles.map((pile, k) =>
      stacked(pile, k, floor, { unit, em: box.em, latest: -1 }),
    );
    const placed = stacks.flatMap((stack) => stack.blocks);

    sizePicture(picture, box, spokenPiles(sight, piles));
    blocks.draw(placed, looker, box, drawn?.box === box ? placed[0] : null);
    const ground = `M${floor.left} ${floor.base + 0.5}h${floor.count * floor.column}`;
    const captions = piles.map(({ owner, worth }, k) => {
      const { middle, top } = stacks[k];
      const name = owner === null ? `Pile ${k + 1}` : trace.agents[owner].brief;
      return [
        svgText(middle, top - 0.7 * box.em, trace.text(eyes, worth, 9), {
          class: "fv-value fv-strong",
        }),
        svgText(middle, floor.base + box.em, fitted(name, floor.column, box.em, box), {
          class: "fv-value",
        }),
      ];
    });
    show(labels, shape("path", { d: ground, class: "fv-ground" }), captions);
    const movable = placed
      .filter(({ block: { good } }) => good !== undefined)
      .filter(({ block }) => isSplit || trace.recipients[block.good as number] !== eyes)
      .sort((first, second) => Number(first.block.good) - Number(second.block.good));
    show(
      handles,
      movable.map((each) => handleFor(each, sight, homes)),
    );

    smallest = trace.text(eyes, smallestOf(piles));
    const [lower, upper] = trace.share(eyes, t);
    const canAnswer = player.options.respond === "split";
    const share =
      smallestOf(piles) === upper
        ? " You have reached the maximin share."
        : ` The share is ${lower === upper ? "" : "at least "}${trace.text(eyes, lower)}.`;
    const ofSplit = `Click a block to move it on. Your smallest pile is worth ${smallest}.`;
    const tellsShare = !canAnswer && !player.hides("share");
    setText(heading, `As ${looker.brief} sees it`);
    setText(story, isSplit ? ofSplit + (tellsShare ? share : "") : "Click a block to lift it off.");
    done.hidden = !canAnswer;
    drawn = { moment, box, split: scene.scene[parameter] };
  }

  const life = new AbortController();
  scene.subscribe(() => {
    if (drawn && drawn.split !== scene.scene[parameter]) draw(drawn.moment, drawn.box);
  }, life.signal);
  const foot = h("p", { class: "fv-row fv-hands-on-story" }, story, done);
  return {
    title: "The piles",
    heading,
    help: HELP,
    element: h(
      "div",
      { class: "fv-view fv-stage", "data-testid": "fairviz-hands-on" },
      canvas,
      foot,
    ),
    canvas,
    picture,
    draw,
    dispose: () => life.abort(),
  };
}
