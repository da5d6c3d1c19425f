// Under the stream, in place of its caption: what the last change did, and the way back.
import { button, h } from "../../shared/dom.js";
import type { Player } from "../player.ts";
import { keepingHeight } from "../sizing.ts";
import type { Moment } from "../types.ts";

export function changesBar(player: Player) {
  const { changes } = player;
  const words = h("p", { role: "status" });
  const first = button("Show me", () => player.jump(player.showing.whatIf?.first ?? player.step), {
    title: "Go to the first decision that differs",
  });
  const undo = button("Undo", () => changes?.undo());
  const redo = button("Redo", () => changes?.redo());
  const reset = button("Undo all", () => changes?.undo(Infinity));
  const element = keepingHeight(
    h(
      "div",
      { class: "fv-changes", "data-testid": "fairviz-changes", hidden: true },
      words,
      h("div", { class: "fv-row" }, first, changes && [undo, redo, reset]),
    ),
  );
  return {
    element,
    /** Draws the bar, and tells whether it has anything to show. */
    draw({ isQuiz }: Moment): boolean {
      const { whatIf } = player.showing;
      const made = changes?.list.length ?? whatIf?.changes ?? 0;
      element.toggleAttribute("hidden", !(made || changes?.canRedo || changes?.problem));
      if (element.hidden) return false;
      // What was changed may be the very answer to a quiz.
      const effect = isQuiz
        ? "You have changed this run."
        : `${whatIf?.description} ${whatIf?.summary}`;
      const text = changes?.problem || (made ? effect : "Your changes are undone.");
      if (words.textContent !== text) words.textContent = text;
      words.className = changes?.problem ? "fv-wrong" : "";
      first.hidden = isQuiz || !whatIf?.first;
      undo.disabled = !made;
      redo.hidden = !changes?.canRedo;
      reset.hidden = made < 2;
      return true;
    },
  };
}
