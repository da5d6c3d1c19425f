// What the list of lessons shows of the visitor's progress.

import { emptyNote, storageNote } from "../shared/storage_note.tsx";
import { diary, store } from "../scene/sync.ts";
import { button, h, popup, setChildren } from "../shared/dom.js";
import { copyOf, resultsIn } from "./copy.ts";
import type { Screen } from "./progress_store.ts";

/** Drawn again only when what it shows has changed, so that its buttons keep the focus. */
function following<State>(
  classes: string,
  look: () => State,
  draw: (state: State) => import("../shared/dom.js").Child,
  signal: AbortSignal,
) {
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

export function lessonStanding(
  { lesson, title, screens }: { lesson: string; title: string; screens: Screen[] },
  open: (screen: string) => void,
  signal: AbortSignal,
) {
  function draw({ isBegun, done, answered, right, next }: ReturnType<typeof diary.standing>) {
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
  diary.clear();
  // The screens would otherwise open with their old guesses, and score them again.
  store.set({ "own.answers": null });
  store.post();
}

function saveCopy() {
  const href = URL.createObjectURL(copyOf(diary.results()));
  h("a", { href, download: "fairviz progress.json" }).click();
}

/** Adds a copy's results to those that are here, and says what came of it. */
async function openCopy(file: File) {
  try {
    await Promise.all((await resultsIn(file)).map((result) => diary.note(...result)));
    return `Opened “${file.name}”.`;
  } catch (error) {
    return `“${file.name}” was not opened: ${(error as Error).message}.`;
  }
}

/** Makes "My progress", which says where it is kept, and saves, opens or forgets it. */
export function forgetting(signal: AbortSignal) {
  const outcome = h("p", { role: "status" });
  const onchange = async () => {
    const file = picker.files?.[0];
    if (file) outcome.textContent = await openCopy(file);
    picker.value = "";
  };
  const picker = h("input", { type: "file", accept: ".json", hidden: true, onchange });
  function drawMenu({ isEmpty }: { isEmpty: boolean }) {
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
  const draw = (isAtRisk: boolean) => [
    isAtRisk && h("span", { class: "fv-muted" }, warning),
    control,
  ];
  return following(
    "fv fv-control fv-row fv-my-progress",
    () => !diary.isEmpty && !diary.isDurable,
    draw,
    signal,
  );
}
