// What the list of lessons shows of the visitor's progress.
import { button, h, popup, setChildren } from "../../../player/js/dom.js";
import { diary, store } from "../scene/keeper.js";

/** @import { Screen } from "./diary.js" */

/**
 * Drawn again only when what it shows has changed, so that its buttons keep the focus.
 * @template State
 * @param {string} name
 * @param {() => State} look
 * @param {(state: State) => import("../../../player/js/dom.js").Child} draw
 * @param {AbortSignal} signal
 */
function following(name, look, draw, signal) {
  const root = h("div", { class: `fv fv-control ${name}` });
  let shown = "";
  const follow = () => {
    const state = look();
    if (JSON.stringify(state) !== shown) setChildren(root, draw(state));
    shown = JSON.stringify(state);
  };
  diary.subscribe(follow, signal);
  follow();
  return root;
}

/**
 * @param {{lesson: string, title: string, screens: Screen[]}} data
 * @param {(screen: string) => void} open
 * @param {AbortSignal} signal
 */
export function lessonStanding({ lesson, title, screens }, open, signal) {
  /** @param {ReturnType<typeof diary.standing>} standing */
  function draw({ isBegun, done, answered, right, next }) {
    if (!isBegun) return null;
    const count = next ? `${done.filter(Boolean).length} of ${done.length} done` : "All done";
    const marks = done.map((isDone) => h("i", { class: isDone && "fv-done" }));
    return [
      h(
        "div",
        { "data-testid": `fairviz-standing-${lesson}` },
        h("div", { class: "fv-screens", "aria-hidden": "true" }, marks),
        h("b", {}, count),
        answered > 0 && h("span", { class: "fv-muted" }, ` · Score: ${right} of ${answered}`),
      ),
      next && button("Carry on", () => open(next), { "aria-label": `Carry on with ${title}` }),
    ];
  }
  return following("fv-standing", () => diary.standing(lesson, screens), draw, signal);
}

function forget() {
  diary.forget();
  // The screens would otherwise open with their old guesses, and score them again.
  store.set({ "own.answers": null });
  store.post();
}

/** @param {AbortSignal} signal */
export function forgetting(signal) {
  /** @param {{isEmpty: boolean, isDurable: boolean}} state */
  function draw({ isEmpty, isDurable }) {
    if (isEmpty) return null;
    const warning =
      "This browser stores nothing, so your progress lasts until you close or reload.";
    const what = "What you have done, and your scores, are kept only in this browser.";
    return [
      !isDurable && h("span", { class: "fv-muted" }, warning),
      popup(
        button("Forget my progress", null),
        h("div", { class: "fv-menu" }, h("p", {}, what), button("Forget it all", forget)),
      ),
    ];
  }
  const look = () => ({ isEmpty: diary.isEmpty, isDurable: diary.isDurable });
  return following("fv-row fv-forgetting", look, draw, signal);
}
