// Quiz mode: the next good is shown, and its recipient must be guessed before it is told.
import { button, h } from "../shared/dom.js";
import { latestGuess, SPLIT, scoreOf } from "./guesses.ts";
import type { Player } from "./player.ts";
import { agentChip } from "./views/drawing.ts";
import { shape } from "./views/shapes.ts";

/** Says whether the guess was right, before the explanation of step `t`. */
export function quizVerdict({ trace, view }: Player, t: number) {
  const guess = view.quiz ? latestGuess(view.guesses, t, trace) : null;
  if (guess === SPLIT) return shape("b", {}, "The vote was tied, so no point. ");
  if (guess === null || guess >= trace.n) return null;
  const isRight = guess === trace.recipients[t - 1];
  return shape(
    "b",
    { class: isRight ? "fv-right" : "fv-wrong" },
    isRight ? "✓ Right. " : `✗ Not ${trace.agents[guess].name}. `,
  );
}

function optionSwitches(player: Player) {
  const { hasBlocks, algorithm } = player.trace;
  const hasCounters = hasBlocks || Object.keys(algorithm.counters).length > 0;
  const option = (field: "blind" | "contested", label: string, title: string) => {
    function onchange() {
      player.set({ [field]: !player.view[field] });
      player.quizBar.querySelector<HTMLElement>(`[name=${field}]`)?.focus({ preventScroll: true });
    }
    const box = h("input", {
      type: "checkbox",
      name: field,
      checked: player.view[field],
      onchange,
    });
    return h("label", { class: "fv-row", title }, box, label);
  };
  return h(
    "span",
    { class: "fv-row fv-quiz-options" },
    hasCounters && option("blind", "Hide counters", "They show again with each answer"),
    option("contested", "Only contested", "Skip a good unless two active agents find it high"),
  );
}

export function quizControls(player: Player) {
  const { trace, view, step } = player;
  /** Wraps an action that draws the bar anew, and puts the focus back in it. */
  const keepingFocus = (action: () => void) => () => {
    action();
    player.quizBar.querySelector("button")?.focus({ preventScroll: true });
  };
  const choices = () =>
    trace.agents.map((agent, i) =>
      button(
        agentChip(agent),
        keepingFocus(() => player.reveal(i)),
      ),
    );
  const onward = () =>
    step < player.last
      ? button(
          "Next question",
          keepingFocus(() => player.next()),
        )
      : h("span", {}, view.contested ? "No contested good is left." : "That was the last good.");
  const { right, asked } = scoreOf(view.guesses);
  return [
    player.isAsking ? choices() : onward(),
    player.options.tools && optionSwitches(player),
    h("b", { class: "fv-score", "data-testid": "fairviz-score" }, `Score: ${right} of ${asked}`),
  ];
}
