// Quiz, Share, Present and its choice of panels.
import { button, h, popup } from "../shared/dom.js";
import { shareMenu } from "./menus.ts";
import { suitsContext, VIEWS } from "./panels.ts";
import type { Player } from "./player.ts";
import { setProperties } from "./views/drawing.ts";

/** Asks for full screen. Where that is refused, Present still fills the window. */
export function fillScreen(isOn: boolean) {
  if (isOn) document.documentElement.requestFullscreen?.().catch(() => {});
  else if (document.fullscreenElement) document.exitFullscreen().catch(() => {});
}

export function tools(player: Player) {
  const [quiz, quizInMenu] = [0, 1].map(() =>
    button("Quiz", () => player.toggleQuiz(), { title: "Guess who gets each good" }),
  );
  const { teachMenu } = player.options;
  teachMenu?.prepend(quizInMenu);
  const present = button("Present", () => player.present(!player.view.present), {
    class: "fv-button fv-present",
    title: "Fill the screen, in large type",
  });
  const choose = () =>
    player.set({ presented: boxes.filter((box) => box.checked).map((box) => box.value) });
  const boxes = Object.keys(VIEWS)
    .filter((key) => !VIEWS[key].isForLessons && suitsContext(key, player.contexts[0]))
    .map((key) => h("input", { type: "checkbox", value: key, onchange: choose }));
  const panels = popup(
    button("Panels", null),
    boxes.map((box) => h("label", { class: "fv-row" }, box, VIEWS[box.value].name)),
  );
  return {
    elements: [quiz, panels, present, shareMenu(player)],
    dispose: () => quizInMenu.remove(),
    draw() {
      const { view, showing, presented } = player;
      setProperties(quiz, { ariaPressed: String(Boolean(view.quiz)) });
      // Present hides the page's menu, and a quiz that is on needs its way out in view.
      quiz.toggleAttribute("hidden", Boolean(teachMenu) && !view.present && !view.quiz);
      quizInMenu.toggleAttribute("hidden", !quiz.hidden);
      panels.toggleAttribute("hidden", !view.present || Boolean(showing.rival));
      const text = view.present ? "Exit" : "Present";
      if (present.textContent !== text) present.textContent = text;
      for (const box of boxes) setProperties(box, { checked: presented.includes(box.value) });
    },
  };
}
