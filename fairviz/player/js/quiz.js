// Quiz mode: the next good is shown, and its recipient must be guessed before it is told.
import { button, h } from "./dom.js";
import { agentChip } from "./drawing.js";

export class Quiz {
  constructor(player) {
    this.player = player;
    this.isAsking = player.step < player.last;
    this.firstGuesses = new Map();
    this.latest = null;
  }

  guess(agent) {
    const good = this.player.step;
    if (!this.firstGuesses.has(good)) this.firstGuesses.set(good, agent);
    this.latest = { good, agent };
    this.player.jump(good + 1);
    this.player.root.querySelector(".fv-quiz button")?.focus({ preventScroll: true });
  }

  /** What to say before the explanation of step `t`. */
  verdict(t) {
    const { trace } = this.player;
    if (this.latest?.good !== t - 1) return null;
    const isRight = this.latest.agent === trace.recipients[t - 1];
    return h(
      "b",
      { class: isRight ? "fv-right" : "fv-wrong" },
      isRight ? "✓ Right. " : `✗ Not ${trace.agents[this.latest.agent].name}. `,
    );
  }

  controls() {
    const { player } = this;
    const right = [...this.firstGuesses].filter(
      ([good, agent]) => player.trace.recipients[good] === agent,
    ).length;
    const guesses = () =>
      player.trace.agents.map((agent, i) => button(agentChip(agent), () => this.guess(i)));
    const onward = () => {
      player.next();
      player.root.querySelector(".fv-quiz button")?.focus({ preventScroll: true });
    };
    return [
      this.isAsking
        ? guesses()
        : player.step < player.last
          ? button("Next question", onward)
          : h("span", {}, "That was the last good."),
      h(
        "b",
        { class: "fv-score", "data-testid": "fairviz-score" },
        `Score: ${right} of ${this.firstGuesses.size}`,
      ),
    ];
  }
}
