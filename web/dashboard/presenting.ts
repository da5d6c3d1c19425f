// Switches Present on and off for the whole page, so that games and lessons keep their controls.

import { fillScreen } from "../player/tools.ts";
import { store } from "../scene/sync.ts";
import { button } from "../shared/dom.js";

const SWITCHES: Record<string, string> = {
  explore: "present",
  play: "board.present",
  learn: "board.present",
};

const switchHere = () => SWITCHES[store.scene.page ?? "explore"] ?? "own.present";
export const isOn = () => Boolean(store.scene[switchHere()]);

export function present(wanted: boolean) {
  fillScreen(wanted);
  if (wanted !== isOn()) store.set({ [switchHere()]: wanted ? "1" : null });
}

store.subscribe(() => {
  const page = document.documentElement.classList;
  if (page.contains("fv-presenting-page") && !isOn()) fillScreen(false);
  page.toggle("fv-presenting-page", isOn());
});
addEventListener("fullscreenchange", () => document.fullscreenElement || present(false));
// A player hears this key too, but a screen of a lesson may have none.
addEventListener(
  "keydown",
  ({ key }) => {
    if (key === "Escape" && !document.querySelector(":popover-open, [role=listbox], [role=dialog]"))
      present(false);
  },
  { capture: true },
);

export function presentButton(signal: AbortSignal) {
  const control = button("", () => present(!isOn()), { title: "Fill the screen, in large type" });
  const draw = () => {
    const text = isOn() ? "Exit" : "Present";
    if (control.textContent !== text) control.textContent = text;
  };
  store.subscribe(draw, signal);
  draw();
  return control;
}
