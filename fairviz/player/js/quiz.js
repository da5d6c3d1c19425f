// Quiz mode: the next good is shown, and its recipient must be guessed before it is told.
import { button, h } from "./dom.js";
import { agentChip } from "./drawing.js";
import { latestGuess, scoreOf, withGuess } from "./guesses.js";

/** @import { Player } from "./player.js" */

/**
 * What to say before the explanation of step `t`.
 * @param {Player} player
 * @param {number} t
 */
export function quizVerdict({ trace, view }, t) {
  const guess = view.quiz && latestGuess(view.guesses);
  if (!guess || guess.good !== t || guess.agent >= trace.n) return null;
  const isRight = guess.agent === trace.recipients[t - 1];
  return h(
    "b",
    { class: isRight ? "fv-right" : "fv-wrong" },
    isRight ? "✓ Right. " : `✗ Not ${trace.agents[guess.agent].name}. `,
  );
}

/** @param {Player} player */
export function quizControls(player) {
  const { trace, view, step } = player;
  /** @param {() => void} action The bar is drawn anew, so the focus must be put back in it. */
  const keepingFocus = (action) => () => {
    action();
    player.quizBar.querySelector("button")?.focus({ preventScroll: true });
  };
  /** @param {number} agent */
  const guess = (agent) =>
    player.set({ step: step + 1, quiz: "told", guesses: withGuess(view.guesses, step + 1, agent) });
  const choices = () =>
    trace.agents.map((agent, i) =>
      button(
        agentChip(agent),
        keepingFocus(() => guess(i)),
      ),
    );
  const onward = () =>
    step < player.last
      ? button(
          "Next question",
          keepingFocus(() => player.next()),
        )
      : h("span", {}, "That was the last good.");
  const { right, asked } = scoreOf(view.guesses, trace.recipients);
  return [
    player.isAsking ? choices() : onward(),
    h("b", { class: "fv-score", "data-testid": "fairviz-score" }, `Score: ${right} of ${asked}`),
  ];
}
