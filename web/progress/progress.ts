// What the list of lessons shows of the visitor's progress.
import { button, h, popup, setChildren } from "../shared/dom.js";
import { emptyNote, storageNote } from "../saved/lasting.ts";
import { diary, store } from "../scene/sync.ts";
import { copyOf, resultsIn } from "./copy.ts";

/** @import { Screen } from "./progress_store.ts" */

/**
 * Drawn again only when what it shows has changed, so that its buttons keep the focus.
 * @template State
 * @param {string} classes
 * @param {() => State} look
 * @param {(state: State) => import("../shared/dom.js").Child} draw
 * @param {AbortSignal} signal
 */
function following(classes, look, draw, signal) {
  const root = h("div", { class: classes });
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
  return following(
    "fv fv-control fv-lesson-standing",
    () => diary.standing(lesson, screens),
    draw,
    signal,
  );
}

function forget() {
  diary.forget();
  // The screens would otherwise open with their old guesses, and score them again.
  store.set({ "own.answers": null });
  store.post();
}

function saveCopy() {
  const href = URL.createObjectURL(copyOf(diary.results()));
  h("a", { href, download: "fairviz progress.json" }).click();
}

/**
 * Adds a copy's results to those that are here, and says what came of it.
 * @param {File} file
 */
async function openCopy(file) {
  try {
    await Promise.all((await resultsIn(file)).map((result) => diary.note(...result)));
    return `Opened “${file.name}”.`;
  } catch (error) {
    return `“${file.name}” was not opened: ${/** @type {Error} */ (error).message}.`;
  }
}

/**
 * Makes "My progress", which says where it is kept, and saves, opens or forgets it.
 * @param {AbortSignal} signal
 */
export function forgetting(signal) {
  const outcome = h("p", { role: "status" });
  const onchange = async () => {
    const file = picker.files?.[0];
    if (file) outcome.textContent = await openCopy(file);
    picker.value = "";
  };
  const picker = h("input", { type: "file", accept: ".json", hidden: true, onchange });
  /** @param {{isEmpty: boolean}} state */
  function drawMenu({ isEmpty }) {
    const opening = button("Open a copy", () => picker.click());
    if (isEmpty) return [emptyNote("What you do in the lessons is"), opening];
    const really = button("Forget it all", forget, { hidden: true });
    const forgetful = button("Forget my progress", () => {
      [forgetful.hidden, really.hidden] = [true, false];
      really.focus();
    });
    return [storageNote(), button("Save a copy", saveCopy), opening, forgetful, really];
  }
  const menu = following("fv-menu", () => ({ isEmpty: diary.isEmpty }), drawMenu, signal);
  const control = popup(button("My progress", null), menu, outcome, picker);
  const warning = "This browser stores nothing, so your progress lasts until you close or reload.";
  /** @param {boolean} isAtRisk */
  const draw = (isAtRisk) => [isAtRisk && h("span", { class: "fv-muted" }, warning), control];
  return following(
    "fv fv-control fv-row fv-my-progress",
    () => !diary.isEmpty && !diary.isDurable,
    draw,
    signal,
  );
}
