// The sentence that goes with the step: one for each algorithm on show.
import { button, h } from "../shared/dom.js";
import type { Player } from "./player.ts";
import { quizVerdict } from "./quiz.ts";
import { keepingHeight } from "./sizing.ts";
import type { Moment, PanelContext } from "./types.ts";
import { shape, show } from "./views/shapes.ts";
import { openGood } from "./what_if/menus.ts";

function story({ player, trace, isRival }: PanelContext, { t, isPending, isQuiz }: Moment) {
  const { rival, whatIf } = player.showing;
  const title = rival && shape("span", { class: "fv-speaker" }, `${whatIf?.titles[+isRival]}. `);
  if (isPending) return [title, trace.announcement(t), " ", shape("b", {}, "Who gets this good?")];
  if (t) {
    const isUnexplained = ["reasons", ...Object.keys(trace.compared(t))].some((part) =>
      player.hides(part),
    );
    const reason = isUnexplained
      ? `It goes to ${trace.agents[trace.recipients[t - 1]].name}.`
      : [trace.reason(t), !isQuiz && trace.outlook(t)].filter(Boolean).join(" ");
    const opening = !rival && `${trace.announcement(t - 1)} `;
    return [title, !isRival && quizVerdict(player, t), opening, shape("b", {}, reason)];
  }
  if (rival) return [title, trace.algorithm.summary];
  if (player.slidePanels && trace.m) return [];
  const start = trace.m
    ? "Press → or the play button to bring in the first good."
    : "No good has been given yet.";
  return [player.options.intro, " ", shape("b", {}, start)];
}

export function narration(player: Player) {
  const lines = player.contexts.map(({ isRival }) =>
    h("p", {
      role: "status",
      "aria-live": "polite",
      "data-testid": isRival ? "fairviz-versus-narration" : "fairviz-narration",
    }),
  );
  const whatIf = button("What if…", () => openGood(player, whatIf, player.step - 1), {
    class: "fv-link-button",
    title: "Give this good to someone else, or change it",
  });
  const boxes = lines.map((line, k) =>
    keepingHeight(h("div", { class: "fv-narration" }, line, !k && player.changes && whatIf)),
  );
  return {
    element: h("div", { class: "fv-narrations" }, boxes),
    draw(moment: Moment) {
      for (const [k, context] of player.contexts.entries()) show(lines[k], story(context, moment));
      whatIf.toggleAttribute("hidden", !moment.t || moment.isQuiz);
      for (const box of boxes)
        box.classList.toggle("fv-differs", !moment.isPending && player.differences.has(moment.t));
    },
  };
}
