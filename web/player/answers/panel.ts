// A panel of switches in which an answer is put together, and then sent to be marked.
import { h } from "../../shared/dom.js";
import type { PanelContext, PanelView } from "../types.ts";
import { type Shapes, shape, show } from "../views/shapes.ts";

const SEPARATOR = "_";

/** The switches, by number. They are kept in the scene, and so outlive a reload. */
export interface Switches {
  isOn(place: number): boolean;
  /** Describes a switch's button. A click also turns off the one at `rival`. */
  button(place: number, attributes: object, label: Shapes, rival?: number): Shapes;
}

/** `describe` gives the panel's contents, and its answer, or null while that is not complete. */
export function answerPanel(
  { player }: PanelContext,
  title: string,
  help: string,
  describe: (switches: Switches) => { shapes: Shapes; answer: string | null },
): PanelView {
  const { scene, part } = player.options;
  const parameter = part ? "learn.switches" : "switches";
  const element = h("div", { class: "fv-view fv-answer", "data-testid": "fairviz-answer" });

  function draw() {
    const on = (scene.scene[parameter] ?? "").split(SEPARATOR).filter(Boolean).map(Number);
    const isOn = (place: number) => on.includes(place);
    function flip(place: number, rival?: number) {
      const others = on.filter((each) => each !== place && each !== rival);
      const after = isOn(place) ? others : [...others, place];
      scene.set({ [parameter]: after.join(SEPARATOR) || null });
    }
    const button: Switches["button"] = (place, attributes, label, rival) => {
      const state = { "aria-pressed": String(isOn(place)), onClick: () => flip(place, rival) };
      return shape(
        "button",
        { type: "button", class: "fv-button", ...state, ...attributes },
        label,
      );
    };
    const { shapes, answer } = describe({ isOn, button });
    const check = {
      type: "button",
      class: "fv-button fv-primary",
      disabled: answer === null,
      onClick: () => answer !== null && player.options.answer?.(answer),
    };
    show(element, shapes, shape("button", check, "Check"));
  }

  const life = new AbortController();
  scene.subscribe(draw, life.signal);
  return { title, help, element, draw, dispose: () => life.abort() };
}
