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
      : h("span", {}, "That was the last good.");
  const { right, asked } = scoreOf(view.guesses);
  return [
    player.isAsking ? choices() : onward(),
    h("b", { class: "fv-score", "data-testid": "fairviz-score" }, `Score: ${right} of ${asked}`),
  ];
}
