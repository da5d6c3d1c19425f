// Quiz, Present and its choice of panels.
import { button, h, popup } from "../shared/dom.js";
import { suitsContext, VIEWS } from "./panels.ts";
import type { Player } from "./player.ts";

/** Asks for full screen. Where that is refused, Present still fills the window. */
export function fillScreen(isOn: boolean) {
  if (isOn) document.documentElement.requestFullscreen?.().catch(() => {});
  else if (document.fullscreenElement) document.exitFullscreen().catch(() => {});
}

export function tools(player: Player) {
  const quiz = button("Quiz", () => player.toggleQuiz(), { title: "Guess who gets each good" });
  const present = button("Present", () => player.present(!player.view.present), {
    class: "fv-button fv-present",
    title: "Fill the screen, in large type",
  });
  const choose = () =>
    player.set({ presented: boxes.filter((box) => box.checked).map((box) => box.value) });
  const boxes = Object.keys(VIEWS)
    .filter((key) => suitsContext(key, player.contexts[0]))
    .map((key) => h("input", { type: "checkbox", value: key, onchange: choose }));
  const panels = popup(
    button("Panels", null),
    boxes.map((box) => h("label", { class: "fv-row" }, box, VIEWS[box.value].name)),
  );
  return {
    elements: [quiz, panels, present],
    draw() {
      const { view, showing, presented } = player;
      quiz.ariaPressed = String(Boolean(view.quiz));
      panels.hidden = !view.present || Boolean(showing.rival);
      const text = view.present ? "Exit" : "Present";
      if (present.textContent !== text) present.textContent = text;
      for (const box of boxes) box.checked = presented.includes(box.value);
    },
  };
}
