// Draws the sixteen blocks of fairviz/lessons/blocks.py as buttons, beside the latest one's run.
import { button, h } from "../../shared/dom.js";
import type { Block } from "./types.ts";

/** @param play Shows a block's run in an element. */
export function blocksPart(blocks: Block[], play: (run: string, place: HTMLElement) => void) {
  const place = h("div", {}, h("p", { class: "fv fv-verdict" }, "Click a block to see its split."));
  const found = h("p", { role: "status" });
  const clicked = new Set<Block>();
  const signs = blocks.map(() => h("span"));
  const buttons = blocks.map((block, k) => {
    const [a, b, c, d] = block.letters;
    return button([signs[k], `${a} ${b}\n${c} ${d}`], () => choose(block));
  });

  function choose(latest?: Block) {
    if (latest) clicked.add(latest);
    for (const [k, block] of blocks.entries()) {
      buttons[k].ariaPressed = String(block === latest);
      signs[k].textContent = clicked.has(block) ? (block.isContested ? "⚔\ufe0e" : "✓") : "";
    }
    const count = [...clicked].filter(({ isContested }) => isContested).length;
    found.textContent = `Contested blocks found: ${count}. A tick marks one that splits with no envy.`;
    if (latest) play(latest.run, place);
  }

  choose();
  const table = h("div", { class: "fv" }, h("div", { class: "fv-block-table" }, buttons), found);
  return h("div", { class: "fv-blocks" }, table, place);
}
